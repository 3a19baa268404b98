/** What comes and goes must not cost a working link anything. */
import { expect, test } from "vitest";
import { eventually } from "../support/index.js";
import {
  addresses,
  apply,
  declare,
  hostWith,
  link,
  plan,
  plug,
  profileStatus,
  routes,
  snapshot,
  withSettings,
} from "./helpers.js";

const uplink = (number) => ({
  addresses: [`10.${number}.0.1/24`],
  routes: [{ to: "default", via: `10.${number}.0.2` }],
});

test("a rollback leaves alone a device, its VLAN-like child and its secondary that have come since", async () => {
  const host = await hostWith("eth0");
  declare(host, {
    eth0: { link: { name: "eth0" } },
    wan: {
      match: { name: ["usb0"] },
      link: { name: "wan" },
      ...uplink(1),
      secondaries: ["vpn"],
      sysctl: { "ipv4.arp_ignore": 2 },
    },
    child: { link: { name: "mv0", kind: "macvlan", parent: "wan" } },
    vpn: { link: { name: "br0", kind: "bridge" } },
  });
  await host.startDaemon();
  apply(host, { eth0: { link: { name: "eth0", mtu: 1400 } } });
  plug(host, "usb0");
  await eventually(() => expect(link(host, "br0")).toBeDefined());
  host.sh("ip route add 10.77.0.0/16 via 10.1.0.8 proto bird");
  expect(JSON.parse(host.netkeel("rollback", "--json").stdout).steps).toMatchObject([
    { summary: "link eth0: mtu 1400 -> 1500" },
  ]);
  expect(routes(host)).toHaveLength(2);
  apply(host, { wan: undefined, child: undefined, vpn: undefined });
  expect([link(host, "br0"), addresses(host, "usb0"), host.sh("sysctl -n net.ipv4.conf.usb0.arp_ignore")]).toEqual([
    undefined,
    [],
    "0\n",
  ]);
});

test("a profile whose device is absent takes no other, even if that has the name which it would give", async () => {
  const host = await hostWith("eth1");
  const before = snapshot(host);
  apply(host, { usb: { match: { name: ["usb0"] }, link: { name: "eth1", mtu: 1300 } } });
  expect(snapshot(host)).toEqual(before);
});

test("a new name that is taken is refused, and the uplink stays", async () => {
  const host = await hostWith("eth0", "lan");
  apply(host, { wan: { match: { name: ["eth0"] }, link: { name: "wan" }, ...uplink(1) } });
  const before = snapshot(host);
  declare(host, { wan: { match: { name: ["eth0"] }, link: { name: "lan" }, ...uplink(1) } });
  expect(host.netkeel("apply", host.profiles.path)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("wan cannot become lan"),
  });
  await host.startDaemon();
  expect(snapshot(host)).toEqual(before);
});

test("a newcomer does not take the default route, also after a restart", async () => {
  const host = await hostWith("eth0");
  declare(host, {
    "a-usb": { match: { name: ["usb?"] }, ...uplink(2) },
    eth0: { link: { name: "eth0" }, ...uplink(1) },
  });
  const daemon = await host.startDaemon();
  plug(host, "usb0");
  await eventually(() => expect(profileStatus(host, "a-usb").reason).toContain("route to default"));
  await daemon.stop();
  await host.startDaemon();
  expect(routes(host)).toEqual(["default via 10.1.0.2 dev eth0 proto 107"]);
});

test("a name that a rename has freed can serve a new device, whose leaving changes nothing", async () => {
  const host = await hostWith("eth0");
  declare(host, {
    wan: { match: { mac: [link(host, "eth0").address] }, link: { name: "wan" }, ...uplink(1) },
    eth0: { link: { name: "eth0" }, addresses: ["192.0.2.1/24"] },
  });
  await host.startDaemon();
  host.sh("ip link add eth0 type veth");
  await eventually(() => expect(addresses(host, "eth0")).toEqual(["192.0.2.1/24"]));
  host.sh("ip link del eth0");
  expect([plan(host).steps, addresses(host, "wan")]).toEqual([[], ["10.1.0.1/24"]]);
});

test("renaming a parent, or a profile's file, moves nothing", async () => {
  const host = await hostWith("eth1", "usb1");
  const files = (name) => ({
    wan: { match: { name: ["eth1"] }, link: { name } },
    child: { link: { name: "mv0", kind: "macvlan", parent: name } },
  });
  const usb = { match: { name: ["usb?"] }, ...uplink(1) };
  apply(host, { ...files("wan"), one: usb });
  plug(host, "usb0");
  expect(apply(host, { ...files("wan2"), one: undefined, two: usb }).steps).toMatchObject([
    { summary: "link wan2: name wan -> wan2" },
  ]);
  expect(JSON.parse(host.netkeel("rollback", "--json").stdout).steps).toMatchObject([
    { summary: "link wan: name wan2 -> wan" },
  ]);
});

test("a secondary that runs already stays, one that would displace its profile waits, and both go with the device", async () => {
  const host = await hostWith("eth0");
  const primary = { link: { name: "mv0", kind: "macvlan", parent: "eth0" }, addresses: ["192.0.2.1/24"] };
  apply(host, { eth0: { link: { name: "eth0" } }, a: primary, b: { link: { name: "br0", kind: "bridge" } } });
  const more = { ...primary, addresses: ["192.0.2.1/24", "192.0.2.2/24"], secondaries: ["b", "c"] };
  expect(apply(host, { a: more, c: { link: { name: "mv0" }, priority: 5 } })).toMatchObject({
    steps: [{ op: "add", type: "address" }],
    waiting: [{ profile: "c", on: "conflict" }],
  });
  host.sh("ip link del eth0");
  apply(host);
  expect(link(host, "br0")).toBeUndefined();
});

test("a link that the settings list is not made, and a match of one is not waited for", async () => {
  const host = await hostWith("eth0");
  declare(host, {
    pair: { link: { name: "a0", kind: "veth" }, veth: { peer: "veth1" }, optional: true },
    eth: { match: { name: ["eth0"] } },
  });
  await host.startDaemon(host.profiles.path, ...withSettings(host, { unmanaged: ["veth*", "eth0"] }));
  expect([link(host, "a0"), profileStatus(host, "pair").reason, profileStatus(host, "eth")]).toMatchObject([
    undefined,
    expect.stringContaining("veth1 is not made"),
    { state: "inactive", reason: expect.stringContaining("eth0 is unmanaged") },
  ]);
  expect(host.netkeel("wait-online").status).toBe(0);
});

test("a rollback undoes a take-over of unchanged files", async () => {
  const host = await hostWith();
  host.sh("ip route add unreachable 10.0.0.0/8 proto static");
  apply(host, { routes: { routes: [{ to: "10.0.0.0/8", type: "blackhole" }] } });
  apply(host, {}, "--take-over");
  expect([host.netkeel("rollback").status, routes(host)]).toEqual([0, ["unreachable 10.0.0.0/8 proto static"]]);
});

test("a sandbox rehearses a swap of names", async () => {
  const host = await hostWith();
  declare(host, {
    a: { match: { name: ["eth0"] }, link: { name: "eth1" } },
    b: { match: { name: ["eth1"] }, link: { name: "eth0", mtu: 1400 } },
  });
  const { steps, waiting } = JSON.parse(host.netkeel("sandbox", "--json", host.profiles.path).stdout);
  expect([steps.length, waiting]).toEqual([4, []]);
});
