import type { PublishedView } from "../src/catalog/catalog.js";
import { standingOf } from "../src/catalog/view.js";
import { alternativesOf, describeShape, type Shape } from "../src/profile/shape.js";

const INTRODUCTION = `# Reference

<!-- Generated from schemas/ by \`npm run generate\`. Do not edit. -->

Every key of a profile and of the settings file. Any other key is an error. A duration is a number and a unit: \`us\`,
\`ms\`, \`s\`, \`min\` (or \`m\`) or \`h\`. A rate is a number and \`bit\`, \`kbit\`, \`mbit\`, \`gbit\` or \`tbit\`, in powers of 1000. [Input](input.md) tells how files are read.
`;

export function generateReference(profile: Shape, settings: Shape, views: readonly PublishedView[]): string {
  return [
    INTRODUCTION,
    ...sections("Profile", "", profile),
    ...sections("Settings", "", settings),
    viewSection(views),
  ].join("\n");
}

function viewSection(views: readonly PublishedView[]): string {
  const standing = (view: PublishedView): string => standingOf({ ...view, builtIn: false }).join(", ");
  const rows = views.map(
    (view) =>
      `| [\`${view.name}\`](../catalog/views/${view.name}.json) | ${standing(view)} | ${view.schema.description} |\n`,
  );
  return `## Views\n\nThe built-in [catalog](catalog.md).\n\n| View | Standing | Describes |\n|---|---|---|\n${rows.join("")}`;
}

function sections(heading: string, path: string, shape: Shape): string[] {
  const rows: string[] = [];
  const nested: string[] = [];
  for (const [key, field] of Object.entries(shape.properties ?? {})) {
    const inner = alternativesOf(field.items ?? field).find((alternative) => alternative.properties);
    const innerPath = `${path}${key}${field.items ? "[]" : ""}`;
    if (inner) nested.push(...sections(`\`${innerPath}\``, `${innerPath}.`, inner));
    const name = inner ? `[\`${key}\`](#${innerPath.toLowerCase().replace(/\W/g, "")})` : `\`${key}\``;
    const value = describeShape(field) + (field.items ? `; each entry ${describeShape(field.items)}` : "");
    const required = shape.required?.includes(key) ? "**Required.** " : "";
    rows.push(`| ${name} | ${value.replace(/"[^"]*"/g, "`$&`")} | ${required}${field.description} |`);
  }
  const table = ["| Key | Value | Meaning |", "|---|---|---|", ...rows].join("\n");
  return [`${path ? "###" : "##"} ${heading}\n\n${shape.description}\n\n${table}\n`, ...nested];
}
