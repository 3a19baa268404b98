import { type LoadedCatalog, loadCatalog } from "../../../catalog/catalog.js";
import { isUrl } from "../../../catalog/storage/remote.js";
import { NetkeelError } from "../../../model/error.js";
import { terminalLog } from "../../output.js";

export interface CatalogFlags {
  catalog?: string;
  json?: boolean;
}

export function catalogOf({ catalog }: CatalogFlags): Promise<LoadedCatalog> {
  return loadCatalog(catalog, terminalLog());
}

export function directoryOf({ catalog }: CatalogFlags): string {
  if (catalog !== undefined && !isUrl(catalog)) return catalog;
  throw new NetkeelError("no-catalog", "This needs a catalog's directory.", {
    hint: "Name it with --catalog DIR.",
    invalidInput: true,
  });
}

/** Pads all columns but the last. */
export function columns(rows: readonly (readonly string[])[]): string[] {
  const widthOf = (index: number): number => Math.max(...rows.map((row) => row[index]?.length ?? 0));
  const widths = rows[0]?.map((_, index) => widthOf(index)) ?? [];
  return rows.map((row) =>
    row
      .map((cell, index) => cell.padEnd(widths[index] ?? 0))
      .join("  ")
      .trimEnd(),
  );
}
