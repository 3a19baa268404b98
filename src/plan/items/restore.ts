/** Items are not part of a snapshot, so a restore point notes each one as netkeel first lays hands on it. */
import {
  comparedKeys,
  type DesiredItem,
  HOST_WIDE,
  type Item,
  itemKey,
  pick,
  type Values,
} from "../../model/items/item.js";
import { TRAITS } from "../../model/items/traits.js";
import type { Ledger } from "../../model/ledger.js";
import type { KernelState, Observed } from "../../model/state.js";
import type { Step } from "../../model/step.js";
import { indexOfOwner } from "./records.js";

export interface TouchedItem extends Pick<Item, "type" | "id"> {
  link: number;
  /** As it was; null if it was not there. */
  values: Values | null;
  /** Of a setting, only these are put back. */
  keys: string[];
}

/** Returns whether there was anything new. */
export function noteTouchedItems(
  touched: TouchedItem[],
  { links }: KernelState,
  ledger: Ledger,
  steps: readonly Step[],
  observed: Observed,
): boolean {
  const known = new Map(touched.map((one) => [itemKey(one, one.link), one]));
  let isNews = false;
  const note = ({ type, id }: Pick<Item, "type" | "id">, link: number | undefined, keys: readonly string[]): void => {
    if (link === undefined || (link !== HOST_WIDE && !links.has(link))) return;
    let entry = known.get(itemKey({ type, id }, link));
    if (!entry) {
      entry = { type, id, link, values: observed.item(type, link, id)?.values ?? null, keys: [] };
      known.set(itemKey(entry, link), entry);
      touched.push(entry);
      isNews = true;
    }
    for (const key of TRAITS[type].isSetting ? keys : []) {
      if (!entry.keys.includes(key)) isNews = entry.keys.push(key) > 0;
    }
  };
  for (const record of ledger.items) note(record, record.link, Object.keys(record.earlier));
  for (const step of steps) if (step.type === "item") note(step.item, indexOfOwner(step.link, observed), step.keys);
  return isNews;
}

export function itemsAt(
  touched: readonly TouchedItem[],
  { links }: KernelState,
  profile: string,
): Map<string, DesiredItem> {
  const items = new Map<string, DesiredItem>();
  for (const { type, id, link: index, values, keys } of touched) {
    if (!values || values.other) continue;
    const link = links.get(index)?.name;
    // An edit by another hand cannot be made again.
    const writable = "edited" in values ? { ...values, edited: false } : values;
    const shown = TRAITS[type].isSetting
      ? keys
      : comparedKeys(values).filter((key) => values[key] !== "" && key !== "edited");
    const implied = TRAITS[type].isSetting ? {} : writable;
    items.set(itemKey({ type, id }, link), { type, id, link, profile, values: pick(values, shown), implied });
  }
  return items;
}
