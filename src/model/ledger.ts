import type { AddressAttribute } from "./address.js";
import type { ItemType, Values } from "./items/item.js";
import type { LinkShape } from "./link.js";
import type { OptionValue } from "./options/option.js";
import type { ObservedRule } from "./rule.js";

/** What netkeel owns that the kernel cannot mark as netkeel's. It holds for one boot and one network namespace. */
export interface Ledger {
  /** The profile directory that it serves; absent until the first apply. */
  source?: string;
  /** Routes and rules with one of these protocols are netkeel's. New ones get the first. */
  protocols: number[];
  links: LinkRecord[];
  items: ItemRecord[];
  /** Declared rules that were there already, under another protocol. */
  adoptedRules: ObservedRule[];
  /** Rules that netkeel took away for an `absent`, and owes back. */
  blockedRules: ObservedRule[];
  /**
   * By route key, the gateways of netkeel's hops in an IPv6 route that has several. The kernel merges all programs'
   * hops into one route and reports only the first one's protocol.
   */
  ipv6Hops: Record<string, string[]>;
  choices: Choices;
}

/** What commands have decided, and what has followed from it. */
export interface Choices {
  /** `up` and `down`, the latest last. */
  profiles: { id: string; isUp: boolean }[];
  /** `manage` and `unmanage`, by ifindex. */
  isManaged: Record<number, boolean>;
  /** The profiles in force. One that is among these does not wait to be started as a secondary. */
  running: string[];
}

export interface LinkRecord {
  name: string;
  /** Absent between the note that the link will be made and the kernel's answer. */
  index?: number;
  profile: string;
  /** Present if netkeel has renamed the link. */
  earlierName?: string;
  /** Present if netkeel made the link. */
  created?: LinkShape;
  settings: Record<string, SettingRecord>;
  /** By address key. */
  addresses: Record<string, AddressRecord>;
}

export interface SettingRecord {
  /** From before netkeel managed it; absent if the kernel did not tell. */
  earlier?: OptionValue;
  /** The last value written, for the times when the kernel masks it. */
  written?: OptionValue;
  /** Of a list of VLANs, those that are netkeel's. */
  ownVlans?: string;
}

export interface AddressRecord {
  profile: string;
  /** The attributes that a profile has set. One that is taken away returns to its initial value. */
  attributes: AddressAttribute[];
}

/** Anyone may read the ledger, so this holds no secret. */
export interface ItemRecord {
  type: ItemType;
  id: string;
  /** The ifindex, or HOST_WIDE. */
  link: number;
  profile: string;
  /** The keys that netkeel manages, and what each was before; null if the item came with it, or it is a secret. */
  earlier: Record<string, OptionValue | null>;
  /** It was there with other values, so it gets them back and is not deleted. */
  stays?: true;
  /** The side notes, and the kind, that it was last written with. */
  notes?: Values;
}

export function emptyLedger(protocol: number): Ledger {
  return {
    protocols: [protocol],
    links: [],
    items: [],
    adoptedRules: [],
    blockedRules: [],
    ipv6Hops: {},
    choices: { profiles: [], isManaged: {}, running: [] },
  };
}
