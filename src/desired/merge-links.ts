import type { AddressAttribute, DesiredAddress } from "../model/address.js";
import { describeChange, describeShape } from "../model/describe-step.js";
import { type DesiredLink, sameShape } from "../model/link.js";
import { LINK_SETTINGS } from "../model/options/link-settings.js";
import type { OptionValue } from "../model/options/option.js";
import type { JsonPath } from "../profile/profile.js";
import type { Contradiction, Spot } from "./contradiction.js";
import type { Declarations } from "./declarations.js";
import { stackContradictions } from "./stacks.js";

interface MergedLink extends DesiredLink {
  settings: Map<string, OptionValue>;
  addresses: Map<string, DesiredAddress>;
  /** Who first declared `shape`, a setting's key, or an address. */
  spots: Map<string, Spot>;
}

const ADDRESS_ATTRIBUTES: readonly AddressAttribute[] = ["label", "scope", "prefixRoute", "dad", "deprecated"];

/** Profiles that name the same link add up, as long as they agree. */
export function mergeLinks(all: readonly Declarations[], contradictions: Contradiction[]): Map<string, DesiredLink> {
  const links = new Map<string, MergedLink>();
  const entryFor = (name: string, profile: string): MergedLink => {
    const blank = { shape: undefined, mayRecreate: true, settings: new Map(), addresses: new Map(), spots: new Map() };
    const link = links.get(name) ?? { name, profile, ...blank };
    links.set(name, link);
    return link;
  };
  for (const declarations of all) {
    const { link, profile } = declarations;
    if (!link) continue;
    const merged = entryFor(link.name, profile.id);
    // A profile that only makes the link does not speak for it.
    if (merged.settings.size === 0) merged.profile = profile.id;
    merged.mayRecreate &&= link.mayRecreate;
    mergeShape(merged, link.shape, { profile, path: ["link", "kind"] }, contradictions);
    mergeSettings(merged, declarations, contradictions);
    mergeAddresses(merged, declarations, contradictions);
  }
  for (const { link, profile } of all) {
    if (link?.shape?.peer === undefined) continue;
    const otherEnd = { kind: link.shape.kind, peer: link.name };
    mergeShape(entryFor(link.shape.peer, profile.id), otherEnd, { profile, path: ["veth", "peer"] }, contradictions);
  }
  contradictions.push(...stackContradictions(links));
  return links;
}

function mergeShape(link: MergedLink, shape: DesiredLink["shape"], here: Spot, contradictions: Contradiction[]): void {
  if (!shape) return;
  if (!link.shape) {
    link.shape = shape;
    link.spots.set("shape", here);
  } else if (!sameShape(link.shape, shape)) {
    const [now, earlier] = [shape, link.shape].map((one) => `a ${describeShape(one)}`);
    contradictions.push(clash(`${link.name} is ${now} here, but also ${earlier}`, here, link.spots.get("shape")));
  }
}

function mergeSettings(link: MergedLink, declarations: Declarations, contradictions: Contradiction[]): void {
  for (const [key, value] of declarations.link?.settings ?? []) {
    const path: JsonPath = key.includes(".") ? key.split(".") : ["link", key];
    const here = { profile: declarations.profile, path };
    const earlier = link.settings.get(key);
    const setting = LINK_SETTINGS.get(key);
    if (earlier === undefined) {
      link.settings.set(key, value);
      link.spots.set(key, here);
    } else if (earlier !== value && setting) {
      const [one, other] = [value, earlier].map((to) => describeChange({ setting, from: undefined, to }));
      contradictions.push(clash(`${link.name} is set to ${one} here, but also to ${other}`, here, link.spots.get(key)));
    }
  }
}

function mergeAddresses(link: MergedLink, { addresses, profile }: Declarations, contradictions: Contradiction[]): void {
  for (const [index, declared] of addresses.entries()) {
    const here = { profile, path: ["addresses", index] };
    // IPv6 holds an address once on a link, whatever its prefix length.
    const identity = declared.family === "ipv6" ? declared.address : declared.key;
    const other = link.spots.get(identity);
    const earlier = link.addresses.get(declared.key);
    const attributes = { ...declared.attributes, ...earlier?.attributes };
    const agrees = ADDRESS_ATTRIBUTES.every(
      (name) => (declared.attributes[name] ?? attributes[name]) === attributes[name],
    );
    if (other && (!earlier || !agrees)) {
      contradictions.push(
        clash(`${link.name} gets the address ${declared.address} in two different ways`, here, other),
      );
      continue;
    }
    // The kernel reports a label that is the link's name as it reports none.
    if (attributes.label === link.name) attributes.label = "";
    link.addresses.set(declared.key, { ...(earlier ?? declared), attributes });
    link.spots.set(identity, other ?? here);
  }
}

function clash(message: string, here: Spot, other: Spot | undefined): Contradiction {
  return { code: "contradiction", message, here, others: other ? [other] : [] };
}
