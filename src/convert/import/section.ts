import type { Place } from "../../model/diagnostic.js";
import type { Setting } from "./setting.js";
import { hintAtTypo } from "./typos.js";

/** Settings by key. It knows which ones the importer has asked for, so that the rest cannot be dropped in silence. */
export class Section {
  private readonly byKey = new Map<string, { setting: Setting; order: number }[]>();
  private readonly asked = new Set<string>();
  private count = 0;

  constructor(
    readonly name: string,
    readonly place: Place,
  ) {}

  add(key: string, setting: Setting): void {
    const list = this.byKey.get(key) ?? [];
    list.push({ setting, order: this.count++ });
    this.byKey.set(key, list);
  }

  remove(...keys: string[]): void {
    for (const key of keys) this.byKey.delete(key);
  }

  /** This alone does not count as asking. */
  has(key: string): boolean {
    return this.byKey.has(key);
  }

  /** Nor does this. */
  keys(): string[] {
    return [...this.byKey.keys()];
  }

  /** The last of those that have one of these spellings. */
  one(...keys: string[]): Setting | undefined {
    return this.all(...keys).at(-1);
  }

  /** In the order in which they were added. */
  all(...keys: string[]): Setting[] {
    for (const key of keys) this.asked.add(key);
    return keys
      .flatMap((key) => this.byKey.get(key) ?? [])
      .sort((one, other) => one.order - other.order)
      .map(({ setting }) => setting);
  }

  /** For keys that say nothing of the network, or that a note has covered. Without keys: all of them. */
  skip(...keys: string[]): void {
    for (const key of keys.length > 0 ? keys : this.byKey.keys()) this.asked.add(key);
  }

  /** Reports each setting that nobody has asked for. */
  reportRest(): void {
    const known = [...this.asked].filter((key) => !this.byKey.has(key));
    for (const key of this.keys().filter((one) => !this.asked.has(one)))
      for (const setting of this.all(key)) setting.lacks(hintAtTypo(key, known));
  }
}
