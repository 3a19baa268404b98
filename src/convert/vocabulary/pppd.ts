/** pppd's files: their words, and the passwords in them. */
import type { Job } from "../import/format.js";
import type { InputFile } from "../import/input-file.js";
import type { Notes } from "../import/notes.js";
import { Setting } from "../import/setting.js";

const WORD = /#.*|(?:"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?|\\.|[^\s"'\\])+/g;
const QUOTING = /"((?:\\.|[^"\\])*)"?|'((?:\\.|[^'\\])*)'?|(?:\\.|[^"'\\])+/g;
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", s: " " };

/** Without quotes and the comment. */
export function wordsOf(line: Setting): Setting[] {
  const unquoted = (word: string): string =>
    word.replace(QUOTING, (bare, double?: string, single?: string) =>
      (double ?? single ?? bare).replace(/\\(.)/g, (_, sign: string) => ESCAPES[sign] ?? sign),
    );
  return (line.value.match(WORD) ?? [])
    .filter((word) => !word.startsWith("#"))
    .map((word) => line.with(unquoted(word)));
}

export function linesOf(file: InputFile | undefined, notes: Notes): Setting[][] {
  return file?.lines.map((text, index) => wordsOf(new Setting(notes, file.name, text, file.placeAt(index + 1)))) ?? [];
}

/** From `chap-secrets` or `pap-secrets`. A line for the user beats one for any. */
export function storedPassword(user: Setting, { inputs, notes }: Pick<Job, "inputs" | "notes">): Setting | undefined {
  const lines = ["chap", "pap"].flatMap((kind) =>
    linesOf(inputs.peek(inputs.locate(`/etc/ppp/${kind}-secrets`)), notes),
  );
  const [password] = [user.value, "*"].flatMap((name) =>
    lines.flatMap(([client, , secret]) => (client?.value === name && secret?.value ? secret : [])),
  );
  if (password?.value.startsWith("@")) return password.with("", "a password in another file").lacks();
  return password;
}
