import { Daemon } from "../../daemon/daemon.js";
import type { HostOptions } from "../../daemon/host.js";
import { DEFAULT_PROFILE_DIR } from "../../daemon/locations.js";
import { SourceStore } from "../../daemon/state/source-store.js";
import { timerMs } from "../../model/duration.js";
import { NetkeelError } from "../../model/error.js";
import { notifyServiceManager } from "../../platform/linux/notify.js";
import { directorySource } from "../../sources/directory-source.js";
import type { Source } from "../../sources/source.js";
import { type CommonFlags, hostOptions } from "../input.js";
import { terminalLog } from "../logging.js";
import { EXIT } from "../output.js";
import { untilStopped } from "../signals.js";

const DEFAULT_POLL_MS = 30_000;
const DEFAULT_GIT_TIMEOUT_MS = 60_000;

type Flags = CommonFlags & { git?: string; ref?: string; path?: string; poll?: number };

export async function run(dir: string | undefined, flags: Flags): Promise<number> {
  const stopSignal = untilStopped();
  let daemon: Daemon | undefined;
  process.on("SIGHUP", async () => {
    if (!daemon) return;
    notifyServiceManager(`RELOADING=1\nMONOTONIC_USEC=${process.hrtime.bigint() / 1000n}`);
    await daemon.reload();
    notifyServiceManager("READY=1");
  });
  const log = terminalLog(flags.logFormat);
  try {
    const options = await hostOptions(flags, { isDaemon: true });
    daemon = await Daemon.start(await sourceOf(dir, flags, options), options);
  } catch (error) {
    if (!(error instanceof NetkeelError) || flags.logFormat !== "json") throw error;
    log.error(error.message, { code: error.code, hint: error.hint ?? null });
    return error.invalidInput ? EXIT.invalid : EXIT.failed;
  }
  notifyServiceManager("READY=1");
  log.info(`stopping on ${await stopSignal}; the network stays as it is`);
  notifyServiceManager("STOPPING=1");
  const stopping = daemon.stop();
  daemon = undefined;
  await stopping;
  return EXIT.done;
}

async function sourceOf(
  dir: string | undefined,
  flags: Flags,
  { settings, stateDir, log, reader }: HostOptions,
): Promise<Source> {
  const { git = {} } = settings;
  const url = flags.git ?? (dir === undefined ? git.url : undefined);
  const refuse = (message: string): never => {
    throw new NetkeelError("usage", message, { invalidInput: true });
  };
  if (url === undefined) {
    if (flags.ref ?? flags.path ?? flags.poll) refuse("--ref, --path and --poll go with --git.");
    if (settings.fleet) log.warn('"fleet" has no effect on a directory: hosts take turns with commits');
    return directorySource(dir ?? DEFAULT_PROFILE_DIR);
  }
  if (dir !== undefined) refuse("Give either a directory or --git. --path names a directory in the repository.");
  const { gitLocation } = await import("../../sources/git/location.js");
  const { GIT_KEY, GitSource } = await import("../../sources/git/git-source.js");
  const location = gitLocation({ url, ref: flags.ref ?? git.ref, path: flags.path ?? git.path }, reader.host.hostname);
  return new GitSource(location, {
    clone: new SourceStore(stateDir, GIT_KEY, log).pathOf("repository"),
    pollMs: flags.poll ?? timerMs(git.poll) ?? DEFAULT_POLL_MS,
    timeoutMs: timerMs(git.timeout) ?? DEFAULT_GIT_TIMEOUT_MS,
    allowedSigners: git.allowedSigners,
  });
}
