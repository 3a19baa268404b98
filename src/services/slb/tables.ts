/** An nftables table of netkeel's own for each bond, changed in one transaction. */
import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { NetkeelError } from "../../model/error.js";
import type { Item } from "../../model/items/item.js";
import { entriesOf } from "../../model/options/option.js";
import { type Backend, stepByStep } from "../../platform/linux/items/backend.js";
import { namesIn, textOf } from "../../platform/linux/lenient-files.js";
import { runProgram } from "../../platform/linux/programs.js";
import { replaceFile } from "../../platform/linux/replace-file.js";
import { definitionOf, portChainOf, tableOf } from "./rules.js";

/** Each version of nft words a table in its own way, so an edit shows against the listing from just after the write. */
interface Written {
  item: Item;
  listing?: string;
}

export function slbBackend(folder: string): Backend {
  const pathOf = (bond: string): string => join(folder, `${Buffer.from(bond).toString("hex")}.json`);
  const save = (written: Written): void => replaceFile(pathOf(written.item.id), Buffer.from(JSON.stringify(written)));
  return {
    read: () =>
      namesIn(folder)
        .filter((name) => /^[0-9a-f]+\.json$/.test(name))
        .map((name) => {
          const { item, listing }: Written = JSON.parse(textOf(join(folder, name)) ?? "");
          const edited = listing === undefined || listing !== listingOf(item.id);
          return { ...item, values: { ...item.values, edited } };
        }),
    write: stepByStep(({ op, item, before }) => {
      const table = tableOf(item.id);
      const removal = `table ${table}\ndelete table ${table}\n`;
      if (op === "delete") {
        if (listingOf(item.id) !== undefined) runProgram("nft", ["--file", "-"], removal);
        rmSync(pathOf(item.id), { force: true });
        return;
      }
      const left = entriesOf(before?.ports ?? "").filter((port) => !entriesOf(item.values.ports ?? "").includes(port));
      // A flush keeps the sets, without which the echoes that are under way would get in.
      const clearing = `flush table ${table}\n${left.map((port) => `delete chain ${table} ${portChainOf(port)}\n`).join("")}`;
      mkdirSync(folder, { recursive: true, mode: 0o700 });
      save({ item });
      runProgram(
        "nft",
        ["--file", "-"],
        (before?.edited === false ? clearing : removal) + definitionOf(item.id, item.values),
      );
      save({ item, listing: listingOf(item.id) });
    }),
  };
}

/** Without the sets' elements. */
function listingOf(bond: string): string | undefined {
  try {
    return runProgram("nft", ["--terse", "list", "table", ...tableOf(bond).split(" ")]);
  } catch (error) {
    if (!(error instanceof NetkeelError)) throw error;
    return undefined;
  }
}
