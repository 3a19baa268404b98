import { expect, test } from "vitest";
import { mistakesAmong } from "./helpers.js";

const bridge = (name, ovs, link = {}, keys = {}) => ({ link: { name, kind: "ovs", ...link }, ovs, ...keys });
const withPorts = (...ports) => bridge("br0", { ports });
const again = (ovs) => bridge("br0", ovs, {}, { id: "again" });
const BOND = { name: "bond", interfaces: ["eth0", "eth1"] };

test.each([
  [[{ link: { name: "br0", kind: "bridge" }, ovs: {} }], 'wrong-kind "ovs"'],
  [[bridge("br0", { stp: true, rstp: true })], 'conflicting-keys "stp"'],
  [[bridge("br0", {}, { mtu: 70000 })], "invalid-value 70000"],
  [[withPorts({ name: "longer-than-the-kernel-allows" })], 'invalid-name "longer-than-the-kernel-allows"'],
  [[withPorts({ name: "p0", type: "patch" })], "missing-key {"],
  [[withPorts({ name: "p0", type: "patch", peer: "p0" })], 'self-reference "p0"'],
  [[withPorts({ name: "p0", type: "patch", peer: "p\n1" })], 'invalid-name "p\\n1"'],
  [[withPorts({ name: "eth0", peer: "p1" })], 'conflicting-keys "peer"'],
  [[withPorts({ name: "eth0", bondMode: "balance-slb" })], 'conflicting-keys "bondMode"'],
  [[withPorts({ ...BOND, type: "internal" })], 'conflicting-keys "interfaces"'],
  [[withPorts({ ...BOND, bondMode: "balance-tcp" })], 'conflicting-keys "balance-tcp"'],
  [[withPorts({ ...BOND, interfaces: ["eth0", "a/b"] })], 'invalid-name "a/b"'],
  [[withPorts({ ...BOND, interfaces: ["eth0", "eth0"] })], 'invalid-value "eth0"'],
  [[withPorts({ name: "br0", type: "system" })], 'invalid-value "system"'],
  [[withPorts({ name: "br0", lacp: "active" })], 'conflicting-keys "lacp"'],
  [[withPorts({ name: "eth0", tag: 1, trunks: [2] })], 'conflicting-keys "trunks"'],
  [[withPorts({ name: "eth0", tag: 1, vlanMode: "trunk" })], 'conflicting-keys "tag"'],
  [[withPorts({ name: "eth0", trunks: ["9-1"] })], 'invalid-value "9-1"'],
  [[withPorts({ name: "eth0", trunks: ["1-4095"] })], 'invalid-value "1-4095"'],
  [[withPorts(BOND, { name: "eth0" })], "contradiction {"],
  [[withPorts({ name: "eth0" }), bridge("br1", { ports: [{ name: "eth0" }] })], "contradiction {"],
  [[withPorts({ name: "br1" }), bridge("br1", {})], 'contradiction "ovs"'],
  [[withPorts({ name: "eth0" }), again({ ports: [{ name: "eth0", tag: 1 }] })], "contradiction {"],
  [[bridge("br0", { failMode: "secure" }), again({ failMode: "standalone" })], 'contradiction "standalone"'],
  [[bridge("br0", { stp: true }), again({ rstp: true })], "contradiction true"],
  [[withPorts({ name: "in0", type: "internal" }), { link: { name: "in0", kind: "dummy" } }], 'contradiction "dummy"'],
  [[withPorts(BOND), { link: { name: "eth0", controller: "other" } }], 'contradiction "other"'],
  [[withPorts(), { link: { name: "eth0", controller: "br0" } }], 'contradiction "br0"'],
])("%j is refused with %s", (profiles, mistake) => {
  expect(mistakesAmong(...profiles)).toEqual([mistake]);
});

test.each([
  [[{ link: { name: "br0", kind: "ovs" } }]],
  [[withPorts({ name: "br0", tag: 5 }, { name: "eth0", tag: 1, trunks: [0, "2-4094"], vlanMode: "native-tagged" })]],
  [[withPorts({ name: "longer-than-the-kernel-allows", type: "patch", peer: "a-peer-of-another-program" })]],
  [[withPorts({ name: "eth0", tag: 1 }), again({ stp: true, ports: [{ tag: 1, name: "eth0" }, { name: "eth1" }] })]],
  [[withPorts({ name: "v0" }), { link: { name: "v0", kind: "veth" }, veth: { peer: "v1" } }]],
])("%j is valid", (profiles) => {
  expect(mistakesAmong(...profiles)).toEqual([]);
});
