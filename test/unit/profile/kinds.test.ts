import { expect, test } from "vitest";
import { mistakesAmong } from "./helpers.js";

const made = (kind, options, link) => ({ link: { name: "x0", kind, ...link }, [kind]: options });
const vlan = (name, parent, id, link) => made("vlan", { id }, { name, parent, ...link });

test.each([
  [[vlan("v", "eth0", 4095)], "invalid-value 4095"],
  [[made("bridge", { vlans: [{ id: "4000-4095" }] })], 'invalid-value "4000-4095"'],
  [[made("bridge", { vlans: [{ id: "1-2", pvid: true }] })], 'conflicting-keys "pvid"'],
  [
    [
      made("bridge", {
        vlans: [
          { id: 1, pvid: true },
          { id: 2, pvid: true },
        ],
      }),
    ],
    'conflicting-keys "pvid"',
  ],
  [[{ link: { name: "eth0" }, bridgePort: { vlans: [{ id: "1-9" }, { id: 5 }] } }], "conflicting-keys 5"],
  [[made("vlan", { id: 1 })], 'missing-key "vlan"'],
  [[made("vlan", undefined, { parent: "eth0" })], 'missing-key "vlan"'],
  [[made("dummy", undefined, { parent: "eth0" })], 'wrong-kind "parent"'],
  [[{ link: { name: "x0", kind: "bridge" }, bond: {} }], 'wrong-kind "bond"'],
  [[{ link: { name: "x0" }, vrf: { table: 1 } }], 'wrong-kind "vrf"'],
  [[vlan("v", "v", 1)], 'self-reference "v"'],
  [[made("gre", { remote: "2001:db8::1" })], 'wrong-family "2001:db8::1"'],
  [[made("vxlan", { id: 1, remote: "192.0.2.1", local: "2001:db8::1" })], 'wrong-family "2001:db8::1"'],
  [[made("vxlan", { id: 1, remote: "239.1.1.1" })], 'missing-key "239.1.1.1"'],
  [[made("bond", { lacpRate: "fast" })], 'conflicting-keys "lacpRate"'],
  [[made("bond", { miimon: "100ms", updelay: "150ms" })], 'invalid-value "150ms"'],
  [[made("bond", { miimon: "100ms", arpInterval: "1s" })], 'conflicting-keys "miimon"'],
  [[made("bond", { arpIpTargets: ["gateway"] })], 'invalid-address "gateway"'],
  [[vlan("v", "eth0", 1, { mtu: 9000 }), { link: { name: "eth0", mtu: 1500 } }], "contradiction 9000"],
  [[vlan("v", "eth0", 1), vlan("w", "eth0", 1)], 'contradiction "vlan"'],
  [[vlan("v", "x0", 1, { controller: "x0" }), made("bond")], "controller-cycle"],
  [[{ link: { name: "eth0", controller: "x0" }, bridgePort: { cost: 1 } }, made("bond")], "contradiction 1"],
  [[{ link: { name: "eth0", controller: "x0" } }, made("dummy")], 'contradiction "x0"'],
])("%j is refused at %s", (profiles, mistake) => {
  expect(mistakesAmong(...profiles)).toEqual([expect.stringContaining(mistake)]);
});
