import { resolve } from "node:path";
import { Daemon } from "../../daemon/daemon.js";
import { NetkeelError } from "../../model/error.js";
import { type CommonFlags, hostOptions } from "../input.js";
import { EXIT } from "../output.js";
import { untilStopped } from "../signals.js";

export async function run(dir: string, flags: CommonFlags): Promise<number> {
  const options = await hostOptions(flags, { isDaemon: true });
  const { log } = options;
  const stopSignal = untilStopped();
  let daemon: Daemon | undefined;
  process.on("SIGHUP", () => {
    try {
      daemon?.reload();
    } catch (error) {
      if (!(error instanceof NetkeelError)) throw error;
      log.error(error.message);
    }
  });
  daemon = await Daemon.start({ ...options, dir, source: resolve(dir) });
  log.info(`stopping on ${await stopSignal}; the network stays as it is`);
  const stopping = daemon.stop();
  daemon = undefined;
  await stopping;
  return EXIT.done;
}
