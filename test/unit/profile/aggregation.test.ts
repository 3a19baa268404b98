import { expect, test } from "vitest";
import { Reader } from "../../../src/daemon/reader.js";
import { CLAIM, fileOf, marked } from "./helpers.js";

const team = (options) => ({ link: { name: "team0", kind: "team" }, team: options });
const watch = (linkWatch) => team({ linkWatch });
const slb = (options) => ({ link: { name: "bond0", kind: "bond" }, bond: { mode: "balance-slb", ...options } });

test.each([
  [team({ runner: "lacp", txHash: ["l4"], minPorts: 2 }), []],
  [team({ txHash: ["l4"] }), ['conflicting-keys "txHash"']],
  [team({ runner: "loadbalance", lacpActive: false }), ['conflicting-keys "lacpActive"']],
  [watch({ kind: "nsna_ping", target: "2001:db8::1", interval: "1s", missedMax: 0 }), []],
  [watch({ kind: "arp_ping" }), ['missing-key "arp_ping"']],
  [watch({ kind: "arp_ping", target: "2001:db8::1" }), ['wrong-family "2001:db8::1"']],
  [watch({ kind: "arp_ping", target: "192.0.2.1", interval: "0s" }), ['invalid-value "0s"']],
  [watch({ kind: "arp_ping", target: "192.0.2.1", delayUp: "1s" }), ['conflicting-keys "delayUp"']],
  [watch({ missedMax: 0 }), ['conflicting-keys "missedMax"']],
  [watch({ delayUp: "1500us" }), ['invalid-value "1500us"']],
  [{ teamPort: {} }, ['missing-key "teamPort"']],
  [slb({ updelay: "200ms", xmitHashPolicy: "vlan+srcmac" }), []],
  [slb({ updelay: "150ms" }), ['invalid-value "150ms"']],
  [slb({ xmitHashPolicy: "layer2" }), ['conflicting-keys "layer2"']],
  [slb({ arpInterval: "1s" }), ['conflicting-keys "arpInterval"']],
  [{ firewall: { zone: "dmz" } }, ['missing-key "firewall"']],
  [{ link: { name: "eth0" }, firewall: { zone: "a b" } }, ['invalid-value "a b"']],
])("%j has the mistakes %j", (keys, mistakes) => {
  const { diagnostics } = new Reader("reader").check([fileOf(JSON.stringify({ ...CLAIM, ...keys }, null, 2))]);
  expect(diagnostics.map(marked)).toEqual(mistakes);
});
