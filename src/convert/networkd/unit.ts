import type { Place } from "../../model/diagnostic.js";
import type { InputFile } from "../import/input-file.js";
import type { Notes } from "../import/notes.js";
import { Section } from "../import/section.js";
import type { Setting } from "../import/setting.js";
import { respelt } from "./spellings.js";
import { type Block, parseBlocks } from "./syntax.js";

/** One .network, .netdev or .link file, or networkd.conf, with its drop-ins. */
export class Unit {
  private readonly blocks = new Map<string, Block[]>();
  private readonly asked = new Map<string, Section[]>();

  constructor(
    readonly name: string,
    readonly place: Place,
    files: readonly InputFile[],
    private readonly notes: Notes,
  ) {
    const written = files.flatMap((file) => parseBlocks(file, notes));
    for (const block of respelt(written, notes))
      if (!this.blocks.get(block.name)?.push(block)) this.blocks.set(block.name, [block]);
  }

  /** The file's name without its ending. */
  get stem(): string {
    return this.name.replace(/\.\w+$/, "");
  }

  has(name: string): boolean {
    return this.blocks.has(name);
  }

  /** This does not count as asking. */
  peek(name: string, key: string): Setting[] {
    return (this.blocks.get(name) ?? []).flatMap(({ entries }) =>
      entries.flatMap((one) => (one.key === key ? one.setting : [])),
    );
  }

  /** All that stands under headings of that name. */
  section(name: string): Section {
    const blocks = this.blocks.get(name) ?? [];
    const section = this.asked.get(name)?.[0] ?? sectionOf(name, blocks[0]?.place ?? this.place, blocks);
    this.asked.set(name, [section]);
    return section;
  }

  /** For a section of which each heading starts a new one. */
  each(name: string): Section[] {
    const sections =
      this.asked.get(name) ??
      (this.blocks.get(name) ?? [])
        .map((block) => sectionOf(name, block.place, [block]))
        .filter((section) => section.keys().length > 0);
    this.asked.set(name, sections);
    return sections;
  }

  /** From the first of these sections that has it. */
  one(key: string, ...names: string[]): Setting | undefined {
    return names.map((name) => this.section(name).one(key)).find(Boolean);
  }

  /** For sections that networkd does not look at, since what they belong to is off. */
  reportIdle(reason: string, ...names: string[]): void {
    for (const section of names.map((name) => this.section(name))) {
      if (section.keys().length > 0) this.notes.ineffective(section.place, `[${section.name}] has no effect ${reason}`);
      section.skip();
    }
  }

  reportRest(): void {
    for (const [name, blocks] of this.blocks) {
      const sections = this.asked.get(name);
      for (const section of sections ?? []) section.reportRest();
      for (const { place, entries } of sections ? [] : blocks)
        if (entries.length > 0) this.notes.lacks(place, `the section [${name}]`);
    }
  }
}

/** An empty value takes back the earlier ones of its key. */
function sectionOf(name: string, place: Place, blocks: readonly Block[]): Section {
  const entries = blocks.flatMap((block) => block.entries);
  const resets = new Map(entries.flatMap(({ key, setting }, index) => (setting.value === "" ? [[key, index]] : [])));
  const section = new Section(name, place);
  for (const [index, { key, setting }] of entries.entries())
    if (index > (resets.get(key) ?? -1)) section.add(key, setting);
  return section;
}
