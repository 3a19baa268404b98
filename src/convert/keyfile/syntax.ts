/** GLib's key files. */
import type { Place } from "../../model/diagnostic.js";
import type { InputFile } from "../import/input-file.js";
import type { Notes } from "../import/notes.js";
import { Section } from "../import/section.js";
import { Setting } from "../import/setting.js";
import { rowOf } from "../vocabulary/words.js";

const SHORT_NAMES = {
  "802-3-ethernet": "ethernet",
  "802-11-wireless": "wifi",
  "802-11-wireless-security": "wifi-security",
};
const ESCAPES: Readonly<Record<string, string>> = { s: " ", n: "\n", t: "\t", r: "\r", "\\": "\\" };
/** Quotes around these, and spaces behind them, are part of the value, as they are to NetworkManager. */
const VERBATIM = /^(ssid|psk|(private-key-)?password)$/;

interface Group {
  place: Place;
  settings: Map<string, Setting>;
}

/** Of a section, or of the type that is named after it. */
export function shortName(name: string): string {
  return rowOf(SHORT_NAMES, name) ?? name;
}

/** A group that stands twice is one, the last of a key counts, and an empty value is none. */
export function readSections(file: InputFile, notes: Notes): Map<string, Section> {
  const groups = new Map<string, Group>();
  let name: string | undefined;
  for (const [index, whole] of file.lines.entries()) {
    const line = whole.trim();
    if (line === "" || /^[#;]/.test(line)) continue;
    const place = file.placeAt(index + 1, whole.search(/\S/) + 1);
    const equals = line.indexOf("=");
    if (line.startsWith("[")) {
      const header = /^\[([^[\]]+)\]\s*(#.*)?$/.exec(line)?.[1];
      if (header === undefined) notes.error(place, "syntax", "a section's name must stand alone between [ and ]");
      name = shortName(header?.trim() ?? "");
      if (!groups.has(name)) groups.set(name, { place, settings: new Map() });
    } else if (equals < 1) {
      notes.error(place, "syntax", "this line is neither key=value, nor a [section], nor a comment");
    } else if (name === undefined) {
      notes.error(place, "syntax", "this key stands before the first section", "A keyfile starts with [connection].");
    } else {
      const key = line.slice(0, equals).trim();
      const label = `${name.replace(/(?<=^wireguard-peer)\..*/, "")}.${key}`;
      const text = whole.slice(whole.indexOf("=") + 1).trimStart();
      const value = VERBATIM.test(key) ? text : text.trimEnd().replace(/^"([^"]*)"$|^'([^']*)'$/, "$1$2");
      groups.get(name)?.settings.set(key, new Setting(notes, label, unescaped(value), place));
    }
  }
  return new Map([...groups].map(([title, group]) => [title, sectionOf(title, group)]));
}

function unescaped(text: string): string {
  return text.replace(/\\(.)/g, (whole, sign) => ESCAPES[sign] ?? whole);
}

function sectionOf(name: string, { place, settings }: Group): Section {
  const section = new Section(name, place);
  for (const [key, setting] of settings) if (setting.value !== "") section.add(key, setting);
  return section;
}
