/** Which files count: one of each name, from the best directory that has it, and then its drop-ins. */
import { basename, dirname, join, resolve } from "node:path";
import type { Job } from "../import/format.js";
import type { InputFile } from "../import/input-file.js";
import { Unit } from "./unit.js";

export interface Units {
  network: Unit[];
  netdev: Unit[];
  link: Unit[];
  conf: Unit;
}

/** The best first. */
export const DIRECTORIES = ["/etc", "/run", "/usr/local/lib", "/usr/lib", "/lib"].map(
  (prefix) => `${prefix}/systemd/network`,
);
export const UNIT_NAME = /^[^.].*\.(network|netdev|link)$/s;
const DROP_IN_FOLDER = /\.(network|netdev|link|conf)\.d$/;
const CONF = "networkd.conf";

const SHIPPED =
  /\/lib\/systemd\/network\/(99-default|73-usb-net-by-mac|80-(6rd-tunnel|auto-link-local|wifi-adhoc|(container|namespace|vm)-[\w-]+))\.\w+$/;

/** It comes with systemd, on every host. */
export function isShipped(path: string): boolean {
  return SHIPPED.test(resolve(path));
}

export function loadUnits(paths: readonly string[], job: Job): Units {
  const { inputs, notes } = job;
  const sources = paths.flatMap((path) => sourcesBelow(path, job)).sort((one, other) => rankOf(one) - rankOf(other));
  const folders = [...new Set(sources.map((path) => folderOf(path, job)))];
  const isUnit = (path: string): boolean => !isDropIn(path) && basename(path) !== CONF;
  const mains = firstOfEachName(inputs.expand(sources, UNIT_NAME).filter(isUnit));
  const units: Units = { network: [], netdev: [], link: [], conf: loadConf(folders, job) };
  const shipped: InputFile[] = [];
  for (const file of mains.flatMap((path) => inputs.read(path) ?? []).filter(({ text }) => text !== "")) {
    const [type, dropIns] = [typeOf(file), dropInsOf(file.name, folders, job)];
    if (type === "network" && dropIns.length === 0 && isShipped(file.path)) shipped.push(file);
    else units[type].push(new Unit(file.name, file.placeAt(), [file, ...dropIns], notes));
  }
  if (shipped[0])
    notes.differs(
      shipped[0].placeAt(),
      `what systemd ships for containers and the like (${shipped.map(({ name }) => name).join(", ")}) is not imported`,
      "to import one of these files, copy it to /etc/systemd/network",
    );
  reportOrphans(sources, new Set([CONF, ...mains.map((path) => basename(path))]), job);
  return units;
}

/** A directory may also be a host's root, or its /etc/systemd. */
function sourcesBelow(path: string, { inputs }: Job): string[] {
  const below = ["network", ...DIRECTORIES].map((folder) => join(path, folder));
  return [path, ...below.filter((folder) => inputs.isDirectory(folder))];
}

function rankOf(path: string): number {
  return DIRECTORIES.findIndex((folder) => `${resolve(path)}/`.includes(`${folder}/`));
}

function isDropIn(path: string): boolean {
  return DROP_IN_FOLDER.test(dirname(path));
}

function folderOf(path: string, { inputs }: Job): string {
  const folder = join(inputs.isDirectory(path) ? path : dirname(path), ".");
  return DROP_IN_FOLDER.test(folder) ? dirname(folder) : folder;
}

/** In the order of their names. */
function firstOfEachName(paths: readonly string[]): string[] {
  const byName = new Map(paths.toReversed().map((path) => [basename(path), path]));
  return [...byName].sort(([one], [other]) => (one < other ? -1 : 1)).map(([, path]) => path);
}

function dropInsOf(name: string, folders: readonly string[], { inputs }: Job): InputFile[] {
  const homes = folders.map((folder) => join(folder, `${name}.d`)).filter((home) => inputs.isDirectory(home));
  return firstOfEachName(inputs.expand(homes, /^[^.].*\.conf$/s)).flatMap((path) => inputs.read(path) ?? []);
}

/** It lies beside the directory called `network`. */
function loadConf(folders: readonly string[], job: Job): Unit {
  const { inputs, notes } = job;
  const homes = folders.flatMap((one) => (basename(resolve(one)) === "network" ? [one, join(one, "..")] : one));
  const path = homes.map((home) => join(home, CONF)).find((one) => inputs.exists(one));
  const main = path === undefined ? undefined : inputs.read(path);
  const files = [...(main ? [main] : []), ...dropInsOf(CONF, homes, job)];
  return new Unit(CONF, { file: path ?? CONF, line: 1, column: 1 }, files, notes);
}

/** A file that was named outright may have any name. */
function typeOf({ name, lines }: InputFile): "network" | "netdev" | "link" {
  const ending = UNIT_NAME.exec(name)?.[1];
  if (ending === "network" || ending === "netdev" || ending === "link") return ending;
  const has = (heading: string): boolean => lines.some((line) => line.trim() === heading);
  return has("[NetDev]") ? "netdev" : has("[Link]") && !has("[Network]") ? "link" : "network";
}

function reportOrphans(sources: readonly string[], names: ReadonlySet<string>, { inputs, notes }: Job): void {
  const homes = sources.flatMap((path) => [isDropIn(path) ? dirname(path) : path, ...inputs.list(path)]);
  for (const home of homes.filter((path) => DROP_IN_FOLDER.test(basename(path)))) {
    const main = basename(home, ".d");
    for (const file of names.has(main) ? [] : inputs.list(home).filter((path) => path.endsWith(".conf")))
      notes.ineffective({ file, line: 1, column: 1 }, `this drop-in has no effect, since there is no ${main}`);
  }
}
