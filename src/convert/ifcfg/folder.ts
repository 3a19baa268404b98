/** The files of network-scripts, sorted by the interface that they belong to. */
import { basename, dirname, join } from "node:path";
import type { Job } from "../import/format.js";
import type { InputFile } from "../import/input-file.js";
import { Section } from "../import/section.js";
import { Setting } from "../import/setting.js";
import { groupedBy } from "../keyfile/link.js";
import { readVariables } from "./shell.js";

export const BACKUP = /(~|\.(bak|old|orig|rej|rpmnew|rpmorig|rpmsave|augnew|augtmp)|;[\da-f]{8})$/i;
const COMPANION = /^(route6?|rule6?|keys)-/;
const ALIAS = /^ifcfg-(.+?)(?::.*|-range.*)$/;

export interface Ifcfg {
  file: InputFile;
  /** What follows `ifcfg-`. */
  suffix: string;
  variables: Section;
}

export interface Interface extends Ifcfg {
  aliases: Ifcfg[];
  /** Those of its aliases too. */
  routeFiles: InputFile[];
  ruleFiles: InputFile[];
}

export interface Folder {
  interfaces: Interface[];
  /** The variables of /etc/sysconfig/network. */
  network: Section | undefined;
}

export function readFolder(paths: readonly string[], job: Job): Folder {
  const { inputs, notes } = job;
  const given = [...new Set(inputs.expand(paths, /^(ifcfg|route6?|rule6?|keys)-|^network$/))].filter(
    (path) => !BACKUP.test(path) || paths.includes(path),
  );
  const folders = [...new Set(given.map(dirname))];
  const own = given.filter((path) => !COMPANION.test(basename(path)) && basename(path) !== "network");
  const isAlias = (path: string): boolean => ALIAS.test(basename(path));
  const aliasPaths = [...own, ...inputs.expand(folders, ALIAS).filter((path) => !BACKUP.test(path))].filter(isAlias);
  const aliases = groupedBy(new Set(aliasPaths.map((path) => join(path))), parentPathOf);
  const used = new Set<string>();
  const companion = (folder: string, kind: string, suffix: string | undefined): InputFile[] => {
    const path = join(folder, `${kind}-${suffix}`);
    if (suffix === undefined || suffix.includes("/") || !inputs.exists(path)) return [];
    used.add(path);
    return [inputs.read(path) ?? []].flat();
  };
  const ifcfgAt = (path: string): Ifcfg[] => {
    const file = inputs.read(path);
    const suffix = basename(path).replace(/^ifcfg-/, "");
    return file
      ? [{ file, suffix, variables: readVariables([file, ...companion(dirname(path), "keys", suffix)], notes) }]
      : [];
  };
  const interfaceAt = (path: string, main: Ifcfg, others: Ifcfg[]): Interface => {
    const suffixes = new Set([main.variables.one("DEVICE")?.value, main.suffix, ...others.map(({ suffix }) => suffix)]);
    const files = (kind: string): InputFile[] =>
      [...suffixes].flatMap((suffix) => [kind, `${kind}6`].flatMap((one) => companion(dirname(path), one, suffix)));
    return { ...main, aliases: others, routeFiles: files("route"), ruleFiles: files("rule") };
  };
  const interfaces = [...new Set(own.map((path) => (isAlias(path) ? parentPathOf(path) : join(path))))].flatMap(
    (path) => {
      const others = (aliases.get(path) ?? []).flatMap(ifcfgAt);
      const [main] = inputs.exists(path)
        ? ifcfgAt(path)
        : others.slice(0, 1).map((alias) => bareParent(alias, path, job));
      return main ? interfaceAt(path, main, others) : [];
    },
  );
  for (const path of given.filter((one) => COMPANION.test(basename(one)) && !used.has(join(one))))
    notes.ineffective({ file: path, line: 1, column: 1 }, "this file is left out: no ifcfg file goes with it");
  return { interfaces, network: networkOf(given, folders, job) };
}

function parentPathOf(path: string): string {
  return join(dirname(path), basename(path).replace(ALIAS, "ifcfg-$1"));
}

/** For aliases of a link that has no file. */
function bareParent({ file }: Ifcfg, path: string, { notes }: Job): Ifcfg {
  const suffix = basename(path).replace(/^ifcfg-/, "");
  const variables = new Section("variables", file.placeAt());
  variables.add("DEVICE", new Setting(notes, "DEVICE", suffix, file.placeAt()));
  return { file, suffix, variables };
}

function networkOf(given: readonly string[], folders: readonly string[], { inputs, notes }: Job): Section | undefined {
  const above = folders
    .filter((one) => basename(inputs.identityOf(one)) === "network-scripts")
    .map((one) => join(one, ".."));
  for (const file of above.flatMap((folder) => inputs.peek(join(folder, "static-routes")) ?? [])) {
    const line = file.lines.findIndex((text) => /^\s*[^\s#]/.test(text)) + 1;
    if (line > 0)
      notes.differs(file.placeAt(line), "static-routes is not imported", "Move its routes to route- files.");
  }
  const paths = [...given.filter((path) => basename(path) === "network"), ...above.map((one) => join(one, "network"))];
  const path = paths.find((one) => inputs.exists(one) && !inputs.isDirectory(one));
  const file = path === undefined ? undefined : inputs.read(path);
  return file && readVariables([file], notes);
}
