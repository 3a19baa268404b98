import type { Draft } from "../draft.js";
import type { Notes } from "../import/notes.js";
import type { Section } from "../import/section.js";
import type { Host } from "./host.js";
import type { Netdev } from "./netdev.js";
import type { Unit } from "./unit.js";

export interface Families {
  ipv4?: boolean;
  ipv6?: boolean;
}

/** One .network file on one link. */
export interface Work {
  draft: Draft;
  unit: Unit;
  /** The section [Network]. */
  network: Section;
  host: Host;
  notes: Notes;
  controller: Netdev | undefined;
  dhcp: Families;
  /** Where routes go that name no table. */
  vrfTable: number | undefined;
  hasEthernet: boolean;
}
