/** Runs a pppd for each link, and knows what has become of it. All that it knows is in files, for the next netkeel. */
import { existsSync, renameSync, type Stats, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sinceBoot } from "../../model/duration.js";
import { systemCode } from "../../model/error.js";
import type { Dial, PppSession } from "../../model/items/helpers/ppp.js";
import type { Item } from "../../model/items/item.js";
import type { Backend } from "../../platform/linux/items/backend.js";
import { textOf } from "../../platform/linux/lenient-files.js";
import { absenceOf } from "../../platform/linux/programs.js";
import { pause } from "../processes/process.js";
import { Supervised, sameValues } from "../processes/supervised.js";
import { isolation } from "./isolation.js";
import { optionsFile, PLUGIN } from "./options.js";
import { readTranscript, type Transcript } from "./transcript.js";

/** A provider also refuses a good password, while its RADIUS is down or it still counts the last session. */
const AFTER_REFUSAL = { firstMs: 60_000, longestMs: 1_800_000 } as const;
/** pppd does not say when a peer rejects IPCP. One that has opened only IPV6CP for this long has no IPv4 to give. */
const IPV4_GRACE_MS = 5000;
const POLL_MS = 50;
const NOTES = "notes.json";

interface Notes {
  startedAt: number;
  /** How many runs in a row were refused before this one. */
  refusals: number;
  /** What ended the run before this one. */
  earlierTrouble?: string;
  /** From when the session was first seen to stand. The log is emptied if it grows too long. */
  session?: PppSession;
}

export class Dialler {
  readonly backend: Backend;
  private readonly processes: Supervised;
  private readonly transcripts = new Map<string, { stamp: string; transcript: Transcript }>();
  /** What each run leaves to the next. */
  private readonly legacies = new Map<string, Pick<Notes, "refusals" | "earlierTrouble">>();
  private readonly forgiven = new Set<string>();

  constructor(folder: string, onNews: () => void, warn: (message: string) => void) {
    const launch = ({ id, values }: Item, own: string) => ({
      args: ["plugin", PLUGIN, "file", join(own, "options")],
      files: {
        options: optionsFile(id, values as Dial),
        [NOTES]: JSON.stringify({ startedAt: sinceBoot(), refusals: 0, ...this.legacies.get(id) } satisfies Notes),
      },
      through: isolation(warn),
    });
    this.processes = new Supervised({ name: "pppd", type: "pppd", launch }, folder, onNews);
    this.backend = {
      read: this.processes.backend.read,
      write: (kernel, steps) => {
        // Starting one removes the files of the last run.
        for (const { id, values } of steps.map(({ item }) => item)) {
          const refusals = this.refusalsOf(id, values as Dial);
          this.legacies.set(id, { refusals, earlierTrouble: this.transcriptOf(id).trouble });
          this.forgiven.delete(id);
        }
        return this.processes.backend.write(kernel, steps);
      },
    };
  }

  isRunning(id: string): boolean {
    return this.processes.processOf(id) !== undefined;
  }

  /** Undefined unless it stands. */
  sessionOf(id: string): PppSession | undefined {
    if (!this.isRunning(id)) return undefined;
    const [{ ipv4, ipv6 }, noted] = [this.transcriptOf(id), this.notesOf(id)?.session];
    const isIpv6Only = (): boolean =>
      (noted !== undefined && !noted.ipv4) || Math.abs(Date.now() - (this.logStatOf(id)?.mtimeMs ?? 0)) > IPV4_GRACE_MS;
    return ipv4 || (ipv6 && isIpv6Only()) ? { ipv4, ipv6, mtu: noted?.mtu } : undefined;
  }

  /** Why it is too early to try this password again, if it is. */
  refusalOf(id: string, dial: Dial): string | undefined {
    const count = this.refusalsOf(id, dial);
    const rest = Math.min(AFTER_REFUSAL.firstMs * 2 ** (count - 1), AFTER_REFUSAL.longestMs);
    const isTooEarly = count > 0 && sinceBoot() < (this.notesOf(id)?.startedAt ?? 0) + rest;
    return isTooEarly && !this.forgiven.has(id) ? this.transcriptOf(id).trouble : undefined;
  }

  /** A run that fails slowly is followed by the next at once, which would leave no time to show why. */
  earlierTroubleOf(id: string): string | undefined {
    return this.notesOf(id)?.earlierTrouble;
  }

  /** Ends the pause after a refusal. */
  forgive(id: string): void {
    if (this.transcriptOf(id).isRefused) this.forgiven.add(id);
  }

  /** Why it cannot be started just now: it is not installed, or has ended a moment ago. */
  obstacleTo(id: string, dial: Dial): string | undefined {
    const obstacle = this.processes.obstacleTo(id, dial);
    const trouble = obstacle && !absenceOf("pppd") && this.transcriptOf(id).trouble;
    return trouble ? `pppd has ended (${trouble}), and dials again after a pause` : obstacle;
  }

  /** Blocks until the session stands, pppd has ended or the time is up. */
  awaitSession(id: string, patienceMs: number): void {
    const end = sinceBoot() + patienceMs;
    while (this.isRunning(id) && !this.sessionOf(id) && sinceBoot() < end) pause(POLL_MS);
  }

  note(id: string, session: PppSession | undefined): void {
    const [notes, path] = [this.notesOf(id), join(this.processes.folderOf(id), NOTES)];
    if (!notes || JSON.stringify(notes.session) === JSON.stringify(session)) return;
    try {
      writeFileSync(`${path}.new`, JSON.stringify({ ...notes, refusals: 0, session }), { mode: 0o600 });
      renameSync(`${path}.new`, path);
    } catch (error) {
      // A full /run must not end the daemon, and the log still has the addresses.
      if (systemCode(error) === undefined) throw error;
    }
  }

  serve(wanted: readonly string[]): void {
    this.processes.serve(wanted);
    for (const id of this.transcripts.keys()) if (!wanted.includes(id)) this.transcripts.delete(id);
  }

  stop(): void {
    this.processes.stop();
  }

  /** With the present or last run. */
  private refusalsOf(id: string, dial: Dial): number {
    const isRefused = this.transcriptOf(id).isRefused && sameValues(this.processes.valuesOf(id) ?? {}, dial);
    return isRefused ? (this.notesOf(id)?.refusals ?? 0) + 1 : 0;
  }

  private transcriptOf(id: string): Transcript {
    const { ino, size, mtimeMs } = this.logStatOf(id) ?? {};
    const [stamp, known] = [`${ino} ${size} ${mtimeMs}`, this.transcripts.get(id)];
    if (known?.stamp === stamp) return known.transcript;
    const transcript = readTranscript(this.processes.logOf(id), this.notesOf(id)?.session);
    this.transcripts.set(id, { stamp, transcript });
    return transcript;
  }

  /** A plan may be made by a user who cannot enter the folder. */
  private logStatOf(id: string): Stats | undefined {
    const path = this.processes.logPathOf(id);
    return existsSync(path) ? statSync(path, { throwIfNoEntry: false }) : undefined;
  }

  private notesOf(id: string): Notes | undefined {
    return JSON.parse(textOf(join(this.processes.folderOf(id), NOTES)) ?? "null") ?? undefined;
  }
}
