import { expect, test } from "vitest";
import { eventually } from "../support/index.js";
import { addresses, apply, declare, hostWith, plan, routes, snapshot } from "./helpers.js";

const IP = { addresses: ["192.0.2.10/24", "2001:db8::10/64"], routes: [{ to: "default", via: "192.0.2.1" }] };
const PLAIN = { eth0: { link: { name: "eth0" }, ...IP }, br0: undefined };
const BRIDGED = {
  eth0: { link: { name: "eth0", controller: "br0" } },
  br0: { link: { name: "br0", kind: "bridge", mac: "02:00:00:00:00:99" }, ...IP },
};

async function behindGateway() {
  const host = await hostWith();
  const gateway = await host.addPeer({ here: "eth0", there: "eth0" });
  gateway.sh("ip address add 192.0.2.1/24 dev eth0; ip address add 2001:db8::1/64 dev eth0 nodad");
  return { host, gateway };
}

const settled = (host) =>
  eventually(() =>
    expect(
      host
        .ip("address show tentative")
        .flatMap((one) => one.addr_info ?? [])
        .filter((one) => one.local),
    ).toEqual([]),
  );

test.each(["boot", "dhcp"])(
  "a host whose default route is of protocol %s moves onto a bridge and back",
  async (protocol) => {
    const { host, gateway } = await behindGateway();
    host.sh(`ip link set eth0 up; ip address add 192.0.2.10/24 dev eth0; ip address add 2001:db8::10/64 dev eth0
    ip route add default via 192.0.2.1 proto ${protocol}`);
    await settled(host);
    // With these the gateway neither asks again nor forgets, so only an announcement can correct it.
    gateway.sh(
      "sysctl -qw net.ipv4.neigh.eth0.base_reachable_time_ms=900000 net.ipv6.neigh.eth0.base_reachable_time_ms=900000 net.ipv4.neigh.eth0.locktime=0",
    );
    const expectReachable = () => gateway.sh("ping -c1 -W2 192.0.2.10; ping -c1 -W2 2001:db8::10");
    expectReachable();
    for (const [files, name] of [
      [BRIDGED, "br0"],
      [PLAIN, "eth0"],
    ]) {
      const { steps } = apply(host, files);
      expect(JSON.stringify(steps)).not.toMatch(/dev if\d/);
      expect(
        host.ip(`address show ${name}`)[0].addr_info.find(({ local }) => local === "2001:db8::10"),
      ).not.toHaveProperty("tentative");
      expectReachable();
      expect([addresses(host, name), routes(host)]).toEqual([
        IP.addresses,
        [`default via 192.0.2.1 dev ${name} proto 107`],
      ]);
    }
  },
);

test.each([
  [{ addresses: ["198.51.100.10/24"] }, "needs it to reach its gateway 192.0.2.1"],
  [
    { addresses: ["192.0.2.11/24"], routes: [{ ...IP.routes[0], src: "192.0.2.10" }] },
    "needs it for its source 192.0.2.10",
  ],
])("renumbering that strands a route is refused before the first step: %j", async (change, words) => {
  const { host } = await behindGateway();
  apply(host, PLAIN);
  const before = snapshot(host);
  declare(host, { eth0: { ...PLAIN.eth0, ...change } });
  for (const command of ["plan", "apply"]) {
    expect(host.netkeel(command, host.profiles.path)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(words),
    });
  }
  expect(snapshot(host)).toEqual(before);
});

test("a gateway that a direct route reaches needs no subnet", async () => {
  const { host } = await behindGateway();
  apply(host, PLAIN);
  apply(host, { eth0: { ...PLAIN.eth0, addresses: ["192.0.2.10/32"], routes: [...IP.routes, { to: "192.0.2.1" }] } });
  expect(routes(host)).toHaveLength(2);
});

test("the plan names what a step costs other programs", async () => {
  const { host } = await behindGateway();
  apply(host, BRIDGED);
  host.sh("ip address add 192.0.2.99/32 dev br0; ip route add 10.8.0.0/16 via 192.0.2.1 proto bird");
  declare(host, PLAIN);
  expect(plan(host).steps.at(-1).note).toBe("cuts off other programs' address 192.0.2.99/32, route 10.8.0.0/16 (bird)");
});

test("an IPv6 address stays until its successor is usable, and for good if that is a duplicate", async () => {
  const { host } = await behindGateway();
  const eth0 = (address) => ({ eth0: { link: { name: "eth0" }, addresses: [address] } });
  apply(host, eth0("2001:db8::10/64"));
  await settled(host);
  declare(host, eth0("2001:db8::11/64"));
  expect(plan(host).steps.map(({ op }) => op)).toEqual(["add", "delete"]);
  apply(host);
  host.sh("ping -c1 -W2 -I 2001:db8::11 2001:db8::1");
  expect(apply(host, eth0("2001:db8::1/64")).waiting[0].reason).toContain("another host");
  expect(addresses(host, "eth0")).toContain("2001:db8::11/64");
  expect(host.netkeel("plan", "--check", host.profiles.path).status).toBe(3);
});

test("a deleted subnet route comes back, and still goes with its address", async () => {
  const { host } = await behindGateway();
  const subnets = () => host.sh("ip route show 192.0.2.0/24; ip -6 route show 2001:db8::/64");
  apply(host, PLAIN);
  await settled(host);
  const before = subnets();
  host.sh("ip route del 192.0.2.0/24; ip -6 route del 2001:db8::/64");
  apply(host);
  expect(subnets()).toBe(before);
  apply(host, { eth0: { link: { name: "eth0" }, addresses: ["198.51.100.1/24"] } });
  expect(subnets()).toBe("");
});

test("likely lock-outs are warned of", async () => {
  const { host } = await behindGateway();
  host.sh("ip link set eth0 up; ip address add 203.0.113.1/24 dev eth0");
  declare(host, {
    ...BRIDGED,
    eth0: { link: { name: "eth0", controller: "br-0" } },
    lan: [
      { link: { name: "lan", kind: "bridge" } },
      { link: { name: "eth1", controller: "lan" }, addresses: ["10.0.0.1/8"] },
    ],
    member: { link: { name: "eth2", controller: "lan" }, teamPort: { priority: 1 } },
  });
  const { diagnostics } = JSON.parse(host.netkeel("validate", "--json", host.profiles.path).stdout);
  expect(diagnostics.map(({ code }) => code)).toEqual(["unknown-controller", "address-on-port", "unknown-controller"]);
  declare(host, { ...BRIDGED, br0: { ...BRIDGED.br0, bridge: { stp: true } } });
  expect(plan(host).steps).toContainEqual(
    expect.objectContaining({ impact: "flap", note: expect.stringMatching(/STP.*203.0.113.1/) }),
  );
});

test("an address taken over from NetworkManager keeps a route to its subnet once that manager's is gone", async () => {
  const host = await hostWith("eth0");
  host.sh(`ip link set eth0 up; ip address add 10.1.0.2/24 dev eth0 noprefixroute
    ip address add 2001:db8::2/64 dev eth0 noprefixroute nodad; ip route add 2001:db8::/64 dev eth0 proto kernel metric 100
    ip route add 10.1.0.0/24 dev eth0 proto kernel scope link src 10.1.0.2 metric 100
    ip route add default via 10.1.0.1 proto static metric 100`);
  const eth0 = {
    link: { name: "eth0" },
    addresses: ["10.1.0.2/24", "2001:db8::2/64"],
    routes: [{ to: "default", via: "10.1.0.1", metric: 100 }],
  };
  expect(apply(host, { eth0 }).steps).toEqual([]);
  for (const drift of [
    "ip route del 2001:db8::/64",
    "ip link set eth0 down; ip link set eth0 up",
    "ip link set eth0 down",
  ]) {
    host.sh(drift);
    apply(host);
    expect(
      host.sh("ip route get 203.0.113.1; ip route show 10.1.0.0/24; ip -6 route show 2001:db8::/64"),
      drift,
    ).toMatch(/via 10.1.0.1.*10.1.0.0\/24 dev eth0.*2001:db8::\/64 dev eth0/s);
  }
  const daemon = await host.startDaemon();
  daemon.signal("SIGSTOP");
  host.sh("ip link set eth0 down; ip link set eth0 up");
  daemon.signal("SIGCONT");
  await eventually(() => host.sh("ip route get 203.0.113.1"));
  apply(host, { eth0: { link: { name: "eth0" } } });
  expect(host.sh("ip route; ip -6 route show 2001:db8::/64")).toBe("");
});

test("the kernel's link-local address comes back once NetworkManager's is lost", async () => {
  const host = await hostWith("eth0");
  host.sh("ip link set eth0 addrgenmode none up; ip address add fe80::1:2:3:4/64 dev eth0");
  const eth0 = { link: { name: "eth0" }, addresses: ["2001:db8::2/64"] };
  expect(apply(host, { eth0 }).steps.map(({ type }) => type)).toEqual(["address"]);
  host.sh("ip link set eth0 down");
  apply(host);
  expect(host.sh("ip address show eth0")).toMatch(/fe80::.*ff:fe/);
});

test("an adopted address keeps the metric of its subnet's route", async () => {
  const host = await hostWith("eth0");
  host.sh("ip link set eth0 up; ip address add 10.1.0.2/24 dev eth0 metric 1024 valid_lft 99 preferred_lft 99");
  apply(host, { eth0: { link: { name: "eth0" }, addresses: ["10.1.0.2/24"] } });
  expect(host.ip("route").map(({ dst, metric }) => [dst, metric])).toEqual([["10.1.0.0/24", 1024]]);
});

test("another manager's routes from advertisements make way for the kernel's, and a rollback brings them back", async () => {
  const host = await hostWith("eth0");
  host.sh(`sysctl -w net.ipv6.conf.eth0.accept_ra=0; ip link set eth0 up
    ip -6 route add default via fe80::1 dev eth0 proto ra metric 100`);
  const before = routes(host, 6);
  apply(host, { eth0: { link: { name: "eth0" }, slaac: { optional: true } } });
  expect(routes(host, 6)).toEqual([]);
  expect(host.netkeel("rollback").status).toBe(0);
  expect(routes(host, 6)).toEqual(before);
});
