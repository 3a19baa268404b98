/** The end of `import` and `export`: drafts are validated as any profile is, and then written. */
import { join, resolve } from "node:path";
import type { Drafts } from "../convert/drafts.js";
import type { Notes } from "../convert/import/notes.js";
import { type ProfileFile, renderDrafts } from "../convert/output/render.js";
import type { OutputFile } from "../convert/output/write.js";
import { DEFAULT_PROFILE_DIR } from "../daemon/locations.js";
import { Reader } from "../daemon/reader.js";
import { formatPlace, hasErrors } from "../model/diagnostic.js";
import { DEFAULT_SECRETS_DIR } from "../model/secret.js";

export interface OutputFlags {
  out: string;
  secretsDir?: string;
  force?: boolean;
  strict?: boolean;
  json?: boolean;
}

export function secretsDirectoryOf({ out, secretsDir }: OutputFlags): string {
  return resolve(secretsDir ?? (resolve(out) === DEFAULT_PROFILE_DIR ? DEFAULT_SECRETS_DIR : join(out, ".secrets")));
}

/** What validation finds goes to the notes, at the place that the value came from. */
export function checkedProfiles(drafts: Drafts, notes: Notes): ProfileFile[] {
  const profiles = renderDrafts(drafts.all);
  // Values that could not be read have left holes.
  if (hasErrors(notes.diagnostics)) return profiles;
  const byName = new Map(profiles.map((profile) => [profile.name, profile]));
  const files = profiles.map(({ name, text }) => ({ path: name, shownPath: name, bytes: Buffer.from(text) }));
  const atOrigin = (text: string): string =>
    text.replace(/([\w.+@-]+\.json):(\d+):(\d+)/g, (whole, file: string, line, column) => {
      const origin = byName.get(file)?.originOf({ file, line: Number(line), column: Number(column) });
      return origin ? formatPlace(origin) : whole;
    });
  for (const { excerpt: _, hint, ...diagnostic } of new Reader("producer").check(files).diagnostics) {
    notes.add({
      ...diagnostic,
      ...byName.get(diagnostic.file)?.originOf(diagnostic),
      message: `in the profile ${diagnostic.file}, ${atOrigin(diagnostic.message)}`,
      ...(hint && { hint: atOrigin(hint) }),
    });
  }
  return profiles;
}

/** Secrets come first, so that no profile is there before its secret. */
export function outputFiles(profiles: readonly ProfileFile[], { secrets }: Drafts, out: string): OutputFile[] {
  const isUsed = (path: string): boolean => profiles.some(({ text }) => text.includes(JSON.stringify(path)));
  return [
    ...[...secrets].filter(([path]) => isUsed(path)).map(([path, content]) => ({ path, content, isSecret: true })),
    ...profiles.map(({ name, text }) => ({ path: join(out, name), content: text })),
  ];
}
