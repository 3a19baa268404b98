import { relative } from "node:path";
import { checkedProfiles } from "../../../src/cli/conversion.js";
import { Drafts } from "../../../src/convert/drafts.js";
import { Inputs } from "../../../src/convert/import/inputs.js";
import { Notes } from "../../../src/convert/import/notes.js";
import { runImporter } from "../../../src/convert/importers.js";
import { newFolder } from "../../support/index.js";

/**
 * Imports `files`, by name, from a folder that also stands for `/`. Without `paths` it is given the folder.
 * Gives the profiles by name and without their claims, and each note as "FILE:LINE CODE: MESSAGE".
 */
export function imported(format, files, paths = ["."]) {
  const folder = newFolder();
  for (const [name, content] of Object.entries(files)) folder.write(name, content);
  const notes = new Notes();
  const drafts = new Drafts("/secrets");
  const job = { inputs: new Inputs(notes, folder.path), notes, drafts };
  const from = runImporter(
    format,
    paths.map((path) => folder.pathOf(path)),
    job,
  );
  const profiles = checkedProfiles(drafts, notes).map(({ name, text }) => {
    const { jsonSchemaVersions: _claims, requiredViews: _required, ...rest } = JSON.parse(text);
    return [name.replace(/\.json$/, ""), rest];
  });
  const lines = (severity) =>
    notes.diagnostics
      .filter((one) => one.severity === severity)
      .map(({ file, line, code, message }) => `${relative(folder.path, file)}:${line} ${code}: ${message}`);
  return {
    from,
    profiles: Object.fromEntries(profiles),
    secrets: Object.fromEntries(drafts.secrets),
    errors: lines("error"),
    warnings: lines("warning"),
  };
}
