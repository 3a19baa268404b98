import { type Contradiction, contradictionToDiagnostic } from "../desired/contradiction.js";
import { desire } from "../desired/desire.js";
import { doubtsAbout } from "../desired/doubts.js";
import type { Diagnostic } from "../model/diagnostic.js";
import type { ReadableFile, SourceFile } from "../model/source-file.js";
import type { Desired } from "../model/state.js";
import { type LoadedProfiles, loadProfiles } from "../profile/load.js";
import type { Profile } from "../profile/profile.js";

/** A set of files, and what they declare together. */
export interface Revision {
  files: ReadableFile[];
  profiles: Profile[];
  desired: Desired;
  contradictions: Contradiction[];
}

const loaded = new WeakMap<SourceFile, LoadedProfiles>();

/** A source hands out the same object while a file is unchanged, so each version is parsed once. */
export function profilesIn(file: SourceFile): LoadedProfiles {
  const result = loaded.get(file) ?? loadProfiles(file);
  loaded.set(file, result);
  return result;
}

export function revisionOf(files: readonly SourceFile[]): Revision {
  const profiles = files.flatMap((file) => profilesIn(file).profiles);
  return { files: files.filter((file) => "bytes" in file), profiles, ...desire(profiles) };
}

/** Every mistake in every file, and between them. The revision is fit to apply if none is an error. */
export function checkFiles(files: readonly SourceFile[]): { revision: Revision; diagnostics: Diagnostic[] } {
  const revision = revisionOf(files);
  const own = files.flatMap((file) => profilesIn(file).diagnostics);
  return {
    revision,
    diagnostics: [
      ...own,
      ...revision.contradictions.map(contradictionToDiagnostic),
      ...doubtsAbout(revision.profiles, revision.desired),
    ],
  };
}
