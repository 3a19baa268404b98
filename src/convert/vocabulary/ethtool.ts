/** ethtool's own words, as a profile's `ethtool` section. */
import { ETHTOOL_GROUPS } from "../../model/items/ethtool.js";
import type { Patch } from "../draft.js";
import type { Setting } from "../import/setting.js";
import { rowOf, spelt, type Words } from "./words.js";

export type EthtoolGroup = "features" | "rings" | "channels" | "coalesce";

/** What `ethtool -k` prints, and other spellings, by the short name that a profile takes. */
const FEATURE_NAMES = spelt({
  "rx-checksumming": "rx",
  "tx-checksumming": "tx",
  "scatter-gather": "sg",
  "tcp-segmentation-offload": "tso",
  "generic-segmentation-offload": "gso",
  "generic-receive-offload": "gro",
  "large-receive-offload": "lro",
  "rx-vlan-offload": "rxvlan",
  "tx-vlan-offload": "txvlan",
  "ntuple-filters": "ntuple",
  "receive-hashing": "rxhash",
  "ufo udp-fragmentation-offload": "tx-udp-fragmentation",
});

const GROUPS = spelt<EthtoolGroup>({
  "-K --features --offload": "features",
  "-G --set-ring": "rings",
  "-L --set-channels": "channels",
  "-C --coalesce": "coalesce",
});

/** What a note calls the commands that a profile has no section for. */
const LACKING = spelt({
  "-s --change": "speed, duplex, autonegotiation, Wake-on-LAN",
  "-A --pause": "pause frames",
  "--set-eee": "Energy-Efficient Ethernet",
  "--set-fec": "forward error correction",
  "--set-priv-flags": "private flags",
  "-N -U --config-nfc --config-ntuple": "flow classification",
  "-X --set-rxfh-indir --rxfh": "receive-side scaling",
});

/** A feature's name in a profile. */
function featureName(name: string): string {
  return rowOf(FEATURE_NAMES, name) ?? name;
}

/** One parameter by ethtool's name for it, such as `gro` or `rx-usecs`. One that netkeel lacks is reported. */
export function ethtoolOption(group: EthtoolGroup, name: string, setting: Setting): Patch | undefined {
  if (group === "features") {
    // Linux has had no UDP fragmentation offload since 4.14, so it is off already.
    if (featureName(name) === "tx-udp-fragmentation") return setting.boolean() ? setting.lacks() : {};
    return { ethtool: { features: { [featureName(name)]: setting.boolean() } } };
  }
  const key = name.replace(/[-_]([a-z])/g, (_, letter: string) => letter.toUpperCase());
  const { attributes = {}, flags = [] } = ETHTOOL_GROUPS[group] ?? {};
  if (!Object.hasOwn(attributes, key)) return setting.lacks();
  return { ethtool: { [group]: { [key]: flags.includes(key) ? setting.boolean() : setting.integer() } } };
}

/**
 * The arguments of one command, such as `-K eth0 gro off`. Without an option in front they are those of `-s` after
 * the device, as in ETHTOOL_OPTS. No note quotes a value, since Wake-on-LAN has a password.
 */
export function ethtoolOfWords(words: Words): { dev: string | undefined; patches: Patch[] } {
  const option = words.peek()?.startsWith("-") ? words.next() : undefined;
  const dev = option && words.next();
  const group = rowOf(GROUPS, option ?? "-s");
  if (!group) {
    const purpose = rowOf(LACKING, option ?? "-s");
    const subject = purpose ? `ethtool ${option ?? "-s"} (${purpose})` : "this ethtool command";
    if (option ?? words.peek()) words.source.with("", `${subject} in ${words.source.name}`).lacks();
    return { dev, patches: [] };
  }
  const patches: Patch[] = [];
  while (words.peek() !== undefined) patches.push(ethtoolOption(group, words.next() ?? "", words.value()) ?? {});
  return { dev, patches };
}
