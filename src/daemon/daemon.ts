import { formatPlace } from "../model/diagnostic.js";
import { NetkeelError } from "../model/error.js";
import type { ReadableFile } from "../model/source-file.js";
import type { Desired } from "../model/state.js";
import { counted } from "../model/text.js";
import type { DirectoryWatcher } from "../sources/directory-watcher.js";
import { readDirectory } from "../sources/scan.js";
import type { Answer, ApplyRequest, Request } from "./control/protocol.js";
import { type Consent, type Host, type HostOptions, isSameSource, objection, openHost } from "./host.js";
import { describeFailure } from "./narration.js";
import { makeReport, type Report } from "./report.js";
import { type Offer, type Selection, select } from "./selection.js";
import { loadLastGood, sameContent, sameFiles, saveLastGood } from "./state/last-good.js";
import type { Status } from "./status.js";
import { Upkeep } from "./upkeep.js";

export interface DaemonOptions extends HostOptions, Consent {
  /** The profile directory, as the user named it. */
  dir: string;
  /** The same, as an absolute path. */
  source: string;
  /** Called with each new desired state, before the kernel is looked at. */
  beforeChange?: (desired: Desired) => void;
}

const NONE_VANISHED: ReadonlySet<string> = new Set();

/** Follows a profile directory, and hands each fit revision to the upkeep. */
export class Daemon {
  private readonly upkeep: Upkeep;
  private selection: Selection;
  private refused = new Map<string, string>();
  private sourceProblem: string | undefined;
  private watcher: DirectoryWatcher | undefined;
  private stopServing: (() => void) | undefined;

  /** The network comes first: the watcher and the control socket are loaded only once it is up. */
  static async start(options: DaemonOptions): Promise<Daemon> {
    const host = openHost(options, "write");
    let daemon: Daemon | undefined;
    try {
      const lastGood = loadLastGood(options.stateDir, options.source, options.log);
      const offer = firstOffer(options, lastGood);
      daemon = new Daemon(host, options, offer, lastGood);
      await daemon.listen(offer);
      return daemon;
    } catch (error) {
      if (daemon) await daemon.stop();
      else host.close();
      throw error;
    }
  }

  private constructor(
    private readonly host: Host,
    private readonly options: DaemonOptions,
    offer: Offer,
    lastGood: readonly ReadableFile[],
  ) {
    const { source, log } = options;
    this.selection = select(options.reader, offer, lastGood, this.refused);
    const { desired, profiles } = this.selection.revision;
    const refusal = objection(host.keeper, { source, desired, isEmpty: profiles.length === 0 }, options);
    this.logProblems(this.selection, undefined);
    if (refusal) throw refusal;
    host.keeper.ledger.source = source;
    options.beforeChange?.(desired);
    this.upkeep = new Upkeep(host.keeper, options.takeOver, log);
    this.upkeep.start(desired, () => options.reader.revisionOf(lastGood).desired);
    // A version that the kernel refuses in part is in force now, but is no good one to come back to.
    const failing = new Set([...this.upkeep.failures.values()].map(({ step }) => step.profile));
    const doubtful = new Set(profiles.filter(({ id }) => failing.has(id)).map(({ file }) => file));
    const files = this.selection.revision.files.map(
      (file) => (doubtful.has(file.path) && lastGood.find(({ path }) => path === file.path)) || file,
    );
    if (!sameFiles(files, lastGood)) this.remember(files);
  }

  /** Reads the directory again, without waiting for an event. */
  reload(takeOver = false): Report {
    const files = this.watcher?.rescan() ?? readDirectory(this.options.dir);
    return this.consider({ files, vanished: NONE_VANISHED }, { takeOver, insist: true });
  }

  async status(): Promise<Status> {
    const { statusOf } = await import("./status.js");
    const { selection, refused, sourceProblem } = this;
    const { observed } = this.host.keeper.platform;
    const outstanding = this.outstanding();
    return statusOf({ source: this.options.source, sourceProblem, selection, refused, outstanding, observed });
  }

  /** Leaves the network as it is. */
  async stop(): Promise<void> {
    this.stopServing?.();
    this.upkeep.stop();
    await this.watcher?.close();
    this.host.close();
  }

  private async listen(first: Offer): Promise<void> {
    const { dir, runDir, log } = this.options;
    const { watchDirectory } = await import("../sources/directory-watcher.js");
    const { serveControl } = await import("./control/server.js");
    const onProblem = (error: NetkeelError): void => {
      this.sourceProblem = error.message;
      log.error(`${error.message} The profiles in force stay.`);
    };
    this.watcher = watchDirectory(
      dir,
      {
        onProblem,
        onFiles: (files, vanished) => {
          this.sourceProblem = undefined;
          try {
            this.consider({ files, vanished }, { takeOver: false, insist: false });
          } catch (error) {
            if (!(error instanceof NetkeelError)) throw error;
            onProblem(error);
          }
        },
      },
      [...first.files],
    );
    this.stopServing = await serveControl(runDir, (request) => this.answer(request));
    log.info(`watching ${dir}, with ${counted(this.selection.revision.profiles.length, "profile")}`);
  }

  /** A change that the kernel refuses is undone, and the other files' changes are tried without it. */
  private consider(offer: Offer, { takeOver, insist }: { takeOver: boolean; insist: boolean }): Report {
    const before = this.selection;
    const refused = new Map<string, string>();
    const failures: Report["failures"] = [];
    for (;;) {
      const selection = select(this.options.reader, offer, before.revision.files, refused);
      const { files, desired } = selection.revision;
      const isSame = sameFiles(files, before.revision.files);
      if (!isSame) this.options.beforeChange?.(desired);
      const report =
        isSame && (!insist || refused.size > 0) ? this.outstanding() : this.upkeep.change(desired, takeOver);
      if (!report.rolledBack || isSame) {
        this.logProblems(selection, before);
        this.selection = selection;
        this.refused = refused;
        if (!isSame) this.remember(files);
        return {
          ...report,
          failures: [...failures, ...report.failures],
          rolledBack: report.rolledBack || failures.length > 0,
        };
      }
      failures.push(...report.failures);
      for (const [path, reason] of blame(report, selection, before)) refused.set(path, reason);
    }
  }

  private async answer(request: Request): Promise<Answer> {
    if (request.command === "apply")
      return request.namespace === this.host.namespace ? { report: this.apply(request) } : {};
    return { status: await this.status() };
  }

  private apply(request: ApplyRequest): Report {
    const { source } = this.options;
    if (!isSameSource(request.source, source)) {
      throw new NetkeelError(
        "another-writer",
        `A netkeel daemon (process ${process.pid}) keeps this network from ${source}.`,
        {
          hint: `Stop it before you apply ${request.source}.`,
        },
      );
    }
    const refusal = objection(
      this.host.keeper,
      { source, desired: this.upkeep.desired, isEmpty: request.isEmpty },
      request,
    );
    if (refusal) throw refusal;
    return this.reload(request.takeOver);
  }

  private outstanding(): Report {
    return makeReport(
      { steps: [], waits: this.upkeep.waits, failures: [...this.upkeep.failures.values()] },
      this.host.keeper,
    );
  }

  private remember(files: readonly ReadableFile[]): void {
    try {
      saveLastGood(this.options.stateDir, this.options.source, files);
    } catch (error) {
      if (!(error instanceof NetkeelError)) throw error;
      this.options.log.warn(error.message);
    }
  }

  private logProblems(now: Selection, before: Selection | undefined): void {
    const { log } = this.options;
    const lineOf = (one: Selection["diagnostics"][number]): string =>
      `${formatPlace(one)}: ${one.message}${one.hint === undefined ? "" : ` (${one.hint})`}`;
    const known = new Set(before?.diagnostics.map(lineOf));
    for (const diagnostic of now.diagnostics) {
      if (!known.has(lineOf(diagnostic))) log[diagnostic.severity === "error" ? "error" : "warn"](lineOf(diagnostic));
    }
    for (const [path, reason] of now.setAside) {
      if (before?.setAside.get(path) === reason) continue;
      const isHeld = now.revision.files.some((file) => file.path === path);
      log.warn(isHeld ? `${path}: its last good version stands` : `${path} is not applied`);
    }
  }
}

/** A directory that cannot be read is not an empty one: the last good files stand in until it can. */
function firstOffer({ dir }: DaemonOptions, lastGood: readonly ReadableFile[]): Offer {
  try {
    return { files: readDirectory(dir), vanished: NONE_VANISHED };
  } catch (error) {
    if (lastGood.length === 0 || !(error instanceof NetkeelError)) throw error;
    return { files: lastGood, vanished: NONE_VANISHED };
  }
}

/** The changed files whose profiles failed; if there are none, every change, removals too. */
function blame({ failures }: Report, { revision }: Selection, before: Selection): Map<string, string> {
  const earlier = new Map(before.revision.files.map((file) => [file.path, file]));
  const changed = revision.files.filter((file) => !sameContent(file, earlier.get(file.path))).map(({ path }) => path);
  const blamed = new Map<string, string>();
  for (const failure of failures) {
    const path = revision.profiles.find(({ id }) => id === failure.profile)?.file;
    if (path !== undefined && changed.includes(path) && !blamed.has(path)) blamed.set(path, describeFailure(failure));
  }
  if (blamed.size > 0) return blamed;
  const removed = [...earlier.keys()].filter((path) => !revision.files.some((file) => file.path === path));
  const reason = failures[0]
    ? `${failures[0].profile ?? "netkeel"} then ${describeFailure(failures[0])}`
    : "the kernel refused it";
  return new Map([...changed, ...removed].map((path) => [path, reason]));
}
