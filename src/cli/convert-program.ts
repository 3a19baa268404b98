import { type Command, Option } from "commander";
import { FORMAT_NAMES } from "../convert/import/format.js";
import { lazily } from "./action.js";

export function defineConvertCommands(program: Command): void {
  const withOutput = (command: Command): Command =>
    command
      .requiredOption("--out <dir>", "where the profiles go")
      .option(
        "--secrets-dir <dir>",
        "where secrets go (default: .secrets in there; for /etc/netkeel/profiles, beside it)",
      )
      .option("--force", "overwrite files that exist")
      .option("--strict", "write nothing if a setting would be left out")
      .option("--json", "print the files and the diagnostics as JSON");

  withOutput(
    program
      .command("export")
      .summary("write the running network as profiles")
      .description(
        "Writes profiles for which a plan changes nothing. Defaults, what the kernel made itself, routing daemons' " +
          "routes and container plumbing are left out, and a lease becomes a client.",
      )
      .option("--all", "keep the links of containers, virtual machines and VPN programs"),
  ).action(lazily(() => import("./commands/export.js"), "exportKernel"));

  withOutput(
    program
      .command("import")
      .summary("turn another network manager's files into profiles")
      .description("Writes profiles that do what the files do, and reports every setting that has no equivalent.")
      .argument("[path...]", "files or directories, or - for standard input (default: this host's own)")
      .addOption(new Option("--from <format>", "(default: told from the files)").choices(FORMAT_NAMES))
      .option("--root <dir>", "a copy of another host's files, which stands for /"),
  ).action(lazily(() => import("./commands/import.js"), "importFiles"));
}
