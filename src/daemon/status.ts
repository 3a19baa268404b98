import type { Diagnostic } from "../model/diagnostic.js";
import type { DesiredLink, ObservedLink } from "../model/link.js";
import type { Desired, Observed } from "../model/state.js";
import { counted } from "../model/text.js";
import { describeFailure } from "./narration.js";
import type { Report } from "./report.js";
import type { Pending } from "./safety/terms.js";
import type { Selection } from "./selection.js";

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
  link: string | null;
  /** Fields of views that this netkeel does not know. */
  ignoredFields?: string[];
}

export interface DeviceStatus {
  name: string;
  state: "activated" | "ip-config" | "unavailable" | "disconnected" | "failed" | "unmanaged";
  profile: string | null;
  reason: string | null;
  kind: string | null;
  controller: string | null;
  addresses: string[];
}

export interface StatusFacts extends Pick<Status, "source" | "pending"> {
  selection: Selection;
  outstanding: Pick<Report, "waiting" | "failures">;
  observed: Observed;
}

export function statusOf(facts: StatusFacts): Status {
  const { revision, diagnostics } = facts.selection;
  const profiles = profileStatuses(facts);
  const devices = deviceStatuses(facts, revision.desired, new Map(profiles.map((profile) => [profile.id, profile])));
  const inactive = revision.elsewhere.map(
    ({ id, file }): ProfileStatus => ({ id, file, link: null, state: "inactive", reason: "it is for other hosts" }),
  );
  return { source: facts.source, pending: facts.pending, profiles: [...profiles, ...inactive], devices, diagnostics };
}

function profileStatuses({ selection, outstanding }: StatusFacts): ProfileStatus[] {
  const { revision, setAside, refused } = selection;
  const failures = reasonsByProfile(outstanding.failures, describeFailure);
  const waits = reasonsByProfile(outstanding.waiting, ({ reason }) => reason);
  const statuses = revision.profiles.map(({ id, file, document, ignoredFields }): ProfileStatus => {
    const base = { id, file, link: document.link?.name ?? null, ...(ignoredFields.length > 0 && { ignoredFields }) };
    const [, heldFor] = [...setAside].find(([path]) => file === path || file.startsWith(`${path}/`)) ?? [];
    if (heldFor !== undefined) return { ...base, state: "held", reason: `its last good version stands: ${heldFor}` };
    const reason = failures.get(id) ?? waits.get(id) ?? null;
    return { ...base, state: failures.has(id) ? "failed" : reason === null ? "active" : "waiting", reason };
  });
  for (const [file, reason] of setAside) {
    if (statuses.some((status) => status.file === file)) continue;
    statuses.push({
      id: file.replace(/\.json$/, ""),
      file,
      link: null,
      state: refused.has(file) ? "failed" : "invalid",
      reason,
    });
  }
  // A profile that is gone may still wait to take its link along.
  const known = new Set(statuses.map(({ id }) => id));
  for (const [id, reason] of [...waits, ...failures]) {
    if (!known.has(id))
      statuses.push({
        id: id || "(removed)",
        file: "",
        link: null,
        state: failures.has(id) ? "failed" : "waiting",
        reason,
      });
    known.add(id);
  }
  return statuses;
}

function reasonsByProfile<Item extends { profile: string | null }>(
  items: readonly Item[],
  reasonOf: (item: Item) => string,
): Map<string, string> {
  const found = new Map<string, { first: string; more: number }>();
  for (const item of items) {
    const known = found.get(item.profile ?? "");
    if (known) known.more++;
    else found.set(item.profile ?? "", { first: reasonOf(item), more: 0 });
  }
  return new Map(
    [...found].map(([id, { first, more }]) => [id, more > 0 ? `${first} (and ${counted(more, "other")})` : first]),
  );
}

function deviceStatuses(
  { observed }: StatusFacts,
  desired: Desired,
  profiles: ReadonlyMap<string, ProfileStatus>,
): DeviceStatus[] {
  const names = new Set([...[...observed.links.values()].map(({ name }) => name), ...desired.links.keys()]);
  return [...names].map((name) => {
    const link = observed.linkNamed(name);
    // The far end of a veth is made, but not managed, unless a profile speaks of it.
    const declared = desired.links.get(name)?.settings.size ? desired.links.get(name) : undefined;
    return {
      name,
      ...deviceState(link, declared, declared && profiles.get(declared.profile)),
      profile: declared?.profile ?? null,
      kind: link?.kind ?? declared?.shape?.kind ?? null,
      controller: observed.links.get(link?.controllerIndex ?? 0)?.name ?? null,
      addresses: [...(observed.addresses.get(link?.index ?? 0)?.values() ?? [])].flatMap((one) =>
        one.dadFailed ? [] : one.key,
      ),
    };
  });
}

function deviceState(
  link: ObservedLink | undefined,
  declared: DesiredLink | undefined,
  profile: ProfileStatus | undefined,
): Pick<DeviceStatus, "state" | "reason"> {
  if (!declared) return { state: "unmanaged", reason: null };
  if (profile?.state === "failed") return { state: "failed", reason: profile.reason };
  if (!link) return { state: "unavailable", reason: "it is not there" };
  if (!link.up) return { state: "disconnected", reason: "it is down" };
  if (!link.carrier) return { state: "unavailable", reason: "no carrier" };
  return profile?.state === "waiting"
    ? { state: "ip-config", reason: profile.reason }
    : { state: "activated", reason: null };
}
