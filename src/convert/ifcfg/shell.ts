/** A shell script that only assigns variables. Nothing in it is run. */
import type { Place } from "../../model/diagnostic.js";
import type { InputFile } from "../import/input-file.js";
import type { Notes } from "../import/notes.js";
import { Section } from "../import/section.js";
import { Setting } from "../import/setting.js";

/** Far more than any variable needs. It keeps variables that double each other from filling the memory. */
const LONGEST_EXPANSION = 4096;
const ASSIGNMENT = /(?:export[ \t]+)?([A-Za-z_]\w*)=/y;
const NEXT_ASSIGNMENT = /[ \t]+(?:export[ \t]+)?[A-Z_][A-Z\d_]*=/y;
const END = /[ \t]*(?:$|[\n;])|[ \t]+#/y;
const REFERENCE = /\$(?:([A-Za-z_]\w*)|\{([A-Za-z_]\w*)\})/y;
const CONTROL = /^(if|for|while|until|case|function)\b|^\w+\s*\(\)/;
const C_ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t", r: "\r" };

/** The last assignment counts, also across the files, and an empty variable is none. */
export function readVariables(files: readonly [InputFile, ...InputFile[]], notes: Notes): Section {
  const variables = new Map<string, Setting>();
  for (const file of files) new Script(file, notes, variables).read();
  const section = new Section("variables", files[0].placeAt());
  for (const [name, setting] of variables)
    if (setting.value.trim()) section.add(name, setting.with(setting.value.trim()));
  return section;
}

/** Why a value cannot be known: the shell would have to work it out, or could not read it either. */
type Fault = "code" | "quote";

class Script {
  private position = 0;
  private counted = 0;
  private line = 1;
  private fault: Fault | undefined;

  constructor(
    private readonly file: InputFile,
    private readonly notes: Notes,
    private readonly variables: Map<string, Setting>,
  ) {}

  read(): void {
    for (this.take(/[\s;]*/y); this.position < this.file.text.length; this.take(/[\s;]*/y)) {
      if (this.take(/#[^\n]*/y)) continue;
      const place = this.place();
      const name = this.take(ASSIGNMENT)?.[1];
      if (name === undefined) this.reportCommand(place);
      else if (!this.assign(name, place)) return;
    }
  }

  private reportCommand(place: Place): void {
    const line = this.take(/[^\n]*/y)?.[0] ?? "";
    if (/^[\w.-]+\s*=/.test(line)) {
      const hint = "A name has only letters, digits and _, and no space stands before the =.";
      this.notes.error(place, "syntax", "the shell does not take this line for an assignment", hint);
    } else if (CONTROL.test(line)) {
      this.notes.error(place, "syntax", "the variables depend on shell code here, which netkeel does not run");
    } else if (!/^export(\s+\w+)*\s*$/.test(line)) {
      this.notes.lacks(place, "this shell command");
    }
  }

  /** False if the rest of the file cannot be read. */
  private assign(name: string, place: Place): boolean {
    this.fault = undefined;
    const words = [this.word()];
    while (!this.fault && !this.sees(END) && !this.sees(NEXT_ASSIGNMENT) && this.take(/[ \t]+/y))
      words.push(this.word());
    const value = words.join(" ");
    // A quote that is left open usually ends at the first quote of a later variable.
    if (this.fault === "quote" || /\n[ \t]*[A-Z][A-Z\d_]*=/.test(value)) {
      this.notes.error(place, "syntax", `a quote in ${name} is not closed`);
      return false;
    }
    if (this.fault) {
      this.notes.lacks(place, `${name} needs the shell to work it out, which`, "Write its value into the file.");
      this.take(/[^\n]*/y);
      this.variables.delete(name);
      return true;
    }
    // Old tools wrote NAME=System eth0.
    if (words.length > 1 && name !== "NAME")
      this.notes.differs(place, `${name} has a space outside quotes; netkeel takes all of it, and the shell does not`);
    this.variables.set(name, new Setting(this.notes, name, value, place));
    return true;
  }

  private word(): string {
    let word = "";
    while (!this.fault && !this.sees(/[\s;]|$/y)) word += this.part();
    return word;
  }

  private part(): string {
    if (this.take(/"/y)) return this.doubleQuoted();
    if (this.take(/\$'/y)) return this.cQuoted();
    if (this.sees(/'/y)) return this.take(/'([^']*)'/y)?.[1] ?? this.fail("quote");
    if (this.sees(/\\/y)) return this.take(/\\(?:\n|(.)|$)/y)?.[1] ?? "";
    return this.take(/[^\s;"'\\$`|&<>]+/y)?.[0] ?? this.expansion();
  }

  private doubleQuoted(): string {
    let text = "";
    while (!this.fault && !this.take(/"/y)) {
      const escaped = this.take(/\\(?:\n|([$`"\\]))/y);
      if (escaped) text += escaped[1] ?? "";
      else text += this.take(/[^"\\$`]+|\\/y)?.[0] ?? (this.sees(/$/y) ? this.fail("quote") : this.expansion());
    }
    return text;
  }

  private cQuoted(): string {
    let text = "";
    while (!this.fault && !this.take(/'/y)) {
      const [, plain, octal, hex, sign] = this.take(/([^'\\]+)|\\(?:([0-7]{1,3})|x([\da-fA-F]{1,2})|(.))/sy) ?? [];
      if (octal ?? hex) text += String.fromCharCode(Number.parseInt(octal ?? hex ?? "", octal ? 8 : 16));
      else text += plain ?? (sign === undefined ? this.fail("quote") : (C_ESCAPES[sign] ?? sign));
    }
    return text;
  }

  /** Only a variable that the file has set is filled in. */
  private expansion(): string {
    if (this.take(/\$(?![\w{(@*#?!$-])/y)) return "$";
    const [, bare, braced] = this.take(REFERENCE) ?? [];
    const value = this.variables.get(bare ?? braced ?? "")?.value;
    return value === undefined || value.length > LONGEST_EXPANSION ? this.fail("code") : value;
  }

  private fail(fault: Fault): string {
    this.fault = fault;
    return "";
  }

  private sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.position;
    return pattern.test(this.file.text);
  }

  private take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.position;
    const found = pattern.exec(this.file.text) ?? undefined;
    if (found) this.position = pattern.lastIndex;
    return found;
  }

  private place(): Place {
    for (; this.counted < this.position; this.counted++) if (this.file.text[this.counted] === "\n") this.line++;
    return this.file.placeAt(this.line);
  }
}
