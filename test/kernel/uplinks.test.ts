import { expect, test } from "vitest";
import { apply, declare, hostWith, plan } from "./helpers.js";

const uplink = (number, routes = []) => ({
  link: { name: `eth${number}` },
  addresses: [`2001:db8:${number}::1/64`],
  routes: [{ to: "default", via: `2001:db8:${number}::2`, metric: 100 * number }, ...routes],
});

test("an uplink without a carrier takes its IPv6 routes in any table, with and without a second uplink", async () => {
  const host = await hostWith("eth1", "eth2");
  host.sh("ip link set eth1far down");
  const own = () => JSON.parse(host.sh("ip -j -6 route show table 100")).map(({ gateway }) => gateway);
  const ignores = () => host.sh("sysctl -n net.ipv6.conf.eth1.ignore_routes_with_linkdown").trim();
  declare(host, { eth1: uplink(1, [{ to: "default", via: "2001:db8:1::2", table: 100 }]), eth2: uplink(2) });
  apply(host);
  expect([own(), ignores(), plan(host).steps]).toEqual([["2001:db8:1::2"], "1", []]);
  expect(host.sh("ip route get 2001:db8:9::1")).toContain("dev eth2");

  declare(host, { eth2: undefined });
  apply(host);
  expect([own(), ignores(), plan(host).steps]).toEqual([["2001:db8:1::2"], "0", []]);
});
