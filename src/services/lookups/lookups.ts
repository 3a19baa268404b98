import { systemCode } from "../../model/error.js";
import { canonicalAddress } from "../../model/ip.js";
import type { Lookup, Secret, SecretPolicy } from "../../model/secret.js";
import { readSecret } from "./secrets.js";

const PATIENCE_MS = 11_000;

interface Entry {
  answer: Lookup;
  isStale: boolean;
  pending?: Promise<void>;
}

/** Secrets and names. An answer is always at hand: the last one, while a slow source is asked in the background. */
export class Lookups {
  /** Called when a slow source has brought news. */
  onNews: () => void = () => undefined;
  private readonly entries = new Map<string, Entry>();

  constructor(private readonly policy: SecretPolicy = {}) {}

  secret(source: Secret): Lookup {
    return this.answer(JSON.stringify(source), () => readSecret(source, this.policy));
  }

  addressOf(host: string): Lookup {
    return this.answer(host, () => lookUp(host));
  }

  /** Has these names, the secrets in files and whatever has failed asked for again. With `all`, commands too. */
  doubt(names: readonly string[] | "all"): void {
    for (const [key, entry] of this.entries) {
      // Nothing has asked for it since the last time.
      if (entry.isStale && !entry.pending) this.entries.delete(key);
      entry.isStale ||=
        names === "all" || "problem" in entry.answer || names.includes(key) || /^\{"(file|credential)"/.test(key);
    }
  }

  /** Waits for the slow sources, but not for ever. */
  async settled(): Promise<void> {
    const pending = [...this.entries.values()].flatMap((entry) => entry.pending ?? []);
    if (pending.length === 0) return;
    let timer: NodeJS.Timeout | undefined;
    await Promise.race([Promise.all(pending), new Promise((resolve) => (timer = setTimeout(resolve, PATIENCE_MS)))]);
    clearTimeout(timer);
  }

  private answer(key: string, ask: () => Lookup | Promise<Lookup>): Lookup {
    const entry = this.entries.get(key) ?? { answer: { problem: "no answer yet" }, isStale: true };
    this.entries.set(key, entry);
    if (!entry.isStale || entry.pending) return entry.answer;
    entry.isStale = false;
    const asked = ask();
    if (asked instanceof Promise) entry.pending = asked.then((answer) => this.hear(entry, answer));
    else entry.answer = asked;
    return entry.answer;
  }

  /** A source that fails for now does not take back its last answer. */
  private hear(entry: Entry, answer: Lookup): void {
    entry.pending = undefined;
    if (("problem" in answer && "value" in entry.answer) || JSON.stringify(answer) === JSON.stringify(entry.answer))
      return;
    entry.answer = answer;
    this.onNews();
  }
}

/** The resolver chooses the family. Within it the lowest address is taken, so that a rotating record changes nothing. */
async function lookUp(host: string): Promise<Lookup> {
  try {
    const all = await (await import("node:dns/promises")).lookup(host, { all: true });
    const [value] = all
      .flatMap(({ address, family }) => (family === all[0]?.family && canonicalAddress(address)) || [])
      .sort();
    return value === undefined ? { problem: "the answer is empty" } : { value };
  } catch (cause) {
    return { problem: systemCode(cause) === "ENOTFOUND" ? "the name is unknown" : "no name server answers" };
  }
}
