import { Command, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { DEFAULT_PROFILE_DIR, DEFAULT_SETTINGS_FILE, defaultLocations } from "../daemon/locations.js";
import { withoutCredentials } from "../model/text.js";
import { lazily } from "./action.js";
import { defineCatalogCommands } from "./catalog-program.js";
import { defineCompletionCommands } from "./completion-program.js";
import { defineConvertCommands } from "./convert-program.js";
import { LOG_FORMATS } from "./logging.js";
import { defineSafetyCommands, parseTime } from "./safety-program.js";
import { STDERR, STDOUT } from "./streams.js";
import { defineWifiCommands } from "./wifi-program.js";

export const EXIT_STATUS = `
Exit status:
  0  done; a profile that waits for a device is no failure
  1  could not be done
  2  invalid input or usage; nothing was changed
  3  a check found a difference`;

const TAKE_OVER = "replace other programs' routes that are in the way, and what another directory set up";
const ALLOW_EMPTY = "accept a directory without profiles, and remove all that netkeel made";

const CHOICES = [
  ["up", "<id>", "give a profile its device, whatever its autoconnect and priority"],
  ["down", "<id>", "take a profile down, and keep it down"],
  ["auto", "<id>", "forget an up or a down, so that the profile decides again"],
  ["manage", "<device>", "take a device back, also from a udev rule"],
  ["unmanage", "<device>", "leave a device as it is, and stop repairing it"],
] as const;

/** Each command's code is loaded only when it runs. */
export function defineProgram(): Command {
  const program = new Command("netkeel")
    .description("Keeps a Linux host's network the way its JSON files say.")
    .version(manifest.version, "-V, --version", "print the version")
    .option("--config <file>", `the host's settings (default: ${DEFAULT_SETTINGS_FILE}, if it exists)`)
    .option("--catalog <dir|url>", "a site's own schema catalog")
    .option("--state-dir <dir>", "where netkeel records what it owns", defaultLocations().stateDir)
    .option("--run-dir <dir>", "where the control socket is", defaultLocations().runDir)
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      writeOut: (text) => STDOUT.write(text),
      writeErr: (text) => STDERR.write(text),
      outputError: (text, write) => write(withoutCredentials(text)),
    })
    .showHelpAfterError("Add --help for the usage.")
    .addHelpText("afterAll", EXIT_STATUS)
    .exitOverride();
  const withDirectory = (name: string): Command =>
    program.command(name).argument("[dir]", "the profile directory", DEFAULT_PROFILE_DIR);

  program
    .command("validate")
    .summary("check profiles, without root or a kernel")
    .description(
      "Reports every mistake in the profiles, and contradictions between them. With --config, it checks the settings too.",
    )
    .argument("[path...]", "files or directories", [DEFAULT_PROFILE_DIR])
    .addOption(
      new Option("--format <format>", "github annotates a pull request's lines").choices(["text", "json", "github"]),
    )
    .option("--strict", "count warnings as errors")
    .option("--json", "print the diagnostics as JSON")
    .action(lazily(() => import("./commands/validate.js"), "validate"));

  withDirectory("plan")
    .summary("show what apply would do")
    .description("Compares the profiles with the kernel, and prints the steps between them. Changes nothing.")
    .option("--against <ref>", "compare with the directory in this git commit instead; needs no kernel")
    .option("--check", "exit with 3 if there is any step or conflict")
    .option("--take-over", "plan as apply --take-over would")
    .option("--allow-empty", "plan as apply --allow-empty would")
    .option("--json", "print the steps as JSON")
    .action(lazily(() => import("./commands/plan.js"), "plan"));

  withDirectory("apply")
    .summary("make the kernel match the profiles, once")
    .description(
      "Takes the steps that plan shows, and reads the result back. If the kernel refuses one, all are undone. " +
        "If a daemon serves the directory, it does the work.",
    )
    .option("--confirm-within <duration>", "undo it unless `netkeel confirm` is run in time", parseTime)
    .option("--allow-empty", ALLOW_EMPTY)
    .option("--take-over", TAKE_OVER)
    .option("--json", "print the steps as JSON")
    .action(lazily(() => import("./commands/apply.js"), "apply"));

  program
    .command("run")
    .argument("[dir]", `the profile directory (default: the settings' git.url, or ${DEFAULT_PROFILE_DIR})`)
    .option("--git <url>", "follow a git repository instead of a directory")
    .option("--ref <ref>", "its branch or tag (default: the remote's default branch)")
    .option("--path <subdir>", "the profile directory in it; {hostname} stands for this host's name")
    .option("--poll <duration>", "the time between looks at it (default: 30s)", parseTime)
    .addOption(new Option("--log-format <format>", "(default: journal under systemd, else text)").choices(LOG_FORMATS))
    .summary("keep the kernel matching the profiles")
    .description(
      "The daemon. Applies each file as it is saved, or each commit as it is pushed, and repairs drift. It logs to standard error, " +
        "looks at its source again on SIGHUP, and removes nothing when it stops.",
    )
    .option("--allow-empty", ALLOW_EMPTY)
    .option("--take-over", TAKE_OVER)
    .action(lazily(() => import("./commands/run.js"), "run"));

  withDirectory("sandbox")
    .summary("try profiles in a throwaway network, without root")
    .description(
      "Applies the profiles in a new network namespace, with stand-ins for the links that they expect to find. " +
        "A command after -- runs in there, and gives the exit status.",
    )
    .usage("[options] [dir] [-- command...]")
    .allowExcessArguments()
    .option("--watch", "run the daemon, so that edits and drift can be tried")
    .option("--json", "print the steps as JSON")
    .action(async (_dir, _options, command: Command) => {
      // commander does not tell which operands came after the dashes.
      const inner = process.argv.includes("--") ? process.argv.slice(process.argv.indexOf("--") + 1) : [];
      const [dir = DEFAULT_PROFILE_DIR, excess] = command.args.slice(0, command.args.length - inner.length);
      if (excess !== undefined) command.error(`error: put -- before the command '${excess}'`);
      const { sandbox } = await import("./commands/sandbox.js");
      process.exitCode = await sandbox(dir, inner, command.optsWithGlobals());
    });

  program
    .command("status")
    .summary("show the daemon's links and profiles")
    .description("Shows each link and profile, and why anything waits or has failed.")
    .option("--json", "print the status as JSON")
    .action(lazily(() => import("./commands/status.js"), "status"));

  program
    .command("monitor")
    .description("follow what the daemon does")
    .option("--json", "print a JSON object a line")
    .action(lazily(() => import("./commands/monitor.js"), "monitor"));

  program
    .command("wait-online")
    .summary("wait until the profiles are up")
    .description("Returns once every profile that is not optional is up. On a time-out, names those that are not.")
    .addOption(new Option("--timeout <duration>", "give up after this").argParser(parseTime).default(60_000, "60s"))
    .option("--json", "print the result as JSON")
    .action(lazily(() => import("./commands/wait-online.js"), "waitOnline"));

  for (const command of program.commands.filter((one) => ["validate", "plan", "sandbox"].includes(one.name()))) {
    command
      .option("--hostname <name>", 'judge "when" as that host would')
      .option("--machine-id <id>", "the same, by machine id");
  }
  for (const [name, subject, summary] of CHOICES) {
    const choice = program
      .command(name)
      .argument(subject)
      .description(summary)
      .option("--confirm-within <duration>", "undo it unless `netkeel confirm` is run in time", parseTime)
      .option("--json", "print the steps as JSON")
      .action(async (target: string, _options, command: Command) => {
        const { choose } = await import("./commands/choose.js");
        process.exitCode = await choose(name, target, command.optsWithGlobals());
      });
    if (name === "up")
      choice.option("--ask", "prompt for the profile's secrets; an empty answer keeps the profile's own");
  }
  defineWifiCommands(program);
  defineSafetyCommands(program);
  defineConvertCommands(program);
  defineCatalogCommands(program);
  defineCompletionCommands(program);
  return program;
}
