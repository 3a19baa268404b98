import type { Diagnostic } from "../model/diagnostic.js";
import type { SourceFile } from "../model/source-file.js";
import { checkProfile, type Standpoint } from "./check/profile.js";
import { readDocuments } from "./documents.js";
import { BUILT_IN_VIEWS } from "./generated/validators.js";
import type { Profile } from "./profile.js";

export interface LoadedProfiles {
  /** The file's profiles that were checked and have no error. */
  profiles: Profile[];
  diagnostics: Diagnostic[];
}

/** Never throws on bad input. */
export function loadProfiles(
  file: SourceFile,
  standpoint: Standpoint = { views: BUILT_IN_VIEWS, role: "producer" },
): LoadedProfiles {
  const { documents, diagnostics } = readDocuments(file, (entry, report) => checkProfile(entry, standpoint, report));
  const profiles = documents.map(({ value: { document, ignoredFields }, index, locate }) => {
    const suffix = index === undefined ? "" : `#${document.link?.name ?? index}`;
    return {
      id: document.id ?? file.path.replace(/\.json$/, "") + suffix,
      file: file.path,
      document,
      ignoredFields,
      locate,
    };
  });
  return { profiles, diagnostics };
}
