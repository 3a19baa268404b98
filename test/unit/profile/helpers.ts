import { Reader } from "../../../src/daemon/reader.js";
import type { Diagnostic } from "../../../src/model/diagnostic.js";
import type { SourceFile } from "../../../src/model/source-file.js";
import { type LoadedProfiles, loadProfiles } from "../../../src/profile/load.js";

export const CLAIM = { jsonSchemaVersions: ["core-1"] };

export function fileOf(content: string | Uint8Array, path = "site/lan.json"): SourceFile {
  return { path, shownPath: `/profiles/${path}`, bytes: typeof content === "string" ? Buffer.from(content) : content };
}

export function loadText(content: string | Uint8Array): LoadedProfiles {
  return loadProfiles(fileOf(content));
}

export function loadDocument(sections: object): LoadedProfiles {
  return loadText(JSON.stringify({ ...CLAIM, ...sections }, null, 2));
}

/** The code, and the text that the caret marks. */
export function marked({ code, excerpt }: Diagnostic): string {
  return `${code} ${excerpt?.text.slice(excerpt.start, excerpt.start + excerpt.length) ?? ""}`.trim();
}

export function mistakesIn(sections: object): string[] {
  return loadDocument(sections).diagnostics.map(marked);
}

/** Contradictions too. */
export function mistakesAmong(...profiles: object[]): string[] {
  const documents = profiles.map((keys) => ({ ...CLAIM, ...keys }));
  return new Reader("reader").check([fileOf(JSON.stringify(documents, null, 2))]).diagnostics.map(marked);
}
