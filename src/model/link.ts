import type { DesiredAddress } from "./address.js";
import type { Family } from "./ip.js";
import type { LinkSetting } from "./options/link-settings.js";
import type { OptionValue } from "./options/option.js";

/** An ifindex, or the name of a link that may not exist yet. */
export type LinkRef = number | string;

export interface ObservedLink {
  index: number;
  name: string;
  /** Absent on hardware and on the loopback. */
  kind: string | undefined;
  up: boolean;
  carrier: boolean;
  txQueueLength: number;
  /** The address that the hardware came with, or that a bond's port had before it joined. */
  permanentMac?: string;
  /** The link below it, or a veth's peer. Absent when that is in another namespace. */
  parentIndex: number | undefined;
  controllerIndex: number | undefined;
  controllerKind: string | undefined;
  /** By setting key. One that names a link holds its ifindex, or 0. */
  settings: ReadonlyMap<string, OptionValue>;
  /** In base64, the kind's options as the kernel reported them, where a change must repeat them. */
  rawOptions?: string;
  /** Keys for which the kernel reports another value than the configured one just now. */
  masked: readonly string[];
  /** The options that it has, and that no profile can declare. */
  undeclarable?: readonly string[];
  /** A tun or tap that goes with the program that holds it open. */
  isTransient?: true;
}

/** What netkeel needs to know to create a link. A change to it needs a new link. */
export interface LinkShape {
  kind: string;
  peer?: string;
  parent?: string;
  /** The fixed options, by setting key. */
  options?: Record<string, OptionValue>;
}

export interface DesiredLink {
  name: string;
  profile: string;
  /** Absent: netkeel waits for the link. */
  shape: LinkShape | undefined;
  mayRecreate: boolean;
  /** By setting key; an absent key is not managed. One that names a link holds its name. */
  settings: ReadonlyMap<string, OptionValue>;
  addresses: ReadonlyMap<string, DesiredAddress>;
  /** The families in which the network gives it addresses, and whether it still has none. */
  dynamic?: Partial<Record<Family, "awaited" | "present">>;
  /** Declared addresses that have not passed their probes. */
  withheld?: readonly DesiredAddress[];
  /** The bridge that a helper makes it a port of. */
  portOf?: string;
  /** Why its helper cannot make it. A link of that name is then not the declared one. */
  conflict?: string;
}

export function sameShape(one: LinkShape, other: LinkShape): boolean {
  const textOf = ({ kind, peer, parent, options }: LinkShape): string =>
    JSON.stringify([kind, peer, parent, options ?? {}]);
  return textOf(one) === textOf(other);
}

/** A veth's peer is reported as its parent, and is none. */
export function standsOn(upper: ObservedLink, lower: ObservedLink): boolean {
  return upper.parentIndex === lower.index && upper.kind !== "veth" && upper !== lower;
}

/** How many declared links it stands on. */
export function heightOf(link: DesiredLink | undefined, links: ReadonlyMap<string, DesiredLink>): number {
  const parent = link?.shape?.parent;
  return parent === undefined ? 0 : 1 + heightOf(links.get(parent), links);
}

/** Its controller is then `ovs-system`, which only Open vSwitch can give or take away. */
export function isInOvsDatapath({ controllerKind }: ObservedLink): boolean {
  return controllerKind === "openvswitch";
}

/** A setting in the form in which it is declared: a link by its name, and no link as "". */
export function settingOf(
  link: ObservedLink,
  setting: LinkSetting,
  links: ReadonlyMap<number, ObservedLink>,
): OptionValue | undefined {
  if (setting.key === "controller" && isInOvsDatapath(link)) return "";
  const value = link.settings.get(setting.key);
  return setting.wire === "link" && typeof value === "number" ? (links.get(value)?.name ?? "") : value;
}
