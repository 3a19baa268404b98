/** Finds hooks and runs them, one at a time. */
import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { plainReason } from "../../model/error.js";
import { printable } from "../../model/text.js";
import { killGroup } from "../processes/group.js";

export interface HookEvent {
  /** "" if it is about the whole host. */
  device: string;
  action: string;
  variables: Readonly<Record<string, string>>;
}

const LEFTOVER = /^\.|~$|\.(rpm(save|orig|new)|dpkg-\w+|ucf-\w+|swp|bak)$/;
const PATH = "/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin";
const MODE = { WRITABLE_BY_OTHERS: 0o022, SET_ID: 0o6000, STICKY: 0o1000, EXECUTABLE: 0o100 } as const;
const MOST_QUEUED = 1000;
const MOST_OUTPUT = 500;

export class Hooks {
  private queue: Promise<void> = Promise.resolve();
  private queued = 0;
  private readonly stopping = new AbortController();

  constructor(
    private readonly directory: string,
    private readonly timeoutMs: number,
    private readonly warn: (message: string) => void,
  ) {}

  /** In the order of their names. As with NetworkManager, `pre-up.d` and `pre-down.d` hold more for those two events. */
  find(action: string): string[] {
    const folders = action.startsWith("pre-")
      ? [this.directory, join(this.directory, `${action}.d`)]
      : [this.directory];
    const paths = folders.flatMap((folder) =>
      entriesOf(folder).flatMap((entry) =>
        entry.isDirectory() || LEFTOVER.test(entry.name) ? [] : join(folder, entry.name),
      ),
    );
    return paths.sort((one, other) => (basename(one) < basename(other) ? -1 : Number(basename(one) > basename(other))));
  }

  /** Ends when the event's hooks have, and all before them. It never fails. */
  dispatch(event: HookEvent): Promise<void> {
    if (this.queued >= MOST_QUEUED)
      return Promise.resolve(this.warn(`the hooks cannot keep up, and miss ${event.action} of ${event.device}`));
    this.queued++;
    this.queue = this.queue.then(async () => {
      const done = new Set<string>();
      for (const path of this.find(event.action)) {
        const problem = this.stopping.signal.aborted
          ? undefined
          : await this.attempt(path, event, done).catch(plainReason);
        if (problem !== undefined)
          this.warn(`the hook ${path}, on ${`${event.action} ${event.device}`.trim()}: ${problem}`);
      }
      this.queued--;
    });
    return this.queue;
  }

  stop(): void {
    this.stopping.abort();
  }

  /** Returns what went wrong. */
  private async attempt(
    path: string,
    { device, action, variables }: HookEvent,
    done: Set<string>,
  ): Promise<string | undefined> {
    const real = realpathSync(path);
    const isTwin = dirname(path) !== this.directory ? done.has(`here ${real}`) : done.has(`below ${real}`);
    done.add(`${dirname(path) === this.directory ? "here" : "below"} ${real}`);
    const distrust = isTwin
      ? undefined
      : (whyUnfit(statSync(real)) ?? whyExposed(dirname(real)) ?? whyExposed(realpathSync(dirname(path))));
    if (isTwin || distrust) return distrust && `it is not run, since ${distrust}`;
    const { spawn } = await import("node:child_process");
    const env = { PATH, NM_DISPATCHER_ACTION: action, ...variables };
    const child = spawn(real, [device, action], {
      argv0: path,
      env,
      cwd: "/",
      detached: true,
      stdio: ["ignore", "ignore", "pipe"],
    });
    let [output, isLate] = ["", false];
    child.stderr.setEncoding("utf8").on("data", (text) => (output = (output + text).slice(-MOST_OUTPUT)));
    const kill = (): void => {
      isLate = true;
      if (child.exitCode === null) killGroup(child);
    };
    const timer = setTimeout(kill, this.timeoutMs);
    this.stopping.signal.addEventListener("abort", kill);
    try {
      const fate = await new Promise<number | string | null>((resolve, reject) =>
        child.on("error", reject).on("exit", (code, signal) => setImmediate(resolve, signal ?? code)),
      );
      if (this.stopping.signal.aborted && isLate) return "it was killed, since netkeel stops";
      if (isLate) return `it was killed after ${this.timeoutMs / 1000}s`;
      return fate === 0 ? undefined : printable(`it ended with ${fate}${output.trim() && `: ${output.trim()}`}`);
    } finally {
      clearTimeout(timer);
      this.stopping.signal.removeEventListener("abort", kill);
      // What the hook has left running may keep the pipe, and must not keep netkeel.
      (child.stderr as typeof child.stderr & { unref(): void }).unref();
    }
  }
}

function whyUnfit(stats: Stats): string | undefined {
  if (!stats.isFile() || !(stats.mode & MODE.EXECUTABLE)) return "it is no executable file";
  if (stats.uid !== 0) return "root does not own it";
  if (stats.mode & MODE.WRITABLE_BY_OTHERS) return "others can write it";
  return stats.mode & MODE.SET_ID ? "it is set-uid or set-gid" : undefined;
}

/** Whoever can write a folder on the way can swap the file. */
function whyExposed(folder: string, isOwnFolder = true): string | undefined {
  const { uid, mode } = statSync(folder);
  const isOpen = mode & MODE.WRITABLE_BY_OTHERS && (isOwnFolder || !(mode & MODE.STICKY));
  // In a user namespace, the real root shows as the overflow user.
  if (isOpen || (uid !== 0 && (isOwnFolder || uid !== statSync("/").uid)))
    return `others than root can write ${folder}`;
  return folder === "/" ? undefined : whyExposed(dirname(folder), false);
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
