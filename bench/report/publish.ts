/** Puts a run's figures into the manual. */
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, release, totalmem } from "node:os";
import { program } from "../../test/peers/network-manager.js";
import { type Argv, outputOf, run } from "../../test/support/processes.js";
import { chart } from "./chart.js";
import type { Growth } from "./growth.js";
import type { Row } from "./row.js";
import { growthTable, mediansTable, rangesTable, targetsTable } from "./tables.js";

const PAGE = "docs/benchmark.md";
const CHART = "docs/benchmark.svg";

export function machine(): string {
  const memory = `${Math.round(totalmem() / 1e9)} GB`;
  return `${cpus()[0]?.model}, ${availableParallelism()} cores, ${memory}, Linux ${/^[\d.]+/.exec(release())}, Node ${process.versions.node}`;
}

export function publish(rows: Row[], growths: Growth[], args: string[]): void {
  const peers = [
    `iproute2 ${versionOf(["ip", "-V"])}`,
    `systemd-networkd ${versionOf(["networkctl", "--version"])}`,
    `NetworkManager ${versionOf([...program("NetworkManager"), "--version"])}`,
  ];
  const parts = {
    machine: `From \`npm run bench -- ${args.join(" ")}\` on ${machine()}, with ${peers.join(", ")}.`,
    medians: mediansTable(rows),
    targets: targetsTable(rows),
    growth: growthTable(growths),
    ranges: rangesTable(rows),
  };
  let page = readFileSync(PAGE, "utf8");
  for (const [name, content] of Object.entries(parts)) {
    const place = new RegExp(`(<!-- bench:${name} -->\n)[^]*?(<!-- /bench -->)`);
    if (!place.test(page)) throw new Error(`${PAGE} has no marker for ${name}`);
    page = page.replace(place, (_, open, close) => `${open}\n${content}\n\n${close}`);
  }
  writeFileSync(PAGE, page);
  writeFileSync(CHART, chart(rows.filter(({ target }) => target)));
}

function versionOf(argv: Argv): string | undefined {
  return /\b\d[\d.]*/.exec(outputOf(argv.join(" "), run(argv)))?.[0];
}
