import { isJsonObject } from "../catalog/json.js";
import type { Diagnostic } from "../model/diagnostic.js";
import type { SourceFile } from "../model/source-file.js";
import { withoutCredentials } from "../model/text.js";
import { checkSchema } from "./check/schema.js";
import { checkSettings } from "./check/settings.js";
import type { Settings } from "./generated/settings.js";
import { SETTINGS_SHAPE } from "./generated/shapes.js";
import { validateSettings } from "./generated/validators.js";
import { readJson } from "./json/read.js";
import { arrange, Report } from "./report.js";
import { describeValue } from "./wording.js";

/** Never throws on bad input. The settings are empty if there is any error. */
export function loadSettings(file: SourceFile): { settings: Settings; diagnostics: Diagnostic[] } {
  const { content, diagnostics } = readJson(file);
  if (!content) return { settings: {}, diagnostics: arrange(diagnostics).map(withoutTokens) };
  const { value, sourceMap } = content;
  const report = new Report(diagnostics, sourceMap);
  if (isJsonObject(value)) {
    checkSchema(value, validateSettings, SETTINGS_SHAPE, report);
    if (!report.full) checkSettings(value, report);
  } else {
    report.error([], "invalid-value", `the settings must be an object, not ${describeValue(value)}`);
  }
  return {
    settings: report.errors === 0 ? (value as Settings) : {},
    diagnostics: arrange(report.diagnostics).map(withoutTokens),
  };
}

/** A URL may hold a token, and the line may have been cut in the middle of it. */
function withoutTokens({ excerpt, ...diagnostic }: Diagnostic): Diagnostic {
  const isHarmless = excerpt !== undefined && !/:\/\/|@|^…/.test(excerpt.text);
  return {
    ...diagnostic,
    message: withoutCredentials(diagnostic.message.replace(/, not "\w+:\/\/.*/, "")),
    ...(isHarmless && { excerpt }),
  };
}
