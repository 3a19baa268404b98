import { readdirSync, readFileSync, renameSync } from "node:fs";
import { expect, test } from "vitest";
import { askDaemon } from "../../src/daemon/control/client.js";
import { addresses, hostWith, routes, rules } from "../kernel/helpers.js";
import { eventually, NETKEEL, profile } from "../support/index.js";
import { sized, tell } from "./campaign.js";

/** Each turn changes the gateway, the MTU, an address, a route and a rule. */
const turnOf = (turn) => ({
  link: { name: "eth0", mtu: 1300 + (turn % 200) },
  addresses: ["192.0.2.1/24", `192.0.2.${10 + (turn % 200)}/24`],
  routes: [
    { to: "default", via: `192.0.2.${253 + (turn % 2)}` },
    { to: `10.1.${turn >> 8}.${turn & 255}`, via: "192.0.2.254" },
  ],
  rules: [{ priority: 1 + turn, table: 7 }],
});

/** In one step, as a deployment would. */
function save(host, name, content) {
  renameSync(host.profiles.write(".draft", content), host.profiles.pathOf(name));
}

const hasReached = (host, turn) =>
  eventually(() => expect(host.sh("ip rule show table 7")).toBe(`${1 + turn}:\tfrom all lookup 7 proto 107\n`));

/** It ends after an hour at the latest. */
const COUNT_OVER_TCP = `const socket = require("node:net").connect(7, "10.0.0.1").setNoDelay();
  socket.pipe(process.stdout);
  let count = 0;
  setInterval(() => (count < 360_000 ? socket.write(++count + "\\n") : process.exit()), 10);`;

test.each([
  ["the daemon", sized(20, 1000)],
  ["apply", sized(3, 50)],
])("no ping and no byte of a TCP stream is lost while %s takes %i revisions", async (writer, turns) => {
  const host = await hostWith();
  const peer = await host.addPeer({ here: "eth0", there: "eth0" });
  peer.sh("for a in 192.0.2.253/24 192.0.2.254/24 10.0.0.1/32; do ip address add $a dev eth0; done");
  peer.start(["socat", "TCP-LISTEN:7", "PIPE"]);
  await eventually(() => expect(peer.sh("ss -ltn")).toContain(":7"));
  const take = (turn) => {
    save(host, "eth0.json", profile(turnOf(turn)));
    if (writer === "apply" || turn === 0) host.netkeel("apply", host.profiles.path);
    return hasReached(host, turn);
  };
  await take(0);
  if (writer !== "apply") await host.startDaemon();
  const ping = host.start(["ping", "-n", "-c", "65000", "-i", "0.005", "10.0.0.1"]);
  const stream = host.start([process.execPath, "-e", COUNT_OVER_TCP]);
  const heard = () => [ping.stdout.match(/(?<=icmp_seq=)\d+(?= ttl)/g) ?? [], stream.stdout.match(/\d+(?=\n)/g) ?? []];
  const bothGoOn = () => {
    const counts = heard().map(({ length }) => length);
    return eventually(() =>
      expect(heard().map(({ length }, index) => length > counts[index] + 20)).toEqual([true, true]),
    );
  };
  await bothGoOn();
  for (let turn = 1; turn <= turns; turn++) await take(turn);
  await bothGoOn();
  for (const numbers of heard()) {
    const inOrder = numbers.map(Number).sort((one, other) => one - other);
    expect(inOrder.find((number, index) => number !== index + 1)).toBeUndefined();
  }
  expect([addresses(host, "eth0").length, routes(host).length, rules(host).length]).toEqual([2, 2, 4]);
  tell({ writer, turns, pings: heard()[0].length, lines: heard()[1].length });
});

/** The resident size follows the collector's moods, so the daemon is asked what is left after a collection. */
const WEIGH_ON_SIGNAL = `process.on("SIGUSR2", () => {
  gc();
  const { heapUsed, external } = process.memoryUsage();
  console.log(heapUsed + external);
});`;

test("memory and descriptors stay flat through edits, mistakes, drift, hot-plugging and questions", async () => {
  const host = await hostWith("eth0");
  const runDir = host.files.pathOf("run");
  save(host, "usb.json", profile({ match: { name: ["usb*"] }, dhcp4: true, lldp: true, slaac: true }));
  // Compiled code comes and goes in bursts for thousands of rounds, and would hide a leak or pass for one.
  const steady = ["--no-opt", "--no-sparkplug", "--no-flush-bytecode"];
  const probe = [...steady, "--expose-gc", "--require", host.files.write("probe.cjs", WEIGH_ON_SIGNAL)];
  const daemon = host.start([NETKEEL[0], ...probe, NETKEEL[1], "run", host.profiles.path, "--run-dir", runDir]);
  await eventually(() => expect(daemon.stderr).toContain("watching"));
  const status = async () => (await askDaemon(runDir, { command: "status" })).status;
  const round = async (turn) => {
    host.sh(`ip link add usb${turn} type veth peer name far${turn}; ip link set far${turn} up`);
    save(host, "eth0.json", `{ "mistake${turn}": `);
    await eventually(() => expect(daemon.stderr.slice(-20_000)).toContain("eth0.json:1:"));
    daemon.stderr = "";
    save(host, "eth0.json", profile(turnOf(turn)));
    await hasReached(host, turn);
    host.sh(`ip rule del table 7; ip link del usb${turn}`);
    await hasReached(host, turn);
    expect((await status()).source.problem).toBeNull();
  };
  const weigh = async () => {
    await eventually(async () => expect((await status()).devices.map(({ name }) => name).join()).not.toContain("usb"));
    daemon.stdout = "";
    daemon.signal("SIGUSR2");
    await eventually(() => expect(daemon.stdout).toContain("\n"));
    const residentKb = Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${daemon.pid}/status`, "utf8"))[1]);
    return {
      liveKb: Number(daemon.stdout) >> 10,
      residentKb,
      descriptors: readdirSync(`/proc/${daemon.pid}/fd`).length,
    };
  };
  // The first lap fills the history.
  const [laps, roundsALap] = sized([2, 4], [4, 250]);
  const weights = [];
  for (let turn = 1; turn <= laps * roundsALap; turn++) {
    await round(turn);
    if (turn % roundsALap === 0) weights.push(await weigh());
  }
  tell(weights);
  expect(weights.at(-1).descriptors).toBeLessThanOrEqual(weights[0].descriptors);
  // A brief run ends while the heap still warms up, and shows only a gross leak. In a long one, the bounded caches by
  // link take 200 kB a lap.
  expect(weights.at(-1).liveKb - weights[0].liveKb).toBeLessThan(sized(2000, 1000));
});
