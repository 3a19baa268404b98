/** The MTUs that follow from another link's. netkeel sets only those that a profile states. */
import { familyOf } from "../../model/ip.js";
import type { Link } from "./link.js";

const ETHERNET_MTU = 1500;
const VXLAN_OVERHEAD = { ipv4: 50, ipv6: 70 };
/** The kernel stacks no deeper. */
const MOST_LEVELS = 8;

export function completeMtus(all: readonly Link[]): void {
  const stacked = all.flatMap((child) => {
    const parent = child.definition.parent && child.links.get(child.definition.parent);
    return parent ? [{ child, parent }] : [];
  });
  // networkd raises a parent that has no MTU of its own to its VLANs'.
  for (const { child, parent } of stacked) {
    const mtu = child.definition.type === "vlans" ? (mtuOf(child) ?? 0) : 0;
    if (!parent.isNetworkManagers && !parent.node.has("mtu") && mtu > (mtuOf(parent) ?? ETHERNET_MTU))
      parent.draft.merge(child.node, { link: { mtu } });
  }
  for (let level = 0; level < MOST_LEVELS; level++) {
    for (const { child, parent } of stacked) {
      const below = parent.node.has("mtu") || parent.definition.parent ? mtuOf(parent) : undefined;
      if (below !== undefined && below !== ETHERNET_MTU && mtuOf(child) === undefined)
        child.draft.merge(child.node, { link: { mtu: below - overheadOf(child) } });
    }
  }
}

function mtuOf({ draft }: Link): number | undefined {
  return draft.document.link?.mtu;
}

function overheadOf({ draft }: Link): number {
  const { vxlan } = draft.document;
  return vxlan ? VXLAN_OVERHEAD[familyOf(vxlan.remote ?? vxlan.local ?? "")] : 0;
}
