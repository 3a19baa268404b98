import { expect, test } from "vitest";
import { eventually, NETKEEL } from "../support/index.js";
import {
  addresses,
  apply,
  declare,
  device,
  hostWith,
  link,
  plan,
  plug,
  profileStatus,
  routes,
  status,
} from "./helpers.js";

const OFFICE = { link: { name: "eth0" }, addresses: ["192.0.2.1/24"] };
const LAB = { link: { name: "eth0" }, autoconnect: false, addresses: ["198.51.100.1/24"] };

function order(host, ...args) {
  expect(host.netkeel(...args)).toMatchObject({ status: 0, stderr: "" });
}

test("up and down beat autoconnect and priority, and outlast edits, a replug and a restart", async () => {
  const host = await hostWith("eth0");
  declare(host, { office: OFFICE, lab: LAB });
  const daemon = await host.startDaemon();
  expect([addresses(host, "eth0"), profileStatus(host, "lab").state]).toEqual([OFFICE.addresses, "inactive"]);
  order(host, "up", "lab");
  expect(addresses(host, "eth0")).toEqual(LAB.addresses);
  apply(host, { office: { ...OFFICE, priority: 100 } });
  await daemon.stop();
  host.sh("ip link del eth0");
  await host.startDaemon();
  plug(host, "eth0");
  await eventually(() => expect(addresses(host, "eth0")).toEqual(LAB.addresses));
  expect(profileStatus(host, "office")).toMatchObject({ state: "inactive", reason: "eth0 has the profile lab" });

  order(host, "down", "lab");
  expect(addresses(host, "eth0")).toEqual(OFFICE.addresses);
  order(host, "down", "office");
  host.sh("ip link set eth0far down; ip link set eth0far up");
  expect([plan(host).steps, addresses(host, "eth0"), device(host, "eth0").state]).toEqual([[], [], "disconnected"]);
  order(host, "auto", "office");
  expect(addresses(host, "eth0")).toEqual(OFFICE.addresses);
});

test("up on one of several profiles that add up leaves the others", async () => {
  const host = await hostWith("eth0");
  declare(host, { office: OFFICE, more: { ...OFFICE, addresses: ["192.0.2.2/24"] } });
  await host.startDaemon();
  order(host, "up", "more");
  expect(addresses(host, "eth0")).toEqual(["192.0.2.1/24", "192.0.2.2/24"]);
});

test("a command that the kernel refuses, or that nobody confirms, is undone and forgotten", async () => {
  const host = await hostWith("eth0");
  declare(host, { office: OFFICE, lab: { ...LAB, routes: [{ to: "default", via: "203.0.113.1" }] } });
  await host.startDaemon();
  expect(host.netkeel("up", "lab")).toMatchObject({ status: 1, stderr: expect.stringContaining("undone") });
  expect([addresses(host, "eth0"), plan(host).steps]).toEqual([OFFICE.addresses, []]);
  expect(JSON.parse(host.netkeel("down", "office", "--confirm-within", "1s", "--json").stdout)).toMatchObject({
    steps: expect.arrayContaining([expect.objectContaining({ op: "delete", type: "address" })]),
    pending: { awaits: "confirm" },
  });
  await eventually(() => expect([addresses(host, "eth0"), status(host).pending]).toEqual([OFFICE.addresses, null]));
  expect([profileStatus(host, "office").state, status(host).source.offered]).toEqual(["active", null]);
  expect(host.netkeel("up", "ofice")).toMatchObject({ status: 2, stderr: expect.stringContaining('"office"') });
});

test("a secondary comes up after its profile, outlasts a carrier loss, and goes with it", async () => {
  const host = await hostWith("eth0");
  host.sh("ip link set eth0far down");
  declare(host, {
    office: { ...OFFICE, secondaries: ["overlay"] },
    overlay: { link: { name: "br0", kind: "bridge" }, autoconnect: false, secondaries: ["routes"] },
    routes: { routes: [{ to: "10.0.0.0/8", type: "blackhole" }] },
    port: { link: { name: "eth1", controller: "br0" } },
  });
  await host.startDaemon();
  expect([link(host, "br0"), plan(host).steps]).toEqual([undefined, []]);
  expect(device(host, "br0")).toMatchObject({ state: "disconnected", exists: false, kind: "bridge" });
  plug(host, "eth1");
  host.sh("ip link set eth0far up");
  await eventually(() =>
    expect([routes(host), device(host, "eth0").state]).toEqual([["blackhole 10.0.0.0/8 proto 107"], "activated"]),
  );
  host.sh("ip link set eth1far down");
  await eventually(() =>
    expect(device(host, "eth0")).toMatchObject({ state: "secondaries", reason: "overlay: br0 has no carrier" }),
  );
  host.sh("ip link set eth0far down");
  await eventually(() => expect(device(host, "eth0")).toMatchObject({ state: "unavailable", reason: "no carrier" }));
  expect(routes(host)).toHaveLength(1);
  order(host, "down", "office");
  expect([link(host, "br0"), routes(host)]).toEqual([undefined, []]);
});

test("one apply brings up a chain of secondaries, as its plan has shown", async () => {
  const host = await hostWith("eth0");
  const chain = Array.from({ length: 9 }, (_, step) => [
    `s${step}`,
    { rules: [{ priority: step + 1, table: 7 }], secondaries: step < 8 ? [`s${step + 1}`] : [] },
  ]);
  declare(host, {
    office: { ...OFFICE, addresses: ["2001:db8::1/64"], secondaries: ["s0"] },
    ...Object.fromEntries(chain),
  });
  const planned = plan(host).steps;
  expect(planned).toHaveLength(11);
  expect(apply(host)).toMatchObject({ steps: planned, waiting: [] });
});

test("each state has its reason", async () => {
  const host = await hostWith("absent", "port", "slow", "twin", "stuck", "refused", "theirs", "off");
  host.sh(`ip link del absent; sysctl -qw net.ipv6.conf.slow.dad_transmits=1000; ip address add 2001:db8:2::1/64 dev twinfar nodad
    ip route add blackhole 10.0.0.0/8 proto static`);
  declare(host, {
    absent: { link: { name: "absent" } },
    port: { link: { name: "port", controller: "br9" } },
    slow: { link: { name: "slow" }, addresses: ["2001:db8:1::1/64"] },
    twin: { link: { name: "twin" }, addresses: ["2001:db8:2::1/64"] },
    stuck: { link: { name: "stuck" }, routes: [{ to: "10.0.0.0/8" }] },
    refused: { link: { name: "refused" }, routes: [{ to: "default", via: "203.0.113.1" }] },
    off: { link: { name: "off", up: false } },
    unmade: { link: { name: "mv0", kind: "macvlan", parent: "absent" } },
    leaving: { link: { name: "br0", kind: "bridge" } },
  });
  await host.startDaemon();
  host.sh("ip link set theirs master br0");
  declare(host, { leaving: undefined });
  const states = () =>
    Object.fromEntries(status(host).devices.map(({ name, state, reason }) => [name, `${state}: ${reason}`]));
  await eventually(() =>
    expect(states()).toMatchObject({
      absent: "unavailable: it is not there",
      port: "prepare: its controller br9 is not there",
      slow: "ip-check: 2001:db8:1::1/64 is being checked for duplicates",
      twin: expect.stringMatching(/^failed: another host \(.{17}\) on twin has the address 2001:db8:2::1$/),
      stuck: expect.stringMatching(/^ip-config: another program's route/),
      refused: expect.stringMatching(/^failed: cannot add route default/),
      off: "disconnected: its profile keeps it down",
      mv0: "unavailable: mv0 needs its parent absent, which is not there",
      br0: expect.stringMatching(/^deactivating: br0 cannot be deleted while theirs/),
      theirs: "unmanaged: it is external: no profile speaks of it",
    }),
  );
});

test("monitor tells each change of state, with its reason", async () => {
  const host = await hostWith("eth0");
  declare(host, { lab: LAB });
  await host.startDaemon();
  const monitor = host.start([...NETKEEL, "monitor", "--json"]);
  const changes = () =>
    monitor.stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line))
      .filter(({ event }) => event === "device");
  await eventually(() => expect(monitor.stdout).toContain("connected"));
  order(host, "up", "lab");
  await eventually(() => expect(changes().at(-1).state).toBe("activated"));
  host.sh("ip link set eth0far down");
  await eventually(() => expect(changes().at(-1).reason).toBe("no carrier"));
  order(host, "down", "lab");
  const path = [
    "disconnected",
    "prepare",
    "config",
    "ip-config",
    "activated",
    "unavailable",
    "deactivating",
    "disconnected",
  ];
  await eventually(() =>
    expect(changes()).toMatchObject(
      path
        .slice(1)
        .map((state, index) => ({ device: "eth0", from: path[index], state, reason: expect.stringMatching(/\w/) })),
    ),
  );
});

test("wait-online waits for a device by any match, until its time-out, and not for a profile that is off", async () => {
  const host = await hostWith("eth0");
  declare(host, {
    lab: LAB,
    late: { match: { mac: ["02:00:00:00:00:0a"] }, waitDeviceTimeout: "1h" },
    never: { match: { driver: ["igb"] }, waitDeviceTimeout: "1ms" },
  });
  await host.startDaemon();
  expect(JSON.parse(host.netkeel("wait-online", "--json", "--timeout", "1ms").stdout).awaited).toEqual([
    { profile: "late", reason: "no device matches" },
  ]);
  host.sh("ip link add usb0 address 02:00:00:00:00:0a type veth peer name far; ip link set far up");
  order(host, "wait-online");
});
