import { Drafts } from "../../convert/drafts.js";
import type { FormatName } from "../../convert/import/format.js";
import { Inputs } from "../../convert/import/inputs.js";
import { Notes } from "../../convert/import/notes.js";
import { runImporter } from "../../convert/importers.js";
import { checkedProfiles, type OutputFlags, secretsDirectoryOf } from "../conversion.js";
import { deliver } from "../delivery.js";

export function importFiles(paths: string[], flags: OutputFlags & { from?: FormatName; root?: string }): number {
  const notes = new Notes();
  const drafts = new Drafts(secretsDirectoryOf(flags));
  const format = runImporter(flags.from, paths, { inputs: new Inputs(notes, flags.root), notes, drafts });
  return deliver({ profiles: checkedProfiles(drafts, notes), drafts, notes }, format, flags);
}
