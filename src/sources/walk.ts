import { type Dirent, readdirSync, readlinkSync, realpathSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { NetkeelError, plainReason, systemCode } from "../model/error.js";
import type { SourceFile } from "../model/source-file.js";
import { cannotRead, type FileNames, readFile, unreadable } from "./read-file.js";

export type FilesByPath = ReadonlyMap<string, SourceFile>;

export interface Listing {
  /** Sorted by path. */
  files: SourceFile[];
  /** The real path of every folder that was listed. */
  folders: Set<string>;
  /** Every symbolic link that was followed, or tried. */
  links: string[];
}

interface Entry {
  names: FileNames;
  /** Absolute, and free of symbolic links but for the last part. */
  location: string;
}

/** Reads every profile file below `dir`. Files of `earlier` that have not changed are listed as the same objects. */
export function walk(dir: string, earlier: FilesByPath = new Map()): Listing {
  const listing: Listing = { files: [], folders: new Set(), links: [] };
  const linkedFolders: Entry[] = [];

  try {
    listFolder({ names: { path: "", shownPath: dir }, location: dir });
  } catch (error) {
    throw rootError(dir, error);
  }
  // These come last, so that a folder with two names is known by its real one.
  for (const folder of linkedFolders) visitFolder(folder);
  listing.files.sort(byPath);
  return listing;

  function listFolder({ names, location }: Entry): void {
    const real = realpathSync.native(location);
    if (listing.folders.has(real)) return;
    const children = readdirSync(real, { withFileTypes: true });
    listing.folders.add(real);
    const pathPrefix = names.path && `${names.path}/`;
    const shownPrefix = withSeparator(names.shownPath);
    const realPrefix = withSeparator(real);
    for (const child of children.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const { name } = child;
      if (name.startsWith(".")) continue;
      visit(child, { names: { path: pathPrefix + name, shownPath: shownPrefix + name }, location: realPrefix + name });
    }
  }

  function visit(child: Dirent, entry: Entry): void {
    if (child.isSymbolicLink()) visitLink(entry);
    else if (child.isDirectory()) visitFolder(entry);
    else visitFile(entry);
  }

  function visitFolder(entry: Entry): void {
    try {
      listFolder(entry);
    } catch (error) {
      if (!wentMeanwhile(entry, error)) report(entry, cannotRead("folder", error));
    }
  }

  function visitFile(entry: Entry): void {
    if (!isProfileName(entry.names.path)) return;
    try {
      listing.files.push(readFile(entry.names, entry.location, earlier.get(entry.names.path)));
    } catch (error) {
      if (!wentMeanwhile(entry, error)) report(entry, cannotRead("file", error));
    }
  }

  function visitLink(entry: Entry): void {
    listing.links.push(entry.location);
    try {
      if (statSync(entry.location).isDirectory()) linkedFolders.push(entry);
      else visitFile(entry);
    } catch (error) {
      const { path } = entry.names;
      const mayHideProfiles = isProfileName(path) || systemCode(error) === "EACCES" || heldFiles(earlier, path);
      const problem = mayHideProfiles ? brokenLink(entry.location, error) : undefined;
      if (problem) report(entry, problem);
    }
  }

  function report({ names }: Entry, problem: { code: string; message: string }): void {
    listing.files.push(unreadable(names, problem, earlier.get(names.path)));
  }
}

export function byPath(a: SourceFile, b: SourceFile): number {
  return a.path < b.path ? -1 : Number(a.path > b.path);
}

/** Undefined if `location` is no symbolic link. */
export function brokenLink(location: string, error: unknown): { code: string; message: string } | undefined {
  try {
    const message = `this symbolic link to ${readlinkSync(location)} cannot be followed: ${plainReason(error)}`;
    return { code: "broken-link", message };
  } catch {
    return undefined;
  }
}

/** Editors' leftovers either start with a dot or have another ending. */
function isProfileName(path: string): boolean {
  return path.endsWith(".json");
}

function withSeparator(folder: string): string {
  return join(folder, sep);
}

/** A name that is not UTF-8 cannot be opened by its decoded form either, but its file is still there. */
function wentMeanwhile({ location }: Entry, error: unknown): boolean {
  return systemCode(error) === "ENOENT" && !location.includes("\uFFFD");
}

function heldFiles(earlier: FilesByPath, folder: string): boolean {
  return earlier.has(folder) || [...earlier.keys()].some((path) => path.startsWith(`${folder}/`));
}

function rootError(dir: string, cause: unknown): NetkeelError {
  const options = { cause, invalidInput: true };
  switch (systemCode(cause)) {
    case "ENOENT":
      return new NetkeelError("missing-directory", `the profile directory ${dir} does not exist`, options);
    case "ENOTDIR":
      return new NetkeelError("not-a-directory", `${dir} is not a directory`, options);
    default:
      return new NetkeelError(
        "unreadable-directory",
        `the profile directory ${dir} cannot be read: ${plainReason(cause)}`,
        options,
      );
  }
}
