/** Connections for which netplan has no words: it passes their whole keyfile through. */
import type { Job } from "../import/format.js";
import { InputFile } from "../import/input-file.js";
import type { Notes } from "../import/notes.js";
import { Connection } from "../keyfile/connection.js";
import { importConnections } from "../keyfile/connections.js";
import { readIpLists } from "../keyfile/ip-lists.js";
import { shortName } from "../keyfile/syntax.js";
import { addPortConfig } from "../keyfile/team.js";
import { IpTables } from "../vocabulary/ip-tables.js";
import type { Definition } from "./definitions.js";
import { type Link, passedThrough } from "./link.js";

const TYPES = ["macsec", "pppoe", "team"];

export function deviceShortfall(definition: Definition): string | undefined {
  const type = passedThrough(definition, "connection.type")?.value ?? "that it passes through";
  return TYPES.includes(type) ? undefined : `a NetworkManager connection of the type ${type}`;
}

export function importDevices(definitions: readonly Definition[], links: readonly Link[], job: Job): void {
  const connections = definitions
    .filter(({ type }) => type === "nm-devices")
    .map((one) => connectionOf(one, job.notes));
  if (connections.length === 0) return;
  const tables = new IpTables(job.inputs);
  const names = new Map(
    links.map(({ node, draft }) => [node.get("networkmanager")?.one("uuid")?.value, draft.document.link?.name]),
  );
  for (const connection of connections) {
    readIpLists(connection, tables);
    for (const path of ["pppoe.parent", "macsec.parent"]) {
      const parent = connection.get(path);
      connection.set(path, parent?.with(names.get(parent.value) ?? parent.value));
    }
  }
  importConnections(connections, job);
  for (const link of links) {
    joinTeam(link, connections);
    // The profile that only brings a parent up is not needed beside that parent's own.
    const name = link.draft.document.link?.name;
    const bare = name !== undefined && job.drafts.hasLink(name) && job.drafts.link(name, link.node.place);
    if (bare && Object.keys(bare.document.link ?? {}).length === 1) job.drafts.remove(bare);
  }
}

function connectionOf({ node }: Definition, notes: Notes): Connection {
  const connection = new Connection(new InputFile(node.place.file, ""), notes, node.place);
  const section = node.get("networkmanager");
  connection.set("connection.id", section?.one("name"));
  connection.set("connection.uuid", section?.one("uuid"));
  for (const [key, member] of section?.get("passthrough")?.entries() ?? []) {
    const setting = member.scalar();
    if (setting?.value) connection.set(key.replace(/^[^.]+/, shortName), setting.with(setting.value, key));
  }
  return connection;
}

function joinTeam(link: Link, connections: readonly Connection[]): void {
  const settings = link.node.get("networkmanager")?.get("passthrough");
  const key = ["connection.controller", "connection.master"].find((one) => settings?.has(one));
  const content = settings?.content instanceof Map ? settings.content.get(key ?? "") : undefined;
  const team = connections
    .filter((one) => content && one.get("connection.type")?.value === "team")
    .find((one) => ["uuid", "interface-name"].some((name) => one.get(`connection.${name}`)?.value === content?.value));
  if (!team || !content || !key) return;
  settings?.skip(key, "connection.port-type", "connection.slave-type");
  link.draft.merge(content, { link: { controller: team.get("connection.interface-name")?.value } });
  addPortConfig(link.draft, passedThrough(link, "team-port.config"), link.notes);
}
