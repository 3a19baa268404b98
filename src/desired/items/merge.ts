import { type DesiredItem, itemKey } from "../../model/items/item.js";
import { describeValues, subjectOf } from "../../model/items/traits.js";
import { entriesOf } from "../../model/options/option.js";
import type { Contradiction, Spot } from "../contradiction.js";
import type { Declarations } from "../declarations.js";

/** Profiles that declare the same item add up, as long as they agree. */
export function mergeItems(all: readonly Declarations[], contradictions: Contradiction[]): Map<string, DesiredItem> {
  const items = new Map<string, DesiredItem>();
  const spots = new Map<string, Spot>();
  for (const { profile, items: declared } of all) {
    for (const { path, ...item } of declared) {
      const [key, here] = [itemKey(item, item.link), { profile, path }];
      const [earlier, other] = [items.get(key), spots.get(key)];
      const message = earlier && clashOf({ ...item, profile: profile.id }, earlier);
      if (message && other) contradictions.push({ code: "contradiction", message, here, others: [other] });
      else items.set(key, earlier ? sumOf(earlier, item) : { ...item, profile: profile.id });
      if (!other) spots.set(key, here);
    }
  }
  const owners = new Map<string, string>();
  for (const [key, item] of items) {
    for (const claim of exclusiveClaimsOf(item)) {
      const [here, other] = [spots.get(key), spots.get(owners.get(claim) ?? "")];
      if (here && other)
        contradictions.push({ code: "contradiction", message: `${claim} is given twice`, here, others: [other] });
      owners.set(claim, key);
    }
  }
  return items;
}

function clashOf(item: DesiredItem, earlier: DesiredItem): string | undefined {
  const subject = `The ${subjectOf(item, item.link)}`;
  const differs = ([key, value]: [string, unknown], others: Readonly<Record<string, unknown>> = {}): boolean =>
    key in others && JSON.stringify(value) !== JSON.stringify(others[key]);
  const [secret] = Object.entries(item.secrets ?? {}).find((entry) => differs(entry, earlier.secrets)) ?? [];
  if (secret) return `${subject} has two sources for its ${secret}`;
  const [here, other] = [spelledOut(item), spelledOut(earlier)];
  const [key] = Object.entries(here.values).find((entry) => differs(entry, other.values)) ?? [];
  return key && `${subject} is set to ${describeValues(here, [key])} here, but also to ${describeValues(other, [key])}`;
}

/** Halves of two nexthops or two filters would add up to one that neither profile means. */
function spelledOut(item: DesiredItem): DesiredItem {
  return item.type === "nexthop" || item.type === "filter"
    ? { ...item, values: { ...item.implied, ...item.values } }
    : item;
}

function sumOf(earlier: DesiredItem, item: Omit<DesiredItem, "profile">): DesiredItem {
  const secrets = { ...earlier.secrets, ...item.secrets };
  const implied = Object.entries({ ...earlier.implied, ...item.implied }).filter(([key]) => !(key in secrets));
  return { ...earlier, values: { ...earlier.values, ...item.values }, implied: Object.fromEntries(implied), secrets };
}

/** What the kernel gives to one item only. */
function exclusiveClaimsOf({ type, link, values: { allowedIps = "", handle, listenPort } }: DesiredItem): string[] {
  if (type === "peer") return entriesOf(allowedIps).map((prefix) => `The allowed prefix ${prefix} of ${link}`);
  if (type === "qdisc" && handle) return [`The handle ${handle} on ${link}`];
  return type === "wireguard" && listenPort ? [`The listenPort ${listenPort}`] : [];
}
