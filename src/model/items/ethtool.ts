import { entriesOf, type OptionValue } from "../options/option.js";
import type { ItemTraits, Values } from "./item.js";

export interface EthtoolGroup {
  /** ETHTOOL_MSG_*_GET. The one that sets comes next. */
  command: number;
  /** By a profile's key, the attribute. */
  attributes: Readonly<Record<string, number>>;
  flags?: readonly string[];
}

export const ETHTOOL_GROUPS: Readonly<Record<string, EthtoolGroup>> = {
  rings: { command: 15, attributes: { rx: 6, rxMini: 7, rxJumbo: 8, tx: 9 } },
  channels: { command: 17, attributes: { rx: 6, tx: 7, other: 8, combined: 9 } },
  coalesce: {
    command: 19,
    attributes: {
      rxUsecs: 2,
      rxFrames: 3,
      rxUsecsIrq: 4,
      rxFramesIrq: 5,
      txUsecs: 6,
      txFrames: 7,
      txUsecsIrq: 8,
      txFramesIrq: 9,
      adaptiveRx: 11,
      adaptiveTx: 12,
    },
    flags: ["adaptiveRx", "adaptiveTx"],
  },
};

/** The short names of `ethtool -K`, and the kernel's features that each stands for. */
const FEATURE_SHORTHANDS = new Map([
  ["rx", /^rx-checksum$/],
  ["tx", /^tx-checksum-/],
  ["sg", /^tx-scatter-gather/],
  ["tso", /^tx-tcp.*-segmentation$/],
  ["gso", /^tx-generic-segmentation$/],
  ["gro", /^rx-gro$/],
  ["lro", /^rx-lro$/],
  ["rxvlan", /^rx-vlan-hw-parse$/],
  ["txvlan", /^tx-vlan-hw-insert$/],
  ["ntuple", /^rx-ntuple-filter$/],
  ["rxhash", /^rx-hashing$/],
]);

/** Among features, `#fixed` lists those that the driver cannot change, and `#unmet` those that are not as requested. */
export const ETHTOOL: ItemTraits = {
  isSetting: true,
  isEarly: () => true,
  subject: ({ id }) => `ethtool ${id}`,
  expand: expandFeatures,
  shortfall(wanted, found) {
    const unmet = entriesOf(found["#unmet"] ?? "").filter((name) => name in wanted);
    return (
      unmet[0] && `the kernel keeps ${unmet.join(", ")} ${wanted[unmet[0]] ? "off" : "on"}, for another feature's sake`
    );
  },
};

/** A shorthand stands for those of its features that can be changed, if any can. A feature's own name beats it. */
export function expandFeatures(wanted: Values, found: Values): Values {
  if (found["#fixed"] === undefined) return wanted;
  const fixed = entriesOf(found["#fixed"]);
  const expanded: Record<string, OptionValue> = {};
  for (const [key, value] of Object.entries(wanted)) {
    const all = Object.keys(found).filter((name) => FEATURE_SHORTHANDS.get(key)?.test(name));
    const changeable = all.filter((name) => !fixed.includes(name));
    const isOnAlready = value === true && all.some((name) => found[name]);
    for (const name of changeable.length > 0 || isOnAlready ? changeable : all) expanded[name] ??= value;
    if (all.length === 0) expanded[key] = value;
  }
  return expanded;
}
