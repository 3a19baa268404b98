/** One nftables table of netkeel's own, which is replaced whole in one transaction. Tracked connections go on. */

import { rmSync } from "node:fs";
import { join } from "node:path";
import { entriesOf } from "../../../model/options/option.js";
import { isMarkedAt, MARKER, writeRecord } from "../../../storage/records.js";
import { runProgram } from "../programs.js";
import { type Backend, type Places, stepByStep } from "./backend.js";

const TABLE = "table ip netkeel";

export const NAT: Backend = {
  read({ places }) {
    const listing = isMarkedAt(markerOf(places)) ? listTable() : undefined;
    if (listing === undefined) return [];
    const subnets = Array.from(listing.matchAll(/ip saddr (\S+) /g), ([, subnet]) => subnet).join(" ");
    const words = (text: string): string => text.trim().split(/\s+/).join(" ");
    return [{ type: "nat", id: "", values: { subnets, edited: words(listing) !== words(tableFor(subnets)) } }];
  },
  write: stepByStep(({ op, item }, { places }) => {
    const wasMarked = isMarkedAt(markerOf(places));
    if (!wasMarked) writeRecord(markerOf(places), MARKER, {});
    const table = op === "delete" ? "" : tableFor(String(item.values.subnets));
    try {
      runProgram("nft", ["--file", "-"], `${TABLE}\ndelete ${TABLE}\n${table}`);
    } catch (error) {
      if (!wasMarked) rmSync(markerOf(places));
      throw error;
    }
    if (op === "delete") rmSync(markerOf(places));
  }),
};

/** As nft lists it. */
function tableFor(subnets: string): string {
  const rules = entriesOf(subnets).map(
    (subnet) => `ip saddr ${subnet} ip daddr != ${subnet} ip daddr != 224.0.0.0/3 masquerade\n`,
  );
  return `${TABLE} {\nchain postrouting {\ntype nat hook postrouting priority 100; policy accept;\n${rules.join("")}}\n}\n`;
}

function listTable(): string | undefined {
  try {
    return runProgram("nft", ["--numeric-priority", "list", ...TABLE.split(" ")]);
  } catch {
    return undefined;
  }
}

/** Without it, nft is never run. */
function markerOf({ stateDir, namespace }: Places): string {
  return join(stateDir, `nat-${namespace}`);
}
