import { stampedClaims } from "../../catalog/claims.js";
import { isJsonObject } from "../../catalog/json.js";
import type { Place } from "../../model/diagnostic.js";
import { BUILT_IN_VIEWS } from "../../profile/generated/validators.js";
import { SourceMap } from "../../profile/json/source-map.js";
import type { Draft } from "../draft.js";
import { FileNames } from "./file-names.js";
import { shortened } from "./shorten.js";

const WIDTH = 120;

export interface ProfileFile {
  name: string;
  text: string;
  /** Where the value at a place in `text` came from. */
  originOf(place: Place): Place;
}

/** One short, stamped profile a file. Drafts that say nothing get none. */
export function renderDrafts(drafts: readonly Draft[]): ProfileFile[] {
  const names = new FileNames();
  return drafts.flatMap((draft) => {
    const document = shortened(draft.document);
    if (Object.keys(document).length === 0) return [];
    const { jsonSchemaVersions, requiredViews } = stampedClaims(
      { ...document, jsonSchemaVersions: ["core-1"] },
      BUILT_IN_VIEWS,
    );
    const claims = {
      // Validation says better than a missing claim what is wrong with a profile that fits no view.
      jsonSchemaVersions: jsonSchemaVersions.length > 0 ? jsonSchemaVersions : ["core-1"],
      ...(requiredViews.length > 0 && { requiredViews }),
    };
    const text = `${spread({ ...claims, ...document }, "")}\n`;
    return [{ name: `${names.claim(draft.name)}.json`, text, originOf: originFinder(draft, text) }];
  });
}

/** The origin of the last value that starts at or before the place. */
function originFinder({ origins, place: fallback }: Draft, text: string): ProfileFile["originOf"] {
  const compare = (one: Place, other: Place): number => one.line - other.line || one.column - other.column;
  let starts: { start: Place; place: Place }[] | undefined;
  return (at) => {
    const map = new SourceMap("", text, text);
    const whole: unknown = starts ? undefined : JSON.parse(text);
    const isWritten = (path: readonly (string | number)[]): boolean =>
      path.reduce((value, step) => Object(value)[step], whole) !== undefined;
    starts ??= origins
      .filter(({ path }) => isWritten(path))
      .map(({ path, place }) => ({ start: map.locate(path, "key"), place }))
      .sort((one, other) => compare(one.start, other.start));
    return starts.findLast(({ start }) => compare(start, at) <= 0)?.place ?? fallback;
  };
}

function spread(value: object, indent: string): string {
  const inner = `${indent}  `;
  const lines = Object.entries(value).map(([key, member]) => {
    const lead = Array.isArray(value) ? inner : `${inner}${JSON.stringify(key)}: `;
    const isTable = Array.isArray(member) && member.length > 1 && member.some(isJsonObject);
    const line = isTable ? undefined : lead + inline(member);
    return line !== undefined && (line.length < WIDTH || typeof member !== "object")
      ? line
      : lead + spread(member, inner);
  });
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  return `${open}\n${lines.join(",\n")}\n${indent}${close}`;
}

function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(", ")}]`;
  if (!isJsonObject(value)) return JSON.stringify(value);
  const members = Object.entries(value).map(([key, member]) => `${JSON.stringify(key)}: ${inline(member)}`);
  return members.length > 0 ? `{ ${members.join(", ")} }` : "{}";
}
