/** `ethernet` and `ethtool` */
import { ethtoolOption } from "../vocabulary/ethtool.js";
import type { Link } from "./link.js";
import { lacksFeature } from "./nodes.js";

const GROUPS = { feature: "features", ring: "rings", coalesce: "coalesce", channels: "channels" } as const;

export function importHardware({ name, node, draft, isShown }: Link): void {
  const ethernet = node.get("ethernet");
  // nmstate passes over both while they are negotiated, and a veth only pretends to have them.
  if (ethernet?.one("auto-negotiation")?.boolean() || node.has("veth")) ethernet?.skip("speed", "duplex");
  const sriov = ethernet?.get("sr-iov");
  if (sriov?.one("total-vfs")?.value === "0") sriov.skip();
  else lacksFeature(sriov, "SR-IOV");

  const ethtool = node.get("ethtool");
  if (isShown && name === "lo") return void ethtool?.skip();
  for (const [key, group] of Object.entries(GROUPS))
    for (const [option, member] of ethtool?.get(key)?.entries() ?? []) {
      // A driver reports its limits, and zero for what it cannot do.
      if (/-max$/.test(option) || (isShown && member.value === "0")) continue;
      draft.take(member.scalar(), (setting) => ethtoolOption(group, option, setting));
    }
}
