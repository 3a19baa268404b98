import { expect, test } from "vitest";
import { mistakesIn } from "./helpers.js";

const link = { name: "eth0" };
const defaultVia = (via) => [{ to: "default", via }];

test.each([
  { dhcp4: true, dhcp6: true, slaac: true, lldp: true },
  { dhcp4: { clientId: "01:aa", hostname: "web-1", mudUrl: "none", timeout: "5s" } },
  { dhcp4: { neverDefault: true }, routes: defaultVia("fe80::1") },
  { dhcp4: { neverDefault: true }, routes: [{ to: "default", via: "10.0.0.1", table: 100 }] },
  { slaac: { neverDefault: true, token: "::1" }, routes: defaultVia("10.0.0.1") },
  { dhcp6: { prefixDelegation: 56, mudUrl: "https://example.com/mud", routeMetric: 5 }, slaac: { routeMetric: 5 } },
  { delegatedPrefix: { from: "wan0", subnet: 3 } },
  { link: { name: "tun0", kind: "tun" }, dhcp4: false, lldp: false },
  { link: { ...link, mtu: 1000 }, slaac: false, dhcp6: false },
])("%j is valid", (sections) => {
  expect(mistakesIn({ link, ...sections })).toEqual([]);
});

test.each([
  [{ link: undefined, dhcp4: true }, /"dhcp4"$/],
  [{ link: { name: "tun0", kind: "tun" }, dhcp4: true }, /"dhcp4"$/],
  [{ link: { ...link, mtu: 1000 }, slaac: true }, /"slaac"$/],
  [{ dhcp4: { neverDefault: true }, routes: defaultVia("10.0.0.1") }, /^conflicting-keys/],
  [{ dhcp4: { neverDefault: true }, routes: [{ to: "0.0.0.0/0" }] }, /^conflicting-keys/],
  [{ dhcp6: { neverDefault: true }, routes: defaultVia("fe80::1") }, /^conflicting-keys/],
  [{ slaac: { neverDefault: true }, routes: [{ to: "::/0" }] }, /^conflicting-keys/],
  [{ dhcp4: { hostname: "a b" } }, /^invalid-name "a b"/],
  [{ dhcp6: { hostname: "a\n" } }, /^invalid-name/],
  [{ dhcp4: { mudUrl: "http://example.com" } }, /^invalid-value "http:/],
  [{ dhcp6: { mudUrl: `https://example.com/${"a".repeat(236)}` } }, /^invalid-value/],
  [{ dhcp4: { vendorClass: "é".repeat(128) } }, /^invalid-value/],
  [{ dhcp4: { timeout: "0s" } }, /^invalid-value "0s"/],
  [{ dhcp4: { clientId: "1" } }, /"1"$/],
  [{ dhcp4: { routeMetrik: 1 } }, /^unknown-key "routeMetrik"/],
  [{ dhcp6: { prefixDelegation: 65 } }, / 65$/],
  [{ slaac: { token: "2001:db8::1" } }, /^invalid-address/],
  [{ slaac: { token: "::" } }, /^invalid-address/],
  [{ slaac: { token: "::1", stableAddress: "eui64" } }, /"stableAddress"$/],
  [{ slaac: { routeMetric: 1 }, dhcp6: { routeMetric: 2 } }, /^conflicting-keys 1/],
  [{ delegatedPrefix: { subnet: -1 } }, / -1$/],
])("%j is one mistake", (sections, mistake) => {
  expect(mistakesIn({ link, ...sections })).toEqual([expect.stringMatching(mistake)]);
});
