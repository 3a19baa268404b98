/**
 * Programs from Debian's packages, unpacked and never installed: installing would start them on this machine, and
 * systemd-resolved would take its resolv.conf. They are kept between runs.
 */
import { createHash } from "node:crypto";
import { chmodSync, existsSync, renameSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { Folder } from "./folder.js";
import { type Argv, outputOf, run } from "./processes.js";

const LIBRARIES = ["usr/lib/x86_64-linux-gnu", "lib/x86_64-linux-gnu", "usr/lib/x86_64-linux-gnu/systemd"];
const PROGRAMS = [
  "usr/sbin",
  "usr/bin",
  "sbin",
  "bin",
  "lib/systemd",
  "usr/lib/systemd",
  "usr/libexec",
  "usr/lib/NetworkManager",
];

export interface Unpacked {
  /** What starts the program of that name, with the libraries that came with it. */
  program(name: string): Argv;
  /** A file or folder of the packages, by its absolute path. */
  pathOf(path: string): string;
  /** A folder for a PATH, in which netkeel finds these programs. A guest cannot make it, so ask for it as a module loads. */
  folderWith(...names: string[]): string;
}

/** They are fetched, with what they need and this machine lacks, when they are first asked for. */
export function debianPackages(...packages: string[]): Unpacked {
  const names = packages.join(" ");
  const cache = resolve(
    "node_modules/.cache/netkeel",
    `debs-${createHash("sha256").update(names).digest("hex").slice(0, 8)}`,
  );
  const pathOf = (path: string): string => {
    if (!existsSync(cache)) unpack(names, cache);
    return join(cache, path);
  };
  const program = (name: string): Argv => [
    "env",
    `LD_LIBRARY_PATH=${LIBRARIES.map(pathOf).join(":")}`,
    PROGRAMS.map((folder) => pathOf(join(folder, name))).find(existsSync) ?? name,
  ];
  const folderWith = (...wanted: string[]): string => {
    const folder = pathOf(
      `path-${createHash("sha256")
        .update(cache + wanted.join())
        .digest("hex")
        .slice(0, 8)}`,
    );
    for (const name of wanted.filter((one) => !existsSync(join(folder, one)))) {
      const [, libraries, path] = program(name);
      chmodSync(new Folder(folder).write(name, `#!/bin/sh\n${libraries} exec ${path} "$@"\n`), 0o755);
    }
    return folder;
  };
  return { pathOf, program, folderWith };
}

export const { program: unpacked, pathOf: unpackedPath } = debianPackages(
  ...["kea-dhcp4-server", "kea-dhcp6-server", "radvd", "lldpd", "systemd-resolved"],
);

function unpack(names: string, cache: string): void {
  const folder = new Folder(`${cache}.${process.pid}`);
  const download = `apt-get download ${names} $(apt-get install --simulate --no-install-recommends ${names} | sed -n 's/^Inst \\([^ ]*\\).*/\\1/p')`;
  const script = `${download} || { apt-get update; ${download}; }; for deb in ./*.deb; do dpkg-deb --extract "$deb" .; done; rm ./*.deb`;
  outputOf(script, run(["sh", "-ec", script], { cwd: folder.path, limitMs: 600_000 }));
  // Another worker may have been faster.
  if (existsSync(cache)) rmSync(folder.path, { recursive: true });
  else renameSync(folder.path, cache);
}
