import type { Draft } from "../draft.js";
import type { Notes } from "../import/notes.js";
import type { Setting } from "../import/setting.js";

/** NetworkManager's `balance-slb` is a switch on balance-xor, and netkeel's a mode. Call it after the other options. */
export function addSourceBalancing(draft: Draft, from: Setting | undefined, notes: Notes): void {
  if (!from?.boolean()) return;
  const { bond } = draft.document;
  if (bond?.mode !== "balance-xor" || (bond.xmitHashPolicy ?? "vlan+srcmac") !== "vlan+srcmac") {
    notes.ineffective(from.place, `${from.name} needs the mode balance-xor, and the hash policy vlan+srcmac`);
    return;
  }
  delete bond.xmitHashPolicy;
  draft.merge(from, { bond: { mode: "balance-slb" } });
}
