/** One look at how the profiles stand on the links, from which status, monitor and wait-online all tell. */

import { type Intent, nominalBinding } from "../../desired/desire.js";
import { groupBy } from "../../model/groups.js";
import type { Observed } from "../../model/state.js";
import { counted } from "../../model/text.js";
import type { Profile } from "../../profile/profile.js";
import type { Helpers } from "../helpers/helpers.js";
import { describeFailure } from "../narration.js";
import type { Report } from "../report.js";
import type { Resolved } from "../resolved.js";
import type { Supervisor } from "../services/supervisor.js";
import type { Survey } from "./inventory.js";
import { unreadiness } from "./readiness.js";

export interface Hindrance {
  /** The link that it is about, if any. */
  link: string | null;
  on: Report["waiting"][number]["on"] | "failure";
  reason: string;
  /** How many routes wait for this. */
  routes?: number;
}

export interface Situation {
  profiles: readonly Profile[];
  resolved: Resolved;
  observed: Observed;
  survey: Survey;
  services: Supervisor;
  helpers: Helpers;
  /** By link name, what has yet to pass before it counts as up. */
  check(linkName: string): string | undefined;
  /** By profile id, the links that it is on. */
  links: ReadonlyMap<string, string[]>;
  /** By profile id, failures first. A removal whose profile is unknown is under "". */
  obstacles: ReadonlyMap<string, Hindrance[]>;
}

export function situationOf(
  intent: Intent | undefined,
  resolved: Resolved,
  { waiting, failures }: Report,
  host: Pick<Situation, "observed" | "survey" | "services" | "helpers">,
): Situation {
  const profiles = intent?.profiles ?? [];
  const bindings = (resolved.placement?.bindings ?? profiles.map(nominalBinding)).filter(
    ({ isShapeOnly }) => !isShapeOnly,
  );
  const links = new Map(
    [...groupBy(bindings, ({ profile }) => profile.id)].map(([id, own]) => [
      id,
      own.flatMap(({ linkName }) => linkName ?? []),
    ]),
  );
  const all = [
    ...failures.map((failure) => ({ ...failure, on: "failure" as const, reason: describeFailure(failure) })),
    ...waiting,
  ];
  const check = (name: string): string | undefined =>
    resolved.wishes?.links.get(name)?.pingGateway ? host.services.at(name)?.reachability.silence : undefined;
  return { ...host, check, profiles, resolved, links, obstacles: groupBy(all, ({ profile }) => profile ?? "") };
}

/** What keeps the profile from being up. One that has several devices is up with the first of them. */
export function whyNotUp(
  { id, document }: Profile,
  { links, obstacles, observed, resolved, check }: Situation,
): string | undefined {
  const own = links.get(id) ?? [];
  const reasonFor = (name: string): string | undefined =>
    obstacles.get(id)?.find(({ link }) => link === name || !own.includes(link ?? ""))?.reason ??
    (document.link?.up === false
      ? undefined
      : (unreadiness(observed, name, resolved.links.get(name)?.addresses.keys() ?? []) ?? check(name)));
  const reasons = own.length > 0 ? own.map(reasonFor) : [obstacles.get(id)?.[0]?.reason];
  return reasons.includes(undefined) ? undefined : reasons[0];
}

export function summaryOf([first, ...rest]: readonly Hindrance[]): string | null {
  return first ? first.reason + (rest.length > 0 ? ` (and ${counted(rest.length, "other")})` : "") : null;
}
