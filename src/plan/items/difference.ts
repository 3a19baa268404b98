/** How one item in the kernel differs from what is wanted of it. */
import { comparedKeys, type DesiredItem, type Item, type Values } from "../../model/items/item.js";
import { fieldOf, TRAITS } from "../../model/items/traits.js";
import type { ItemRecord } from "../../model/ledger.js";
import type { ObservedLink } from "../../model/link.js";
import type { OptionValue } from "../../model/options/option.js";

export interface Difference {
  /** With the earlier values of the keys that are no longer declared. */
  wanted: Values;
  keys: string[];
  needsNew: boolean;
}

export function declaredValues({ type, values, implied }: DesiredItem, found: Item | undefined): Values {
  const all = { ...implied, ...values };
  return (found && TRAITS[type].expand?.(all, found.values)) ?? all;
}

/** Those that are declared, whether or not their values are known just now. */
export function managedKeys(declared: DesiredItem | undefined, found: Item | undefined): string[] {
  if (!declared) return [];
  const lacking = declared.lack ? [declared.lack.key] : [];
  return [...comparedKeys(declaredValues(declared, found)), ...Object.keys(declared.secrets ?? {}), ...lacking];
}

export function differenceOf(
  declared: DesiredItem | undefined,
  found: Item,
  record: ItemRecord | undefined,
  link: ObservedLink | undefined,
): Difference {
  const traits = TRAITS[found.type];
  const managed = managedKeys(declared, found);
  const released: Record<string, OptionValue> = {};
  for (const [key, earlier] of Object.entries(record?.earlier ?? {})) {
    const { initial } = fieldOf(found, key);
    const value = earlier ?? (typeof initial === "function" ? link && initial(link) : initial);
    if (value !== undefined && key in found.values && !managed.includes(key)) released[key] = value;
  }
  const wanted = { ...released, ...(declared && declaredValues(declared, found)) };
  const keys = comparedKeys(wanted).filter(
    (key) => wanted[key] !== found.values[key] && !traits.tolerates?.(key, wanted, found.values, record?.notes),
  );
  const needsNew =
    keys.some((key) => fieldOf(found, key).fixed) ||
    (keys.length > 0 && traits.needsNew?.({ ...found.values, ...wanted }, found.values) === true);
  return { wanted, keys, needsNew };
}
