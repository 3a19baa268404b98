/**
 * What resolv.conf was before netkeel took it. It outlasts a boot. Its file names the boot and the network namespace,
 * so that a netkeel in another namespace with the same state directory does not give back what is not its own.
 */

import { existsSync, lstatSync, readFileSync, readlinkSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { peekRecord, type RecordKind, writeRecord } from "../../../storage/records.js";
import { namesIn, textOf } from "../lenient-files.js";
import type { Places } from "./backend.js";

export const MARK =
  "# Written by netkeel, which undoes any edit. The original comes back when no profile brings DNS.\n";

interface Stored {
  path: string;
  /** Neither, if there was no file. */
  base64?: string;
  linkTarget?: string;
}

export const ORIGINAL: RecordKind<Stored> = {
  format: 1,
  mode: 0o644,
  durable: true,
  isSound: ({ path, base64 = "", linkTarget = "" }) =>
    [path, base64, linkTarget].every((text) => typeof text === "string"),
};

export interface Original extends Stored {
  keptIn: string;
  /** It is from an earlier boot, and passes to this one with the next write. */
  isInherited: boolean;
}

export function findOriginal(places: Places): Original | undefined {
  const all = originalsOf(places);
  const inherited = all.find(({ isInherited }) => isInherited);
  return (
    all.find(({ keptIn }) => keptIn === ownFile(places)) ?? (inherited && isMarked(places) ? inherited : undefined)
  );
}

/** Before a write. A file that netkeel wrote is never an original, also if a container had another namespace then. */
export function keepOriginal(places: Places): Original & { isNew?: true } {
  const [all, keptIn, path] = [originalsOf(places), ownFile(places), places.resolvConf];
  const known = findOriginal(places) ?? (isMarked(places) ? all[0] : undefined);
  if (known) {
    if (known.keptIn !== keptIn) renameSync(known.keptIn, keptIn);
    return { ...known, keptIn };
  }
  const linkTarget = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() ? readlinkSync(path) : undefined;
  const base64 = linkTarget === undefined && existsSync(path) ? readFileSync(path, "base64") : undefined;
  const stored: Stored = { path, linkTarget, base64 };
  writeRecord(keptIn, ORIGINAL, stored);
  for (const outdated of all.filter(({ isInherited }) => isInherited)) rmSync(outdated.keptIn);
  return { ...stored, keptIn, isInherited: false, isNew: true };
}

/** The words on a resolv.conf's lines of one kind. */
export function wordsAfter(keyword: "nameserver" | "search", text: string): string[] {
  return [...text.matchAll(new RegExp(`^${keyword}[ \t]+([^#;\n]*)`, "gm"))].flatMap(
    ([, words = ""]) => words.match(/[!-~]+/g) ?? [],
  );
}

function originalsOf(places: Places): Original[] {
  const folder = folderOf(places);
  return namesIn(folder)
    .filter((name) => name.endsWith(".json"))
    .flatMap((name) => {
      const keptIn = join(folder, name);
      const stored = peekRecord(keptIn, ORIGINAL);
      return stored?.path === places.resolvConf
        ? { ...stored, keptIn, isInherited: !name.startsWith(places.boot) }
        : [];
    });
}

function isMarked({ resolvConf }: Places): boolean {
  return textOf(resolvConf)?.startsWith(MARK) === true;
}

function ownFile(places: Places): string {
  return join(folderOf(places), `${places.boot}-${places.namespace}.json`);
}

function folderOf({ stateDir }: Places): string {
  return join(stateDir, "resolv-conf");
}
