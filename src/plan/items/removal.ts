/** Takes items away together with what stands on them. */
import { ITEM_TYPES, type Item, itemKey } from "../../model/items/item.js";
import { subjectOf, TRAITS } from "../../model/items/traits.js";
import type { ItemRecord } from "../../model/ledger.js";
import { standsOn } from "../../model/link.js";
import { describePlace } from "../../model/route.js";
import type { Draft } from "../draft.js";

const STANDS_WITH = new Map(
  ITEM_TYPES.map((type) => [
    type,
    ["qdisc", "class"].includes(type)
      ? (["qdisc", "class", "filter"] as const)
      : [type === "ovs-bridge" ? "ovs-port" : type],
  ]),
);

/** The items of one link, or of the host. */
export class Removal {
  private readonly dependants = new Map<string, Item[]>();
  private readonly typesRead = new Set<Item["type"]>();

  constructor(
    private readonly draft: Draft,
    private readonly link: number,
    private readonly records: ReadonlyMap<string, ItemRecord>,
  ) {}

  /** The item and all above it, topmost first. */
  stackOf(base: Item): Item[] {
    const stack = new Set<Item>();
    const seen = new Set<Item>();
    const visit = (item: Item): void => {
      if (seen.has(item)) return;
      seen.add(item);
      for (const upper of this.directlyOn(item)) visit(upper);
      stack.add(item);
    };
    visit(base);
    return [...stack];
  }

  /** What another program has put on the stack, which would go with it. */
  foreignOn(base: Item): string | undefined {
    for (const item of this.stackOf(base)) {
      const record = this.records.get(itemKey(item, this.link));
      if (item !== base && !record) return subjectOf(item, undefined);
      const part = TRAITS[item.type].foreignPart?.(item.values) ?? this.foreignLinkOn(item);
      if (part !== undefined) return part;
      if (item.type !== "nexthop") continue;
      const [route] = this.draft.observed.findForeignRoutes(({ target }) => target.nexthop === Number(item.id));
      // A group outlives one of several members.
      if (route && item === base) return `route ${describePlace(route)}`;
    }
    return undefined;
  }

  private foreignLinkOn(item: Item): string | undefined {
    const { observed, ledger } = this.draft;
    const base = observed.linkNamed(TRAITS[item.type].ownLink?.(item) ?? "");
    const isOwn = (upper: number): boolean => ledger.links.some(({ index, created }) => created && index === upper);
    return base && [...observed.links.values()].find((upper) => standsOn(upper, base) && !isOwn(upper.index))?.name;
  }

  private directlyOn(item: Item): Item[] {
    const names = TRAITS[item.type].offers?.(item) ?? [];
    for (const type of names.length > 0 ? (STANDS_WITH.get(item.type) ?? []) : []) this.read(type);
    return names.flatMap((name) => this.dependants.get(name) ?? []);
  }

  private read(type: Item["type"]): void {
    if (this.typesRead.has(type)) return;
    this.typesRead.add(type);
    for (const item of this.draft.observed.itemsOf(type, this.link)) {
      for (const name of TRAITS[type].restsOn?.(item) ?? []) {
        if (!this.dependants.get(name)?.push(item)) this.dependants.set(name, [item]);
      }
    }
  }
}
