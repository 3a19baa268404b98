/** Passwords, certificates and keys. No note quotes one. */

import { dirname, extname } from "node:path";
import type { Drafts } from "../drafts.js";
import type { Job } from "../import/format.js";
import type { Notes } from "../import/notes.js";
import type { Setting } from "../import/setting.js";

type SecretFile = { file: string } | undefined;

const DATA_URI = "data:;base64,";

export function passwordOf(from: Setting | undefined, name: string, drafts: Drafts): SecretFile {
  return from?.value ? drafts.secret(name, `${from.value}\n`) : undefined;
}

/** For a secret without which the link cannot come up. A keyring may have held it. */
export function noteMissing(at: Setting, what: string, notes: Notes): undefined {
  notes.differs(at.place, `the files do not hold ${what}`, "`netkeel up --ask` prompts for it.");
  return undefined;
}

/** NetworkManager's way to write bytes: in decimal, each with a semicolon behind it. */
export function listedBytes(text: string): Buffer | undefined {
  const parts = text.trim().split(";");
  const isList = parts.pop() === "" && parts.length > 0;
  return isList && parts.every((part) => /^\s*\d{1,3}\s*$/.test(part) && Number(part) < 256)
    ? Buffer.from(parts.map(Number))
    : undefined;
}

/** The value is a path, or the bytes themselves. */
export function certificateOf(from: Setting | undefined, name: string, { inputs, drafts, notes }: Job): SecretFile {
  if (!from) return undefined;
  const { value } = from;
  const blob = value.startsWith(DATA_URI) ? Buffer.from(value.slice(DATA_URI.length), "base64") : listedBytes(value);
  if (blob) return drafts.secret(name, blob);
  const { path, bytes } = inputs.attachment(value.replace(/^file:\/\//, ""), dirname(from.place.file));
  if (bytes) return drafts.secret(name + extname(path), bytes);
  const hint = "Put it there, and list its directory in the settings' secrets.directories.";
  notes.differs(from.place, `the file that ${from.name} names cannot be read, so the profile refers to it`, hint);
  return { file: path };
}
