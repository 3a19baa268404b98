import { expect, test } from "vitest";
import { loadSettings } from "../../../src/profile/settings.js";
import { fileOf } from "./helpers.js";

const diagnosticsOf = (settings) => loadSettings(fileOf(JSON.stringify(settings))).diagnostics;

test.each([
  [
    {
      probes: [
        { ping: "fe80::1%eth0" },
        { tcp: "[2001:db8::1]:22" },
        { dns: "example.com" },
        { http: "https://example.com" },
      ],
      metrics: { port: 1 },
    },
    [],
  ],
  [{ probes: [{}, { ping: "192.0.2.1", dns: "a" }] }, ["conflicting-keys", "conflicting-keys"]],
  [{ probes: [{ ping: "gateway" }, { ping: "fe80::1" }] }, ["invalid-address", "invalid-address"]],
  [
    { probes: [{ tcp: "example.com" }, { tcp: "a:0" }, { http: "example.com" }] },
    ["invalid-value", "invalid-value", "invalid-value"],
  ],
  [
    { confirmWithin: "0s", probeTimeout: 30, git: { poll: "999h" } },
    ["invalid-value", "invalid-value", "invalid-value"],
  ],
  [{ git: { allowedSigners: ["ssh-ed25519 AAAA\n* ssh-ed25519 BBBB"] } }, ["invalid-value"]],
  [{ fleet: { endpoints: ["https://a:1"], cert: "c" } }, ["missing-key"]],
  [{ fleet: { endpoints: ["http://a:1"], ca: "c" } }, ["conflicting-keys"]],
  [{ metrics: { address: "localhost" } }, ["invalid-address"]],
])("%j gives %j", (settings, codes) => {
  expect(diagnosticsOf(settings).map(({ code }) => code)).toEqual(codes);
});

test("a mistake beside a URL does not show its credentials", () => {
  const diagnostics = diagnosticsOf({
    git: { uri: "https://me:s3cret@example.com/x" },
    fleet: { endpoints: ["https://me:s3cret@a:1"] },
  });
  expect(diagnostics).toHaveLength(2);
  expect(JSON.stringify(diagnostics)).not.toContain("s3cret");
});
