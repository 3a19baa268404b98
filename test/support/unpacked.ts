/**
 * Servers from Debian's packages, unpacked and never installed: installing would start them on this machine, and
 * systemd-resolved would take its resolv.conf. They are kept between runs.
 */
import { existsSync, renameSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { Folder } from "./folder.js";
import { type Argv, outputOf, run } from "./processes.js";

const PACKAGES = ["kea-dhcp4-server", "kea-dhcp6-server", "radvd", "lldpd", "systemd-resolved"];
const CACHE = resolve("node_modules/.cache/netkeel/servers-1");
const LIBRARIES = ["usr/lib/x86_64-linux-gnu", "lib/x86_64-linux-gnu", "usr/lib/x86_64-linux-gnu/systemd"];

/** What starts the program of that name, with the libraries that came with it. */
export function unpacked(program: string): Argv {
  if (!existsSync(CACHE)) unpack();
  const path = ["usr/sbin", "usr/bin", "lib/systemd", "usr/lib/systemd"]
    .map((folder) => join(CACHE, folder, program))
    .find(existsSync);
  return ["env", `LD_LIBRARY_PATH=${LIBRARIES.map((folder) => join(CACHE, folder)).join(":")}`, path ?? program];
}

/** A file or folder of those packages, by its absolute path. */
export function unpackedPath(path: string): string {
  if (!existsSync(CACHE)) unpack();
  return join(CACHE, path);
}

function unpack(): void {
  const folder = new Folder(`${CACHE}.${process.pid}`);
  const names = PACKAGES.join(" ");
  const download = `apt-get download ${names} $(apt-get install --simulate --no-install-recommends ${names} | sed -n 's/^Inst \\([^ ]*\\).*/\\1/p')`;
  const script = `${download} || { apt-get update; ${download}; }; for deb in ./*.deb; do dpkg-deb --extract "$deb" .; done; rm ./*.deb`;
  outputOf(script, run(["sh", "-ec", script], { cwd: folder.path, limitMs: 600_000 }));
  // Another worker may have been faster.
  if (existsSync(CACHE)) rmSync(folder.path, { recursive: true });
  else renameSync(folder.path, CACHE);
}
