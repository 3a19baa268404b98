/** systemd's unit-file syntax. */
import type { Place } from "../../model/diagnostic.js";
import type { InputFile } from "../import/input-file.js";
import type { Notes } from "../import/notes.js";
import { Setting } from "../import/setting.js";

/** A heading, and what stands below it. */
export interface Block {
  name: string;
  place: Place;
  entries: { key: string; setting: Setting }[];
}

/** Shorter than a key in base64, which ends in `=` too and must not be named in a note. */
const ASSIGNMENT = /^([A-Za-z][\w-]{0,41})\s*=(.*)$/s;
const SWALLOWED_SECRET = /^[^#;]*(Private|Preshared)Key ?=/;
const FREE_TEXT = ["Description", "Alias", "VendorClassIdentifier", "Property", "SSID"];
const TAKES_QUOTES = ["Driver", "Path"];

export function parseBlocks(file: InputFile, notes: Notes): Block[] {
  const blocks: Block[] = [];
  for (const { text, place } of logicalLines(file)) {
    const block = blocks.at(-1);
    const [, key, value = ""] = ASSIGNMENT.exec(text) ?? [];
    if (text.startsWith("[")) {
      const name = /^\[([\w -]{1,60})\]$/.exec(text)?.[1];
      if (name === undefined) notes.error(place, "syntax", "a heading is a name in brackets, alone on its line");
      blocks.push({ name: name ?? "X-", place, entries: [] });
    } else if (key === undefined) {
      notes.error(place, "syntax", "this line is neither a [Section], a Key=value nor a comment");
    } else if (!block) {
      notes.error(place, "syntax", `${key}= stands before the first [Section]`);
    } else if (SWALLOWED_SECRET.test(value)) {
      notes.error(place, "syntax", `the value of ${key}= runs on into a line with a key`, "take the backslash away");
    } else if (!key.startsWith("X-") && !block.name.startsWith("X-")) {
      const setting = new Setting(notes, `[${block.name}] ${key}=`, value.trim(), place);
      block.entries.push({ key, setting: FREE_TEXT.includes(key) ? setting : mended(key, setting, notes) });
    }
  }
  return blocks;
}

/** Forgives what people write although systemd does not read it so. */
function mended(key: string, setting: Setting, notes: Notes): Setting {
  const tell = (what: string): void =>
    notes.differs(setting.place, `systemd does not understand ${what}, so ${key}= may have had no effect until now`);
  const uncommented = setting.value.replace(/\s[#;].*/s, "").trimEnd();
  const value = uncommented.replace(/^"([^"]*)"$|^'([^']*)'$/, "$1$2");
  if (uncommented !== setting.value) tell("a comment behind a value");
  if (value !== uncommented && !TAKES_QUOTES.includes(key)) tell("quotes around this value");
  if (/\/\d{1,3}(\.\d{1,3}){3}$/.test(value)) tell("a dotted netmask");
  return setting.with(value);
}

/** A backslash joins a line to the next one that is no comment. */
function logicalLines(file: InputFile): { text: string; place: Place }[] {
  const lines: { parts: string[]; place: Place }[] = [];
  let isContinued = false;
  for (const [index, line] of file.lines.entries()) {
    const text = line.trim();
    if (/^[#;]/.test(text)) continue;
    if (!isContinued) lines.push({ parts: [], place: file.placeAt(index + 1, line.search(/\S|$/) + 1) });
    isContinued = text.replaceAll("\\\\", "").endsWith("\\");
    lines.at(-1)?.parts.push(isContinued ? text.slice(0, -1) : text);
  }
  return lines.map(({ parts, place }) => ({ text: parts.join(" ").trim(), place })).filter(({ text }) => text !== "");
}
