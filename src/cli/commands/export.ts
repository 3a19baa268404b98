import { resolve } from "node:path";
import { Drafts } from "../../convert/drafts.js";
import { exportNetwork } from "../../convert/export/export.js";
import { placeOf, Sheet } from "../../convert/export/sheet.js";
import { Notes } from "../../convert/import/notes.js";
import { type Consent, type HostOptions, openHost } from "../../daemon/host.js";
import { SILENT_LOG } from "../../daemon/log.js";
import { planOnce } from "../../daemon/once.js";
import { Reader } from "../../daemon/reader.js";
import { surveyOf } from "../../daemon/survey.js";
import type { Diagnostic } from "../../model/diagnostic.js";
import type { Survey } from "../../model/survey.js";
import { checkedProfiles, type OutputFlags, secretsDirectoryOf } from "../conversion.js";
import { type Conversion, deliver } from "../delivery.js";
import { type CommonFlags, hostOptions } from "../input.js";

type Flags = CommonFlags & OutputFlags & { all?: boolean };

export async function exportKernel(flags: Flags): Promise<number> {
  return deliver(await convertKernel(flags), "the kernel", flags);
}

export async function convertKernel(flags: Flags): Promise<Conversion> {
  const options = await hostOptions(flags);
  const host = await openHost(options, "read");
  let conversion: Conversion;
  try {
    conversion = validExport(surveyOf(host), flags);
  } finally {
    host.close();
  }
  await noteDifferences(conversion, resolve(flags.out), options);
  return conversion;
}

/** The kernel holds more than a profile can say. What validation refuses is left out, and the rest is tried again. */
function validExport(survey: Survey, flags: Flags): Conversion {
  const refused = new Map<string, Diagnostic>();
  for (;;) {
    const sheet = new Sheet(survey, new Drafts(secretsDirectoryOf(flags)), new Notes(), refused);
    const leftOut = exportNetwork(sheet, { keepsPlumbing: flags.all ?? false });
    const { drafts, notes } = sheet;
    const profiles = checkedProfiles(drafts, notes);
    const errors = notes.diagnostics.filter(({ severity, file }) => severity === "error" && !refused.has(file));
    for (const error of errors.toReversed()) refused.set(error.file, error);
    if (errors.length > 0) continue;
    for (const [subject, { message }] of refused) sheet.leaveOut(subject, message);
    return { profiles, drafts, notes, leftOut };
  }
}

/** Plans the export before it is written, so that no change comes as a surprise. */
async function noteDifferences(
  { profiles, drafts, notes }: Conversion,
  source: string,
  options: HostOptions & Consent,
): Promise<void> {
  const withSecrets = (text: string): string =>
    JSON.stringify(JSON.parse(text), (_, value) =>
      drafts.secrets.has(value?.file) ? { value: drafts.secrets.get(value.file)?.toString().trim() } : value,
    );
  const files = profiles.map(({ name, text }) => ({
    path: name,
    shownPath: name,
    bytes: Buffer.from(drafts.secrets.size > 0 ? withSecrets(text) : text),
  }));
  const revision = new Reader("reader").revisionOf(files);
  const { steps, waiting } = await planOnce(source, revision, { ...options, log: SILENT_LOG });
  const note = (link: string | null, message: string): void =>
    notes.add({
      ...placeOf(link === null ? "this host" : `link ${link}`),
      severity: "warning",
      code: "would-change",
      message,
    });
  for (const { link, op, summary } of steps) note(link, `applying the export would ${op} ${summary}`);
  for (const { link, on, reason } of waiting) if (on === "conflict") note(link, reason);
}
