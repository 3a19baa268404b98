import type { View } from "../catalog/view.js";
import type { Diagnostic } from "../model/diagnostic.js";
import type { SourceFile } from "../model/source-file.js";
import { checkProfile } from "./check/profile.js";
import type { ProfileDocument } from "./generated/profile.js";
import { BUILT_IN_VIEWS } from "./generated/validators.js";
import { readJson } from "./json/read.js";
import type { SourceMap } from "./json/source-map.js";
import type { Profile } from "./profile.js";
import { arrange, Report } from "./report.js";

export interface LoadedProfiles {
  /** The file's profiles that were checked and have no error. */
  profiles: Profile[];
  diagnostics: Diagnostic[];
}

/** Never throws on bad input. */
export function loadProfiles(file: SourceFile, views: readonly View[] = BUILT_IN_VIEWS): LoadedProfiles {
  const { content, diagnostics } = readJson(file);
  if (!content) return { profiles: [], diagnostics: arrange(diagnostics) };
  const { value, sourceMap, isSound } = content;
  const report = new Report(diagnostics, sourceMap);
  const profiles: Profile[] = [];
  const load = (entry: unknown, index?: number) => {
    const errorsBefore = report.errors;
    checkProfile(entry, views, report);
    if (report.full || report.errors > errorsBefore || !isSound(index ?? 0)) return;
    profiles.push(toProfile(entry as ProfileDocument, file.path, index, sourceMap));
  };
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length && !report.full; index++)
      report.within(index, () => load(value[index], index));
  } else {
    load(value);
  }
  return { profiles, diagnostics: arrange(report.diagnostics) };
}

function toProfile(
  document: ProfileDocument,
  file: string,
  index: number | undefined,
  sourceMap: () => SourceMap,
): Profile {
  const suffix = index === undefined ? "" : `#${document.link?.name ?? index}`;
  return {
    id: document.id ?? file.replace(/\.json$/, "") + suffix,
    file,
    document,
    locate: (path) => sourceMap().locate(index === undefined ? path : [index, ...path]),
  };
}
