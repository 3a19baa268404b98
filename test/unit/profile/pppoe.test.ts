import { expect, test } from "vitest";
import { mistakesAmong } from "./helpers.js";

const dialled = (pppoe, link = {}, more = {}) => ({
  link: { name: "wan", kind: "pppoe", parent: "eth0", ...link },
  pppoe: pppoe && { user: "alice", ...pppoe },
  ...more,
});

test.each([
  [[dialled(undefined)], 'missing-key "pppoe"'],
  [[dialled({}, { parent: undefined })], 'missing-key "pppoe"'],
  [[dialled({}, { kind: undefined, parent: undefined })], 'wrong-kind "pppoe"'],
  [[dialled({}, { mtu: 1501 })], "invalid-value 1501"],
  [[dialled({}, { mtu: 127 })], "invalid-value 127"],
  [[dialled({}, { mac: "02:00:00:00:00:01" })], 'wrong-kind "mac"'],
  [[dialled({}, { up: false })], "invalid-value false"],
  [[dialled({}, {}, { dhcp4: true })], '"dhcp4"'],
  [[dialled({ user: "é".repeat(128) })], 'invalid-value "é'],
  [[dialled({ service: "a\0b" })], 'invalid-value "a'],
  [[dialled({ password: { file: "relative" } })], '"relative"'],
  [[dialled({ echoInterval: "1500ms" })], 'invalid-value "1500ms"'],
  [[dialled({ echoInterval: "0s" })], 'invalid-value "0s"'],
  [[dialled({ neverDefault: true, routeMetric: 1 })], '"routeMetric"'],
  [[dialled({}, {}, { id: "a" }), dialled({ user: "bob" }, {}, { id: "b" })], "contradiction"],
])("%j is refused at %s", (profiles, mistake) => {
  expect(mistakesAmong(...profiles)).toEqual([expect.stringContaining(mistake)]);
});

test("any text is a user name, and IPv6 can be asked for", () => {
  const profile = dialled({ user: 'a "b"\n#\\', echoInterval: "1h" }, { mtu: 1500 }, { slaac: true, dhcp6: true });
  expect(mistakesAmong(profile)).toEqual([]);
});
