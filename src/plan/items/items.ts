import {
  comparedKeys,
  type DesiredItem,
  HOST_WIDE,
  ITEM_TYPES,
  type Item,
  itemKey,
  pick,
  type Values,
} from "../../model/items/item.js";
import { subjectOf, TRAITS } from "../../model/items/traits.js";
import type { ItemRecord } from "../../model/ledger.js";
import type { ObservedLink } from "../../model/link.js";
import type { ItemStep } from "../../model/step.js";
import type { Draft, Stage } from "../draft.js";
import { type Forecast, type Obstacle, willBeThere } from "../forecast.js";
import { declaredValues, differenceOf } from "./difference.js";
import { vacatePorts } from "./ports.js";
import { isAmidVlanChange, obstacleToItem, withReadyMembers } from "./readiness.js";
import { isAnothers, recordsByKey, servesUnmanaged } from "./records.js";
import { Removal } from "./removal.js";

interface Share {
  declared: DesiredItem[];
  recorded: ItemRecord[];
}

export function planItems(draft: Draft, forecast: Forecast): void {
  // The host's come first, since writing one of its sysctls may overwrite every link's.
  const shares = new Map<string | undefined, Share>([[undefined, { declared: [], recorded: [] }]]);
  const shareOf = (name: string | undefined): Share =>
    shares.get(name) ?? shares.set(name, { declared: [], recorded: [] }).get(name) ?? { declared: [], recorded: [] };
  for (const item of draft.desired.items.values()) shareOf(item.link).declared.push(item);
  for (const record of draft.ledger.items) {
    const link = draft.observed.links.get(record.link);
    const isKept = link && !forecast.deleted.has(link.index) && !forecast.unusable.has(link.name);
    if (isKept || (record.link === HOST_WIDE && !servesUnmanaged(record, draft.desired)))
      shareOf(link?.name).recorded.push(record);
  }
  vacatePorts(draft);
  const records = recordsByKey(draft.ledger);
  for (const [name, share] of shares) new ItemPlanner(draft, forecast, name, records).plan(share);
}

/** Plans the items of one link, or of the host. */
class ItemPlanner {
  /** Absent for the host, and for a link that the plan creates. */
  private readonly link: ObservedLink | undefined;
  private readonly index: number | undefined;
  private readonly removal: Removal;
  /** What the plan deletes, by key. */
  private readonly gone = new Set<string>();
  /** What cannot be made, by key and by the names that it would offer. */
  private readonly obstacles = new Map<string, Obstacle>();

  constructor(
    private readonly draft: Draft,
    private readonly forecast: Forecast,
    private readonly linkName: string | undefined,
    private readonly records: ReadonlyMap<string, ItemRecord>,
  ) {
    if (linkName !== undefined && willBeThere(draft, forecast, linkName)) {
      const planned = forecast.links.get(linkName);
      this.link = planned ? planned.observed : draft.observed.linkNamed(linkName);
    }
    this.index = linkName === undefined ? HOST_WIDE : this.link?.index;
    this.removal = new Removal(draft, this.index ?? HOST_WIDE, records);
  }

  plan({ declared, recorded }: Share): void {
    const ordered = inOrder(declared);
    const released = recorded.filter((record) => !this.draft.desired.items.has(this.keyOf(record)));
    const leaving = released.flatMap((record) =>
      record.stays || TRAITS[record.type].isSetting ? [] : (this.find(record) ?? []),
    );
    for (const item of ordered) this.makeRoomFor(item);
    const coming = leaving.length > 0 ? ordered.filter((item) => item.type === "qdisc") : [];
    for (const item of leaving) {
      if (coming.some((other) => TRAITS[item.type].blocks?.(item, other))) this.remove(item, "makeRoomForItems");
      else if (isAmidVlanChange(this.draft, item, this.linkName)) this.remove(item, "tuneLinks");
    }
    const offered = new Set(ordered.flatMap((item) => TRAITS[item.type].offers?.(item) ?? []));
    for (const item of ordered) this.planDeclared(item, offered);
    for (const item of leaving) this.remove(item, "deleteItems");
    for (const record of released) {
      const found = this.find(record);
      if (!found || leaving.includes(found)) continue;
      const stage = TRAITS[found.type].isReleasedEarly?.(found) ? "tuneLinks" : "deleteItems";
      this.change(undefined, found, record.profile, stage);
    }
  }

  private makeRoomFor(declared: DesiredItem): void {
    if (obstacleToItem(this.draft, this.forecast, declared)) return;
    const found = this.find(declared);
    if (!found) {
      this.evictFor(declared, declared.values, undefined);
      return;
    }
    const record = this.recordOf(found);
    const difference = differenceOf(declared, found, record, this.link);
    const { needsNew } = difference;
    const isForeign = !record && isAnothers(found, difference, this.draft.ledger);
    const subject = subjectOf(found, this.linkName);
    const foreign = needsNew && this.removal.foreignOn(found);
    if ((isForeign || foreign) && !this.draft.takeOver) {
      const reason = isForeign
        ? `another program has set up ${subject} otherwise; --take-over replaces it`
        : `${subject} cannot be recreated while ${foreign} of another program stands on it`;
      this.obstacles.set(this.keyOf(found), { on: "conflict", linkName: this.linkName, reason });
    } else if (needsNew) {
      this.deleteStack(this.removal.stackOf(found), "makeRoomForItems", declared.profile);
      this.evictFor(declared, declared.values, undefined);
    } else {
      this.evictFor(declared, difference.wanted, found.values);
    }
  }

  /** What the kernel would drop in passing goes in a step of its own, or else keeps the item waiting. */
  private evictFor(declared: DesiredItem, wanted: Values, found: Values | undefined): void {
    for (const id of TRAITS[declared.type].evicts?.(wanted, found) ?? []) {
      const qdisc = this.find({ type: "qdisc", id });
      if (!qdisc) continue;
      const foreign = this.recordOf(qdisc) ? this.removal.foreignOn(qdisc) : subjectOf(qdisc, undefined);
      if (foreign && !this.draft.takeOver) {
        const reason = `${subjectOf(declared, this.linkName)} would displace ${foreign} of another program`;
        this.obstacles.set(this.keyOf(declared), { on: "conflict", linkName: this.linkName, reason });
      } else {
        this.deleteStack(this.removal.stackOf(qdisc), "makeRoomForItems", declared.profile);
      }
    }
  }

  private planDeclared(whole: DesiredItem, offered: ReadonlySet<string>): void {
    const { draft, forecast, linkName } = this;
    const { type, profile, lack } = whole;
    const traits = TRAITS[type];
    const found = this.find(whole);
    const blocker =
      this.obstacles.get(this.keyOf(whole)) ??
      obstacleToItem(draft, forecast, whole) ??
      this.missingBase(whole, offered);
    const group = !blocker && whole.values.group ? withReadyMembers(draft, forecast, whole) : undefined;
    const obstacle = blocker ?? group?.obstacle ?? (lack && { on: lack.on, linkName, reason: lack.reason });
    // A peer without its pre-shared key would take handshakes that lack it.
    const isUnsafe = lack?.on === "secret" && !traits.isSetting && !found;
    const declared = blocker || isUnsafe ? undefined : group ? group.usable : whole;
    if (obstacle) draft.waits.push({ ...obstacle, profile });
    if (obstacle && (!declared || (lack && !found?.values[lack.key])))
      forecast.unready.set(this.keyOf(whole), obstacle);
    if (obstacle && !declared) for (const name of traits.offers?.(whole) ?? []) this.obstacles.set(name, obstacle);
    const stage = traits.isEarly?.(whole) ? "tuneLinks" : "addItems";
    if (!declared) {
      if (obstacle?.isBrief && !found) draft.later.push(this.addition(whole));
    } else if (found) {
      this.change(declared, found, profile, stage);
    } else if (isAmidVlanChange(draft, declared, linkName)) {
      draft.later.push(this.addition(declared));
    } else if (!traits.isSetting || comparedKeys(declared.values).length > 0) {
      draft.steps[stage].push(this.addition(declared));
    }
  }

  /** A class that is not declared may be one that its qdisc has by itself, as a prio has. */
  private missingBase(item: DesiredItem, offered: ReadonlySet<string>): Obstacle | undefined {
    for (const name of item.type === "nexthop" ? [] : (TRAITS[item.type].restsOn?.(item) ?? [])) {
      if (this.obstacles.has(name)) return this.obstacles.get(name);
      if (offered.has(name) || name.startsWith("class ")) continue;
      const qdiscs = this.index === undefined ? [] : [...this.draft.observed.itemsOf("qdisc", this.index)];
      const base = qdiscs.find((qdisc) => TRAITS.qdisc.offers?.(qdisc).includes(name));
      const record = base && this.recordOf(base);
      if (base && this.find(base) && (!record || record.stays || this.draft.desired.items.has(this.keyOf(base))))
        continue;
      return { on: "device", linkName: this.linkName, reason: `${this.linkName} has no ${name}` };
    }
    return undefined;
  }

  private addition(declared: DesiredItem): ItemStep {
    const { type, id, values, profile } = declared;
    const item = { type, id, values: declaredValues(declared, undefined) };
    const step = this.step(TRAITS[type].isSetting ? "change" : "add", item, comparedKeys(values), profile);
    return this.gone.has(this.keyOf(item)) ? { ...step, impact: "recreate" } : step;
  }

  private change(declared: DesiredItem | undefined, found: Item, profile: string, stage: Stage): void {
    const { wanted, keys, needsNew } = differenceOf(declared, found, this.recordOf(found), this.link);
    if (keys.length === 0 || needsNew) {
      const reason = declared && TRAITS[found.type].shortfall?.(wanted, found.values);
      if (reason) this.draft.waits.push({ profile, linkName: this.linkName, on: "conflict", reason });
      return;
    }
    const item = { ...found, values: { ...found.values, ...wanted } };
    const step: ItemStep = { ...this.step("change", item, keys, profile), before: found.values };
    if (found.type === "ethtool" && ["rings", "channels"].includes(found.id) && this.link?.up) {
      Object.assign(step, { impact: "flap", note: "most drivers reset the device for this" });
    }
    const note = TRAITS[found.type].disturbs?.(keys, wanted);
    this.draft.steps[stage].push(note === undefined ? step : { ...step, impact: "flap", note });
  }

  private remove(item: Item, stage: Stage): void {
    if (this.gone.has(this.keyOf(item))) return;
    const profile = this.recordOf(item)?.profile ?? "";
    const foreign = this.removal.foreignOn(item);
    if (foreign === undefined) {
      // By the late stage, what is still declared no longer stands on it.
      const goes = (one: Item): boolean =>
        stage === "makeRoomForItems" || !this.draft.desired.items.has(this.keyOf(one));
      this.deleteStack(this.removal.stackOf(item).filter(goes), stage, profile);
    } else if (stage === "deleteItems") {
      const reason = `${subjectOf(item, this.linkName)} cannot be deleted while ${foreign} of another program stands on it`;
      this.draft.waits.push({ profile, linkName: this.linkName, on: "conflict", reason });
    }
  }

  private deleteStack(stack: readonly Item[], stage: Stage, profile: string): void {
    for (const item of stack.filter((one) => !this.gone.has(this.keyOf(one)))) {
      const step = this.step(
        "delete",
        item,
        comparedKeys(pick(item.values, ["kind"])),
        this.recordOf(item)?.profile ?? profile,
      );
      this.gone.add(this.keyOf(item));
      this.draft.steps[stage].push(
        this.draft.desired.items.has(this.keyOf(item)) ? { ...step, impact: "recreate" } : step,
      );
    }
  }

  private step(op: ItemStep["op"], item: Item, keys: readonly string[], profile: string): ItemStep {
    const { linkName } = this;
    return { type: "item", op, item, keys, link: this.link?.index ?? linkName, linkName, profile, impact: "none" };
  }

  private find(item: Pick<Item, "type" | "id">): Item | undefined {
    const isGone = this.index === undefined || this.gone.has(this.keyOf(item));
    return isGone ? undefined : this.draft.observed.item(item.type, this.index ?? HOST_WIDE, item.id);
  }

  private recordOf(item: Item): ItemRecord | undefined {
    return this.records.get(itemKey(item, this.index));
  }

  private keyOf(item: Pick<Item, "type" | "id">): string {
    return itemKey(item, this.linkName);
  }
}

/** Each after what it stands on. */
function inOrder(items: readonly DesiredItem[]): DesiredItem[] {
  const offering = new Map(
    items.flatMap((item) => (TRAITS[item.type].offers?.(item) ?? []).map((name) => [name, item])),
  );
  const [seen, ordered] = [new Set<DesiredItem>(), new Set<DesiredItem>()];
  const visit = (item: DesiredItem | undefined): void => {
    if (!item || seen.has(item)) return;
    seen.add(item);
    for (const name of TRAITS[item.type].restsOn?.(item) ?? []) visit(offering.get(name));
    ordered.add(item);
  };
  for (const type of ITEM_TYPES) for (const item of items) if (item.type === type) visit(item);
  return [...ordered];
}
