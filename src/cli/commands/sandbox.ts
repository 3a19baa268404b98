import { spawn } from "node:child_process";
import { once } from "node:events";
import { Daemon } from "../../daemon/daemon.js";
import { type Consent, type HostOptions, placesOf } from "../../daemon/host.js";
import { applyOnce } from "../../daemon/once.js";
import { commandToEnter, exitStatus, relaunchInSandbox, sandboxLocations } from "../../daemon/sandbox/launch.js";
import { StandIns } from "../../daemon/sandbox/stand-ins.js";
import type { Intent } from "../../desired/desire.js";
import { NetkeelError, plainReason, systemCode } from "../../model/error.js";
import { stopAllDnsmasqs } from "../../platform/linux/items/dnsmasq.js";
import { LinuxPlatform } from "../../platform/linux/linux-platform.js";
import { mountOwnSysfs } from "../../platform/linux/namespace.js";
import { directorySource } from "../../sources/directory-source.js";
import { type CommonFlags, hostOptions, validRevision } from "../input.js";
import { EXIT, painter, printLines, wantsColour } from "../output.js";
import { printReport } from "../render/report.js";
import { renderStatus } from "../render/status.js";
import { untilStopped } from "../signals.js";
import { STDERR, STDOUT } from "../streams.js";

type Flags = CommonFlags & { watch?: boolean };

interface Stage {
  dir: string;
  command: readonly string[];
  options: HostOptions & Consent;
  provideFor(desired: Intent): void;
}

export async function sandbox(dir: string, command: readonly string[], flags: Flags): Promise<number> {
  const locations = sandboxLocations();
  if (!locations) return relaunchInSandbox();
  const options = await hostOptions({ ...flags, ...locations });
  mountOwnSysfs();
  const platform = new LinuxPlatform([], placesOf(options));
  try {
    const standIns = new StandIns(platform, options.runDir);
    const provideFor = (desired: Intent): void => {
      const added = standIns.provide(desired);
      if (added.length > 0) options.log.info(`stand-ins for links that the profiles expect: ${added.join(", ")}`);
    };
    const stage = { dir, command, options, provideFor };
    return await (flags.watch ? watch(stage) : rehearse(stage, flags));
  } finally {
    stopAllDnsmasqs(options.stateDir);
    platform.close();
  }
}

async function rehearse({ dir, command, options, provideFor }: Stage, flags: Flags): Promise<number> {
  const { source, revision } = validRevision(dir, options.reader, flags);
  provideFor(revision.desired);
  const report = await applyOnce(source, revision, { ...options, isCutOff: true });
  printReport(report, "applied", flags, command.length > 0 ? STDERR : STDOUT);
  if (report.failures.length > 0) return EXIT.failed;
  return command.length > 0 ? runCommand(command) : EXIT.done;
}

async function watch({ dir, command, options, provideFor }: Stage): Promise<number> {
  const stopped = untilStopped();
  const daemon = await Daemon.start(directorySource(dir), { ...options, beforeChange: provideFor });
  try {
    if (command.length > 0) return await runCommand(command);
    const status = daemon.status();
    const paint = painter(wantsColour(STDOUT));
    const example = status.profiles[0]?.file;
    printLines([
      "",
      ...renderStatus(status, paint),
      "",
      paint("bold", "This is a sandbox: the host's own network is not touched."),
      paint(
        undefined,
        `${example ? `Edit ${dir}/${example}` : `Put a profile in ${dir}`} and save: each change shows here.`,
      ),
      "To look around, or to break something and see it repaired, run this in another terminal:",
      `  ${commandToEnter()}`,
      "Ctrl-C ends it.",
    ]);
    await stopped;
    return EXIT.done;
  } finally {
    await daemon.stop();
  }
}

async function runCommand([name = "", ...args]: readonly string[]): Promise<number> {
  const child = spawn(name, args, { stdio: "inherit" });
  // A terminal sends Ctrl-C to the command itself.
  process.on("SIGINT", () => undefined);
  for (const signal of ["SIGTERM", "SIGHUP"] as const) process.on(signal, () => child.kill(signal));
  try {
    const [code, signal] = await once(child, "exit");
    return exitStatus(code, signal);
  } catch (cause) {
    const reason = systemCode(cause) === "ENOENT" ? "there is no such command" : plainReason(cause);
    throw new NetkeelError("no-command", `Cannot run ${name}: ${reason}.`, { cause });
  }
}
