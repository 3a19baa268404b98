import { imported } from "./helpers.js";

/** Several files in one indented text. A line `== NAME` starts each, and ` | ` stands for a line's end. */
export function unitFiles(text) {
  const parts = text
    .replace(/^ +/gm, "")
    .replaceAll(" | ", "\n")
    .split(/^== (.*)\n/m)
    .slice(1);
  return Object.fromEntries(parts.flatMap((part, index) => (index % 2 === 0 ? [[part, parts[index + 1]]] : [])));
}

/** `notes` has the place and the code of each error and warning. */
export function importUnits(text, paths = ["."]) {
  const result = imported("networkd", unitFiles(text), paths);
  return { ...result, notes: [...result.errors, ...result.warnings].map((line) => line.split(": ")[0]) };
}
