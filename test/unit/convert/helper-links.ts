import { expect } from "vitest";
import { imported } from "./helpers.js";

export const PASSWORD = "hunter2 #1";

/** As `imported`, for an input without errors, whose password shows nowhere but among the secrets. */
export function converted(format, files, paths) {
  const { profiles, secrets, errors, warnings } = imported(format, files, paths);
  expect(errors).toEqual([]);
  expect(JSON.stringify([profiles, warnings])).not.toContain("hunter2");
  return {
    profiles,
    /** What the file of a profile's secret holds. */
    secret: ({ file }) => secrets[file].toString(),
    /** The messages of what is left out. */
    lost: warnings.filter((text) => /:\d+ no-(equivalent|effect)/.test(text)).map((text) => text.replace(/^.*?: /, "")),
    warnings,
  };
}

/** Files whose lines stand between bars. */
export function barred(files) {
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text.split(/\s*\|\s+/).join("\n")]));
}

export const containing = (...texts) => texts.map((text) => expect.stringContaining(text));
