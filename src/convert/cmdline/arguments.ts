/** A command line as words, and a word as fields. */
import type { InputFile } from "../import/input-file.js";
import type { Notes } from "../import/notes.js";
import { Setting } from "../import/setting.js";

const WORD = /(?:"[^"]*"?|(?<=^|[\s=])'[^']*'(?!\S)|[^\s"']+|')+/g;
/** Variables of GRUB and of dracut.conf that hold a command line. */
const HOLDER = /^(GRUB_CMDLINE_LINUX\w*|kernel_cmdline)\+?=(["'])(.*)\2$/;

/** A word without `=` has an empty value. */
export function readArguments(file: InputFile, notes: Notes): Setting[] {
  const wordsOf = (text: string, line: number, start: number): Setting[] =>
    [...text.matchAll(WORD)].flatMap(({ 0: word, index }) => {
      const place = file.placeAt(line, start + index + 1);
      const [, , , held] = (start === 0 && HOLDER.exec(word)) || [];
      if (held !== undefined) return wordsOf(held, line, index + word.indexOf("=") + 2);
      if (word.split('"').length % 2 === 0) {
        notes.error(place, "syntax", "this argument has a quotation mark that is not closed");
        return [];
      }
      const [name = "", ...value] = unquoted(word.replaceAll('"', "")).split("=");
      return new Setting(notes, /^bootif$/i.test(name) ? "BOOTIF" : name, unquoted(value.join("=")), place);
    });
  return file.lines.flatMap((text, index) => (/^\s*#/.test(text) ? [] : wordsOf(text, index + 1, 0)));
}

/** The value's parts between colons, by the names given. One that is empty or missing is undefined. */
export function fieldsOf<const Name extends string>(
  argument: Setting,
  ...names: Name[]
): Partial<Record<Name | "rest", Setting>> {
  const fields: Partial<Record<Name | "rest", Setting>> = {};
  const whole = argument.name.replace(/^.* /, "");
  let rest = argument.value;
  for (const name of names) {
    // An IPv6 address has colons of its own, and so stands in brackets.
    const [field = ""] = /^(\[[^\]]*\])?[^:]*/.exec(rest) ?? [];
    if (field !== "") fields[name] = argument.with(field.replace(/^\[(.*)\]/, "$1"), `the ${name} of ${whole}`);
    rest = rest.slice(field.length + 1);
  }
  if (/[^:]/.test(rest)) fields.rest = argument.with(rest, `the end of ${whole}`);
  return fields;
}

/** A switch without a value is on. */
export function isOn(argument: Setting | undefined): boolean | undefined {
  return argument && (argument.value === "" || argument.boolean());
}

function unquoted(text: string): string {
  return text.replace(/^'(.*)'$/, "$1");
}
