import { expect, test } from "vitest";
import { eventually } from "../support/index.js";
import { addresses, apply, declare, hostWith, link, plan, plug, profileStatus, routes, snapshot } from "./helpers.js";

const MAC = "02:00:00:00:00:0a";
const mtus = (host, ...names) => names.map((name) => link(host, name).mtu);

test("a profile serves every device that it matches, and lets go of one that no longer does", async () => {
  const host = await hostWith("eth0", "eth1", "usb0");
  const before = snapshot(host);
  apply(host, { big: { match: { name: ["eth?", "usb?", "!eth1"], driver: ["veth"] }, link: { mtu: 1400 } } });
  expect(mtus(host, "eth0", "eth1", "usb0", "eth0far")).toEqual([1400, 1500, 1400, 1500]);
  apply(host, { big: { match: { name: ["eth?"], driver: ["!veth"] }, link: { mtu: 1400 } } });
  expect(snapshot(host)).toEqual(before);
  expect(plan(host).waiting).toMatchObject([{ profile: "big", on: "device", reason: "no device matches" }]);
});

test("a MAC matches in any spelling, also after netkeel has changed it, and never on a link that borrows it", async () => {
  const host = await hostWith("eth0", "eth1");
  host.sh(`ip link set eth1 address ${MAC}; ip link add br0 type bridge; ip link set eth1 master br0`);
  apply(host, { one: { match: { mac: ["02-00-00-00-00-0A"] }, link: { mtu: 1400, up: false } } });
  expect(mtus(host, "eth0", "eth1")).toEqual([1500, 1400]);
  expect(JSON.stringify(plan(host))).not.toContain("br0");
  apply(host, { one: { match: { mac: ["02:00:00:*:0a"] }, link: { mac: "02:00:00:00:00:0b" } } });
  expect(link(host, "eth1").address).toBe("02:00:00:00:00:0b");
  expect(link(host, "br0").flags).not.toContain("UP");
});

test("the highest priority gets the device, a name beats a match, and the runner-up takes over", async () => {
  const host = await hostWith("eth0", "eth1");
  apply(host, {
    all: { match: { name: ["eth?"] }, link: { mtu: 1400 } },
    named: { link: { name: "eth0", mtu: 1300 } },
    better: { link: { name: "eth0" }, priority: 5, addresses: ["192.0.2.5/24"] },
    "better-too": { link: { name: "eth0" }, priority: 5, addresses: ["192.0.2.6/24"] },
  });
  expect([mtus(host, "eth0", "eth1"), addresses(host, "eth0")]).toEqual([
    [1500, 1400],
    ["192.0.2.5/24", "192.0.2.6/24"],
  ]);
  apply(host, { better: undefined, "better-too": undefined });
  expect([mtus(host, "eth0", "eth1"), addresses(host, "eth0")]).toEqual([[1300, 1400], []]);
  apply(host, { all: { match: { name: ["eth?"] }, priority: 1, link: { mtu: 1400 } } });
  expect(mtus(host, "eth0", "eth1")).toEqual([1400, 1400]);
});

test("a better profile without a kind does not cost the link its life", async () => {
  const host = await hostWith();
  apply(host, { maker: { link: { name: "br0", kind: "bridge" }, addresses: ["192.0.2.1/24"] } });
  const { ifindex } = link(host, "br0");
  apply(host, { other: { link: { name: "br0" }, priority: 1, addresses: ["192.0.2.2/24"] } });
  expect([link(host, "br0").ifindex, addresses(host, "br0")]).toEqual([ifindex, ["192.0.2.2/24"]]);
});

test("static addresses go to one device and stay there, until it is unplugged", async () => {
  const host = await hostWith("usb5");
  declare(host, {
    usb: { match: { name: ["usb?"] }, addresses: ["192.0.2.1/24"], routes: [{ to: "default", via: "192.0.2.9" }] },
  });
  await host.startDaemon();
  plug(host, "usb1");
  expect(plan(host).steps).toEqual([]);
  expect([addresses(host, "usb5"), addresses(host, "usb1")]).toEqual([["192.0.2.1/24"], []]);
  host.sh("ip link del usb5");
  await eventually(() => expect(routes(host)).toEqual(["default via 192.0.2.9 dev usb1 proto 107"]));
});

test("a renamed device carries what stands on its new name, and gets its name back", async () => {
  const host = await hostWith("enp3s0");
  const before = snapshot(host);
  const files = {
    wan: {
      match: { name: ["enp3s0"] },
      link: { name: "wan" },
      addresses: ["192.0.2.1/24"],
      sysctl: { "ipv4.rp_filter": 2 },
    },
    more: { link: { name: "wan" }, addresses: ["192.0.2.2/24"] },
    child: { link: { name: "mv0", kind: "macvlan", parent: "wan" } },
    routes: { routes: [{ to: "default", via: "192.0.2.9", dev: "wan" }] },
  };
  declare(host, files);
  const planned = plan(host).steps;
  expect(planned[0].summary).toBe("link wan: name enp3s0 -> wan");
  expect(apply(host).steps).toEqual(planned);
  expect([addresses(host, "wan"), link(host, "mv0").link, routes(host)]).toEqual([
    ["192.0.2.1/24", "192.0.2.2/24"],
    "wan",
    ["default via 192.0.2.9 dev wan proto 107"],
  ]);
  apply(host, { wan: undefined, more: undefined, child: undefined, routes: undefined });
  expect([snapshot(host), host.sh("sysctl -n net.ipv4.conf.enp3s0.rp_filter")]).toEqual([
    before,
    host.sh("sysctl -n net.ipv4.conf.default.rp_filter"),
  ]);
});

test("two devices swap names, and a rollback swaps them back with their addresses", async () => {
  const host = await hostWith("eth0", "eth1");
  host.sh("ip link set eth0 up; ip address add 198.51.100.1/24 dev eth0");
  const before = snapshot(host);
  const [first, second] = ["eth0", "eth1"].map((name) => link(host, name).address);
  apply(host, {
    a: { match: { mac: [first] }, link: { name: "eth1" }, addresses: ["192.0.2.1/24"] },
    b: { match: { mac: [second] }, link: { name: "eth0", mtu: 1400 } },
  });
  expect([link(host, "eth1").address, addresses(host, "eth1"), link(host, "eth0").mtu]).toEqual([
    first,
    ["192.0.2.1/24", "198.51.100.1/24"],
    1400,
  ]);
  expect(host.netkeel("rollback").status).toBe(0);
  expect(snapshot(host)).toEqual(before);
});

test("a bridge can take the name of the device that it replaces", async () => {
  const host = await hostWith("eth0");
  const before = snapshot(host);
  apply(host, {
    port: { match: { name: ["eth0"] }, link: { name: "phys0", controller: "eth0" } },
    bridge: { link: { name: "eth0", kind: "bridge" } },
  });
  expect([link(host, "eth0").linkinfo.info_kind, link(host, "phys0").master]).toEqual(["bridge", "eth0"]);
  apply(host, { port: undefined, bridge: undefined });
  expect(snapshot(host)).toEqual(before);
});

test("a refused change undoes its rename", async () => {
  const host = await hostWith("eth0");
  const before = snapshot(host);
  declare(host, {
    wan: { match: { name: ["eth0"] }, link: { name: "wan" }, routes: [{ to: "default", via: "192.0.2.9" }] },
  });
  expect(host.netkeel("apply", host.profiles.path).status).toBe(1);
  expect(snapshot(host)).toEqual(before);
});

test("a name is given only to the one device that matches, and only if it is free", async () => {
  const host = await hostWith("eth0", "eth1", "wan");
  const before = snapshot(host);
  expect(
    apply(host, {
      a: { match: { name: ["eth?"] }, link: { name: "lan" } },
      b: { match: { name: ["eth0"] }, link: { name: "wan", mtu: 1400 } },
    }).waiting,
  ).toMatchObject([
    { profile: "a", on: "conflict", reason: expect.stringContaining("eth0, eth1") },
    { profile: "b", on: "conflict", reason: "eth0 cannot become wan, since another link has that name" },
  ]);
  expect(snapshot(host)).toEqual(before);
});

test("the daemon renames a device as it is plugged in, and again when someone renames it", async () => {
  const host = await hostWith();
  declare(host, { wan: { match: { mac: [MAC] }, link: { name: "wan" }, addresses: ["192.0.2.1/24"] } });
  await host.startDaemon();
  expect(profileStatus(host, "wan")).toMatchObject({ state: "waiting", reason: "no device matches" });
  for (const command of [
    `ip link add usb0 address ${MAC} type veth`,
    "ip link set wan down name other",
    `ip link del wan; ip link add usb1 address ${MAC} type veth`,
  ]) {
    host.sh(command);
    await eventually(() =>
      expect([addresses(host, "wan"), link(host, "wan").flags]).toEqual([
        ["192.0.2.1/24"],
        expect.arrayContaining(["UP"]),
      ]),
    );
  }
});

test("profiles that contradict each other only on these devices are refused, with both places", async () => {
  const host = await hostWith("eth0", "eth1");
  const uplink = (number) => ({
    match: { name: [`eth${number}`] },
    addresses: [`10.${number}.0.1/24`],
    routes: [{ to: "default", via: `10.${number}.0.2` }],
  });
  apply(host, { b: uplink(1) });
  const before = snapshot(host);
  declare(host, { a: uplink(0) });
  expect(host.netkeel("apply", host.profiles.path)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/a\.json:\d+.*route to default.*b\.json:\d+/),
  });
  expect(snapshot(host)).toEqual(before);
});

test("a sandbox has a stand-in for each match", async () => {
  const host = await hostWith();
  declare(host, {
    wan: {
      match: { path: ["pci-0000:00:0[23].0"], driver: ["igb"] },
      link: { name: "wan" },
      addresses: ["192.0.2.1/24"],
    },
    lan: { match: { name: ["enp*"], mac: ["52:54:00:*"] }, link: { mtu: 1400 } },
  });
  const { status, stdout } = host.netkeel(
    "sandbox",
    host.profiles.path,
    "--",
    "sh",
    "-c",
    `netkeel plan --check ${host.profiles.path} >&2 && ip -j address`,
  );
  expect(status).toBe(0);
  const links = JSON.parse(stdout);
  expect(links.find(({ ifname }) => ifname === "wan").addr_info[0].local).toBe("192.0.2.1");
  expect(links.filter(({ mtu }) => mtu === 1400).map(({ ifname }) => ifname)).toEqual(["enp0"]);
});
