/** The processes of one program, as items: each is there while it runs, with the values that it was started with. */
import { mkdirSync, renameSync, rmSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sinceBoot } from "../../model/duration.js";
import type { Item, ItemType, Values } from "../../model/items/item.js";
import { printable } from "../../model/text.js";
import { type Backend, stepByStep } from "../../platform/linux/items/backend.js";
import { namesIn, textOf } from "../../platform/linux/lenient-files.js";
import { absenceOf, type ProgramName } from "../../platform/linux/programs.js";
import { findProcess, isAlive, type Process, startProcess, stopProcess } from "./process.js";

const BACK_OFF = { firstMs: 1000, longestMs: 60_000, forgivenAfterMs: 180_000 } as const;
const WATCH_MS = 1000;
const MOST_LOG_BYTES = 1 << 20;

export interface Program {
  name: ProgramName;
  type: ItemType;
  /**
   * It must stay in the foreground and log to standard output or error. One argument must name a file in `folder`. No
   * secret belongs in the arguments: `files` are written to `folder`, for root alone. `through` is a command
   * that sets the scene, and then becomes the program by `exec`.
   */
  launch(
    item: Item,
    folder: string,
  ): { args: string[]; files?: Readonly<Record<string, string | Uint8Array>>; through?: readonly string[] };
  /** For instance to wait for its socket. What it throws is the reason for a refusal. */
  started?(item: Item, folder: string, running: Process): void;
}

interface Run {
  values: Values;
  process?: Process;
  startedAt: number;
  /** How many runs with these values have ended early before this one. */
  failures: number;
}

export class Supervised {
  readonly backend: Backend;
  private timer: NodeJS.Timeout | undefined;
  private seen = "";

  /** `onNews` hears that one has ended, or may be started again. */
  constructor(
    private readonly program: Program,
    private readonly root: string,
    private readonly onNews: () => void,
  ) {
    this.backend = {
      read: () =>
        this.ids().flatMap((id) =>
          this.processOf(id) ? { type: program.type, id, values: this.runOf(id)?.values ?? {} } : [],
        ),
      write: stepByStep(({ op, item }) => (op === "delete" ? this.remove(item.id) : this.start(item))),
    };
  }

  folderOf(id: string): string {
    return join(this.root, `${this.program.type}-${Buffer.from(id).toString("hex")}`);
  }

  /** Undefined unless it runs. */
  processOf(id: string): Process | undefined {
    const run = this.runOf(id);
    const found = run && (run.process ?? findProcess(this.program.name, this.folderOf(id)));
    return found && isAlive(found) ? found : undefined;
  }

  /** What it runs with, or last ran with. */
  valuesOf(id: string): Values | undefined {
    return this.runOf(id)?.values;
  }

  /** What the present or the last run has printed. */
  logOf(id: string): string {
    return textOf(this.logPathOf(id)) ?? "";
  }

  /** Why it cannot be started with these values just now: it is not installed, or has ended a moment ago. */
  obstacleTo(id: string, values: Values): string | undefined {
    if (this.processOf(id)) return undefined;
    const run = this.runOf(id);
    if (!run || !sameValues(run.values, values) || sinceBoot() >= restEndOf(run)) return absenceOf(this.program.name);
    const lastWords = printable(this.logOf(id).trimEnd().split("\n").at(-1) ?? "").slice(0, 200);
    return `${this.program.name} has ended${lastWords ? ` (${lastWords})` : ""}, and is started again after a pause`;
  }

  /** Watches those that are wanted, and forgets the others that have ended. */
  serve(wanted: readonly string[]): void {
    for (const id of this.ids()) if (!wanted.includes(id) && !this.processOf(id)) this.remove(id);
    this.seen = this.look();
    if (this.seen === "") this.stop();
    else this.timer ??= setInterval(() => this.watch(), WATCH_MS).unref();
  }

  stop(): void {
    clearInterval(this.timer);
    this.timer = undefined;
  }

  private watch(): void {
    for (const path of this.ids().map((id) => this.logPathOf(id)))
      if ((statSync(path, { throwIfNoEntry: false })?.size ?? 0) > MOST_LOG_BYTES) truncateSync(path);
    if (this.look() !== this.seen) this.onNews();
  }

  private look(): string {
    const isResting = (run: Run | undefined): boolean => run !== undefined && sinceBoot() < restEndOf(run);
    return this.ids()
      .map((id) => `${id} ${this.processOf(id)?.pid ?? isResting(this.runOf(id))}`)
      .join();
  }

  private start(item: Item): void {
    const { id, values } = item;
    const [earlier, folder] = [this.runOf(id), this.folderOf(id)];
    const isRetry =
      earlier && sameValues(earlier.values, values) && sinceBoot() - earlier.startedAt < BACK_OFF.forgivenAfterMs;
    this.remove(id);
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const { args, files = {}, through } = this.program.launch(item, folder);
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content, { mode: 0o600 });
    const run = { values, startedAt: sinceBoot(), failures: isRetry ? earlier.failures + 1 : 0 };
    // Noted first, so that a netkeel which is killed here leaves no process that the next does not look for.
    this.save(id, run);
    const onExit = () => this.timer && this.watch();
    const running = startProcess(this.program.name, args, this.logPathOf(id), onExit, through);
    this.save(id, { ...run, process: running });
    this.program.started?.(item, folder, running);
  }

  private remove(id: string): void {
    const running = this.processOf(id);
    if (running) stopProcess(running);
    rmSync(this.folderOf(id), { recursive: true, force: true });
  }

  private ids(): string[] {
    const prefix = `${this.program.type}-`;
    return namesIn(this.root).flatMap((name) =>
      name.startsWith(prefix) && /^[0-9a-f]+$/.test(name.slice(prefix.length))
        ? Buffer.from(name.slice(prefix.length), "hex").toString()
        : [],
    );
  }

  private runOf(id: string): Run | undefined {
    return JSON.parse(textOf(join(this.folderOf(id), "run.json")) ?? "null") ?? undefined;
  }

  private save(id: string, run: Run): void {
    const path = join(this.folderOf(id), "run.json");
    writeFileSync(`${path}.new`, JSON.stringify(run), { mode: 0o600 });
    renameSync(`${path}.new`, path);
  }

  logPathOf(id: string): string {
    return join(this.folderOf(id), "log");
  }
}

/** Counted from its start, so one that has run for a while comes back at once. */
function restEndOf({ startedAt, failures }: Run): number {
  return startedAt + Math.min(BACK_OFF.firstMs * 2 ** failures, BACK_OFF.longestMs);
}

export function sameValues(one: Values, other: Values): boolean {
  return Object.keys({ ...one, ...other }).every((key) => (one[key] ?? "") === (other[key] ?? ""));
}
