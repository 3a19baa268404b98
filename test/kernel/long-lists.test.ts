import { expect, test } from "vitest";
import { eventually, NETKEEL } from "../support/index.js";
import { apply, declare, hostWith, plan } from "./helpers.js";

const ETH0 = { link: { name: "eth0" }, addresses: ["192.0.2.1/24", { address: "2001:db8::1/64", dad: false }] };
const many = (routeOf) => Array.from({ length: 500 }, (_, n) => routeOf(n));
const to4 = (n) => `10.${n >> 8}.${n & 255}.0/${24 + (n % 8)}`;
const IPV4 = many((n) => ({ to: to4(n), via: "192.0.2.2" }));

const listed = (host) =>
  ["-4", "-6"]
    .flatMap((family) => host.ip(`${family} route show table all proto 107`))
    .map(({ dst, gateway, table = "main", metric = 0, metrics }) =>
      [dst, gateway, table, metric, metrics?.[0].mtu].join(" ").trim(),
    )
    .sort();

test("each route of a long list gets its own prefix, table, metric and target", async () => {
  const host = await hostWith("eth0");
  const routes = many((n) => [
    { to: to4(n), via: "192.0.2.2", table: 100 + (n >> 7), metric: 1 + (n % 3) },
    { to: to4(n), via: "192.0.2.3", table: 7, metric: 5, mtu: 1400 },
    { to: `2001:db8:${(n + 1).toString(16)}::/${48 + (n % 17)}`, via: "2001:db8::2", table: 8, metric: 9 },
  ]).flat();
  apply(host, { eth0: { ...ETH0, routes } });
  expect(listed(host)).toEqual(
    routes.map(({ to, via, table, metric, mtu }) => [to, via, table, metric, mtu].join(" ").trim()).sort(),
  );
  apply(host, { eth0: ETH0 });
  expect(listed(host)).toEqual([]);
});

test("the daemon repairs any route of a long list, and leaves alone one that another program has just made", async () => {
  const host = await hostWith("eth0");
  declare(host, { eth0: ETH0 });
  await host.startDaemon();
  host.sh(`ip route add blackhole ${to4(300)} proto bgp`);
  declare(host, { eth0: { ...ETH0, routes: IPV4 } });
  await eventually(() => expect(listed(host)).toHaveLength(499));
  expect(host.ip(`route show ${to4(300)}`)).toMatchObject([{ protocol: "bgp" }]);
  for (const drift of [`route del ${to4(400)}`, `route replace ${to4(401)} via 192.0.2.9`, "link set eth0 down"]) {
    host.sh(`ip ${drift}`);
    await eventually(() => expect(listed(host).filter((line) => line.includes("192.0.2.2"))).toHaveLength(499));
  }
});

test("a long list that the kernel refuses is undone whole", async () => {
  const host = await hostWith("eth0");
  apply(host, { eth0: ETH0 });
  declare(host, { eth0: { ...ETH0, routes: [...IPV4, ...many((n) => ({ to: to4(n), via: "10.99.0.1", table: 7 }))] } });
  expect(host.netkeel("apply", host.profiles.path).status).toBe(1);
  expect(listed(host)).toEqual([]);
  expect(plan(host).steps).toHaveLength(1000);
});

test("long work shows its progress on a terminal, and clears it", async () => {
  const host = await hostWith("eth0");
  declare(host, { eth0: { link: { name: "eth0" }, dhcp4: { timeout: "2s" } } });
  const command = [...NETKEEL, "apply", host.profiles.path].join(" ");
  const { stdout } = host.run(["script", "--quiet", "--command", command, "/dev/null"], { env: { TERM: "xterm" } });
  expect(stdout).toContain("\r\x1b[Kwaiting: eth0 has no DHCP lease yet\r\x1b[K");
});
