/** NetworkManager's own files. */

import { basename, dirname, join } from "node:path";
import type { Format, Job } from "../import/format.js";
import type { InputFile } from "../import/input-file.js";
import { Notes } from "../import/notes.js";
import { IpTables } from "../vocabulary/ip-tables.js";
import { Connection } from "./connection.js";
import { importConnections } from "./connections.js";
import { readIpLists } from "./ip-lists.js";
import { foldSwitches } from "./ovs.js";
import { readSections } from "./syntax.js";

const SUFFIX = ".nmconnection";
const NO_PROFILE = /^\.|~$|\.(pem|der|nmmeta)$/i;
/** What mkstemp() leaves, and so also such as `eth0.backup`. */
const TEMPORARY = /\.[a-z\d]{6}$/i;

export const keyfile: Format = {
  // In the order in which they hide each other's profiles.
  usualPaths: ["/run", "/etc", "/usr/lib"].map((top) => `${top}/NetworkManager/system-connections`),
  recognises: (file) => isKeyfile(file) && !isExternal(file),
  import(paths, job) {
    const tables = new IpTables(job.inputs);
    const files = paths.flatMap((path) => filesAt(path, job));
    const connections = visible(
      files.map((file) => connectionOf(file, job.notes)),
      paths,
      job,
    );
    for (const connection of connections) readIpLists(connection, tables);
    importConnections(foldSwitches(connections), job);
    for (const path of paths) if (basename(path) === "system-connections") reportHostSettings(dirname(path), job);
  },
};

function isKeyfile({ name, lines }: InputFile): boolean {
  if (name.endsWith(SUFFIX)) return true;
  let section = "";
  return lines.some((whole) => {
    const line = whole.trim();
    if (line.startsWith("[")) section = line;
    // NetworkManager.conf has a [connection] too, with other keys.
    if (section === "[connection]") return /^(id|uuid|type|interface-name|controller|master)\s*=/.test(line);
    return /^\[(802-3-ethernet|802-11-wireless|ethernet)\]$/.test(line);
  });
}

/** NetworkManager's record of a link that another program has set up. */
function isExternal({ lines }: InputFile): boolean {
  return lines.includes("[.nmmeta]") && lines.includes("external=true");
}

function filesAt(path: string, { inputs, notes }: Job): InputFile[] {
  const isFolder = inputs.isDirectory(path);
  const found = inputs.expand([path], /./).filter((one) => !isFolder || !NO_PROFILE.test(basename(one)));
  // A copy such as eth0.nmconnection.bak must not hide the original.
  found.sort((one, other) => Number(other.endsWith(SUFFIX)) - Number(one.endsWith(SUFFIX)));
  return found.flatMap((one) => {
    const file = inputs.read(one);
    if (!file) return [];
    // NetworkManager writes one for the loopback at every start.
    if (isExternal(file) && /^type=loopback$/m.test(file.text)) return [];
    const reason = isExternal(file)
      ? "it describes a link that another program has set up"
      : isFolder && whyUnread(file);
    if (reason) notes.ineffective(file.placeAt(), `this file is left out: ${reason}`);
    return reason ? [] : file;
  });
}

function whyUnread(file: InputFile): string | undefined {
  if (TEMPORARY.test(file.name)) return "NetworkManager takes its name for that of a temporary file";
  return isKeyfile(file) ? undefined : "it is no keyfile";
}

function connectionOf(file: InputFile, notes: Notes): Connection {
  const connection = new Connection(file, notes);
  for (const [name, section] of readSections(file, notes)) connection.sections.set(name, section);
  return connection;
}

/** The first file with a UUID hides the others, and `UUID.nmmeta` as a link to /dev/null hides them all. */
function visible(connections: readonly Connection[], paths: readonly string[], { inputs, notes }: Job): Connection[] {
  const tombstones = inputs.expand(paths, /\.nmmeta$/).filter((path) => inputs.identityOf(path) === "/dev/null");
  const holders = new Map(tombstones.map((path) => [basename(path, ".nmmeta"), path]));
  return connections.filter((connection) => {
    const uuid = connection.get("connection.uuid");
    if (!uuid) return true;
    const holder = holders.get(uuid.value.toLowerCase());
    if (holder) notes.ineffective(uuid.place, `this file is left out: ${holder} has the same UUID, and hides it`);
    else holders.set(uuid.value.toLowerCase(), connection.file.path);
    return !holder;
  });
}

/** What NetworkManager.conf says of links and profiles. */
function reportHostSettings(folder: string, { inputs, notes }: Job): void {
  for (const path of [join(folder, "NetworkManager.conf"), ...inputs.glob("conf.d/*.conf", folder)]) {
    const file = inputs.peek(path);
    for (const [name, section] of file ? readSections(file, new Notes()) : []) {
      const keys = /^(connection|global-dns)/.test(name) ? section.keys() : ["unmanaged-devices"];
      for (const { place, name: key } of section.all(...keys.filter((one) => one !== "match-device")))
        notes.differs(
          place,
          `${key} is for the whole host, and is not imported`,
          "Write it into the profiles or settings.",
        );
    }
  }
}
