import type { Draft } from "../draft.js";
import type { Notes } from "../import/notes.js";
import type { Setting } from "../import/setting.js";
import { addTeam, addTeamPort, readJson } from "../vocabulary/team.js";
import { groupedBy, type Link } from "./link.js";
import { portTypeOf } from "./stack.js";

/** A port's own settings beat those that its team has for it. */
export function addTeams(links: readonly Link[]): void {
  const ports = links.filter((link) => portTypeOf(link) === "team");
  const byTeam = groupedBy(ports, ({ controller }) => controller?.layer?.connection);
  for (const { connection, draft } of links.filter(({ type }) => type.kind === "team")) {
    const config = readJson(connection.get("team.config"), connection.notes);
    draft.merge(connection, { team: { runner: "roundrobin" } });
    if (!config) continue;
    addTeam(draft, config, connection.notes);
    for (const { name, draft: port } of byTeam.get(connection) ?? []) {
      const own = name && config.get("ports")?.get(name.value);
      if (own) addTeamPort(port, own);
    }
    config.reportRest();
  }
  for (const { connection, draft } of ports) addPortConfig(draft, connection.get("team-port.config"), connection.notes);
}

export function addPortConfig(draft: Draft, json: Setting | undefined, notes: Notes): void {
  const config = readJson(json, notes);
  if (config) addTeamPort(draft, config);
  config?.reportRest();
}
