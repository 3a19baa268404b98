import { expect, test } from "vitest";
import { eventually, NETKEEL, profile, recordChanges, traceWrites, traceWritesOf } from "../support/index.js";
import { addresses, apply, declare, hostWith, link, routes } from "./helpers.js";

const ETH0 = { link: { name: "eth0", mtu: 1400 }, addresses: ["192.0.2.1/24", "2001:db8::1/64"] };
const ROUTES = [
  { to: "default", via: "192.0.2.254" },
  { to: "2001:db8:1::/48", via: "2001:db8::fe" },
];
const OTHERS = {
  br0: { link: { name: "br0", kind: "bridge", mtu: 1450 }, bridge: { stp: true } },
  veth: { link: { name: "v0", kind: "veth", controller: "br0" }, veth: { peer: "v1" }, bridgePort: { cost: 5 } },
  rules: { rules: [{ priority: 10, from: "192.0.2.0/24", table: 10 }] },
};

async function configuredHost() {
  const host = await hostWith("eth0");
  apply(host, { eth0: { ...ETH0, routes: ROUTES }, ...OTHERS });
  return host;
}

const writesOfApply = (host) => traceWrites(host, "apply", host.profiles.path).writes;

test("a second apply, a plan and a reformatted file write nothing", async () => {
  const host = await configuredHost();
  expect(writesOfApply(host)).toEqual([]);
  const respelt = profile({ routes: ROUTES.toReversed(), ...ETH0, addresses: ["2001:0DB8:0::1/64", "192.0.2.1/24"] });
  host.profiles.write(
    "eth0.json",
    Buffer.from(`\ufeff${JSON.stringify(respelt, null, "\t").replaceAll("\n", "\r\n")}`, "utf16le"),
  );
  expect(writesOfApply(host)).toEqual([]);
  declare(host, { eth0: ETH0 });
  expect(traceWrites(host, "plan", "--check", host.profiles.path)).toMatchObject({ status: 3, writes: [] });
});

test.each([
  ["an added route", [...ROUTES, { to: "10.0.0.0/8", via: "192.0.2.9" }], "RTM_NEWROUTE"],
  ["a changed gateway", [{ to: "default", via: "192.0.2.9" }, ROUTES[1]], "RTM_NEWROUTE"],
  ["a changed IPv6 gateway", [ROUTES[0], { ...ROUTES[1], via: "2001:db8::9" }], "RTM_NEWROUTE"],
  ["a removed route", [ROUTES[0]], "RTM_DELROUTE"],
])("%s is one write", async (_, changed, write) => {
  const host = await configuredHost();
  declare(host, { eth0: { ...ETH0, routes: changed } });
  expect(writesOfApply(host)).toEqual([write]);
  expect(routes(host, 4).length + routes(host, 6).length).toBe(changed.length);
});

test("the daemon writes once for an added route, and never for a restart or a renamed file", async () => {
  const host = await configuredHost();
  const quiet = (changes) => changes.filter((line) => !/^\[LINK\]|fe80:|ff00:|2001:db8::1\b/.test(line));
  let daemon = await host.startDaemon();
  const changes = await recordChanges(host, async () => {
    await daemon.stop("SIGKILL");
    daemon = await host.startDaemon();
  });
  expect(quiet(changes)).toEqual([]);
  expect(daemon.stderr.replace(/^\S+ is now .*\n/gm, "")).toMatch(/^watching [^\n]*\n$/);
  const writes = await traceWritesOf(host, daemon, async () => {
    host.sh(`cd ${host.profiles.path}; mv eth0.json uplink.json`);
    declare(host, { more: { routes: [{ to: "10.0.0.0/8", via: "192.0.2.9" }] } });
    await eventually(() =>
      expect(host.netkeel("status").stdout).toMatch(/^(?![\s\S]*profile eth0)[\s\S]*profile more/),
    );
  });
  expect(writes).toEqual(["RTM_NEWROUTE"]);
});

test("a new address and metric are in place before the old ones go", async () => {
  const host = await hostWith("eth0");
  const eth0 = (subnet, metric) => ({
    link: { name: "eth0" },
    addresses: [`${subnet}.1/24`],
    routes: [{ to: "default", via: `${subnet}.254`, metric }],
  });
  apply(host, { eth0: eth0("192.0.2", 10) });
  declare(host, { eth0: eth0("198.51.100", 20) });
  expect(writesOfApply(host)).toEqual(["RTM_NEWADDR", "RTM_NEWROUTE", "RTM_DELROUTE", "RTM_DELADDR"]);
  expect(addresses(host, "eth0")).toEqual(["198.51.100.1/24"]);
});

test("netkeel runs no other program", async () => {
  const host = await hostWith("eth0");
  declare(host, { eth0: { ...ETH0, routes: ROUTES }, ...OTHERS });
  const outcome = host.run(["strace", "-f", "--trace=execve", ...NETKEEL, "apply", host.profiles.path]);
  expect(outcome.stderr.match(/execve\(/g)).toHaveLength(1);
  expect(routes(host)).toHaveLength(1);
});

test("a new link starts with the MTU that its parent gets in the same run", async () => {
  const host = await hostWith("eth0");
  apply(host, {
    eth0: { link: { name: "eth0", mtu: 1400 } },
    vx0: { link: { name: "vx0", kind: "vxlan", parent: "eth0" }, vxlan: { id: 1 } },
    ve0: { link: { name: "ve0", kind: "veth", mtu: 9000 }, veth: { peer: "ve1" } },
    mv0: { link: { name: "mv0", kind: "macvlan", parent: "ve0" } },
  });
  expect(["eth0", "vx0", "mv0"].map((name) => link(host, name).mtu)).toEqual([1400, 1350, 9000]);
});
