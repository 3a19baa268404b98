import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Lookup, Secret } from "../../model/secret.js";
import { textOf } from "../../platform/linux/lenient-files.js";

interface Answer {
  profile: string;
  key: string;
  /** The profile's own source at the time, as JSON. An answer does not outlive a change to it. */
  source: string;
  value: string;
}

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

  /** Replaces all that the profile had been given. */
  set(profile: string, given: readonly { key: string; source: Secret | undefined; value: string }[]): void {
    const others = this.all().filter((one) => one.profile !== profile);
    if (given.length === 0 && others.length === this.all().length) return;
    const own = given.map(({ key, source, value }) => ({
      profile,
      key,
      source: JSON.stringify(source ?? null),
      value,
    }));
    this.answers = [...others, ...own];
    mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    writeFileSync(`${this.path}.new`, JSON.stringify(this.answers), { mode: 0o600 });
    renameSync(`${this.path}.new`, this.path);
  }

  private get path(): string {
    return join(this.folder, "answers.json");
  }

  private all(): Answer[] {
    this.answers ??= JSON.parse(textOf(this.path) ?? "[]") as Answer[];
    return this.answers;
  }
}
