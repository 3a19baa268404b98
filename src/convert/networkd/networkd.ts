import { resolve } from "node:path";
import type { Draft } from "../draft.js";
import type { Format, Job } from "../import/format.js";
import type { InputFile } from "../import/input-file.js";
import { DIRECTORIES, isShipped, loadUnits, UNIT_NAME } from "./files.js";
import { Host } from "./host.js";
import { readNetdevs } from "./netdev.js";
import { takePrimary } from "./ports.js";
import { prioritiesOf, withoutUnmanaged } from "./precedence.js";
import { draftOf } from "./profile.js";
import { stacked } from "./stacking.js";
import { takeHostSysctls } from "./sysctls.js";
import { Targets } from "./targets.js";

export const networkd: Format = { usualPaths: DIRECTORIES, recognises, import: importUnits };

/** What systemd ships, and what netplan generates, is no sign that anybody keeps such files. */
function recognises({ path, name, lines }: InputFile): boolean {
  if (isShipped(path) || /\/run\/systemd\/network\/10-netplan-/.test(resolve(path))) return false;
  if (UNIT_NAME.test(name)) return lines.some((line) => /^\s*\[(Match|NetDev|Network|Link)\]\s*$/.test(line));
  return !name.includes(".") && lines.some((line) => /^\s*\[(Match|NetDev)\]\s*$/.test(line));
}

function importUnits(paths: readonly string[], job: Job): void {
  const { notes } = job;
  const units = loadUnits(paths, job);
  const host = new Host(units, job);
  const netdevs = readNetdevs(units.netdev, notes);
  const targets = stacked(withoutUnmanaged(new Targets(units, netdevs, notes).all, notes), netdevs, notes);
  const priorities = prioritiesOf(targets);
  const servesMade = new Set(targets.flatMap(({ netdev, network }) => (netdev && network) ?? []));
  const made = targets.map((target) => {
    const draft = draftOf(target, host, netdevs);
    // A pattern that fits a link of networkd's own may never find another.
    const isSpare = target.name === undefined && target.network !== undefined && servesMade.has(target.network);
    if (isSpare) draft?.merge(target, { optional: true });
    draft?.merge(target, { priority: priorities.get(target) });
    return { target, draft };
  });
  const bonds = made.flatMap(({ draft }): Draft | [] => (draft?.document.bond ? draft : []));
  for (const { target, draft } of made) {
    const own = bonds.filter(({ document }) => document.link?.name === draft?.document.link?.controller);
    if (draft && target.network) takePrimary(draft, target.network.unit.section("Network"), own, notes);
  }
  takeHostSysctls(host);
  const used = new Set(targets.flatMap(({ netdev, link, network }) => [netdev?.unit, link?.unit, network?.unit]));
  for (const unit of [units.conf, ...used]) unit?.reportRest();
}
