/**
 * What a fleet keeps in etcd, below its prefix:
 * `live/rollout` holds the slots and the halted commits, as one value so that it changes atomically;
 * `live/MEMBER` lasts while that member renews its lease; `hosts/NAME` is each host's last word.
 */

import { NetkeelError } from "../../model/error.js";
import { isListOf, parseRecord, type RecordKind } from "../../storage/records.js";
import { Etcd, type EtcdSettings, type KeyValue } from "./etcd.js";

const HALTS_KEPT = 50;

export interface FleetSettings extends EtcdSettings {
  prefix?: string;
  maxUnavailable?: number;
  host?: string;
}

export interface Slot {
  /** The host's name, a slash, and an id that tells apart hosts which share a name. */
  member: string;
  commit: string;
}

export interface Halt {
  commit: string;
  host: string;
  reason: string;
}

export interface Rollout {
  slots: Slot[];
  halted: Halt[];
}

export interface HostReport {
  revision: string | null;
  state: string;
  reason: string | null;
}

export interface FleetStatus {
  hosts: (HostReport & { name: string; online: boolean })[];
  halted: Halt[];
}

const ROLLOUT: RecordKind<Rollout> = {
  format: 1,
  isSound: ({ slots, halted }) => isListOf(slots, ({ member }) => typeof member === "string") && isListOf(halted),
};

const HOST_REPORT: RecordKind<HostReport> = { format: 1, isSound: ({ state }) => typeof state === "string" };

export function hostOf(member: string): string {
  return member.replace(/\/[^/]*$/, "");
}

export function withHalt(rollout: Rollout, halt: Halt): Rollout {
  if (rollout.halted.some(({ commit }) => commit === halt.commit)) return rollout;
  return { ...rollout, halted: [...rollout.halted, halt].slice(-HALTS_KEPT) };
}

export class Board {
  readonly etcd: Etcd;
  private readonly prefix: string;

  constructor(settings: FleetSettings) {
    this.etcd = new Etcd(settings);
    this.prefix = (settings.prefix ?? "/netkeel").replace(/\/*$/, "/");
  }

  announce(member: string, lease: bigint): Promise<void> {
    return this.etcd.put(`${this.prefix}live/${member}`, "", lease);
  }

  report(host: string, report: HostReport): Promise<void> {
    return this.etcd.put(`${this.prefix}hosts/${host}`, JSON.stringify({ format: HOST_REPORT.format, ...report }));
  }

  /** `change` may be called again, if another host was faster. */
  async update(change: (rollout: Rollout) => Rollout): Promise<Rollout> {
    for (;;) {
      const { stored, rollout, modRevision } = await this.read();
      const { slots, halted } = change(rollout);
      if (JSON.stringify([slots, halted]) === JSON.stringify([stored.slots, stored.halted])) return { slots, halted };
      const text = JSON.stringify({ format: ROLLOUT.format, slots, halted });
      if (await this.etcd.putIfUnchanged(`${this.prefix}live/rollout`, text, modRevision)) return { slots, halted };
    }
  }

  async status(): Promise<FleetStatus> {
    const { rollout, members } = await this.read();
    const online = new Set([...members].map(hostOf));
    const hosts = (await this.reports()).map(({ name, ...report }) => ({ name, online: online.has(name), ...report }));
    return { hosts, halted: rollout.halted };
  }

  async reports(): Promise<(HostReport & { name: string })[]> {
    return (await this.etcd.list(`${this.prefix}hosts/`)).map((pair) => {
      const { revision = null, state = "unknown", reason = null } = parsed(pair, HOST_REPORT) ?? {};
      return { name: pair.key.slice(`${this.prefix}hosts/`.length), revision, state, reason };
    });
  }

  /** In `rollout`, the slot of a member that has vanished has become a halt. */
  async read(): Promise<{ stored: Rollout; rollout: Rollout; members: Set<string>; modRevision: bigint }> {
    const pairs = await this.etcd.list(`${this.prefix}live/`);
    const pair = pairs.find(({ key }) => key === `${this.prefix}live/rollout`);
    const members = new Set(
      pairs.filter((other) => other !== pair).map(({ key }) => key.slice(`${this.prefix}live/`.length)),
    );
    const stored = pair ? parsed(pair, ROLLOUT) : { slots: [], halted: [] };
    // To start afresh would forget which commits are halted.
    if (!stored) throw new NetkeelError("fleet-state", `etcd's key ${pair?.key} is damaged`);
    const { slots, halted } = stored;
    let rollout = { slots: slots.filter(({ member }) => members.has(member)), halted };
    for (const { member, commit } of slots.filter((slot) => !members.has(slot.member))) {
      rollout = withHalt(rollout, {
        commit,
        host: hostOf(member),
        reason: "it vanished while it was taking the commit",
      });
    }
    return { stored, rollout, members, modRevision: pair?.modRevision ?? 0n };
  }
}

function parsed<Value>({ key, value }: KeyValue, kind: RecordKind<Value>): Value | undefined {
  return parseRecord(value, kind, `etcd's key ${key}`);
}
