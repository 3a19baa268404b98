import type { Additions } from "../../desired/dynamic/additions.js";
import { teamdItem, teamOf, teamPortItem } from "../../desired/helpers/team.js";
import { HOST_WIDE } from "../../model/items/item.js";
import type { Wait } from "../../model/step.js";
import type { TeamPortSection } from "../../profile/generated/profile.js";
import { portBackend, recordedPortsOf } from "../../services/team/ports.js";
import { Teamds } from "../../services/team/teamd.js";
import type { Helped, Helper, HelperContext } from "./helper.js";

export function create({ observed, folder, forget, onNews }: HelperContext): Helper {
  const teamds = new Teamds(folder, observed, (team) => recordedPortsOf(folder, team), onNews);
  const { processes } = teamds;
  const teamsAmong = (helped: readonly Helped[]): Helped[] =>
    helped.filter(({ profile }) => profile.document.link?.kind === "team");

  const addTeam = (additions: Additions, { linkName, profile: { id, document } }: Helped): void => {
    const mac = additions.base.links.get(linkName)?.settings.get("mac");
    const item = teamdItem(linkName, id, document.team ?? {}, mac);
    const reason = processes.obstacleTo(linkName, { ...item.implied, ...item.values });
    if (reason === undefined) additions.addItem(item);
    else additions.waits.push({ profile: id, linkName, on: "helper", reason, holdsPorts: true });
  };

  const addPort = (additions: Additions, linkName: string, profile: string, options: TeamPortSection): void => {
    const team = teamOf(linkName, additions.base);
    const wait = (on: Wait["on"], reason: string): void => void additions.waits.push({ profile, linkName, on, reason });
    if (!(observed.linkNamed(linkName) ?? additions.base.links.get(linkName)?.shape)) return;
    if (team === undefined) wait("device", `the controller of ${linkName} is not a team that a profile declares`);
    // It looks them up by a path, of which these are the separators.
    else if (/[.[]|^"/.test(linkName)) wait("helper", `teamd finds no options for a port with a name like ${linkName}`);
    else additions.addItem(teamPortItem(linkName, profile, team, options));
  };

  return {
    backends: { teamd: teamds.backend, "team-port": portBackend(folder, teamds) },
    complete(additions, helped) {
      // It may have ended, or lost its link, and reading costs next to nothing.
      forget(["teamd"]);
      // Of several profiles for one team, the one with the options counts.
      const teams = teamsAmong(helped).sort((one, other) => hasOptions(one) - hasOptions(other));
      for (const team of new Map(teams.map((one) => [one.linkName, one])).values()) addTeam(additions, team);
      // A port that stays in its team when its options go gets the defaults, which may take a flap.
      for (const { id } of observed.itemsOf("team-port", HOST_WIDE))
        if (teamOf(id, additions.base)) addPort(additions, id, additions.base.links.get(id)?.profile ?? "", {});
      for (const { linkName, profile } of helped)
        if (profile.document.teamPort) addPort(additions, linkName, profile.id, profile.document.teamPort);
    },
    serve: (helped) => processes.serve(teamsAmong(helped).map(({ linkName }) => linkName)),
    stop: () => processes.stop(),
    statusOf(linkName) {
      const runner = processes.valuesOf(linkName)?.runner;
      if (runner === undefined) return {};
      const active =
        runner === "activebackup" ? teamds.ask(linkName, "state", "item", "get", "runner.active_port") : "";
      return { team: { runner: String(runner), activePort: active?.trim() || null } };
    },
  };
}

function hasOptions({ profile }: Helped): number {
  return profile.document.team ? 1 : 0;
}
