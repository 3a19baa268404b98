/** The commands that compare schemas. */

import { existsSync } from "node:fs";
import { basename, dirname } from "node:path";
import { schemaIn, viewLoader, viewNamed } from "../../../catalog/catalog.js";
import { checkCatalog } from "../../../catalog/check.js";
import { compareSchemas } from "../../../catalog/compare.js";
import type { Inclusion } from "../../../catalog/inclusion/inclusion.js";
import type { Bundle } from "../../../catalog/schema/bundle.js";
import { gitTree } from "../../../catalog/storage/git-tree.js";
import { directoryTree } from "../../../catalog/storage/tree.js";
import { counted } from "../../../model/text.js";
import { EXIT, painter, printJson, printLines, wantsColour } from "../../output.js";
import { STDOUT } from "../../streams.js";
import { type CatalogFlags, catalogOf, directoryOf } from "./shared.js";

export async function check(flags: CatalogFlags & { against?: string }): Promise<number> {
  const earlier = flags.against === undefined ? undefined : gitTree(directoryOf(flags), flags.against);
  // Damage is a finding here, not a reason to stop.
  const isLocal = flags.catalog !== undefined && existsSync(flags.catalog);
  const findings = checkCatalog(isLocal ? directoryTree(directoryOf(flags)) : (await catalogOf(flags)).tree, earlier);
  const errors = findings.filter(({ severity }) => severity === "error").length;
  const paint = painter(wantsColour(STDOUT));
  const lines = findings.map(
    ({ severity, message }) =>
      `${paint(severity === "error" ? "red" : "yellow", `${severity}:`)} ${paint(undefined, message)}`,
  );
  if (flags.json) printJson({ findings });
  else printLines([...lines, errors > 0 ? `${counted(errors, "error")}.` : "The catalog keeps its promises."]);
  return errors > 0 ? EXIT.differs : EXIT.done;
}

export async function compare(
  first: string,
  second: string,
  flags: CatalogFlags & { check?: boolean },
): Promise<number> {
  const catalog = await catalogOf(flags);
  const schemaOf = (name: string): Bundle => {
    const isFile = !catalog.views.some((view) => view.name === name) && (existsSync(name) || name.endsWith(".json"));
    return isFile
      ? schemaIn(directoryTree(dirname(name)), basename(name), viewLoader(catalog.views))
      : viewNamed(catalog, name).bundle;
  };
  const comparison = compareSchemas(schemaOf(first), schemaOf(second));
  const { added, removed, changed, reverse } = comparison;
  const paint = painter(wantsColour(STDOUT));
  const fields = [
    ...added.map(({ field, now }) => paint("green", `+ ${field}: ${now}`)),
    ...removed.map(({ field, was }) => paint("red", `- ${field}: ${was}`)),
    ...changed.map(({ field, was, now }) => paint("yellow", `~ ${field}: ${was} -> ${now}`)),
  ];
  const verdicts = [describeVerdict(comparison, first, second), describeVerdict(reverse, second, first)];
  if (flags.json) printJson(comparison);
  else printLines([...fields, ...(fields.length > 0 ? [""] : []), ...verdicts.map((line) => paint(undefined, line))]);
  return flags.check && comparison.verdict !== "proven" ? EXIT.differs : EXIT.done;
}

function describeVerdict(inclusion: Inclusion, inner: string, outer: string): string {
  const question = `Every document valid under ${inner} is valid under ${outer}: ${inclusion.verdict}`;
  if (inclusion.verdict === "refuted") return `${question}, by ${JSON.stringify(inclusion.witness)}`;
  return inclusion.verdict === "unknown" ? `${question}, since ${inclusion.reason}` : question;
}
