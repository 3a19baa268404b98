/** A list of routes or rules, which each document adds to. An absent entry removes the earlier ones that it fits. */
import { formatPrefix } from "../../model/ip.js";
import type { YamlNode } from "../import/yaml.js";
import { loosePrefix, withoutHostBits } from "../vocabulary/addresses.js";

const TABLE_KEYS = ["table-id", "route-table"];

export class Entries {
  private readonly all = new Set<YamlNode>();
  private readonly indexed = new Map<string, Set<YamlNode>>();
  private readonly idleRemovals: YamlNode[] = [];

  /** Most absent entries have the key `index`. */
  constructor(private readonly index: string) {}

  get entries(): YamlNode[] {
    return [...this.all];
  }

  apply(nodes: readonly YamlNode[]): void {
    const states = nodes.map((node) => node.one("state")?.choice(["absent", "ignore"]));
    for (const removal of nodes.filter((_, index) => states[index] === "absent")) {
      const keys = removal.entries().flatMap(([key]) => (isWildcard(removal, key) ? [] : key));
      const candidates = keys.includes(this.index) ? this.indexed.get(canonical(removal, this.index)) : this.all;
      const fitting = [...(candidates ?? [])].filter((node) =>
        keys.every((key) => canonical(node, key) === canonical(removal, key)),
      );
      for (const node of fitting) this.remove(node);
      if (fitting.length === 0) this.idleRemovals.push(removal);
    }
    for (const node of nodes.filter((_, index) => states[index] === undefined)) {
      const key = canonical(node, this.index);
      this.all.add(node);
      this.indexed.set(key, (this.indexed.get(key) ?? new Set()).add(node));
    }
  }

  removeThrough(link: string): void {
    for (const node of this.all) if (node.one("next-hop-interface")?.value === link) this.remove(node);
  }

  /** The absent entries that fit no earlier one, and so speak of something else on the host. */
  takeIdleRemovals(): YamlNode[] {
    return this.idleRemovals.splice(0);
  }

  private remove(node: YamlNode): void {
    this.all.delete(node);
    this.indexed.get(canonical(node, this.index))?.delete(node);
  }
}

/** nmstate disregards a route's metric when it removes. */
function isWildcard(removal: YamlNode, key: string): boolean {
  const value = removal.one(key)?.value;
  if (key === "state" || key === "metric" || value === undefined) return true;
  return (
    value === (TABLE_KEYS.includes(key) ? "0" : key === "priority" ? "-1" : key === "destination" ? "" : undefined)
  );
}

/** One spelling for each meaning. It does not count as asking for the key. */
function canonical(node: YamlNode, key: string): string {
  const text = (name: string): string => (node.content instanceof Map && node.content.get(name)?.value) || "";
  const value = text(key);
  if (TABLE_KEYS.includes(key)) return String(Number(value) || 254);
  if (key === "family") return value || (`${text("ip-from")}${text("ip-to")}`.includes(":") ? "ipv6" : "ipv4");
  const prefix = loosePrefix(value);
  if (prefix) return /^(0\.0\.0\.0|::)$/.test(value) ? "" : (withoutHostBits(formatPrefix(prefix)) ?? "");
  return /^0x[\da-f]+$/i.test(value) ? String(Number(value)) : value;
}
