import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { NetkeelError, plainReason } from "../model/error.js";
import { hashJson } from "./hash.js";

export interface PublishedView {
  name: string;
  schema: Record<string, unknown>;
}

/** Reads `views/<name>/`, and refuses a view that is not what was published. No index file, so branches merge cleanly. */
export function readCatalog(directory: string): PublishedView[] {
  const views = join(directory, "views");
  return readdirSync(views, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .sort()
    .map((name) => readView(join(views, name), name));
}

function readView(folder: string, name: string): PublishedView {
  const schema = readObject(join(folder, "schema.json"));
  const entry = readObject(join(folder, "entry.json"));
  if (entry.name !== name || schema.version !== name || entry.sha256 !== hashJson(schema)) {
    throw new NetkeelError("view-edited", `the view in ${folder} is not the one that was published as "${name}"`, {
      hint: "a published view never changes: restore it, and publish the change under a new name",
      invalidInput: true,
    });
  }
  return { name, schema };
}

function readObject(file: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(readFileSync(file, "utf8")) };
  } catch (cause) {
    throw new NetkeelError("view-unreadable", `cannot read ${file}: ${plainReason(cause)}`, {
      cause,
      invalidInput: true,
    });
  }
}
