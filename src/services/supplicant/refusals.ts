/** The networks whose secrets the other side has refused. They rest, so that no account is locked. */
import { createHash } from "node:crypto";
import { renameSync, writeFileSync } from "node:fs";
import { sinceBoot } from "../../model/duration.js";
import type { Item } from "../../model/items/item.js";
import { textOf } from "../../platform/linux/lenient-files.js";

/** A weak signal, or a server that is away, looks like a wrong secret. A host without a keyboard must get over that. */
const REST_MS = { first: 120_000, longest: 3_600_000 } as const;

interface Refusal {
  profile: string;
  digest: string;
  reason: string;
  count: number;
  until: number;
}

export class Refusals {
  private byId: Map<string, Refusal>;

  constructor(private readonly path: string) {
    this.byId = new Map(JSON.parse(textOf(path) ?? "[]"));
  }

  /** Why it rests. Other values end that. */
  reasonFor(network: Item): string | undefined {
    const refusal = this.byId.get(network.id);
    return refusal?.digest === digestOf(network) && sinceBoot() < refusal.until ? refusal.reason : undefined;
  }

  /** Milliseconds from now. */
  nextEnd(): number | undefined {
    const left = [...this.byId.values()].map(({ until }) => until - sinceBoot()).filter((time) => time > 0);
    return left.length > 0 ? Math.min(...left) : undefined;
  }

  /** Returns whether it is news. */
  note(network: Item, reason: string): boolean {
    if (this.reasonFor(network) !== undefined) return false;
    const [earlier, digest] = [this.byId.get(network.id), digestOf(network)];
    const count = earlier?.digest === digest ? earlier.count + 1 : 0;
    const until = sinceBoot() + Math.min(REST_MS.first * 2 ** count, REST_MS.longest);
    this.byId.set(network.id, { profile: String(network.values.profile), digest, reason, count, until });
    this.save();
    return true;
  }

  forgive(profile: string): void {
    const size = this.byId.size;
    this.byId = new Map([...this.byId].filter(([, refusal]) => refusal.profile !== profile));
    if (this.byId.size < size) this.save();
  }

  private save(): void {
    writeFileSync(`${this.path}.new`, JSON.stringify([...this.byId]), { mode: 0o600 });
    renameSync(`${this.path}.new`, this.path);
  }
}

function digestOf({ values }: Item): string {
  const entries = Object.entries(values).filter(([key]) => key !== "priority");
  return createHash("sha256").update(JSON.stringify(entries.sort())).digest("hex");
}
