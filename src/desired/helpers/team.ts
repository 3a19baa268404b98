import { parseDuration } from "../../model/duration.js";
import { canonicalAddress } from "../../model/ip.js";
import { type DesiredItem, definedValues } from "../../model/items/item.js";
import type { OptionValue } from "../../model/options/option.js";
import type { Desired } from "../../model/state.js";
import type { TeamPortSection, TeamSection } from "../../profile/generated/profile.js";

export const DEFAULT_RUNNER = "roundrobin";

/** `mac` is the one that the team declares. Without it teamd gives the team that of its first port. */
export function teamdItem(name: string, profile: string, team: TeamSection, mac: OptionValue | undefined): DesiredItem {
  const { runner = DEFAULT_RUNNER, txHash, lacpRate, lacpActive, minPorts, linkWatch = {} } = team;
  const time = (text: string | undefined): number | undefined => (text === undefined ? undefined : parseDuration(text));
  const values = {
    link: name,
    runner,
    mac,
    txHash: txHash?.join(" "),
    lacpRate,
    lacpActive,
    minPorts,
    linkWatch: linkWatch.kind,
    target: linkWatch.target && canonicalAddress(linkWatch.target),
    interval: time(linkWatch.interval),
    missedMax: linkWatch.missedMax,
    delayUp: time(linkWatch.delayUp),
    delayDown: time(linkWatch.delayDown),
  };
  const implied = { ...Object.fromEntries(Object.keys(values).map((key) => [key, ""])), edited: false };
  return { type: "teamd", id: name, link: undefined, profile, values: definedValues(values), implied };
}

/** The port's controller, if that is a declared team. */
export function teamOf(port: string, { links }: Desired): string | undefined {
  const controller = links.get(String(links.get(port)?.settings.get("controller") ?? ""));
  return controller?.shape?.kind === "team" ? controller.name : undefined;
}

export function teamPortItem(name: string, profile: string, team: string, options: TeamPortSection): DesiredItem {
  const values = definedValues({ team, ...options });
  return { type: "team-port", id: name, link: undefined, profile, values, implied: { priority: 0, sticky: false } };
}
