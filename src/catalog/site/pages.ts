import type { PublishedView } from "../catalog.js";
import { formatField } from "../field-path.js";
import { prettyJson } from "../json.js";
import { describeField, namedFields } from "../schema/fields.js";
import { standingOf } from "../view.js";
import { html, type Markup, page, table } from "./html.js";

export function indexPage(views: readonly PublishedView[], editorUrl: string): string {
  const link = ({ name }: PublishedView): Markup => html`<a href="views/${name}.html">${name}</a>`;
  const columns = views.map(
    ({ fields }) => new Map(namedFields(fields).map((field) => [formatField(field.path), field])),
  );
  const names = [...new Set(columns.flatMap((column) => [...column.keys()]))].sort();
  const matrix = names.map((name) => [
    html`<code>${name}</code>`,
    ...columns.map((column) => {
      const field = column.get(name);
      return field && html`<span title="${describeField(field)}">${field.isRequired ? "required" : "optional"}</span>`;
    }),
  ]);
  return page(
    "Schema catalog",
    html`<h1>Schema catalog</h1>
<p>A view describes what one kind of reader relies on, and never changes. A document lists the views that it satisfies in <code>jsonSchemaVersions</code>.</p>
<p>For completion and checks in an editor, add <code>"$schema": "${editorUrl}"</code> to a document. Programs read <a href="index.json">index.json</a>, or the SchemaStore list <a href="catalog.json">catalog.json</a>.</p>
<h2>Views</h2>
${table(
  ["View", "Standing", "Description"],
  views.map((view) => [link(view), marks(view), view.schema.description]),
)}
<h2>Fields</h2>
${table(["Field", ...views.map(link)], matrix)}`,
  );
}

export function viewPage(view: PublishedView, url: string): string {
  const { name, schema, deprecated, fields, entry } = view;
  const rows = namedFields(fields).map((field) => [
    html`<code>${formatField(field.path)}</code>`,
    describeField(field),
    field.nodes.find(({ description }) => description)?.description,
  ]);
  const instead =
    deprecated?.replacement && html` Use <a href="${deprecated.replacement}.html">${deprecated.replacement}</a>.`;
  return page(
    `${name} - Schema catalog`,
    html`<p><a href="../index.html">Schema catalog</a></p>
<h1>${name}</h1>
<p>${marks(view)} ${schema.description}</p>
${deprecated && html`<p class="notice">Deprecated: ${deprecated.message}${instead}</p>`}
<p><a href="${name}.json"><code>${url}</code></a><br>SHA-256 <code>${entry.sha256}</code></p>
${table(["Field", "Value", "Meaning"], rows)}
<details><summary>Schema</summary><pre>${prettyJson(schema)}</pre></details>`,
  );
}

function marks(view: PublishedView): Markup[] {
  return standingOf(view).map((word) => html`<span class="mark">${word}</span>`);
}
