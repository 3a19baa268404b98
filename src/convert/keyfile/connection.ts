import type { Place } from "../../model/diagnostic.js";
import type { Patch } from "../draft.js";
import type { InputFile } from "../import/input-file.js";
import type { Notes } from "../import/notes.js";
import { Section } from "../import/section.js";
import { Setting } from "../import/setting.js";
import type { Address, Route, Rule } from "../vocabulary/ip-command.js";

export interface Sourced<Value> {
  from: Setting;
  value: Value;
}

export interface GivenRoute extends Sourced<Route> {
  /** Routes to one place that each have a weight are the paths of one route. */
  weight?: number | undefined;
  /** `ip route add` gets it as it stands, without the connection's metric and table. */
  isVerbatim?: boolean;
}

/** One of NetworkManager's profiles: its properties by the keyfile's names, whichever format they came in. */
export class Connection {
  readonly sections = new Map<string, Section>();
  readonly addresses: Sourced<Address>[] = [];
  readonly routes: GivenRoute[] = [];
  readonly rules: Sourced<Rule>[] = [];
  /** What the file says beyond NetworkManager's properties. */
  readonly patches: Sourced<Patch | undefined>[] = [];
  /** The network scripts bring it up, so NetworkManager's defaults do not apply. */
  isForScripts = false;
  /** Beside router advertisements. */
  mayUseDhcp6 = true;
  /** The device with its MAC is given its name. */
  renames = false;
  /** A device that an Open vSwitch bridge lists. */
  isSwitchPort = false;

  constructor(
    readonly file: InputFile,
    readonly notes: Notes,
    readonly place: Place = file.placeAt(),
  ) {}

  /** An empty one if there is none. */
  section(name: string): Section {
    return this.sections.get(name) ?? new Section(name, this.place);
  }

  /** `path` is such as `ipv4.method`; `spellings` are other keys of that section. */
  get(path: string, ...spellings: string[]): Setting | undefined {
    const [section, key] = partsOf(path);
    return this.sections.get(section)?.one(key, ...spellings);
  }

  set(path: string, setting: Setting | undefined): void {
    if (!setting) return;
    const [name, key] = partsOf(path);
    if (!this.sections.has(name)) this.sections.set(name, new Section(name, setting.place));
    this.section(name).add(key, setting);
  }

  /** A value that the file implies without a line for it. */
  implied(name: string, value: string): Setting {
    return new Setting(this.notes, name, value, this.place);
  }
}

function partsOf(path: string): [string, string] {
  const dot = path.indexOf(".");
  return [path.slice(0, dot), path.slice(dot + 1)];
}

/** The entries of a list. People also write commas and spaces between them. */
export function entriesOf(setting: Setting | undefined): Setting[] {
  return setting?.split(/[;,\s]+/) ?? [];
}

/** Undefined for -1, which leaves the choice to NetworkManager. */
export function ternary(setting: Setting | undefined): boolean | undefined {
  return !setting || /^(-1|default)$/.test(setting.value) ? undefined : setting.boolean();
}

/** Undefined for 0 and -1, which stand for no value. */
export function positive(setting: Setting | undefined): number | undefined {
  const number = setting?.integer() ?? 0;
  return number > 0 ? number : undefined;
}

/** Old keyfiles list its bytes in decimal. */
export function inHex(mac: Setting): Setting {
  const bytes = /^\d{1,3}(;\d{1,3})+;?$/.test(mac.value) ? entriesOf(mac) : undefined;
  return bytes ? mac.with(bytes.map(({ value }) => Number(value).toString(16).padStart(2, "0")).join(":")) : mac;
}
