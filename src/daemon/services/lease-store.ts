/** What links have learnt, on disk: for a restart, for `plan`, and for asking for the same address after a boot. */

import { join } from "node:path";
import { NetkeelError } from "../../model/error.js";
import type { Learnt } from "../../model/lease.js";
import type { ObservedLink } from "../../model/link.js";
import type { NamespaceIdentity } from "../../platform/linux/namespace.js";
import { type RecordKind, readRecord, writeRecord } from "../../storage/records.js";
import type { Log } from "../log.js";

/** `plan` needs no root. */
const LEASES: RecordKind<Stored> = { format: 1, mode: 0o644, isSound: ({ learnt }) => isSound(learnt) };

interface Stored extends NamespaceIdentity {
  index: number;
  learnt: Learnt;
}

export class LeaseStore {
  private problem = "";

  constructor(
    private readonly stateDir: string,
    private readonly identity: NamespaceIdentity,
    private readonly log: Log,
  ) {}

  /** A lease's times are on this boot's clock, so of another boot's only the address is of use. */
  load(
    link: ObservedLink,
    exists: (linkIndex: number) => boolean,
  ): { learnt: Learnt; isOfThisLink: boolean; lastAddress?: string } {
    const stored = readRecord(this.pathOf(link), LEASES, this.log);
    const isCurrent = stored?.boot === this.identity.boot && stored.namespace === this.identity.namespace;
    // The link that had this name has been renamed, and still uses its lease.
    if (isCurrent && stored.index !== link.index && exists(stored.index)) return { learnt: {}, isOfThisLink: false };
    return {
      learnt: isCurrent ? stored.learnt : {},
      isOfThisLink: isCurrent && stored.index === link.index,
      lastAddress: stored?.learnt.dhcp4?.address,
    };
  }

  /** A lease is used even if it cannot be stored. */
  save(link: ObservedLink, learnt: Learnt): void {
    try {
      writeRecord(this.pathOf(link), LEASES, { ...this.identity, index: link.index, learnt });
      this.problem = "";
    } catch (error) {
      if (!(error instanceof NetkeelError)) throw error;
      if (error.message !== this.problem) this.log.warn(error.message);
      this.problem = error.message;
    }
  }

  private pathOf({ name }: ObservedLink): string {
    return join(this.stateDir, "leases", `${encodeURIComponent(name)}.json`);
  }
}

function isSound(learnt: Learnt | undefined): boolean {
  const hasLists = (lists: unknown[]): boolean => lists.every(Array.isArray);
  const { dhcp4, dhcp6, routers } = learnt ?? {};
  return (
    typeof learnt === "object" &&
    learnt !== null &&
    (!dhcp4 ||
      (typeof dhcp4.address === "string" && hasLists([dhcp4.routes, dhcp4.servers, dhcp4.search, dhcp4.ntpServers]))) &&
    (!dhcp6 || hasLists([dhcp6.addresses, dhcp6.prefixes, dhcp6.servers, dhcp6.search])) &&
    (!routers || [routers.routers, routers.servers, routers.search].every((entries) => entries instanceof Object))
  );
}
