import type { Item, ItemType } from "../model/items/item.js";
import { TRAITS } from "../model/items/traits.js";

export interface ItemSource {
  /** By ifindex, those of one link or of the host, and any others that came with them. Of a setting, only `id`. */
  read(type: ItemType, linkIndex: number, id: string): Map<number, Item[]>;
}

/** Items are read when they are first asked for, so a host that declares none pays nothing. */
export class ItemCache {
  /** By type, ifindex and id. A setting that is known to be missing is undefined. */
  private readonly tables = new Map<ItemType, Map<number, Map<string, Item | undefined>>>();

  constructor(private readonly source: ItemSource) {}

  item(type: ItemType, linkIndex: number, id: string): Item | undefined {
    const table = this.tableOf(type, linkIndex);
    if (TRAITS[type].isSetting && !table.has(id))
      table.set(id, this.source.read(type, linkIndex, id).get(linkIndex)?.[0]);
    return table.get(id);
  }

  itemsOf(type: ItemType, linkIndex: number): Item[] {
    return [...this.tableOf(type, linkIndex).values()].filter((item) => item !== undefined);
  }

  /** On one link, or everywhere. Returns whether anything was known. */
  forget(types: readonly ItemType[], linkIndex?: number): boolean {
    const forgets = (type: ItemType): boolean | undefined =>
      linkIndex === undefined ? this.tables.delete(type) : this.tables.get(type)?.delete(linkIndex);
    return types.filter(forgets).length > 0;
  }

  private tableOf(type: ItemType, linkIndex: number): Map<string, Item | undefined> {
    const known = this.tables.get(type)?.get(linkIndex);
    if (known) return known;
    const byLink = this.tables.get(type) ?? new Map<number, Map<string, Item | undefined>>();
    const read = TRAITS[type].isSetting ? new Map([[linkIndex, []]]) : this.source.read(type, linkIndex, "");
    // What is known stays, since the planner tells items apart by identity.
    for (const [index, items] of read)
      if (!byLink.has(index)) byLink.set(index, new Map(items.map((item) => [item.id, item])));
    this.tables.set(type, byLink);
    return byLink.get(linkIndex) ?? new Map();
  }
}
