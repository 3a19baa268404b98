import type { Command } from "commander";
import { DEFAULT_PROFILE_DIR } from "../daemon/locations.js";
import { lazily } from "./action.js";

const write = () => import("./commands/catalog/write.js");
const read = () => import("./commands/catalog/read.js");
const prove = () => import("./commands/catalog/prove.js");

export function defineCatalogCommands(program: Command): void {
  program
    .command("stamp")
    .summary("bring the views that documents claim up to date")
    .description("Updates jsonSchemaVersions and requiredViews, and changes nothing else in a file.")
    .argument("[path...]", "files or directories", [DEFAULT_PROFILE_DIR])
    .option("--check", "change nothing, and exit with 3 if a file is out of date")
    .option("--json", "print the changes as JSON")
    .action(lazily(() => import("./commands/stamp.js"), "stamp"));

  const catalog = program
    .command("catalog")
    .description("publish, compare and serve schema views, for any JSON documents");
  const command = (usage: string, description: string): Command => catalog.command(usage).description(description);
  const reporting = (usage: string, description: string): Command =>
    command(usage, description).option("--json", "print JSON");

  command("init [dir]", "start a catalog")
    .option(
      "--producer <file>",
      "for other documents than profiles: their closed schema, which is started if it is not there",
    )
    .action(lazily(write, "init"));
  reporting("list", "list the views").action(lazily(read, "list"));
  reporting("show <view>", "show a view's fields and standing").action(lazily(read, "show"));
  reporting("publish <file>", 'freeze a view under the name in its "version" keyword')
    .option("--require-all", "require every field that it declares")
    .option("--must-understand", "it is unsafe to ignore, so readers that lack it must refuse a document")
    .option("--mandatory", "every document must satisfy it, whatever it claims")
    .action(lazily(write, "publish"));
  command("deprecate <view>", "warn those who still claim a view")
    .option("--message <text>", "why, or what to do")
    .option("--replacement <view>", "the view to claim instead")
    .option("--undo", "make it live again")
    .action(lazily(write, "deprecate"));
  command("mandate <view>", "make every document satisfy a view, whatever it claims")
    .option("--undo", "make it optional again")
    .action(lazily(write, "mandate"));
  reporting("check", "for CI: exit with 3 if a view has changed, or the producer has parted from one")
    .option("--against <ref>", "also compare with the catalog in this git commit")
    .action(lazily(prove, "check"));
  reporting("compare <first> <second>", "compare two views or schema files, by proof and by field")
    .option("--check", "exit with 3 unless the second is proven to allow all that the first does")
    .action(lazily(prove, "compare"));
  reporting("usage", "show which documents claim which views")
    .argument("[path...]", "files or directories", [DEFAULT_PROFILE_DIR])
    .action(lazily(read, "usage"));
  command("types <view>", "print a view as TypeScript").action(lazily(read, "types"));
  command("build", "write the catalog as a static site")
    .requiredOption("--out <dir>", "where to write it")
    .requiredOption("--base-url <url>", "where it will be served")
    .option("--file-match <glob...>", "the files to which editors apply it by themselves")
    .action(lazily(read, "build"));
}
