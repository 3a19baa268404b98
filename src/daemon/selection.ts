/** Which version of each file the daemon goes by: the present one if it is fit, and else the last good one. */

import { contradictionToDiagnostic, filesOf } from "../desired/contradiction.js";
import { doubtsAbout } from "../desired/doubts.js";
import { type Diagnostic, hasErrors } from "../model/diagnostic.js";
import type { ReadableFile, SourceFile } from "../model/source-file.js";
import type { Offer } from "../sources/source.js";
import type { Reader, Revision } from "./reader.js";
import { sameContent } from "./state/last-good.js";

export interface Selection {
  revision: Revision;
  /** By path, why a file's present state is not the one in force. */
  setAside: Map<string, string>;
  /** Those of them that the kernel would not take. */
  refused: ReadonlySet<string>;
  diagnostics: Diagnostic[];
}

/** `refused` gives, by path, the changes that the kernel would not take. */
export function select(
  reader: Reader,
  offer: Offer,
  lastGood: readonly ReadableFile[],
  refused: ReadonlyMap<string, string>,
): Selection {
  const good = new Map(lastGood.map((file) => [file.path, file]));
  const chosen = new Map<string, ReadableFile>();
  const setAside = new Map<string, string>();
  const diagnostics = offer.files.flatMap((file) => reader.profilesIn(file).diagnostics);
  const fallBack = (path: string, reason: string): void => {
    setAside.set(path, reason);
    chosen.delete(path);
    // The path may be that of a folder that cannot be read.
    for (const file of lastGood)
      if (file.path === path || file.path.startsWith(`${path}/`)) chosen.set(file.path, file);
  };
  for (const file of offer.files) {
    const own = reader.profilesIn(file).diagnostics;
    if ("bytes" in file && !hasErrors(own)) chosen.set(file.path, file);
    else fallBack(file.path, summarise(own.find(({ severity }) => severity === "error")));
  }
  for (const [path, reason] of refused) fallBack(path, reason);
  const brokenAndNew = offer.files.filter(({ path }) => setAside.has(path) && !good.has(path));
  for (const file of lastGood) {
    const heir = chosen.has(file.path) ? undefined : brokenAndNew.find((broken) => namesLinkOf(reader, broken, file));
    if (heir) fallBack(file.path, `it is gone, but ${heir.path}, which seems to take its place, cannot be applied`);
  }
  const dropped = new Set<string>();
  for (;;) {
    const files = [...chosen.values()].filter(({ path }) => !dropped.has(path));
    const revision = reader.revisionOf(files.sort((one, other) => (one.path < other.path ? -1 : 1)));
    if (revision.contradictions.length === 0) {
      return {
        revision,
        setAside,
        refused: new Set(refused.keys()),
        diagnostics: [...diagnostics, ...doubtsAbout(revision.desired, revision.elsewhere)],
      };
    }
    const isGone = (path: string): boolean =>
      offer.vanished.has(path) || !offer.files.some((file) => file.path === path);
    const superseded = revision.contradictions.flatMap(filesOf).filter((path) => isGone(path) && !refused.has(path));
    for (const path of superseded) dropped.add(path);
    if (superseded.length > 0) continue;
    const changed = new Set(files.filter((file) => !sameContent(file, good.get(file.path))).map(({ path }) => path));
    for (const contradiction of revision.contradictions) {
      const diagnostic = contradictionToDiagnostic(contradiction);
      const culprits = filesOf(contradiction).filter((path) => changed.has(path));
      diagnostics.push(diagnostic);
      for (const path of culprits) fallBack(path, summarise(diagnostic));
      if (culprits.length > 0) continue;
      // The last good files were accepted by a release that checked less.
      dropped.add(contradiction.here.profile.file);
      setAside.set(contradiction.here.profile.file, summarise(diagnostic));
    }
  }
}

/** A file that was renamed and broken in one go must not take its link down. */
function namesLinkOf(reader: Reader, broken: SourceFile, gone: ReadableFile): boolean {
  if (!("bytes" in broken)) return false;
  const bytes = Buffer.from(broken.bytes.buffer, broken.bytes.byteOffset, broken.bytes.length);
  const names = new Set(
    Array.from(bytes.toString("utf8", 0, 1 << 20).matchAll(/"name"\s*:\s*"([^"]*)"/g), (match) => match[1]),
  );
  return reader
    .profilesIn(gone)
    .profiles.some(({ document }) => document.link?.name !== undefined && names.has(document.link.name));
}

function summarise(diagnostic: Diagnostic | undefined): string {
  return diagnostic
    ? `${diagnostic.file}:${diagnostic.line}:${diagnostic.column}: ${diagnostic.message}`
    : "it is invalid";
}
