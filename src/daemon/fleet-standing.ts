import { randomUUID } from "node:crypto";
import { hostname } from "node:os";
import { timerMs } from "../model/duration.js";
import type { FleetSettings } from "../profile/generated/settings.js";
import { Member, type Standing } from "../services/fleet/member.js";
import { type RecordKind, readRecord, writeRecord } from "../storage/records.js";
import type { InForce } from "./in-force.js";
import type { Log } from "./log.js";
import type { Offered } from "./status.js";

export const MEMBER: RecordKind<{ id: string }> = {
  format: 1,
  durable: true,
  isSound: ({ id }) => typeof id === "string",
};
const DEFAULT_LEASE_MS = 60_000;

export function joinFleet(
  settings: FleetSettings,
  inForce: InForce,
  offered: () => Offered | undefined,
  log: Log,
): Member {
  const path = inForce.safeguard.store.pathOf("member.json");
  const stored = readRecord(path, MEMBER, log);
  const id = stored?.id ?? randomUUID();
  if (!stored) writeRecord(path, MEMBER, { id });
  const leaseMs = timerMs(settings.lease) ?? DEFAULT_LEASE_MS;
  return new Member({
    ...settings,
    host: settings.host ?? hostname(),
    id,
    leaseMs,
    warn: log.warn,
    standing: () => standingOf(inForce, offered()),
  });
}

function standingOf({ revision, upkeep, safeguard: { trial, hold } }: InForce, offered: Offered | undefined): Standing {
  const trying = trial?.revisions[0];
  const [failed] = [
    ...upkeep.waits.filter(({ on }) => on === "helper"),
    ...[...upkeep.failures.values()].map(({ step: { profile }, reason }) => ({ profile, reason })),
  ];
  const failure = failed ? `${failed.profile ?? "a step"} has failed: ${failed.reason}` : null;
  return {
    revision: revision ?? null,
    state: trying === undefined ? (offered?.state ?? (revision === undefined ? "waiting" : "current")) : "trying",
    reason: offered && trying === undefined ? `${offered.revision.slice(0, 12)}: ${offered.reason}` : failure,
    trying,
    undid: hold?.revisions.filter(isCommit).map((commit) => ({ commit, reason: hold.reason })) ?? [],
  };
}

/** A hold also lists the short hashes of files. */
function isCommit(revision: string): boolean {
  return revision.length >= 40;
}
