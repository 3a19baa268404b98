import { NetkeelError } from "../model/error.js";
import { listChoices } from "../profile/wording.js";
import { cmdline } from "./cmdline/cmdline.js";
import { Drafts } from "./drafts.js";
import { ifcfg } from "./ifcfg/ifcfg.js";
import { ifupdown } from "./ifupdown/ifupdown.js";
import { FORMAT_NAMES, type Format, type FormatName, type Job } from "./import/format.js";
import type { Inputs } from "./import/inputs.js";
import { Notes } from "./import/notes.js";
import { keyfile } from "./keyfile/keyfile.js";
import { netplan } from "./netplan/netplan.js";
import { networkd } from "./networkd/networkd.js";
import { nmstate } from "./nmstate/nmstate.js";

const FORMATS: Readonly<Record<FormatName, Format>> = { netplan, keyfile, networkd, ifupdown, ifcfg, nmstate, cmdline };

/** Without a format the files tell it, and without paths the host's own files are read. */
export function runImporter(from: FormatName | undefined, given: readonly string[], job: Job): FormatName {
  const { inputs } = job;
  const missing = given.find((path) => !inputs.exists(path));
  if (missing !== undefined) throw refusal("no-input", `${missing} does not exist.`);
  const pathsOf = (name: FormatName): readonly string[] =>
    given.length > 0
      ? given
      : FORMATS[name].usualPaths.map((path) => inputs.locate(path)).filter((path) => inputs.exists(path));
  const name = from ?? detect(pathsOf, inputs);
  if (pathsOf(name).length === 0) throw refusal("no-input", `This host has no ${name} files.`, "Name their paths.");
  FORMATS[name].import(pathsOf(name), job);
  return name;
}

function detect(pathsOf: (name: FormatName) => readonly string[], inputs: Inputs): FormatName {
  const found = FORMAT_NAMES.flatMap((name) => {
    const files = inputs.expand(pathsOf(name), /^[^.]/).flatMap((path) => inputs.peek(path) ?? []);
    const proof = files.find((file) => FORMATS[name].recognises(file));
    return proof ? [{ name, path: proof.path }] : [];
  });
  // A stock host has files that configure nothing, such as an `interfaces` with only the loopback.
  const telling = found.length > 1 ? found.filter(({ name }) => saysAnything(name, pathsOf(name), inputs)) : [];
  const [first, second] = telling.length > 0 ? telling : found;
  if (first && !second) return first.name;
  if (first) {
    const kinds = found.map(({ name, path }) => `${name} (${path})`).join(", ");
    throw refusal("several-formats", `There are files of several formats: ${kinds}.`, "Choose one with --from.");
  }
  const hint = `Name the files or their directory, and their format with --from: ${listChoices([...FORMAT_NAMES])}.`;
  throw refusal("unknown-format", "Found no readable file of a format that netkeel knows.", hint);
}

function saysAnything(name: FormatName, paths: readonly string[], inputs: Inputs): boolean {
  const [notes, drafts] = [new Notes(), new Drafts("/")];
  FORMATS[name].import(paths, { inputs: inputs.reportingTo(notes), notes, drafts });
  const hasContent = drafts.all.some(({ document }) => Object.keys(document).length > 0);
  return hasContent || notes.diagnostics.some(({ severity, code }) => severity === "error" || code === "no-equivalent");
}

function refusal(code: string, message: string, hint?: string): NetkeelError {
  return new NetkeelError(code, message, { hint, invalidInput: true });
}
