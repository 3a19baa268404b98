/** Which files netplan reads, and in what order. */
import { basename, dirname, join, resolve } from "node:path";
import type { Job } from "../import/format.js";
import type { InputFile } from "../import/input-file.js";

/** A file hides those of its name in the folders before. */
export const FOLDERS = ["/lib/netplan", "/etc/netplan", "/run/netplan"];

export function filesInOrder(paths: readonly string[], job: Job): InputFile[] {
  const { inputs, notes } = job;
  const rank = (path: string): number => FOLDERS.findIndex((folder) => dirname(resolve(path)).endsWith(folder));
  const byName = new Map<string, string>();
  for (const path of paths.flatMap((one) => filesOf(one, job)).sort((one, other) => rank(one) - rank(other))) {
    const hidden = byName.get(basename(path));
    if (hidden !== undefined && inputs.identityOf(hidden) !== inputs.identityOf(path))
      notes.ineffective({ file: hidden, line: 1, column: 1 }, `${path} has the same name, and hides this file`);
    byName.set(basename(path), path);
  }
  return [...byName]
    .sort(([one], [other]) => Buffer.from(one).compare(Buffer.from(other)))
    .flatMap(([, path]) => inputs.read(path) ?? []);
}

/** A directory may also be a host's root, or a cloud-init seed. */
function filesOf(path: string, { inputs, notes }: Job): string[] {
  if (!inputs.isDirectory(path)) return [path];
  const below = FOLDERS.map((folder) => join(path, folder)).filter((folder) => inputs.isDirectory(folder));
  const folders = below.length > 0 ? below : [path];
  for (const file of inputs.expand(folders, /^[^.].*\.yml$/s)) {
    const hint = "to import it all the same, name the file itself";
    notes.ineffective({ file, line: 1, column: 1 }, "netplan reads only files that end in .yaml", hint);
  }
  const own = inputs.expand(folders, /^[^.].*\.yaml$/s);
  return own.length > 0 ? own : inputs.expand(folders, /^network-config$/);
}
