import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { addresses, declare, device, link, plan, routes, withSettings } from "../kernel/helpers.js";
import { eventually, NETKEEL, recordChanges } from "../support/index.js";
import { dnsmasq, kea, macOf, network, options, pool, reaches, resolvConf } from "./servers.js";

const on = (n, dhcp4 = true, more = {}) => ({ link: { name: `eth${n}` }, dhcp4, ...more });
const range = (n, host = 50) => `--dhcp-range=set:n${n},10.0.${n}.${host},10.0.${n}.${host},1h`;
const has = (host, name, ...wanted) => eventually(() => expect(addresses(host, name)).toEqual(wanted), 30_000);
const ipv4Routes = (host) => routes(host).map((line) => line.replace(/ proto \S+/, ""));
const hex = (text) =>
  Buffer.from(text)
    .toString("hex")
    .replace(/..(?!$)/g, "$&:");

describe.concurrent("DHCPv4", () => {
  test("a lease is renewed by unicast, rebound by broadcast, withdrawn, and runs out", async (context) => {
    const { host, peer } = await network(context, 1);
    const subnet = (address) => ({
      1: {
        ...pool("10.0.1.50", "10.0.1.60"),
        reservations: [{ "hw-address": macOf(1), "ip-address": address }],
        ...options({ routers: "10.0.1.1", "domain-name-servers": "10.0.1.53" }),
      },
    });
    const server = await kea(peer, 4, subnet("10.0.1.50"), {
      "valid-lifetime": 8,
      "renew-timer": 1,
      "rebind-timer": 2,
    });
    declare(host, { wan: on(1) });
    const daemon = await host.startDaemon();
    await has(host, "eth1", "10.0.1.50/24");
    expect(resolvConf(host)).toContain("nameserver 10.0.1.53");

    const changes = await recordChanges(host, async () => {
      await eventually(() => expect(server.log()).toMatch(/DHCPREQUEST .* from 10.0.1.50 to 10.0.1.1 /));
      const { length } = server.log();
      host.sh(
        `nft 'add table ip t; add chain ip t out { type filter hook output priority 0; }; add rule ip t out udp dport 67 drop'`,
      );
      await eventually(() =>
        expect(server.log().slice(length)).toMatch(/DHCPREQUEST .* from 10.0.1.50 to 255.255.255.255 /),
      );
      host.sh("nft delete table ip t");
    });
    expect(changes.filter((line) => /Deleted.*10\.0\.1/.test(line))).toEqual([]);

    server.reconfigure(subnet("10.0.1.60"));
    await has(host, "eth1", "10.0.1.60/24");
    await eventually(() => expect(daemon.stderr).toContain("the DHCP server has withdrawn 10.0.1.50"));
    expect(ipv4Routes(host)).toContain("default via 10.0.1.1 dev eth1 src 10.0.1.60 metric 100");

    await server.stop();
    await has(host, "eth1");
    await eventually(() => expect(resolvConf(host)).toBe("nameserver 127.0.0.1\n"));
    expect(routes(host)).toEqual([]);
    await eventually(() =>
      expect(device(host, "eth1")).toMatchObject({
        state: "ip-config",
        reason: expect.stringContaining("run out"),
        dhcp4: null,
      }),
    );
  });

  test("after a suspend, a lease from another network gives way, even if the server there keeps silent", async (context) => {
    const { host, peer } = await network(context, 1);
    const first = await dnsmasq(peer, range(1));
    declare(host, { wan: on(1) });
    const daemon = await host.startDaemon();
    await has(host, "eth1", "10.0.1.50/24");
    daemon.signal("SIGSTOP");
    const suspend = sleep(10_100);
    await first.stop();
    const second = await kea(peer, 4, { 1: pool("10.0.1.70") }, { authoritative: false });
    await suspend;
    daemon.signal("SIGCONT");
    await has(host, "eth1", "10.0.1.70/24");
    expect(second.queries()[0]).toMatch(/DHCPREQUEST[\s\S]*type=050.*10\.0\.1\.50/);
  });

  test("the server's options act, as far as each profile lets them", async (context) => {
    const { host, peer } = await network(context, 1, 2, 3, 4);
    const second = await host.addPeer({ here: "eth5", there: "lan5" });
    host.sh("ip link set eth5 up");
    second.sh("ip address add 10.0.5.1/24 dev lan5");
    await eventually(() => expect(link(second, "lan5").operstate).toBe("UP"));
    const many = (count) => Array.from({ length: count }, (_, index) => index);
    const domain = `${"a".repeat(28)}.test`;
    // 320 bytes, which take two options.
    const longRoutes = many(40).map((index) => `18ac14${index.toString(16).padStart(2, "0")}0a000501`);
    await kea(second, 4, {
      5: { ...pool("10.0.5.50"), "option-data": [{ code: 121, "csv-format": false, data: longRoutes.join("") }] },
    });
    const server = await dnsmasq(
      peer,
      ...[1, 2, 3, 4].map((n) => range(n)),
      `--dhcp-host=${macOf(1)},given-name`,
      "--dhcp-option=26,1400",
      "--dhcp-option=tag:n1,121,172.16.0.0/12,10.0.1.2,192.168.9.0/24,0.0.0.0,0.0.0.0/0,10.0.1.3",
      "--dhcp-option=tag:n1,6,10.0.1.53",
      "--dhcp-option=tag:n1,119,one.example,two.example",
      "--dhcp-option=tag:n2,3,192.0.2.1",
      "--dhcp-option=tag:n2,6,10.0.2.53",
      "--dhcp-option=tag:n3,121,172.17.0.0/16,10.0.3.2",
      // More than a message of 576 bytes holds, so the rest goes into its file and server name fields.
      "--dhcp-option=tag:n4,6,10.0.4.53",
      `--dhcp-option=tag:n4,119,${domain}`,
      `--dhcp-option=tag:n4,121,${many(15)
        .map((index) => `172.18.${index}.0/24,10.0.4.2`)
        .join(",")}`,
      `--dhcp-option-force=tag:n4,224,${"x".repeat(220)}`,
    );
    peer.sh("ip address add 192.0.2.1/32 dev lan2");
    host.sh("hostname before");
    declare(host, {
      one: on(1, { useHostname: true }),
      two: on(2, { useDns: false, useMtu: false, routeMetric: 7 }),
      three: on(3, { useRoutes: false, routeTable: 33 }, { link: { name: "eth3", mtu: 1450 } }),
      four: on(4, true, { link: { name: "eth4", mtu: 576 } }),
      five: on(5),
    });
    const applying = host.start([...NETKEEL, "apply", host.profiles.path]);
    expect(await applying.exited, applying.stdout + applying.stderr).toBe(0);
    expect(applying.stderr).toMatch(/nothing will renew the lease of .*eth1/);

    const all = ipv4Routes(host);
    const of = (name) =>
      all.filter((line) => line.includes(`dev ${name} `)).map((line) => line.replace(/ src .* metric \d+/, ""));
    expect(of("eth1")).toEqual([
      "default via 10.0.1.3 dev eth1",
      "10.0.1.0/24 dev eth1 scope link",
      "172.16.0.0/12 via 10.0.1.2 dev eth1",
      "192.168.9.0/24 dev eth1 scope link",
    ]);
    expect(all).toContain("default via 192.0.2.1 dev eth2 src 10.0.2.50 metric 7 onlink");
    expect(reaches(host, "192.0.2.1")).toBe(true);
    expect(of("eth3")).toEqual([
      "default via 10.0.3.1 dev eth3 table 33",
      "10.0.3.0/24 dev eth3 table 33 scope link",
      "10.0.3.0/24 dev eth3 scope link",
    ]);
    expect(server.stderr).toMatch(/option: 52 /);
    expect(of("eth4").filter((line) => line.startsWith("172.18."))).toHaveLength(15);
    expect(of("eth5").filter((line) => line.startsWith("172.20."))).toHaveLength(40);
    expect(["eth1", "eth2", "eth3"].map((name) => link(host, name).mtu)).toEqual([1400, 1500, 1450]);
    expect(resolvConf(host)).toContain("nameserver 10.0.1.53");
    expect(resolvConf(host)).toContain(`search one.example two.example ${domain}`);
    expect(resolvConf(host)).not.toContain("10.0.2.53");
    expect(host.sh("hostname")).toBe("given-name\n");
    expect(host.ip("-4 address show eth1")[0].addr_info[0].valid_life_time).toBeLessThanOrEqual(3600);
    expect(plan(host).steps).toEqual([]);

    declare(host, { one: undefined, two: undefined, three: undefined, four: undefined, five: undefined });
    expect(host.netkeel("apply", "--allow-empty", host.profiles.path).status).toBe(0);
    expect([routes(host), addresses(host, "eth1"), link(host, "eth1").mtu]).toEqual([[], [], 1500]);
    expect(host.sh("hostname")).toBe("before\n");
  });

  test("the client says of itself what the profile and the settings tell it to", async (context) => {
    const { host, peer } = await network(context, 1, 2, 3, 4, 5, 6);
    const server = await kea(peer, 4, Object.fromEntries([1, 2, 3, 4].map((n) => [n, pool(`10.0.${n}.50`)])));
    host.sh("hostname own.example");
    declare(host, {
      one: on(1),
      two: on(2, {
        clientId: "duid",
        hostname: "told",
        vendorClass: "acme",
        mudUrl: "https://b.test/m",
        requestBroadcast: true,
      }),
      three: on(3, { clientId: "none", hostname: false, mudUrl: "none" }),
      four: on(4, { clientId: "00:aa:bb" }),
      unserved: on(5, { timeout: "100ms" }),
      optional: on(6, { optional: true, timeout: "100ms" }),
    });
    const settings = withSettings(host, { defaults: { mudUrl: "https://a.test/m" } });
    const applying = host.start([...NETKEEL, "apply", "--json", host.profiles.path, ...settings]);
    await applying.exited;
    expect(JSON.parse(applying.stdout).waiting).toMatchObject([{ profile: "unserved", on: "lease" }]);
    const [one, two, three, four] = [1, 2, 3, 4].map((n) =>
      server.queries().find((query) => query.includes(`hwtype=1 ${macOf(n)}`) && query.includes("DHCPREQUEST")),
    );
    const mud = (url) => new RegExp(`type=161.*(${url}|${hex(url)})`);
    expect(one).toMatch(`01:${macOf(1)}`);
    expect(one).toMatch(/type=012.*"own"/);
    expect(one).toMatch(mud("https://a.test/m"));
    expect(two).toMatch(`ff:00:00:00:02:00:03:00:01:${macOf(2)}`);
    expect(two).toMatch(/type=012.*"told"[\s\S]*type=060.*"acme"/);
    expect(two).toMatch(mud("https://b.test/m"));
    expect(three).not.toMatch(/type=(012|061|161)/);
    expect(four).toMatch(/type=061.*00:aa:bb/);
    expect(server.log()).toMatch(/DHCPACK .* to 10.0.1.50:68 on interface lan1/);
    expect(server.log()).toMatch(/DHCPACK .* to 255.255.255.255:68 on interface lan2/);
  });

  test("a restart, an unrelated edit, and revisions that are refused or rolled back leave the lease alone", async (context) => {
    const { host, peer } = await network(context, 1, 2);
    const server = await dnsmasq(peer, "--dhcp-range=10.0.1.10,10.0.1.250,1h", "--dhcp-option=6,10.0.1.53");
    // As another client leaves it.
    host.sh("ip address add 10.0.1.50/24 dev eth1 valid_lft 300 preferred_lft 300");
    declare(host, { wan: on(1) });
    const ping = peer.start(["ping", "-O", "-i0.05", "-w100", "10.0.1.50"]);
    let daemon = await host.startDaemon();
    await eventually(() => expect(resolvConf(host)).toContain("10.0.1.53"));
    expect(host.ip("-4 address show eth1")[0].addr_info[0].valid_life_time).toBeGreaterThan(300);
    const transactions = () => new Set(server.stderr.match(/\d+(?= DHCP(DISCOVER|REQUEST))/g));
    await eventually(() => expect(transactions().size).toBeGreaterThan(0));
    const asked = transactions();
    const file = host.sh("stat -Lc '%i %y' /etc/resolv.conf");

    const changes = await recordChanges(host, async () => {
      await daemon.stop("SIGKILL");
      daemon = await host.startDaemon();
      declare(host, { other: { link: { name: "eth2" }, addresses: ["10.0.2.9/24"] } });
      await has(host, "eth2", "10.0.2.9/24");
      declare(host, { wan: on(1, true, { routes: [{ to: "198.51.100.0/24", via: "10.0.1.1", src: "203.0.113.1" }] }) });
      await eventually(() => expect(daemon.stderr).toContain("203.0.113.1"));
      declare(host, { wan: on(1) });
    });
    expect(changes.filter((line) => line.includes("10.0.1."))).toEqual([]);
    expect(host.sh("stat -Lc '%i %y' /etc/resolv.conf")).toBe(file);
    await ping.stop("SIGINT");
    const answered = ping.stdout.match(/(?<=bytes from.*icmp_seq=)\d+/g).map(Number);
    expect(answered).toEqual(answered.map((_, index) => index + 1));
    expect(transactions()).toEqual(asked);
    host.sh("ip -4 address flush dev eth1");
    await has(host, "eth1", "10.0.1.50/24");

    // Without a server, only the stored lease can bring the address back.
    await Promise.all([server.stop(), daemon.stop()]);
    declare(host, { wan: { link: { name: "eth1" }, addresses: ["10.0.1.9/24"] } });
    host.netkeel("apply", "--confirm-within", "1min", host.profiles.path);
    expect(addresses(host, "eth1")).toEqual(["10.0.1.9/24"]);
    expect(host.netkeel("rollback").status).toBe(0);
    expect(addresses(host, "eth1")).toEqual(["10.0.1.50/24"]);
    expect(host.ip("-4 address show eth1")[0].addr_info[0].valid_life_time).toBeLessThanOrEqual(3600);
    expect(ipv4Routes(host)).toContain("default via 10.0.1.1 dev eth1 src 10.0.1.50 metric 100");
  });

  test("static addresses and routes never wait for a lease, and the best uplink with a carrier wins", async (context) => {
    const { host, peer } = await network(context, 1, 2, 3);
    peer.sh("ip address add 192.0.2.1/32 dev lo");
    const statics = {
      addresses: ["172.16.0.2/24"],
      routes: [
        { to: "198.51.100.0/24", via: "10.0.1.1" },
        { to: "203.0.113.0/24", via: "172.16.0.1" },
      ],
    };
    declare(host, { a: on(1, true, statics), b: on(2), c: on(3, { neverDefault: true }) });
    await host.startDaemon();
    const hasStatics = () => {
      expect(addresses(host, "eth1")).toContain("172.16.0.2/24");
      expect(routes(host).filter((line) => /^(198|203)/.test(line))).toHaveLength(2);
    };
    hasStatics();
    host.sh("ip link set eth1 down");
    await eventually(hasStatics);
    peer.sh("ip link set lan1 down; ip link set lan1 up");
    await eventually(hasStatics);

    await dnsmasq(peer, range(1), range(2), range(3));
    await has(host, "eth3", "10.0.3.50/24");
    await eventually(() =>
      expect(ipv4Routes(host).filter((line) => line.startsWith("default"))).toEqual([
        "default via 10.0.1.1 dev eth1 src 10.0.1.50 metric 100",
        "default via 10.0.2.1 dev eth2 src 10.0.2.50 metric 101",
      ]),
    );
    const goesBy = (name) =>
      eventually(() => {
        expect(host.ip("route get 192.0.2.1")[0].dev).toBe(name);
        expect(reaches(host, "192.0.2.1")).toBe(true);
      });
    await goesBy("eth1");
    peer.sh("ip link set lan1 down");
    await goesBy("eth2");
    hasStatics();
    peer.sh("ip link set lan1 up");
    await goesBy("eth1");
    hasStatics();
  });

  test("a reboot asks for the former address, and neither a damaged file nor an impossible MTU costs the lease", async (context) => {
    const { host, peer } = await network(context, 1);
    await dnsmasq(peer, "--dhcp-range=10.0.1.10,10.0.1.250,1h", "--dhcp-option=26,9000");
    const macvlan = { name: "mv0", kind: "macvlan", parent: "eth1" };
    declare(host, { wan: { link: macvlan, dhcp4: { timeout: "1ms" } } });
    expect(host.netkeel("apply", host.profiles.path).stdout).toContain("mv0 has no DHCP lease yet");
    declare(host, { wan: { link: macvlan, dhcp4: true } });
    const stored = "/var/lib/netkeel/leases/mv0.json";
    const apply = async () => {
      const applying = host.start([...NETKEEL, "apply", host.profiles.path]);
      expect(await applying.exited, applying.stdout + applying.stderr).toBe(0);
      return applying.stderr;
    };
    expect(await apply()).toContain("cannot have the MTU of 9000");
    expect([link(host, "mv0").mtu, plan(host).steps]).toEqual([1500, []]);

    host.sh(
      `ip link del mv0; sed -i -E 's/"boot":"[^"]*"/"boot":"earlier"/; s/"address":"[^"]*"/"address":"10.0.1.250"/' ${stored}`,
    );
    await apply();
    expect(addresses(host, "mv0")).toEqual(["10.0.1.250/24"]);
    host.sh(`truncate -s 50 ${stored}`);
    await apply();
    expect(addresses(host, "mv0")).toEqual(["10.0.1.250/24"]);
  });

  test("a lease follows a renamed device, and a bridge whose MAC changes", async (context) => {
    const { host, peer } = await network(context, 1, 2);
    await dnsmasq(
      peer,
      range(1),
      "--dhcp-range=10.0.2.0,static,1h",
      `--dhcp-host=${macOf(2)},10.0.2.50`,
      `--dhcp-host=${macOf(9)},10.0.2.90`,
    );
    const renamed = (name) => ({ match: { mac: [macOf(1)] }, link: { name }, dhcp4: true });
    declare(host, {
      wan: renamed("wan0"),
      bridge: { link: { name: "br0", kind: "bridge" }, dhcp4: true },
      port: { link: { name: "eth2", controller: "br0" } },
    });
    await host.startDaemon();
    await has(host, "wan0", "10.0.1.50/24");
    await has(host, "br0", "10.0.2.50/24");
    expect(ipv4Routes(host)).toContain("default via 10.0.2.1 dev br0 src 10.0.2.50 metric 425");

    declare(host, {
      wan: renamed("wan1"),
      bridge: { link: { name: "br0", kind: "bridge", mac: macOf(9) }, dhcp4: true },
    });
    await has(host, "wan1", "10.0.1.50/24");
    await has(host, "br0", "10.0.2.90/24");
    expect([reaches(host, "10.0.1.1"), reaches(host, "10.0.2.1")]).toEqual([true, true]);

    host.sh("ip link add wan0 type veth peer wan0far; ip link set wan0far up");
    declare(host, { heir: { link: { name: "wan0" }, dhcp4: true } });
    await eventually(() => expect(device(host, "wan0")).toMatchObject({ state: "ip-config", dhcp4: null }));
  });
});
