import { mkdirSync } from "node:fs";
import { join } from "node:path";
import type { Lookup, Secret } from "../../model/secret.js";
import { isListOf, peekRecord, type RecordKind, writeRecord } from "../../storage/records.js";

interface Answer {
  profile: string;
  key: string;
  /** The profile's own source at the time, as JSON. An answer does not outlive a change to it. */
  source: string;
  value: string;
}

export const ANSWERS: RecordKind<{ answers: Answer[] }> = {
  format: 1,
  isSound: ({ answers }) => isListOf(answers, ({ key, value }) => typeof key === "string" && typeof value === "string"),
};

/** What `up --ask` was given. It is kept in the run directory, so it outlives a restart of netkeel and not a reboot. */
export class AskedSecrets {
  private answers: Answer[] | undefined;

  constructor(private readonly folder: string) {}

  answerTo(profile: string, key: string, source: Secret | undefined): Lookup | undefined {
    const answer = this.all().find((one) => one.profile === profile && one.key === key);
    return answer?.source === JSON.stringify(source ?? null) ? { value: answer.value } : undefined;
  }

  /** For a key that is known only by its source. */
  answerFor(source: Secret): Lookup | undefined {
    const answer = this.all().find((one) => one.key.startsWith("wireguard.") && one.source === JSON.stringify(source));
    return answer && { value: answer.value };
  }

  has(profile: string): boolean {
    return this.all().some((one) => one.profile === profile);
  }

  /** Replaces all that the profile had been given. */
  set(profile: string, given: readonly { key: string; source: Secret | undefined; value: string }[]): void {
    if (given.length === 0 && !this.has(profile)) return;
    const own = given.map(({ key, source, value }) => ({
      profile,
      key,
      source: JSON.stringify(source ?? null),
      value,
    }));
    this.save([...this.all().filter((one) => one.profile !== profile), ...own]);
  }

  keepOnlyThoseOf(profiles: readonly { id: string }[]): void {
    const kept = this.all().filter((one) => profiles.some(({ id }) => id === one.profile));
    if (kept.length < this.all().length) this.save(kept);
  }

  private save(answers: Answer[]): void {
    this.answers = answers;
    mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    writeRecord(this.path, ANSWERS, { answers });
  }

  private get path(): string {
    return join(this.folder, "answers.json");
  }

  private all(): Answer[] {
    this.answers ??= peekRecord(this.path, ANSWERS)?.answers ?? [];
    return this.answers;
  }
}
