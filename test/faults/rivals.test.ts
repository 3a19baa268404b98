/** Other programs, and the kernel, act while netkeel does. */
import { expect, test } from "vitest";
import { profileStatus, routes } from "../kernel/helpers.js";
import { eventually, NETKEEL } from "../support/index.js";
import { AT_LENGTH, dice, sized, tell } from "./campaign.js";
import { meddleAt, momentsOf } from "./moments.js";
import { newWorld, STATE_NAMES } from "./world.js";

const plugged = (name) =>
  `ip link add name ${name} type veth peer name ${name}far; ip link set ${name}far up; ip link set ${name} up`;
const renamed = (from, to) => `ip link set ${from} down; ip link set ${from} name ${to}; ip link set ${to} up`;

/** What happens in the middle of an apply, and what afterwards. */
const MEDDLINGS = {
  flaps: (name) => [`ip link set ${name} down; ip link set ${name} up`],
  "goes down": (name) => [`ip link set ${name} down`, `ip link set ${name} up`],
  "loses its carrier": (name) => [`ip link set ${name}far down`, `ip link set ${name}far up`],
  "is renamed": (name) => [renamed(name, "away"), renamed("away", name)],
  "is recreated": (name) => [`ip link del ${name}; ${plugged(name)}`],
  "is unplugged": (name) => [`ip link del ${name}`, plugged(name)],
};

/** A socket's row in /proc/net/netlink has its queued bytes in column 4, and its drops in column 8. */
function mostOnNetlink(host, column) {
  const rows = host.sh("cat /proc/net/netlink").trim().split("\n").slice(1);
  return Math.max(...rows.map((row) => Number(row.split(/\s+/)[column])));
}

async function runningAt(name) {
  const world = await newWorld();
  world.want(name);
  return { ...world, daemon: await world.host.startDaemon("--allow-empty", world.host.profiles.path) };
}

async function leavesNothing({ want, expectAt }) {
  want("empty");
  await eventually(() => expectAt("empty"));
}

test("links that flap, are renamed and are recreated during an apply end as declared", async () => {
  const { host, want, goTo, applying, expectAt } = await newWorld();
  const { pick, below } = dice("meddling");
  const [kinds, first] = [Object.keys(MEDDLINGS), below(6)];
  const rehearsed = new Map();
  const tally = { meddled: 0, undone: 0 };
  let from = "empty";
  for (let round = 0; round < sized(1, 90); round++) {
    const to = pick(STATE_NAMES.filter((name) => name !== from));
    if (!rehearsed.has(from + to)) {
      want(to);
      rehearsed.set(
        from + to,
        momentsOf(host, applying).filter(({ call }) => call === "sendto"),
      );
      goTo(from);
    }
    const [kind, name, moment] = [
      kinds[(first + round) % kinds.length],
      pick(["eth1", "eth2"]),
      pick(rehearsed.get(from + to)),
    ];
    const story = `round ${round}, ${from} to ${to}: ${name} ${kind} after send ${moment.count}`;
    const [during, after = ":"] = MEDDLINGS[kind](name);
    want(to);
    const { status, stderr, isReached } = await meddleAt(host, moment, applying, () => host.sh(during));
    expect([status <= 1, stderr.includes("fault in netkeel")], `${story}: ${stderr}`).toEqual([true, false]);
    if (isReached) host.sh(after);
    tally.meddled += Number(isReached);
    tally.undone += status;
    goTo(to, story);
    expectAt(to, story);
    from = to;
  }
  goTo("empty");
  expectAt("empty");
  expect(tally.meddled).toBeGreaterThan(0);
  tell(tally);
});

test("drift is found after the event socket has overflowed", async () => {
  const world = await runningAt("one");
  const { host, daemon, expectAt } = world;
  const { pick } = dice("storms");
  const storms = [
    "route add blackhole 10.99.0.0/16 proto 107\nroute del 10.99.0.0/16\n",
    "address add 100.99.0.1/32 dev lo\naddress del 100.99.0.1/32 dev lo\n",
    "link set eth0far mtu 1499\nlink set eth0far mtu 1500\n",
  ];
  const drifts = [
    "link set eth0 mtu 1300",
    "link del br0",
    "address flush dev eth2",
    "route add blackhole 10.98.0.0/16 proto 107",
  ];
  for (let round = 0; round < sized(1, 12); round++) {
    const [drops, drift] = [mostOnNetlink(host, 8), pick(drifts)];
    daemon.signal("SIGSTOP");
    host.sh("ip -batch -", {
      input: `${storms[round % 3].repeat(10_000)}route del default\nrule del priority 10\n${drift}\n`,
    });
    expect(mostOnNetlink(host, 8)).toBeGreaterThan(drops);
    daemon.signal("SIGCONT");
    await eventually(() => expectAt("one", drift));
  }
  tell({ droppedEvents: mostOnNetlink(host, 8) });
  await leavesNothing(world);
});

test.runIf(AT_LENGTH)("revisions that are saved in a storm come into force", async () => {
  const world = await runningAt("one");
  const { host, want, expectAt } = world;
  const batch = host.files.write(
    "storm",
    "address add 100.99.0.1/32 dev lo\nlink set eth0far mtu 1499\naddress del 100.99.0.1/32 dev lo\nlink set eth0far mtu 1500\n".repeat(
      200,
    ),
  );
  const calm = host.files.pathOf("calm");
  const storm = host.start(["sh", "-ec", `for n in $(seq 5000); do [ -e ${calm} ] || ip -batch ${batch}; done`]);
  for (let round = 0; round < 11; round++) {
    const [name, gateway] = round % 2 === 0 ? ["other", 253] : ["one", 254];
    want(name);
    await eventually(() => expect(host.sh("ip route show default")).toContain(`192.0.2.${gateway}`));
  }
  host.files.write("calm", "");
  expect(await storm.exited).toBe(0);
  await eventually(() => expectAt("other"));
  await leavesNothing(world);
});

test("a routing daemon's flood never reaches netkeel", async () => {
  const { host, daemon } = await runningAt("one");
  const flood = Array.from({ length: 20_000 }, (_, n) => `route add blackhole 10.100.${n >> 8}.${n & 255} proto bgp\n`);
  daemon.signal("SIGSTOP");
  host.sh("ip -batch -", { input: flood.join("") });
  expect(mostOnNetlink(host, 4)).toBeLessThan(50_000);
});

test("another program's route is not fought over, and the declared one returns when it goes", async () => {
  const { host, expectAt } = await runningAt("one");
  host.sh("ip route replace default via 192.0.2.9 proto dhcp");
  await eventually(() =>
    expect(profileStatus(host, "all#eth0")).toMatchObject({
      state: "waiting",
      reason: expect.stringContaining("protocol dhcp"),
    }),
  );
  expect(routes(host)).toContain("default via 192.0.2.9 dev eth0 proto dhcp");
  host.sh("ip route del default");
  await eventually(() => expectAt("one"));
});

test.each([
  ["route replace default via 192.0.2.9", "route", /via 192.0.2.9 dev eth0 -> /g],
  ["link set eth0 mtu 1300", "link eth0", /mtu 1300 -> 1400/g],
])("a program that repeats ip %s is reported, and repairs slow down but go on", async (command, object, repair) => {
  const { host, daemon, expectAt } = await runningAt("one");
  await eventually(() => {
    host.sh(`for n in $(seq 10); do ip ${command}; sleep 0.01; done`);
    expect(daemon.stderr).toContain(`another program keeps rewriting ${object}`);
  });
  const { length } = daemon.stderr;
  host.sh(`for n in $(seq 30); do ip ${command}; sleep 0.01; done`);
  await eventually(() => expectAt("one"));
  await eventually(() => expect(daemon.stderr.slice(length)).toMatch(repair));
  expect(daemon.stderr.slice(length).match(repair).length).toBeLessThan(15);
});

test("there is one writer, and apply asks it", async () => {
  const { host, daemon, goTo, expectAt } = await runningAt("one");
  const elsewhere = ["--run-dir", host.files.pathOf("run"), "--state-dir", host.files.pathOf("state")];
  for (const flags of [[], elsewhere]) {
    expect(host.netkeel("run", host.profiles.path, ...flags)).toMatchObject({
      status: 1,
      stderr: `error: Another netkeel (process ${daemon.pid}) is changing this network.\n`,
    });
  }
  goTo("other");
  expect(host.netkeel("apply", host.files.folder("other").path).stderr).toContain("keeps this network from");
  expectAt("other");
  expect(host.sh("stat -c %a /run/netkeel /run/netkeel/control.sock")).toBe("700\n600\n");
});

test("applies that start together take turns", async () => {
  const { host, want, goTo, applying, expectAt } = await newWorld();
  for (const name of sized(["one"], ["one", "other", "one", "empty", "other"])) {
    want(name);
    const applies = Array.from({ length: 3 }, () => host.start([...NETKEEL, ...applying, "--json"]));
    expect(await Promise.all(applies.map(({ exited }) => exited))).toEqual([0, 0, 0]);
    expect(applies.filter(({ stdout }) => JSON.parse(stdout).steps.length > 0)).toHaveLength(1);
    expectAt(name);
  }
  goTo("empty");
  expectAt("empty");
});
