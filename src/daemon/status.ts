import type { Diagnostic } from "../model/diagnostic.js";
import type { Connectivity } from "../services/connectivity/check.js";
import { type Standing, standingsOf } from "./devices/device-state.js";
import { type Situation, summaryOf } from "./devices/situation.js";
import type { HelperStatus } from "./helpers/helper.js";
import type { Pending } from "./safety/terms.js";
import type { Selection } from "./selection.js";
import { bestConnectivity } from "./services/dispatcher.js";
import { type ServiceStatus, serviceStatusOf } from "./services/link-status.js";

export interface Status {
  source: {
    path: string;
    /** The one in force. */
    revision: string | null;
    problem: string | null;
    offered: Omit<Offered, "diagnostics"> | null;
  };
  pending: Pending | null;
  profiles: ProfileStatus[];
  devices: DeviceStatus[];
  /** That of the best link; null without a URL in the settings. */
  connectivity: Connectivity | null;
  /** By protocol, the malformed packets since the daemon's start. */
  dropped: Record<string, number>;
  diagnostics: Diagnostic[];
}

/** A revision of the source that is not in force. */
export interface Offered {
  revision: string;
  state: "invalid" | "rolled-back" | "waiting" | "halted";
  reason: string;
  diagnostics: Diagnostic[];
}

export interface ProfileStatus {
  id: string;
  /** `held`: the last good version stands in for the file. `invalid`: there is none, and nothing is applied. */
  state: "active" | "waiting" | "failed" | "held" | "invalid" | "inactive";
  reason: string | null;
  file: string;
  /** The first of `links`, or the one that it names. */
  link: string | null;
  links: string[];
  /** Fields of views that this netkeel does not know. */
  ignoredFields?: string[];
}

export interface DeviceStatus extends Standing, ServiceStatus, HelperStatus {
  controller: string | null;
  addresses: string[];
}

export interface StatusFacts extends Pick<Status, "source" | "pending"> {
  selection: Selection;
  situation: Situation;
}

export const FOR_OTHER_HOSTS = "it is for other hosts";

const NOWHERE = { link: null, links: [] };

export function statusOf({ source, pending, selection, situation }: StatusFacts): Status {
  const { revision, diagnostics } = selection;
  const elsewhere = revision.elsewhere.map(
    ({ id, file }): ProfileStatus => ({ id, file, ...NOWHERE, state: "inactive", reason: FOR_OTHER_HOSTS }),
  );
  return {
    source,
    pending,
    profiles: [...profileStatuses(selection, situation), ...elsewhere],
    devices: deviceStatuses(situation),
    connectivity: bestConnectivity(situation) ?? null,
    dropped: situation.services.dropped,
    diagnostics,
  };
}

function profileStatuses({ revision, setAside, refused }: Selection, situation: Situation): ProfileStatus[] {
  const standing = (id: string): Pick<ProfileStatus, "state" | "reason"> => {
    const [obstacles = [], idleness] = [situation.obstacles.get(id), situation.resolved.placement?.idle.get(id)];
    const failures = obstacles.filter(({ on }) => on === "failure" || on === "helper");
    if (failures.length > 0) return { state: "failed", reason: summaryOf(failures) };
    if (obstacles.length > 0) return { state: "waiting", reason: summaryOf(obstacles) };
    return idleness ? { state: "inactive", reason: idleness.reason } : { state: "active", reason: null };
  };
  const statuses = revision.profiles.map(({ id, file, document, ignoredFields }): ProfileStatus => {
    const links = situation.links.get(id) ?? [];
    const base = {
      id,
      file,
      link: links[0] ?? document.link?.name ?? null,
      links,
      ...(ignoredFields.length > 0 && { ignoredFields }),
    };
    const [, heldFor] = [...setAside].find(([path]) => file === path || file.startsWith(`${path}/`)) ?? [];
    return heldFor === undefined
      ? { ...base, ...standing(id) }
      : { ...base, state: "held", reason: `its last good version stands: ${heldFor}` };
  });
  for (const [file, reason] of setAside) {
    if (!statuses.some((status) => status.file === file))
      statuses.push({
        id: file.replace(/\.json$/, ""),
        file,
        ...NOWHERE,
        state: refused.has(file) ? "failed" : "invalid",
        reason,
      });
  }
  // A profile that is gone may still wait to take its link along.
  const known = new Set(statuses.map(({ id }) => id));
  const gone = [...situation.obstacles.keys()].filter((id) => !known.has(id));
  return [...statuses, ...gone.map((id) => ({ id: id || "(removed)", file: "", ...NOWHERE, ...standing(id) }))];
}

function deviceStatuses(situation: Situation): DeviceStatus[] {
  const { observed } = situation;
  return standingsOf(situation).map((standing) => {
    const link = observed.linkNamed(standing.name);
    return {
      ...standing,
      ...serviceStatusOf(standing.name, situation),
      ...situation.helpers.statusOf(standing.name),
      controller: observed.links.get(link?.controllerIndex ?? 0)?.name ?? null,
      addresses: [...(observed.addresses.get(link?.index ?? 0)?.values() ?? [])].flatMap((one) =>
        one.dadFailed ? [] : one.key,
      ),
    };
  });
}
