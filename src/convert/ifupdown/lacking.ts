/** Links that netkeel cannot make. To support one, take its row out and add a reader to kinds.ts. */
import { rowOf } from "../vocabulary/words.js";
import type { Link } from "./link.js";
import type { Network } from "./network.js";

const BY_OPTION: readonly (readonly [RegExp, string])[] = [
  [/^hostapd$/, "hostapd"],
  [/^wpa-roam$/, "a stanza for each Wi-Fi network (wpa-roam)"],
  [/^batman-/, "B.A.T.M.A.N."],
  [/^xfrm-/, "an IPsec interface"],
  [/^(bridge-vlan-vni-map|vxlan-vni)$/, "a VXLAN device for several ids"],
];

const BY_METHOD: Readonly<Record<string, string>> = {
  wvdial: "PPP over a modem",
  "6to4": "a 6to4 tunnel",
};

export function leaveOutLacking(link: Link, network: Network): void {
  const { options } = link;
  const keys = options.keys();
  for (const { stanza } of link.units) {
    const feature = stanza.family === "can" ? "CAN" : rowOf(BY_METHOD, stanza.method ?? "");
    if (feature) network.leaveOut(link, stanza.place, feature);
  }
  for (const [pattern, feature] of BY_OPTION) {
    const key = keys.find((one) => pattern.test(one));
    if (key) network.leaveOut(link, options.all(key)[0]?.place ?? link.place, feature);
  }
}

/** What stands on a link that is left out would wait for ever. */
export function leaveOutDependents(network: Network): void {
  const above = new Map<Link | undefined, Link[]>();
  for (const link of network.kept()) {
    if (link.section.kind === "wireguard" && !link.draft.document.wireguard)
      network.leaveOut(link, link.place, "WireGuard keys from another command than wg setconf");
    const parent = network.find(link.section.parent);
    if (!above.get(parent)?.push(link)) above.set(parent, [link]);
  }
  const gone = new Set([...network.links].filter(({ isLeftOut }) => isLeftOut));
  for (const parent of gone)
    for (const link of above.get(parent) ?? []) {
      network.leaveOut(link, link.place, parent.name);
      gone.add(link);
    }
  for (const link of network.kept()) {
    const { controller } = link.section;
    if (!network.find(controller)?.isLeftOut) continue;
    network.notes.lacks(link.place, `${link.name} as a port of ${controller}`);
    delete link.section.controller;
    delete link.draft.document.bridgePort;
    delete link.draft.document.bondPort;
  }
}
