import { BRIDGE_OPTIONS } from "../../model/options/bridge.js";
import { PVID, runsOf, UNTAGGED, type VlanRun, vlansOfRuns } from "../../model/vlans.js";
import type { Draft, Patch } from "../draft.js";
import { UNIT } from "../import/setting.js";
import type { YamlNode } from "../import/yaml.js";
import { optionValue } from "../vocabulary/kernel-options.js";
import { type Context, type Link, listedPorts } from "./link.js";
import { isEmpty, required } from "./nodes.js";

/** Where nmstate's name is not the profile's with hyphens. */
const NAMES = new Map(
  Object.entries({
    "group-addr": "groupAddress",
    "group-fwd-mask": "groupForwardMask",
    "hash-max": "multicastHashMax",
    "mac-ageing-time": "ageingTime",
    enabled: "stp",
  }),
);
/** The multicast timers count in hundredths, as the kernel's do. */
const IN_SECONDS = ["ageingTime", "forwardDelay", "helloTime", "maxAge"];
const NETWORK_MANAGER_COST = 100;
const LAST_VLAN = 4094;

export function importBridge(section: YamlNode, link: Link, context: Context): void {
  const { draft } = link;
  // NetworkManager turns it on.
  draft.merge(section, { link: { kind: "bridge" }, bridge: { stp: true } });
  const options = section.get("options");
  for (const [key, node] of options?.entries() ?? []) {
    if (key === "gc-timer" || key === "hello-timer") continue;
    if (key === "stp" && node.content instanceof Map) for (const entry of node.entries()) takeOption(draft, ...entry);
    else takeOption(draft, key, node);
  }

  const { stp, vlanDefaultPvid = 1 } = draft.document.bridge ?? {};
  const vlansIn = (vlan: YamlNode | undefined): NonNullable<Patch["bridge"]>["vlans"] => {
    if (!vlan || isEmpty(vlan)) return void vlan?.skip();
    draft.merge(vlan, { bridge: { vlanFiltering: true } });
    return vlansOf(vlan, vlanDefaultPvid);
  };
  draft.take(section.get("vlan"), (vlan) => ({ bridge: { vlans: vlansIn(vlan) } }));
  for (const [port, portDraft] of listedPorts(link, context)) {
    if (stp) portDraft.merge(port, { bridgePort: { cost: NETWORK_MANAGER_COST } });
    if (!(port.content instanceof Map)) continue;
    portDraft.takeEach(port, {
      "stp-hairpin-mode": (one) => ({ bridgePort: { hairpin: one.boolean() } }),
      "stp-path-cost": (one) => ({ bridgePort: { cost: one.integer() } }),
      "stp-priority": (one) => ({ bridgePort: { priority: one.integer() } }),
    });
    portDraft.take(port.get("vlan"), (vlan) => ({ bridgePort: { vlans: vlansIn(vlan) } }));
  }
}

function takeOption(draft: Draft, key: string, node: YamlNode): void {
  const own = NAMES.get(key) ?? key.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
  const row = BRIDGE_OPTIONS.find(({ name, wire }) => name === own && wire !== "vlans");
  if (!row) return void node.lacks();
  const unit = IN_SECONDS.includes(own) ? UNIT.s : row.tick;
  draft.take(node.scalar(), (setting) => ({ bridge: { [own]: optionValue(row, setting, unit) } }));
}

/** NetworkManager adds to the VLAN that the kernel gives each port, while a profile lists them all. */
function vlansOf(vlan: YamlNode, defaultPvid: number): NonNullable<Patch["bridge"]>["vlans"] {
  const mode = vlan.one("mode")?.choice(["access", "trunk"]);
  const tagNode = vlan.one("tag");
  // Trunks that are not to have a native VLAN have the tag 0.
  const tag = tagNode?.value === "0" ? undefined : vlanId(tagNode);
  vlan.one("enable-native")?.boolean();
  const trunk = (vlan.get("trunk-tags")?.items() ?? []).flatMap((entry): VlanRun[] => {
    const range = entry.get("id-range");
    const [first, last = first] = (
      range ? [required(range, "min"), required(range, "max")] : [required(entry, "id")]
    ).map(vlanId);
    if (first === undefined || last === undefined) return [];
    if (first > last) entry.error(`${entry.name} ends before it starts`);
    return [{ first, last, flags: 0 }];
  });
  if (mode === "access" && trunk.length > 0) vlan.error(`${vlan.name} cannot have trunk-tags in access mode`);
  const single = (id: number | undefined, flags: number): VlanRun[] => (id ? [{ first: id, last: id, flags }] : []);
  const all = [...single(defaultPvid, tag ? UNTAGGED : PVID | UNTAGGED), ...trunk, ...single(tag, PVID | UNTAGGED)];
  return runsOf(vlansOfRuns(all)).map(({ first, last, flags }) => ({
    id: first === last ? first : `${first}-${last}`,
    pvid: (flags & PVID) !== 0,
    untagged: (flags & UNTAGGED) !== 0,
  }));
}

function vlanId(node: YamlNode | undefined): number | undefined {
  const id = node?.integer();
  return id === undefined || (id >= 1 && id <= LAST_VLAN) ? id : node?.invalid(`from 1 to ${LAST_VLAN}`);
}
