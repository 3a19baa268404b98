import { describe, expect, test } from "vitest";
import { addresses, declare, device, plan, routes, withSettings } from "../kernel/helpers.js";
import { eventually, NETKEEL, recordChanges } from "../support/index.js";
import { dnsmasq, kea, macOf, network, options, pool, radvd, reaches, resolvConf } from "./servers.js";

const on = (n, keys) => ({ link: { name: `eth${n}` }, ...keys });
const has = (host, name, ...wanted) => eventually(() => expect(addresses(host, name)).toEqual(wanted));
const prefix = (n) => `prefix 2001:db8:${n}::/64 { };`;
const dns = (n) => `RDNSS 2001:db8:${n}::53 { AdvRDNSSLifetime 8; }; DNSSL lan${n}.example { AdvDNSSLLifetime 8; };`;
const defaults = (host) =>
  host.ip("-6 route show default").map(({ gateway, dev, metric }) => `${gateway} ${dev} ${metric}`);
const delegates = (start, length = 56) => ({
  "pd-pools": [{ prefix: start, "prefix-len": length, "delegated-len": length }],
});

describe.concurrent("IPv6", () => {
  test("autoconfiguration follows the profile, and brings name servers for as long as they are advertised", async (context) => {
    const { host, peer } = await network(context, 1, 2, 3, 4, 5);
    host.sh("sysctl -qw net.ipv6.conf.eth5.accept_ra=1");
    declare(host, {
      one: on(1, { slaac: { privacy: true, stableAddress: "eui64" } }),
      two: on(2, { slaac: { token: "::42", routeMetric: 50, useDns: false } }),
      three: on(3, { slaac: { stableAddress: "stable-privacy", neverDefault: true, optional: true } }),
      five: on(5, { slaac: false }),
    });
    let daemon = await host.startDaemon();
    expect(device(host, "eth1").state).toBe("ip-config");
    expect(device(host, "eth3").state).toBe("activated");
    const router = await radvd(peer, Object.fromEntries([1, 2, 3, 5].map((n) => [n, prefix(n) + dns(n)])));

    await has(host, "eth2", "2001:db8:2::42/64");
    await eventually(() => {
      expect(addresses(host, "eth1")).toHaveLength(2);
      expect(addresses(host, "eth1")).toContain("2001:db8:1::ff:fe00:1/64");
      const temporary = host.ip("-6 address show eth1")[0].addr_info.find((one) => one.temporary);
      expect(host.ip("route get 2001:db8:1::1")[0].prefsrc).toBe(temporary.local);
      expect(addresses(host, "eth3")).toHaveLength(1);
      expect(
        resolvConf(host)
          .match(/2001\S+|lan\d\S+/g)
          ?.sort(),
      ).toEqual(["2001:db8:1::53", "2001:db8:3::53", "lan1.example", "lan3.example"]);
    });
    const [stable] = addresses(host, "eth3");
    expect(stable).not.toContain("ff:fe00:3");
    expect(addresses(host, "eth5")).toEqual([]);
    expect(defaults(host)).toEqual(["fe80::2 eth2 50", "fe80::1 eth1 100"]);
    await eventually(() => expect(device(host, "eth1")).toMatchObject({ state: "activated", routers: ["fe80::1"] }));

    await daemon.stop();
    daemon = await host.startDaemon();
    expect(plan(host).steps).toEqual([]);
    expect(daemon.stderr).not.toMatch(/added|changed|deleted/);
    host.sh("ip link set eth3 down");
    await has(host, "eth3", stable);

    await router.stop("SIGKILL");
    await eventually(() => expect(resolvConf(host)).toBe("nameserver 127.0.0.1\n"));
    declare(host, { one: undefined, two: undefined, three: on(3, {}) });
    await eventually(() => {
      expect(host.sh("cd /proc/sys/net/ipv6/conf; cat eth1/accept_ra eth1/use_tempaddr eth3/addr_gen_mode")).toBe(
        "0\n0\n0\n",
      );
      expect(host.sh("ip token get dev eth2")).toBe("token :: dev eth2\n");
    });
    expect(plan(host).failures).toEqual([]);
  });

  test("on another network, the former one's name servers do not stay for their lifetime", async (context) => {
    const { host, peer } = await network(context, 1);
    const serving = (address) => radvd(peer, { 1: `${prefix(1)} RDNSS ${address} { AdvRDNSSLifetime 600; };` });
    declare(host, { one: on(1, { slaac: true }) });
    const daemon = await host.startDaemon();
    const first = await serving("2001:db8:1::53");
    await eventually(() => expect(resolvConf(host)).toContain("2001:db8:1::53"));
    await first.stop("SIGKILL");
    peer.sh("rm -f /run/radvd.pid; ip link set lan1 down");
    await eventually(() => expect(daemon.stderr).toContain("eth1 is now unavailable"));
    peer.sh("ip link set lan1 up; ip address add fe80::99/64 dev lan1");
    await serving("2001:db8:1::54");
    await eventually(() => expect(resolvConf(host).match(/2001\S+/g)).toEqual(["2001:db8:1::54"]));
  });

  test("a delegated prefix reaches the links downstream, is renewed and renumbered, and runs out", async (context) => {
    const { host, peer } = await network(context, 1);
    const client = await host.addPeer({ here: "down0", there: "eth0" });
    const subnet = (start, address) => ({
      1: {
        ...pool(address),
        ...delegates(start),
        ...options({ "dns-servers": "2001:db8:1::53", "domain-search": "six.example" }),
      },
    });
    const server = await kea(peer, 6, subnet("2001:db8:aa00::", "2001:db8:1::50"), {
      "valid-lifetime": 8,
      "preferred-lifetime": 6,
      "renew-timer": 1,
      "rebind-timer": 2,
    });
    declare(host, {
      wan: on(1, { dhcp6: { prefixDelegation: 56 } }),
      lan: { link: { name: "down0" }, delegatedPrefix: { from: "eth1", subnet: 18 } },
      first: { link: { name: "br0", kind: "bridge" }, delegatedPrefix: {} },
      beyond: { link: { name: "br1", kind: "bridge" }, delegatedPrefix: { subnet: 256 } },
      other: { link: { name: "br2", kind: "bridge" }, delegatedPrefix: { from: "eth9" } },
    });
    const daemon = await host.startDaemon();
    await has(host, "eth1", "2001:db8:1::50/128");
    await has(host, "down0", "2001:db8:aa00:12::1/64");
    await has(host, "br0", "2001:db8:aa00::1/64");
    expect([addresses(host, "br1"), addresses(host, "br2")]).toEqual([[], []]);
    await eventually(() => expect(daemon.stderr).toContain("has no subnet 256"));
    expect(routes(host, 6).join("\n")).toContain("unreachable 2001:db8:aa00::/56");
    expect(resolvConf(host)).toMatch(/search six.example[\s\S]*2001:db8:1::53|2001:db8:1::53[\s\S]*search six.example/);
    expect(server.queries()[0]).toMatch(/IAPREFIX.*prefix=::\/56/);
    client.sh("ip address add 2001:db8:aa00:12::2/64 dev eth0 nodad");
    await eventually(() => expect(reaches(client, "2001:db8:aa00:12::1")).toBe(true));

    await eventually(() => expect(server.log()).toMatch(/RENEW \(type 5\) received/));
    host.sh(
      `nft 'add table ip6 t; add chain ip6 t out { type filter hook output priority 0; }; add rule ip6 t out udp dport 547 @th,64,8 5 drop'`,
    );
    await eventually(() => expect(server.log()).toMatch(/REBIND \(type 6\) received/));
    host.sh("nft delete table ip6 t");
    expect(daemon.stderr).not.toContain("deleted");

    server.reconfigure(subnet("2001:db8:bb00::", "2001:db8:1::60"));
    await has(host, "down0", "2001:db8:bb00:12::1/64");
    await has(host, "eth1", "2001:db8:1::60/128");
    await server.stop();
    await has(host, "down0");
    await has(host, "eth1");
    await eventually(() => expect(routes(host, 6)).toEqual([]));
  });

  test("the DHCPv6 client follows the profile and the router's flags, and a restart writes nothing", async (context) => {
    const { host, peer } = await network(context, 1, 2, 3, 4, 5);
    const subnet = (n) => [
      n,
      {
        ...pool(`2001:db8:${n}::50`),
        ...delegates(`2001:db8:${n}00::`),
        ...options({ "dns-servers": `2001:db8:${n}::53` }),
      },
    ];
    const server = await kea(peer, 6, Object.fromEntries([1, 2, 3, 4].map(subnet)));
    host.sh("hostname own");
    const two = { duid: "00:02:00:00:00:09:aa", hostname: "told", mudUrl: "none", useDns: false, neverDefault: true };
    declare(host, {
      one: on(1, { dhcp6: { routeMetric: 70 } }),
      two: on(2, { dhcp6: two }),
      three: on(3, { dhcp6: { address: false, mudUrl: "https://b.test/m" } }),
      four: on(4, { dhcp6: true }),
      five: on(5, { dhcp6: { optional: true } }),
    });
    const settings = [host.profiles.path, ...withSettings(host, { defaults: { mudUrl: "https://a.test/m" } })];
    let daemon = await host.startDaemon(...settings);
    await radvd(peer, { 1: "AdvManagedFlag on;", 2: "AdvManagedFlag on;", 4: `AdvOtherConfigFlag on; ${prefix(4)}` });
    await has(host, "eth1", "2001:db8:1::50/128");
    await has(host, "eth2", "2001:db8:2::50/128");
    await eventually(() =>
      expect(device(host, "eth4").dhcp6).toEqual({ addresses: [], prefixes: [], secondsLeft: null }),
    );
    await has(host, "eth4", "2001:db8:4::ff:fe00:4/64");
    await eventually(() =>
      expect(resolvConf(host).match(/2001\S+/g)).toEqual([1, 4, 3].map((n) => `2001:db8:${n}::53`)),
    );
    expect(defaults(host)).toEqual(["fe80::1 eth1 70", "fe80::4 eth4 102"]);
    expect(addresses(host, "eth3")).toEqual([]);
    expect(device(host, "eth5").state).toBe("activated");
    const from = (id) => server.queries().find((query) => query.includes(id));
    const mud = (letter) =>
      new RegExp(`type=00112.*(//${letter}.test|2f:2f:${Buffer.from(letter).toString("hex")}:2e)`);
    expect(from(`00:03:00:01:${macOf(1)}`)).toMatch(/domain-name='own'/);
    expect(from(`00:03:00:01:${macOf(1)}`)).toMatch(mud("a"));
    expect(from(two.duid)).toMatch(/domain-name='told'/);
    expect(from(two.duid)).not.toContain("type=00112");
    expect(from(macOf(3))).toMatch(/msgtype=11/);
    expect(from(macOf(3))).toMatch(mud("b"));

    await daemon.stop("SIGKILL");
    daemon = await host.startDaemon(...settings);
    expect(daemon.stderr).not.toMatch(/added|changed|deleted/);
    peer.sh("sysctl -qw net.ipv6.conf.lan1.keep_addr_on_down=1; ip link set lan1 down");
    await eventually(() => expect(daemon.stderr).toContain("eth1 is now unavailable"));
    peer.sh("ip link set lan1 up; ip address add fe80::1/64 dev lan1");
    await eventually(() => expect(server.log()).toMatch(/CONFIRM \(type 4\) received/));

    // A wish that came while no daemon ran does not wait for the next renewal.
    await daemon.stop();
    declare(host, { two: on(2, { dhcp6: { ...two, prefixDelegation: true } }) });
    const changes = await recordChanges(host, async () => {
      await host.startDaemon(...settings);
      await eventually(() => expect(routes(host, 6).join("\n")).toContain("unreachable 2001:db8:200::/56"));
    });
    expect(changes.filter((line) => /Deleted.*::50/.test(line))).toEqual([]);
  });

  test("apply takes a lease from the server with the highest preference, if it may wait for one", async (context) => {
    const { host, peer } = await network(context, 1);
    const second = await host.addPeer();
    peer.sh(`ip link add lan1b link lan1 type macvlan mode bridge; ip link set lan1b netns ${second.pid}`);
    second.sh(
      "sysctl -qw net.ipv6.conf.lan1b.accept_dad=0; ip link set lan1b up; ip address add 2001:db8:1::2/64 dev lan1b",
    );
    await kea(peer, 6, { 1: { ...pool("2001:db8:1::50"), ...options({ preference: "200" }) } });
    await dnsmasq(second, "--dhcp-range=2001:db8:1::70,2001:db8:1::70,1h");
    declare(host, { one: on(1, { dhcp6: { timeout: "1ms" } }) });
    expect(host.netkeel("apply", host.profiles.path).stdout).toContain("eth1 has no IPv6 address from the network yet");
    declare(host, { one: on(1, { dhcp6: true }) });
    const applying = host.start([...NETKEEL, "apply", "--json", host.profiles.path]);
    await applying.exited;
    expect(addresses(host, "eth1")).toEqual(["2001:db8:1::50/128"]);
    expect(applying.stderr).toContain("nothing will renew the lease of eth1");
  });
});
