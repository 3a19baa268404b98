/** The syntax of interfaces(5), and of ifupdown2's dialect. */
import { dirname } from "node:path";
import type { Place } from "../../model/diagnostic.js";
import { quote } from "../../profile/wording.js";
import type { Job } from "../import/format.js";
import type { InputFile } from "../import/input-file.js";
import { Setting } from "../import/setting.js";
import { rowOf, spelt } from "../vocabulary/words.js";
import { expandRanges } from "./names.js";

export interface Option {
  /** In lower case and with hyphens: scripts cannot tell `bridge_ports` from `bridge-ports`. */
  key: string;
  setting: Setting;
}

export interface Stanza {
  name: string;
  /** ifupdown2 needs neither. */
  family: string | undefined;
  method: string | undefined;
  place: Place;
  options: Option[];
  isTemplate?: true;
}

export interface Interfaces {
  stanzas: Stanza[];
  /** Each word of the `auto` and `allow-` lines, named after its keyword. */
  selections: Setting[];
  renames: Setting[];
  mappings: { patterns: Setting; options: Option[] }[];
}

export const COMMAND_KEY = /^((pre|post)-)?(up|down)$/;
const FREE_TEXT_KEY = /^(alias|description|map)$/;
/** A `#` may be part of these. */
const SECRET_KEY = /^(wpa|wireless)-(e?ssid|psk|.*pass(wd|word|phrase))$/;
/** Ranges and templates multiply what a file says. */
const MOST_OPTIONS = 1_000_000;
const STANZA_COST = 10;
const DEEPEST_SOURCE = 100;
export const OTHER_HOST = "With another host's files, give --root.";

export function readInterfaces(paths: readonly string[], job: Job): Interfaces {
  const reader = new Reader(job);
  for (const path of paths) reader.readFile(path);
  return reader.isTooLarge ? { stanzas: [], selections: [], renames: [], mappings: [] } : reader.found;
}

class Reader {
  readonly found: Interfaces = { stanzas: [], selections: [], renames: [], mappings: [] };
  private readonly seen = new Set<string>();
  private readonly byName = new Map<string, Stanza[]>();
  /** The lists that an option goes to: one for each name of the stanza's range. Undefined outside a stanza. */
  private open: Option[][] | undefined;
  private depth = 0;
  private spent = 0;

  private readonly keywords = spelt<(line: Setting, directory: string) => void>({
    iface: (line) => this.openStanza(line),
    "auto allow-": (line) => this.select(line),
    source: (line, directory) => this.source(line, directory, (path) => [path]),
    "source-directory": (line, directory) =>
      this.source(line, directory, (path) => this.job.inputs.expand([path], /^[\w-]+$/)),
    rename: (line) => {
      for (const word of line.split(/\s+/)) this.found.renames.push(word);
    },
    mapping: (patterns) => {
      const options: Option[] = [];
      this.found.mappings.push({ patterns, options });
      this.open = [options];
    },
    vlan: (line) => {
      this.job.notes.lacks(line.place, "a stanza for one VLAN of a bridge");
      this.open = [];
    },
    "no-scripts": (line) => line.lacks(),
    // netkeel takes nothing down when it stops.
    "no-auto-down": () => {},
  });

  constructor(private readonly job: Job) {}

  get isTooLarge(): boolean {
    return this.spent > MOST_OPTIONS;
  }

  readFile(path: string, namedAt?: Place): void {
    const { inputs, notes } = this.job;
    const identity = inputs.identityOf(path);
    if (this.seen.has(identity)) {
      if (namedAt) notes.ineffective(namedAt, `${path} has been read already, and is not read again`);
      return;
    }
    this.seen.add(identity);
    const file = inputs.read(path, namedAt);
    this.open = undefined;
    for (const { text, place } of file ? logicalLines(file) : []) {
      if (/^(%|<%)/.test(text)) {
        const hint = "Import what `ifquery -a` prints on that host.";
        notes.error(place, "template", "this is a Mako template, which netkeel does not run", hint);
        break;
      }
      this.readLine(text, place, dirname(path));
    }
    this.open = undefined;
  }

  private readLine(text: string, place: Place, directory: string): void {
    const { notes } = this.job;
    const [word = ""] = text.split(/\s/, 1);
    const key = word.toLowerCase().replaceAll("_", "-");
    const rest = text.slice(word.length).trim();
    const keyword = rowOf(this.keywords, word.startsWith("allow-") ? "allow-" : word);
    const isVerbatim = COMMAND_KEY.test(key) || FREE_TEXT_KEY.test(key);
    const setting = new Setting(
      notes,
      word,
      isVerbatim ? rest : SECRET_KEY.test(key) ? unquoted(rest) : plainValue(rest),
      place,
    );
    if (keyword) {
      this.open = undefined;
      keyword(setting, directory);
    } else if (!this.open) {
      notes.error(place, "syntax", "this line is outside any iface stanza, and starts none");
      this.open = [];
    } else if (setting.value === "" || !/^[\w.-]+$/.test(word)) {
      notes.ineffective(place, "this line is no option with a value, and is left out");
    } else if (this.afford(this.open.length, place)) {
      for (const options of this.open) options.push({ key, setting });
    }
  }

  private openStanza(line: Setting): undefined {
    const [name, ...words] = line.value.split(/\s+/);
    const at = words.indexOf("inherits");
    const [family, method, extra] = at < 0 ? words : words.slice(0, at);
    this.open = [];
    if (!name) return line.error("iface needs a name");
    if (extra) this.job.notes.ineffective(line.place, "the words after the method are left out");
    const parent = at < 0 ? undefined : this.templateFor(line.with(words[at + 1] ?? ""), family);
    const names = this.namesOf(line.with(name));
    if (!this.afford(names.length * (STANZA_COST + (parent?.options.length ?? 0)), line.place)) return;
    for (const one of names) {
      const stanza: Stanza = {
        name: one,
        family: family ?? parent?.family,
        method: method ?? parent?.method,
        place: line.place,
        options: [...(parent?.options ?? [])],
      };
      this.found.stanzas.push(stanza);
      if (!this.byName.get(one)?.push(stanza)) this.byName.set(one, [stanza]);
      this.open.push(stanza.options);
    }
  }

  private templateFor(name: Setting, family: string | undefined): Stanza | undefined {
    const candidates = this.byName.get(name.value) ?? [];
    const template = candidates.find((one) => one.family === family) ?? candidates[0];
    if (!template) return name.error(`no stanza before this one is called ${quote(name.value)}`);
    template.isTemplate = true;
    return template;
  }

  private select(line: Setting): void {
    for (const word of line.split(/\s+/)) {
      // Brackets in a pattern are a glob's.
      const names = word.value.includes("/") ? [word.value] : this.namesOf(word);
      if (this.afford(names.length, line.place)) this.found.selections.push(...names.map((name) => word.with(name)));
    }
  }

  private namesOf(word: Setting): string[] {
    return expandRanges(word.value) ?? word.invalid("a rising range of at most 4096 names") ?? [];
  }

  private source(line: Setting, directory: string, filesOf: (path: string) => string[]): undefined {
    const { inputs, notes } = this.job;
    if (this.depth >= DEEPEST_SOURCE) return line.error(`files source each other more than ${DEEPEST_SOURCE} deep`);
    this.depth++;
    for (const { value } of line.split(/\s+/)) {
      const paths = inputs.glob(value, directory);
      const isEmptyFolder = /[*?[]/.test(value) && inputs.isDirectory(inputs.locate(dirname(value), directory));
      if (paths.length === 0 && !isEmptyFolder)
        notes.ineffective(line.place, `${quote(value)} finds no file`, OTHER_HOST);
      for (const path of paths.flatMap(filesOf)) if (!inputs.isDirectory(path)) this.readFile(path, line.place);
    }
    this.depth--;
  }

  private afford(count: number, place: Place): boolean {
    const couldBefore = !this.isTooLarge;
    this.spent += count;
    if (!this.isTooLarge) return true;
    if (couldBefore)
      this.job.notes.error(place, "too-large", "with their ranges and templates the files are too large");
    return false;
  }
}

/** Without comments and blank lines. A backslash at the end continues a line, but not a comment. */
function* logicalLines(file: InputFile): Generator<{ text: string; place: Place }> {
  let parts: string[] = [];
  for (const [index, line] of [...file.lines, ""].entries()) {
    if (parts.length === 0 && line.trimStart().startsWith("#")) continue;
    const isContinued = line.trimEnd().endsWith("\\");
    parts.push(isContinued ? line.trimEnd().slice(0, -1) : line);
    if (isContinued) continue;
    const whole = parts.join("");
    if (whole.trim())
      yield { text: whole.trim(), place: file.placeAt(index + 2 - parts.length, whole.search(/\S/) + 1) };
    parts = [];
  }
}

function unquoted(text: string): string {
  return text.replace(/^"(.*)"$/, "$1");
}

/** The manual allows neither quotes nor a comment after a value, but most values pass through a shell, which does. */
function plainValue(text: string): string {
  const [value = ""] = text.split(/(?:^|\s)#/, 1);
  return value.trim().replace(/^(["'])([^"']*)\1$/, "$2");
}
