import { expect, test } from "vitest";
import { Additions } from "../../src/desired/dynamic/additions.js";
import { addDns, dnsSources } from "../../src/desired/dynamic/dns.js";
import { NOTHING_DESIRED } from "../../src/model/state.js";

/** By link name (or `host`): a `dns` section, with the default route's `metric` and the link's `kind` and `carrier`. */
function merged(sections, backend = "resolv.conf") {
  const entries = Object.entries<Record<string, never>>(sections);
  const facts = {
    of: (name) => (name === "absent" ? undefined : { link: { carrier: true, ...sections[name] } }),
    defaults: {},
    dnsBackend: () => backend,
  } as never;
  const metrics = new Map(entries.flatMap(([name, { metric }]) => (metric === undefined ? [] : [[name, metric]])));
  const dns = entries.map(([name, section]) => ({
    ...section,
    profile: name,
    link: name === "host" ? undefined : name,
  }));
  const additions = new Additions(NOTHING_DESIRED);
  addDns(additions, dnsSources({ links: new Map(), dns }, facts, metrics), facts, metrics);
  return { items: [...additions.items.values()], waits: additions.waits };
}

const at = (n, more = {}) => ({ servers: [`10.0.0.${n}`], ...more });

test.each([
  [
    "the better default route first, and none last",
    { a: at(1), b: at(2, { metric: 9 }), c: at(3, { metric: 5 }) },
    "3 2 1",
  ],
  ["a priority before a route", { a: at(1, { metric: 5 }), b: at(2, { priority: 99 }) }, "2 1"],
  ["WireGuard first", { a: at(1, { metric: 5 }), b: at(2, { kind: "wireguard" }) }, "2 1"],
  ["the host's own ahead of a link's", { a: at(1, { metric: 0 }), host: at(2) }, "2 1"],
  [
    "only the lowest negative priority",
    { a: at(1), b: at(2, { priority: -1 }), c: at(3, { priority: -2 }), d: at(4, { priority: -2 }) },
    "3 4",
  ],
  ["nobody shut out by a link without carrier", { a: at(1), b: at(2, { priority: -1, carrier: false }) }, "1"],
  ["all, while no link has a carrier", { a: at(1, { carrier: false }), b: at(2, { carrier: false }) }, "1 2"],
  ["nothing of an absent link", { a: at(1), absent: at(2) }, "1"],
  ["each server once", { a: at(1), b: at(1) }, "1"],
  ["only those that claim all names", { a: at(1, { metric: 5 }), b: at(2, { search: ["~."] }) }, "2"],
  ["an uplink that also has a routed domain", { a: at(1, { metric: 5, search: ["~corp"] }) }, "1"],
  ["nothing for a link that only leads to its own domain", { a: at(1, { search: ["~corp"] }) }, undefined],
  ["nothing for a search list alone", { a: { search: ["corp"] } }, undefined],
])("resolv.conf has %s", (_, sections, servers) => {
  expect(merged(sections).items[0]?.values.servers.toString().replaceAll("10.0.0.", "")).toBe(servers);
});

test("a link-local server names its link", () => {
  expect(merged({ eth0: { servers: ["FE80::1"] } }).items[0].values.servers).toBe("fe80::1%eth0");
});

test("dnsmasq gives a domain to the best link that names it, also inside another's domain", () => {
  const sections = {
    a: at(1, { metric: 5, search: ["lab.corp"] }),
    b: at(2, { search: ["~corp"] }),
    c: at(3, { search: ["~corp"], priority: 200 }),
  };
  expect(merged(sections, "dnsmasq").items[0].values.servers).toBe("/lab.corp/10.0.0.1 /corp/10.0.0.2 10.0.0.1");
});

test("resolved is not told to send other names to a link that only leads to its own domain", () => {
  expect(merged({ a: at(1, { search: ["~corp"] }) }, "systemd-resolved").items).toMatchObject([
    { link: "a", values: { domains: "~corp", defaultRoute: false } },
  ]);
});

test("with resolved, the host's own servers wait for a link", () => {
  expect(merged({ host: at(1) }, "systemd-resolved")).toMatchObject({ items: [], waits: [{ profile: "host" }] });
});
