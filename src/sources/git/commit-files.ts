/** Reads profiles straight from a commit. Nothing is checked out, so no filter runs and no link can lead to the host's files. */
import { posix } from "node:path";
import { NetkeelError } from "../../model/error.js";
import { MAX_FILE_BYTES, type SourceFile } from "../../model/source-file.js";
import { byPath } from "../walk.js";
import type { Git } from "./command.js";

const MODE = { folder: "040000", link: "120000", submodule: "160000" } as const;
const MOST_LINKS_FOLLOWED = 40;
const LONGEST_LINK = 4096;
const MOST_BYTES = 4 * MAX_FILE_BYTES;

interface Entry {
  mode: string;
  id: string;
  size: number;
}

type Resolved = { real: string; entry: Entry } | { broken: string };

/** The object that each file was read from. */
const blobIds = new WeakMap<SourceFile, string>();

/** Undefined if the commit has no such folder. Files of `earlier` that have not changed are listed as the same objects. */
export async function readCommit(
  git: Git,
  commit: string,
  folder: string,
  earlier: readonly SourceFile[] = [],
): Promise<SourceFile[] | undefined> {
  const entries = await listTree(git, commit);
  const links = [...entries.values()].filter(({ mode, size }) => mode === MODE.link && size <= LONGEST_LINK);
  const targets = await readBlobs(
    git,
    links.map(({ id }) => id),
  );
  const children = new Map<string, string[]>();
  for (const path of entries.keys()) {
    if (path !== "." && !children.get(posix.dirname(path))?.push(posix.basename(path)))
      children.set(posix.dirname(path), [posix.basename(path)]);
  }
  const root = resolve(entries, targets, folder);
  if ("broken" in root || root.entry.mode !== MODE.folder) return undefined;

  const files: SourceFile[] = [];
  const wanted: { path: string; shownPath: string; entry: Entry }[] = [];
  const folders = [{ path: "", real: root.real }];
  const seen = new Set([root.real]);
  for (const parent of folders) {
    for (const name of (children.get(parent.real) ?? []).filter((one) => !one.startsWith("."))) {
      const path = posix.join(parent.path, name);
      const names = { path, shownPath: posix.join(folder, path) };
      const refuse = (code: string, message: string): void => void files.push({ ...names, problem: { code, message } });
      const found = resolve(entries, targets, posix.join(parent.real, name));
      if ("broken" in found) refuse("broken-link", `this symbolic link ${found.broken}`);
      else if (found.entry.mode === MODE.submodule)
        refuse("not-a-file", "this is a submodule, which netkeel does not fetch");
      else if (found.entry.mode === MODE.folder) {
        if (!seen.has(found.real)) folders.push({ path, real: found.real });
        seen.add(found.real);
      } else if (name.endsWith(".json")) {
        if (found.entry.size > MAX_FILE_BYTES)
          refuse("file-too-large", `this file is larger than ${MAX_FILE_BYTES / 2 ** 20} MiB`);
        else wanted.push({ ...names, entry: found.entry });
      }
    }
  }
  if (wanted.reduce((sum, { entry }) => sum + entry.size, 0) > MOST_BYTES) {
    return [
      {
        path: ".",
        shownPath: folder,
        problem: { code: "file-too-large", message: "the profiles together are larger than 1 GiB" },
      },
    ];
  }
  const known = new Map(earlier.map((file) => [`${blobIds.get(file)} ${file.path}`, file]));
  const blobs = await readBlobs(
    git,
    wanted.flatMap(({ path, entry }) => (known.has(`${entry.id} ${path}`) ? [] : entry.id)),
  );
  for (const { entry, ...names } of wanted) {
    // A copy, so that one file does not keep the whole batch in memory.
    const file = known.get(`${entry.id} ${names.path}`) ?? { ...names, bytes: Buffer.from(blobs.get(entry.id) ?? []) };
    blobIds.set(file, entry.id);
    files.push(file);
  }
  return files.sort(byPath);
}

async function listTree(git: Git, commit: string): Promise<Map<string, Entry>> {
  const entries = new Map([[".", { mode: MODE.folder as string, id: commit, size: 0 }]]);
  for (const line of String(await git(["ls-tree", "-r", "-t", "-l", "-z", "--full-tree", commit])).split("\0")) {
    const [, mode = "", id = "", size, path] = /^(\d+) \w+ (\w+) +(\S+)\t(.+)$/s.exec(line) ?? [];
    if (path !== undefined) entries.set(path, { mode, id, size: Number(size) || 0 });
  }
  return entries;
}

async function readBlobs(git: Git, ids: readonly string[]): Promise<Map<string, Buffer>> {
  const blobs = new Map<string, Buffer>();
  const distinct = [...new Set(ids)];
  const output = distinct.length > 0 ? await git(["cat-file", "--batch"], `${distinct.join("\n")}\n`) : Buffer.alloc(0);
  let offset = 0;
  for (const id of distinct) {
    const start = output.indexOf("\n", offset) + 1;
    const size = /^\w+ blob (\d+)\n$/.exec(output.toString("latin1", offset, start))?.[1];
    if (size === undefined) throw new NetkeelError("git-failed", `the object ${id} cannot be read`);
    blobs.set(id, output.subarray(start, start + Number(size)));
    offset = start + Number(size) + 1;
  }
  return blobs;
}

function resolve(entries: ReadonlyMap<string, Entry>, targets: ReadonlyMap<string, Buffer>, path: string): Resolved {
  const outside = { broken: "leads out of the repository" };
  const steps = path.split("/");
  let real = ".";
  for (let followed = 0, step = steps.shift(); step !== undefined; step = steps.shift()) {
    if (step === ".." && real === ".") return outside;
    const next = posix.join(real, step);
    const entry = entries.get(next);
    if (!entry) return { broken: "leads nowhere" };
    if (entry.mode !== MODE.link) {
      real = next;
      continue;
    }
    const target = targets.get(entry.id)?.toString() ?? "/";
    if (target.startsWith("/")) return outside;
    if (++followed > MOST_LINKS_FOLLOWED) return { broken: "is part of a loop" };
    steps.unshift(...target.split("/"));
  }
  const entry = entries.get(real);
  return entry ? { real, entry } : { broken: "leads nowhere" };
}
