import { describe, expect, test } from "vitest";
import { addresses, declare, link, plan, routes } from "../kernel/helpers.js";
import { eventually } from "../support/index.js";
import { dnsmasq, network, resolvConf } from "./servers.js";

const WAN = { link: { name: "eth1" }, dhcp4: { dad: false } };
const EDIT = { routes: [{ to: "172.16.0.0/12", type: "blackhole" }] };
const offer = (net, host) => [
  `--dhcp-range=10.0.${net}.${host},10.0.${net}.${host},1h`,
  "--dhcp-authoritative",
  `--dhcp-option=3,10.0.${net}.${host + 1}`,
  `--dhcp-option=6,10.0.${net}.${host + 2}`,
  `--dhcp-option=26,${1400 + host}`,
];

describe.concurrent("a rollback of an unrelated edit leaves alone a lease that", () => {
  test.for([
    ["has come since", undefined, 1],
    ["has another address", offer(1, 20), 1],
    ["is from another subnet", offer(1, 20), 7],
  ])("%s", async ([, earlier, net], context) => {
    const { host, peer } = await network(context, 1);
    const before = resolvConf(host);
    const server = earlier && (await dnsmasq(peer, ...earlier));
    declare(host, { wan: WAN });
    const daemon = await host.startDaemon();
    if (earlier) await eventually(() => expect(resolvConf(host)).toContain("10.0.1.22"));
    declare(host, { edit: EDIT });
    await eventually(() => expect(routes(host).join()).toContain("blackhole"));

    await server?.stop();
    peer.sh(`ip link set lan1 down; ip -4 address flush dev lan1; ip address add 10.0.${net}.1/24 dev lan1`);
    await eventually(() => expect(host.netkeel("status").stdout).toContain("no carrier"));
    peer.sh("ip link set lan1 up");
    await dnsmasq(peer, ...offer(net, 50));
    await eventually(() => expect(resolvConf(host)).toContain(`10.0.${net}.52`), 30_000);
    await daemon.stop();
    host.sh(`ip route add 198.51.100.0/24 via 10.0.${net}.1 proto bird`);
    const look = () => [addresses(host, "eth1"), routes(host), resolvConf(host), link(host, "eth1").mtu];
    const [leased, allRoutes, ...rest] = look();

    const { status, stdout, stderr } = host.netkeel("rollback", "--json");
    expect([status, JSON.parse(stdout).steps.map(({ op, summary }) => `${op} ${summary}`)], stderr).toEqual([
      0,
      [expect.stringMatching(/^delete route .*172.16.0.0/)],
    ]);
    expect(look()).toEqual([leased, allRoutes.filter((line) => !line.includes("blackhole")), ...rest]);
    declare(host, { edit: undefined });
    expect(plan(host).steps).toEqual([]);

    // All that the lease brought is still on record as netkeel's.
    declare(host, { wan: { link: { name: "eth1" } } });
    expect(host.netkeel("apply", host.profiles.path).status).toBe(0);
    expect([addresses(host, "eth1"), resolvConf(host), link(host, "eth1").mtu]).toEqual([[], before, 1500]);
  });
});
