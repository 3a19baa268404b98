import { type LoadedCatalog, loadCatalog } from "../../../catalog/catalog.js";
import { isUrl } from "../../../catalog/storage/remote.js";
import { NetkeelError } from "../../../model/error.js";
import { terminalLog } from "../../logging.js";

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
