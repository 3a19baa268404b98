/** What any link may have besides addresses, and what an Ethernet device may. */
import { linkKind } from "../../model/link-kinds.js";
import type { Patch } from "../draft.js";
import type { YamlNode } from "../import/yaml.js";
import { type Link, passOver } from "./link.js";
import { isInfiniband } from "./naming.js";
import { lacksIfOn, unlessZero } from "./values.js";

const OFFLOADS = {
  "receive-checksum-offload": "rx",
  "transmit-checksum-offload": "tx",
  "tcp-segmentation-offload": "tx-tcp-segmentation",
  "tcp6-segmentation-offload": "tx-tcp6-segmentation",
  "generic-segmentation-offload": "gso",
  "generic-receive-offload": "gro",
  "large-receive-offload": "lro",
};

/** By key, the feature that netkeel lacks. The link itself stays. */
const LACKING = {
  openvswitch: "an entry in the database of Open vSwitch",
  link: "SR-IOV",
  "virtual-function-count": "SR-IOV",
  "embedded-switch-mode": "SR-IOV",
  "delay-virtual-functions-rebind": "SR-IOV",
  "infiniband-mode": "InfiniBand",
};

export function hasEthernet({ draft }: Link): boolean {
  return !linkKind(draft.document.link?.kind).withoutEthernet;
}

export function importSettings(link: Link): void {
  link.draft.takeEach(link.node, {
    mtu: (mtu) => ({ link: { mtu: unlessZero(mtu) } }),
    macaddress: (mac) => ({ link: { mac: macOf(link, mac) } }),
    optional: (optional) => ({ optional: optional.boolean() }),
    "activation-mode": (mode) => activation(link, mode),
    "ipv6-mtu": (mtu) => ({ sysctl: { "ipv6.mtu": unlessZero(mtu) } }),
    // netkeel never waits for a carrier.
    "ignore-carrier": (ignore) => void ignore.boolean(),
  });
}

export function importEthernet({ node, draft, notes }: Link): void {
  draft.takeEach(node, { wakeonlan: lacksIfOn, "emit-lldp": lacksIfOn });
  for (const [key, feature] of Object.entries(OFFLOADS))
    draft.take(node.one(key), (offload) => ({ ethtool: { features: { [feature]: offload.boolean() } } }));
  for (const [key, feature] of Object.entries(LACKING)) {
    const setting = node.get(key);
    setting?.skip();
    if (setting && !(setting.content instanceof Map && setting.content.size === 0))
      notes.lacks(setting.place, `${setting.name} (${feature})`);
  }
}

function macOf(link: Link, mac: YamlNode): string | undefined {
  if (!hasEthernet(link)) return passOver(link, mac, "this kind of link has no MAC");
  if (mac.value === "permanent" || mac.value === "preserve") return undefined;
  return /^(random|stable|stable-ssid)$/.test(mac.value) || isInfiniband(mac) ? mac.lacksValue() : mac.mac();
}

function activation({ notes, isNetworkManagers, draft }: Link, mode: YamlNode): Patch {
  if (mode.choice(["manual", "off"]) !== "manual") return { optional: true, link: { up: false } };
  if (!isNetworkManagers) {
    const deed = draft.document.link?.kind ? "made" : "configured";
    notes.differs(mode.place, `this link is ${deed} by "netkeel up", and not when something else sets it up`);
  }
  return { optional: true, autoconnect: false };
}
