import { describe, expect, test } from "vitest";
import { addresses, declare, device, plan, routes } from "../kernel/helpers.js";
import { eventually, NETKEEL } from "../support/index.js";
import { dnsmasq, network, radvd, reaches } from "./servers.js";

const ETH1 = { link: { name: "eth1" } };
const STATIC = { ...ETH1, addresses: ["10.0.1.50/24"], routes: [{ to: "default", via: "10.0.1.1" }] };
const range = (n) => `--dhcp-range=10.0.${n}.50,10.0.${n}.50,1h`;
const defaults = (host) => host.ip("-4 route show default").map(({ dev, metric }) => `${dev} ${metric}`);

async function apply(host, profiles) {
  declare(host, profiles);
  const process = host.start([...NETKEEL, "apply", host.profiles.path]);
  return { status: await process.exited, stderr: process.stderr };
}

test("validate warns of a client on a port, of a bridge's changing MAC, and of a prefix that nobody asks for", async (context) => {
  const { host } = await network(context);
  const codes = ({ port, mac, from }) => {
    declare(host, {
      bridge: { link: { name: "br0", kind: "bridge", mac }, dhcp6: { prefixDelegation: true } },
      lan: { link: { name: "eth2" }, delegatedPrefix: { from } },
      port: { link: { name: "eth1", controller: "br0" }, dhcp4: port },
    });
    return JSON.parse(host.netkeel("validate", "--json", host.profiles.path).stdout).diagnostics.map(
      ({ code }) => code,
    );
  };
  expect(codes({ port: true, from: "rb0" })).toEqual(["unsteady-mac", "no-delegation", "address-on-port"]);
  expect(codes({ mac: "02:00:00:00:00:01", from: "br0" })).toEqual([]);
});

describe.concurrent("where leases meet other changes", () => {
  test("a leased address that becomes static is like any static one", async (context) => {
    const { host, peer } = await network(context, 1);
    expect(await apply(host, { wan: STATIC })).toMatchObject({ status: 0 });
    const before = routes(host);
    await dnsmasq(peer, range(1));
    for (const wan of [{ ...ETH1, dhcp4: true }, STATIC])
      expect(await apply(host, { wan })).toMatchObject({ status: 0 });
    expect([routes(host), reaches(host, "10.0.1.1"), plan(host).steps]).toEqual([before, true, []]);
  });

  test("apply gives the static address back if no lease comes", async (context) => {
    const { host } = await network(context, 1);
    await apply(host, { wan: STATIC });
    const before = routes(host);
    const { status, stderr } = await apply(host, { wan: { ...ETH1, dhcp4: { timeout: "1s" } } });
    expect([status, addresses(host, "eth1"), routes(host)]).toEqual([1, STATIC.addresses, before]);
    expect(stderr).toMatch(/has no DHCP lease[\s\S]*undone/);
  });

  test("uplinks that ask for one metric all get a default route", async (context) => {
    const { host, peer } = await network(context, 1, 2, 3);
    await dnsmasq(peer, range(1), range(2));
    const dhcp4 = { routeMetric: 10 };
    const spare = { addresses: ["10.0.3.9/24"], routes: [{ to: "default", via: "10.0.3.1", metric: 10 }] };
    await apply(host, {
      a: { ...ETH1, dhcp4 },
      b: { link: { name: "eth2" }, dhcp4 },
      c: { link: { name: "eth3" }, ...spare },
    });
    expect([defaults(host), plan(host).steps]).toEqual([["eth3 10", "eth1 11", "eth2 12"], []]);
  });

  test("a link loses what it has from advertisements when it joins a bridge, and gets it back when it leaves", async (context) => {
    const { host, peer } = await network(context, 1);
    await radvd(peer, { 1: "prefix 2001:db8:1::/64 {};" });
    const usesOnly = (name) =>
      eventually(() => {
        expect(host.ip("-6 route show 2001:db8:1::/64").map(({ dev }) => dev)).toEqual([name]);
        expect(reaches(host, "2001:db8:1::1")).toBe(true);
      }, 30_000);
    declare(host, { wan: { ...ETH1, slaac: true } });
    await host.startDaemon();
    await usesOnly("eth1");
    const bridge = { link: { name: "br0", kind: "bridge" }, slaac: true };
    declare(host, { wan: { link: { name: "eth1", controller: "br0" } }, bridge });
    await usesOnly("br0");
    expect(plan(host).steps).toEqual([]);
    declare(host, { wan: { ...ETH1, slaac: true }, bridge: undefined });
    await usesOnly("eth1");
  });

  describe("what the kernel has from advertisements", () => {
    const AUTOMATIC = "2001:db8:1::ff:fe00:1/64";
    // This router seldom speaks unless it is asked.
    const SILENT = "MinRtrAdvInterval 150; MaxRtrAdvInterval 200; prefix 2001:db8:1::/64 {};";
    const learnt = (host) => [...addresses(host, "eth1"), ...host.ip("-6 route show proto ra").map(({ dst }) => dst)];
    const hasLearnt = (host, ...wanted) => eventually(() => expect(learnt(host)).toEqual(wanted), 30_000);
    async function autoconfigured(context, slaac = true) {
      const { host, peer } = await network(context, 1);
      await radvd(peer, { 1: SILENT });
      await apply(host, { wan: { ...ETH1, slaac } });
      await eventually(() => expect(reaches(host, "2001:db8:1::1")).toBe(true));
      return { host, peer };
    }

    test("goes with neverDefault and with the profile, and another program's stays", async (context) => {
      const { host } = await autoconfigured(context);
      host.sh("ip address add 2001:db8:9::9/64 dev eth1 nodad mngtmpaddr");
      await apply(host, { wan: { ...ETH1, slaac: { neverDefault: true } } });
      expect(learnt(host).sort()).toEqual([AUTOMATIC, "2001:db8:9::9/64"]);
      await apply(host, { wan: { ...ETH1, slaac: true } });
      await eventually(() => expect(learnt(host)).toContain("default"));
      expect(await apply(host, { wan: ETH1 })).toMatchObject({ status: 0 });
      expect([learnt(host), plan(host).steps]).toEqual([["2001:db8:9::9/64"], []]);
    });

    test("stays where the kernel goes on listening", async (context) => {
      const { host, peer } = await network(context, 1);
      host.sh("sysctl -qw net.ipv6.conf.eth1.accept_ra=1");
      await radvd(peer, { 1: SILENT });
      await apply(host, { wan: { ...ETH1, slaac: true }, host: { sysctl: { "net.ipv6.conf.all.forwarding": 1 } } });
      await hasLearnt(host, AUTOMATIC, "default");
      declare(host, { wan: ETH1, host: undefined });
      expect(plan(host).steps.filter(({ op }) => op === "delete")).toEqual([]);
    });

    test("goes only once a static address can take over, temporary addresses too", async (context) => {
      const { host, peer } = await autoconfigured(context, { privacy: true });
      expect(addresses(host, "eth1")).toHaveLength(2);
      const fixed = (address) => ({ wan: { ...ETH1, addresses: [address] } });
      peer.sh("ip address add 2001:db8:1::7/64 dev lan1");
      await apply(host, fixed("2001:db8:1::7/64"));
      expect(learnt(host)).toEqual(expect.arrayContaining([AUTOMATIC, "default"]));
      expect(await apply(host, fixed("2001:db8:1::8/64"))).toMatchObject({ status: 0 });
      expect([learnt(host), plan(host).steps]).toEqual([["2001:db8:1::8/64"], []]);
      expect(host.sh("sysctl -n net.ipv6.conf.eth1.accept_ra")).toBe("0\n");
      expect(reaches(host, "2001:db8:1::1")).toBe(true);
    });

    test("goes with the rollback of a trial, which gives another manager's back", async (context) => {
      const { host, peer } = await network(context, 1);
      host.sh(`ip address add 2001:db8:2::5/64 dev eth1 nodad mngtmpaddr noprefixroute valid_lft 900 preferred_lft 900
        ip route add default via fe80::9 dev eth1 proto ra metric 500`);
      const before = [addresses(host, "eth1"), host.ip("-6 route show default")];
      await radvd(peer, { 1: SILENT });
      declare(host, { wan: { ...ETH1, slaac: true } });
      expect(host.netkeel("apply", host.profiles.path, "--confirm-within", "5min").status).toBe(0);
      await eventually(() => expect(learnt(host)).toEqual(expect.arrayContaining([AUTOMATIC, "default"])));
      expect(host.netkeel("rollback").status).toBe(0);
      expect([addresses(host, "eth1"), host.ip("-6 route show default")]).toEqual(before);
    });

    test("is missed during a trial, and asked for again by the rollback", async (context) => {
      const { host, peer } = await autoconfigured(context);
      declare(host, { wan: { ...ETH1, slaac: false } });
      expect(plan(host).steps.filter(({ op }) => op === "delete")).toHaveLength(2);
      expect(host.netkeel("apply", host.profiles.path, "--confirm-within", "5min").status).toBe(0);
      expect(learnt(host)).toEqual([]);
      peer.sh(
        "nft 'add table ip6 t; add chain ip6 t in { type filter hook input priority 0; }; add rule ip6 t in icmpv6 type nd-router-solicit counter'",
      );
      expect(host.netkeel("rollback").status).toBe(0);
      await hasLearnt(host, AUTOMATIC, "default");
      expect(peer.sh("nft list table ip6 t")).toMatch(/counter packets [1-9]/);
      expect(host.ip("-6 route show default")[0].expires).toBeGreaterThan(0);
    });
  });

  test("Microsoft's classless routes count only where the standard ones are absent", async (context) => {
    const { host, peer } = await network(context, 1, 2);
    const offers = [
      "tag:n1,249,172.16.0.0/16,10.0.1.2",
      "tag:n2,249,172.17.0.0/16,10.0.2.2",
      "tag:n2,121,172.18.0.0/16,10.0.2.2",
    ];
    const ranges = [1, 2].map((n) => range(n).replace("=", `=set:n${n},`));
    await dnsmasq(peer, ...ranges, ...offers.map((offer) => `--dhcp-option=${offer}`));
    await apply(host, { a: { ...ETH1, dhcp4: true }, b: { link: { name: "eth2" }, dhcp4: true } });
    expect(host.ip("route show root 172.16.0.0/12").map(({ dst }) => dst)).toEqual(["172.16.0.0/16", "172.18.0.0/16"]);
  });

  test("a shared subnet that overlaps the uplink's lease is reported", async (context) => {
    const { host, peer } = await network(context, 1, 2);
    await dnsmasq(peer, range(1));
    declare(host, {
      wan: { ...ETH1, dhcp4: true },
      lan: { link: { name: "eth2" }, addresses: ["10.0.1.200/25"], shared: true },
    });
    await host.startDaemon();
    await eventually(() =>
      expect(device(host, "eth2").reason).toContain("overlaps 10.0.1.50/24, which eth1 has leased"),
    );
  });
});
