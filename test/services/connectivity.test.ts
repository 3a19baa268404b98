import { expect, test } from "vitest";
import { addresses, declare, device, plug, status, withSettings } from "../kernel/helpers.js";
import { eventually, NETKEEL, outputOf, run } from "../support/index.js";
import { change, hookLog, hostFor, startWith, uplink, upstream } from "./host-services.js";

const TARGET = "198.51.100.80";

/** It answers as the file `answer` says just then, and prints who asked. */
const SERVER = `const { readFileSync } = require("fs");
const serve = (request, response) => {
  console.log(request.socket.remoteAddress, request.headers.host + request.url);
  const [status, body, headers] = JSON.parse(readFileSync(process.argv[1], "utf8"));
  response.writeHead(status, headers).end(body);
};
require("http").createServer(serve).listen(80, "0.0.0.0");
require("https").createServer({ key: readFileSync(process.argv[2]), cert: readFileSync(process.argv[2]) }, serve).listen(443, "0.0.0.0");`;

function certificate(folder, name) {
  const path = folder.pathOf(name);
  const key = ["-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256", "-nodes", "-keyout", "-"];
  const text = outputOf(
    "openssl",
    run(["openssl", "req", "-x509", ...key, "-subj", `/CN=${name}`, "-addext", "subjectAltName=DNS:check.test"]),
  );
  folder.write(name, text);
  return path;
}

/** Each has the same server behind it, with a certificate of its own. */
async function provider(host, n) {
  const peer = await upstream(host, n, `--address=/check.test/${TARGET}`, "--local=/check.test/");
  const answer = (...parts) => peer.sh("cat > /run/next; mv /run/next /run/answer", { input: JSON.stringify(parts) });
  answer(200, "hello, world");
  peer.sh(`ip address add ${TARGET}/32 dev lo`);
  const cert = certificate(peer.files, `provider-${n}`);
  return { peer, answer, cert, server: peer.start([process.execPath, "-e", SERVER, "/run/answer", cert]) };
}

test.concurrent("each uplink is checked by itself, and hooks hear of the best", async ({ onTestFinished }) => {
  const host = await hostFor(onTestFinished);
  const [one, two] = await Promise.all([provider(host, 1), provider(host, 2)]);
  const third = await provider(host, 3);
  const log = hookLog(host, '[ "$2" != connectivity-change ] || echo "[$1] $CONNECTIVITY_STATE"');
  const become = (...wanted) =>
    eventually(() => {
      const { devices } = status(host);
      expect(["eth1", "eth2", "eth3"].map((name) => devices.find((it) => it.name === name).connectivity)).toEqual(
        wanted,
      );
    });
  declare(host, {
    eth1: uplink(1, 100),
    eth2: uplink(2, 200),
    eth3: uplink(3),
    dns: { dns: { servers: ["10.0.2.1"] } },
  });
  host.sh("sysctl -qw net.ipv4.conf.all.rp_filter=0 net.ipv4.conf.eth2.rp_filter=0");
  const connectivity = { url: "http://check.test/probe?x=1", response: "hello", interval: "100ms" };
  let daemon = await startWith(host, { connectivity });
  await become("full", "full", "none");
  await eventually(() => expect(two.server.stdout).toContain("10.0.2.2 check.test/probe?x=1\n"));
  expect(host.netkeel("status").stdout).toContain("connectivity full");

  await eventually(() => expect(log().at(-1)).toBe("[] FULL"));
  const told = log().length;
  await daemon.stop();
  daemon = await startWith(host, { connectivity });
  one.answer(302, "", { location: "http://portal.test/" });
  await become("portal", "full", "none");
  two.answer(503, "");
  await become("portal", "limited", "none");
  await eventually(() => expect(log().slice(told)).toEqual(["[] PORTAL"]));
  one.answer(200, "other", { "X-NetworkManager-Status": "online" });
  two.answer(200, "please sign in");
  await become("full", "portal", "none");
  one.peer.sh("ip link set eth0 down");
  await become("none", "portal", "none");
  one.peer.sh("ip link set eth0 up");
  await daemon.stop();

  // Only the first one's certificate is trusted.
  one.answer(204, "");
  two.answer(204, "");
  change(host, { eth3: { link: { name: "eth3" }, routes: [{ to: "default", family: "ipv4", metric: 300 }] } });
  const settings = withSettings(host, { connectivity: { url: "https://check.test/", interval: "100ms" } });
  host.start([...NETKEEL, "run", host.profiles.path, ...settings], { env: { NODE_EXTRA_CA_CERTS: one.cert } });
  await become("full", "limited", "none");
  expect([status(host).connectivity, third.server.stdout]).toEqual(["full", ""]);
});

test.concurrent("with pingGateway, wait-online and secondaries wait for the gateway's answer, and again after a carrier loss", async ({
  onTestFinished,
}) => {
  const host = await hostFor(onTestFinished);
  const gateway = await host.addPeer({ here: "eth1", there: "eth0" });
  plug(host, "eth2");
  declare(host, {
    eth1: uplink(1, 100, { pingGateway: true, secondaries: ["tunnel"] }),
    tunnel: { autoconnect: false, link: { name: "eth2" }, addresses: ["10.9.0.1/24"] },
  });
  await startWith(host);
  const reason = "its gateway 10.0.1.1 has not answered a ping";
  await eventually(() => expect(device(host, "eth1")).toMatchObject({ state: "ip-check", reason }));
  const waited = host.netkeel("wait-online", "--timeout", "100ms");
  expect([waited.status, waited.stdout + waited.stderr]).toEqual([1, expect.stringContaining(reason)]);
  expect(addresses(host, "eth2")).toEqual([]);

  gateway.sh("ip address add 10.0.1.1/24 dev eth0");
  expect(host.netkeel("wait-online").status).toBe(0);
  await eventually(() => expect(addresses(host, "eth2")).toEqual(["10.9.0.1/24"]));

  gateway.sh("ip address flush dev eth0; ip link set eth0 down");
  await eventually(() => expect(device(host, "eth1").state).toBe("unavailable"));
  gateway.sh("ip link set eth0 up");
  await eventually(() => expect(device(host, "eth1")).toMatchObject({ state: "ip-check", reason }));
});
