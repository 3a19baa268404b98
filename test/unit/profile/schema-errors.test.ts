import { Ajv } from "ajv";
import fc from "fast-check";
import { expect, test } from "vitest";
import { PROFILE_SHAPE } from "../../../src/profile/generated/shapes.js";
import { loadDocument, loadText, mistakesIn } from "./helpers.js";
import { valuesOf } from "./values-of.js";

const link = { name: "eth0" };

test.each([
  [{ adresses: [] }, 'unknown key "adresses"', 'did you mean "addresses"?'],
  [{ mtu: 1500 }, 'unknown key "mtu"', 'it belongs inside "link"'],
  [{ link: { ...link, master: "br0" } }, 'unknown key "master" in link', 'did you mean "controller"?'],
  [{ link, bridge: { mcast_snooping: false } }, "in bridge", 'did you mean "multicastSnooping"?'],
  [{ link: { ...link, kind: "brigde" } }, '", not "brigde"', 'did you mean "bridge"?'],
  [{ link: { ...link, mtu: "1500" } }, "link.mtu must be a whole number", "remove the quotes"],
  [{ link: { ...link, up: null } }, "must be true or false, not null", "leave out"],
  [{ link, bridge: { maxAge: 20 } }, 'a duration such as "30s", not 20', "needs a unit"],
  [{ link, addresses: "192.0.2.1/24" }, "addresses must be a list", "square brackets"],
  [{ link, routes: [{ to: "default", table: "mian" }] }, "routes[0].table must be", 'did you mean "main"?'],
  [{ link, routes: [{ to: "defualt" }] }, "not an IP address or prefix", 'did you mean "default"?'],
  [{ link, routes: [{ to: "10.1.2.3/8" }] }, "bits set", 'the network is "10.0.0.0/8"'],
  [{ link, addresses: ["10.0.0.1/255.0.0.0"] }, "not an IP address", "not a netmask"],
  [{ link, addresses: ["010.0.0.1/8"] }, "not an IP address", "leading zeros"],
  [{ rules: [{}] }, 'rules[0] needs the key "priority"', "a whole number"],
  [{ jsonSchemaVersions: undefined }, 'needs the key "jsonSchemaVersions"', '["core-1"]'],
  [{ jsonSchemaVersions: ["core1"] }, 'unknown view "core1"', 'did you mean "core-1"?'],
  [{ requiredViews: ["modem-1"] }, 'unknown view "modem-1"', '"core-1"'],
])("%j is explained", (sections, message, hint) => {
  expect(loadDocument(sections).diagnostics).toMatchObject([
    { severity: "error", message: expect.stringContaining(message), hint: expect.stringContaining(hint) },
  ]);
});

test.each([
  [{ lnk: link, addresses: ["192.0.2.1/24"], routes: [{ to: "default" }] }, 'unknown-key "lnk"'],
  [{ link: "eth0", addresses: ["192.0.2.1/24"] }, 'invalid-value "eth0"'],
  [{ link: { nmae: "eth0" } }, 'unknown-key "nmae"'],
  [{ link: { ...link, kind: "vth" }, veth: { peer: "b" } }, 'invalid-value "vth"'],
  [{ link, addresses: [{ address: "192.0.2.1/24", dad: 1 }] }, "invalid-value 1"],
  [{ link, addresses: [7] }, "invalid-value 7"],
  [{ routes: [{ to: "default", gateway: "2001:db8::1", preference: "low" }] }, 'unknown-key "gateway"'],
  [{ routes: [{ to: "default", type: "blackhol" }] }, 'invalid-value "blackhol"'],
  [{ rules: [{ priority: 1, action: "got", goto: 2 }] }, 'invalid-value "got"'],
  [{ jsonSchemaVersions: [] }, "invalid-value ["],
  [{ link: { name: "br0", kind: "ovs" }, ovs: { ports: [{ name: "b", interfaces: [7] }] } }, "invalid-value ["],
])("%j is one mistake, not a cascade", (sections, mistake) => {
  expect(mistakesIn(sections)).toEqual([mistake]);
});

test("mistakes of every stage come in one pass, in the file's order", () => {
  const { diagnostics } = loadText(`{"jsonSchemaVersions": ["core-1"],
    "routes": [{"to": "10.0.0.1/8",
      "metric": -1,
      "dev": "a", "dev": "b",
      "vai": "192.0.2.1"}]}`);
  expect(diagnostics.map(({ line, code }) => `${line} ${code}`)).toEqual([
    "2 host-bits",
    "3 invalid-value",
    "4 duplicate-key",
    "5 unknown-key",
  ]);
});

test("whatever the schema refuses is an error, and no wrong value makes a later check throw", () => {
  const fits = new Ajv({ strict: false }).compile(PROFILE_SHAPE);
  fc.assert(
    fc.property(valuesOf(PROFILE_SHAPE, fc.jsonValue({ maxDepth: 2 })), (document) => {
      fc.pre(!Array.isArray(document));
      const { profiles, diagnostics } = loadText(JSON.stringify(document));
      expect(profiles.length === 0).toBe(diagnostics.length > 0);
      if (!fits(document)) expect(profiles).toEqual([]);
    }),
    { numRuns: 500 },
  );
});
