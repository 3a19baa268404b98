/** What `wait-online` waits for. */
import { timerMs } from "../model/duration.js";
import type { Profile } from "../profile/profile.js";
import { type Situation, whyNotUp } from "./devices/situation.js";
import type { Selection } from "./selection.js";

export interface Awaited {
  profile: string;
  reason: string;
}

/** `runningMs` is the time since the daemon started. */
export function awaitedProfiles({ revision, setAside }: Selection, situation: Situation, runningMs: number): Awaited[] {
  const awaited: Awaited[] = [];
  for (const profile of revision.profiles) {
    const reason = whyAwaited(profile, situation, runningMs);
    if (reason !== undefined) awaited.push({ profile: profile.id, reason });
  }
  // A file that cannot be read may be the uplink's.
  for (const [path, reason] of setAside) {
    const hasGoodVersion = [...revision.profiles, ...revision.elsewhere].some(
      ({ file }) => file === path || file.startsWith(`${path}/`),
    );
    if (!hasGoodVersion) awaited.push({ profile: path.replace(/\.json$/, ""), reason });
  }
  return awaited;
}

function whyAwaited(profile: Profile, situation: Situation, runningMs: number): string | undefined {
  const { id, document } = profile;
  const { observed, survey, resolved } = situation;
  const idleness = resolved.placement?.idle.get(id);
  // A secondary's turn comes with its profile, which is awaited or not for itself.
  if (idleness && (idleness.on === undefined || idleness.on === "profile")) return undefined;
  const names = situation.links.get(id) ?? [];
  const links = names.flatMap((name) => observed.linkNamed(name) ?? []);
  const causes = links.map((link) => survey.unmanagedCause(link));
  if (causes.length > 0 && causes.every((cause) => cause && cause !== "udev-pending")) return undefined;
  const patience = timerMs(document.waitDeviceTimeout);
  if (patience !== undefined && links.length === 0)
    return runningMs < patience ? (idleness?.reason ?? `${names[0]} is not there`) : undefined;
  return document.optional ? undefined : whyNotUp(profile, situation);
}
