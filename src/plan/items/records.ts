/** The ledger's three moves, for items. */
import {
  comparedKeys,
  type DesiredItem,
  HOST_WIDE,
  ITEM_TYPES,
  type Item,
  itemKey,
  pick,
} from "../../model/items/item.js";
import { fieldOf, TRAITS } from "../../model/items/traits.js";
import type { ItemRecord, Ledger } from "../../model/ledger.js";
import type { LinkRef } from "../../model/link.js";
import type { Desired, Observed } from "../../model/state.js";
import type { ItemStep, Step } from "../../model/step.js";
import { type Difference, differenceOf, managedKeys } from "./difference.js";

export function recordsByKey({ items }: Ledger): Map<string, ItemRecord> {
  return new Map(items.map((record) => [itemKey(record, record.link), record]));
}

/** Undefined if there is no such link yet. */
export function indexOfOwner(link: LinkRef | undefined, observed: Observed): number | undefined {
  return typeof link === "string" ? observed.linkNamed(link)?.index : (link ?? HOST_WIDE);
}

/** Adopts the declared items that are there, unless they are another program's. */
export function claimItems(ledger: Ledger, desired: Desired, observed: Observed): void {
  ledger.items = ledger.items.filter((record) => !isSupplanted(record, desired, observed));
  claimSelfEvident(ledger, observed);
  const records = recordsByKey(ledger);
  const claimedLinks = new Set([HOST_WIDE, ...ledger.links.map(({ index }) => index)]);
  for (const declared of desired.items.values()) {
    const { type, id, profile } = declared;
    const link = desired.handsOff?.has(declared.link ?? "") ? undefined : indexOfOwner(declared.link, observed);
    // A link of the declared name that does not fit its profile has no record.
    if (link === undefined || (desired.links.get(declared.link ?? "")?.shape && !claimedLinks.has(link))) continue;
    const found = observed.item(type, link, id);
    if (!found) continue;
    let record = records.get(itemKey(declared, link));
    const difference = differenceOf(declared, found, record, observed.links.get(link));
    const { keys, needsNew } = difference;
    if (!record) {
      if (isAnothers(found, difference, ledger)) continue;
      record = { type, id, link, profile, earlier: {}, ...(keys.length > 0 && { stays: true }) };
      ledger.items.push(record);
    }
    record.profile = profile;
    for (const key of needsNew ? [] : managedKeys(declared, found)) {
      const present = found.values[key];
      const isSecret = fieldOf(found, key).unit === "secret" && present !== "";
      if (!(key in record.earlier) && present !== undefined) record.earlier[key] = isSecret ? null : present;
    }
    if (keys.length === 0) record.notes = notesOf(declared);
  }
}

function claimSelfEvident(ledger: Ledger, observed: Observed): void {
  for (const type of ITEM_TYPES.filter((one) => TRAITS[one].isSelfEvident)) {
    for (const { id } of observed.itemsOf(type, HOST_WIDE)) {
      if (!ledger.items.some((record) => record.type === type && record.id === id))
        ledger.items.push({ type, id, link: HOST_WIDE, profile: "", earlier: {} });
    }
  }
}

/** A new item is netkeel's from the moment that it is asked for. */
export function noteNewItems(ledger: Ledger, steps: readonly ItemStep[], observed: Observed): void {
  const records = recordsByKey(ledger);
  for (const { op, item, link: owner, profile = "" } of steps) {
    const link = indexOfOwner(owner, observed);
    if (link === undefined || op === "delete" || TRAITS[item.type].isSetting) continue;
    const known = records.get(itemKey(item, link));
    const notes = notesOf(item);
    if (known && op === "change") {
      known.notes = notes;
      continue;
    }
    const earlier = Object.fromEntries(comparedKeys(item.values).map((key) => [key, null]));
    const record = { type: item.type, id: item.id, link, profile, earlier, stays: undefined, notes };
    if (known) Object.assign(known, record);
    else ledger.items.push(record);
  }
}

export function settleItems(ledger: Ledger, desired: Desired, observed: Observed, undone: readonly Step[]): void {
  const busy = new Set(undone.flatMap((step) => (step.type === "item" ? itemKey(step.item, step.linkName) : [])));
  ledger.items = ledger.items.filter((record) => {
    const name = observed.links.get(record.link)?.name;
    const found =
      (name !== undefined || record.link === HOST_WIDE) && observed.item(record.type, record.link, record.id);
    if (!found) return false;
    if (busy.has(itemKey(record, name)) || desired.handsOff?.has(name ?? "") || servesUnmanaged(record, desired))
      return true;
    const declared = desired.items.get(itemKey(record, name));
    if (!declared) return !record.stays && !TRAITS[record.type].isSetting;
    const managed = managedKeys(declared, found);
    for (const key of Object.keys(record.earlier)) if (!managed.includes(key)) delete record.earlier[key];
    return true;
  });
}

export function servesUnmanaged({ type, id }: ItemRecord, { handsOff }: Desired): boolean {
  return handsOff?.has(TRAITS[type].servedLink?.(id) ?? "") === true;
}

function notesOf({ values }: Item | DesiredItem): ItemRecord["notes"] {
  const notes = pick(values, ["#endpoint", "kind"]);
  return Object.keys(notes).length > 0 ? notes : undefined;
}

/** One of another kind has taken its place. While the place is declared that is drift; afterwards it is not netkeel's. */
function isSupplanted(record: ItemRecord, { items }: Desired, observed: Observed): boolean {
  const link = observed.links.get(record.link);
  if (!link || record.notes?.kind === undefined || items.has(itemKey(record, link.name))) return false;
  const found = observed.item(record.type, record.link, record.id);
  return found !== undefined && found.values.kind !== record.notes.kind;
}

/** One that differs from what is declared, and that netkeel may not simply change. */
export function isAnothers(found: Item, { keys, needsNew }: Difference, { protocols }: Ledger): boolean {
  return needsNew || (keys.length > 0 && TRAITS[found.type].isAnothers?.(found.values, protocols) === true);
}
