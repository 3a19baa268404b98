/** Whether a catalog has kept its promises. */

import { assemble, type LoadedCatalog, type PublishedView, producerOf, requireStored } from "./catalog.js";
import { CLAIMS, formatField, isEnvelope, isWithin, REQUIRED_VIEWS } from "./field-path.js";
import { checkInclusion, excludeEachOther, findDocument } from "./inclusion/inclusion.js";
import { canonicalJson } from "./json.js";
import type { Bundle } from "./schema/bundle.js";
import { type Field, fieldKey, fieldsOf } from "./schema/fields.js";
import { allowsField, fieldSchema, isClosed, withoutField, withValueAt } from "./schema/projection.js";
import { asObject } from "./schema/schema.js";
import { namesIn, readStored, type Stored, viewPath } from "./storage/layout.js";
import type { Tree } from "./storage/tree.js";
import type { FieldPath } from "./view.js";

export interface Finding {
  severity: "error" | "warning";
  code: string;
  message: string;
  view?: string;
  witness?: unknown;
}

/** `earlier` is the same catalog at another time. */
export function checkCatalog(tree: Tree, earlier: Tree | undefined): Finding[] {
  const stored = requireStored(tree);
  const before = earlier && readStored(earlier);
  const findings = [...checkIntegrity(tree, stored), ...(before ? checkHistory(tree, stored, before) : [])];
  if (findings.length > 0) return findings;
  const catalog = assemble(tree, stored);
  const producer = producerOf(catalog);
  if (earlier && !before)
    findings.push(
      warning("no-history", `${earlier.describe("")} holds no catalog, so there is nothing to compare with`),
    );
  const former =
    earlier && before?.manifest.producer !== undefined && producerOf({ tree: earlier, manifest: before.manifest });
  if (!producer)
    return [
      ...findings,
      (former ? error : warning)(
        "no-producer",
        "the catalog names no producer schema, so only the hashes were checked",
      ),
    ];
  const live = catalog.views.filter(({ builtIn, deprecated }) => !builtIn && !deprecated);
  findings.push(...checkEnvelope(producer, live), ...live.flatMap((view) => checkView(view, producer, catalog)));
  return former ? [...findings, ...checkProducer(former, producer, catalog)] : findings;
}

function checkIntegrity(tree: Tree, { damage }: Stored): Finding[] {
  const indexed = namesIn(tree, "index");
  const strays = namesIn(tree, "views").filter((name) => !indexed.includes(name));
  const twins = indexed.filter(
    (name, index) => indexed.findIndex((other) => other.toLowerCase() === name.toLowerCase()) < index,
  );
  return [
    ...damage.map(({ code, message }) => error(code, message)),
    ...strays.map((view) =>
      error("not-published", `${tree.describe(viewPath(view))} has no entry in the index`, { view }),
    ),
    ...twins.map((view) => error("name-taken", `${view} differs from another view's name only in case`, { view })),
  ];
}

function checkHistory(tree: Tree, now: Stored, before: Stored): Finding[] {
  const indexed = namesIn(tree, "index");
  return before.views.flatMap(({ entry: { name: view, sha256 } }) => {
    if (!indexed.includes(view)) return error("view-removed", `the view ${view} was removed`, { view });
    const isRepublished = now.views.some(({ entry }) => entry.name === view && entry.sha256 !== sha256);
    return isRepublished ? error("view-edited", `the view ${view} was edited, and its hash with it`, { view }) : [];
  });
}

function checkEnvelope(producer: Bundle, live: readonly PublishedView[]): Finding[] {
  const keys = live.some(({ mustUnderstand }) => mustUnderstand) ? [CLAIMS, REQUIRED_VIEWS] : [CLAIMS];
  return [
    ...keys
      .filter((key) => !allowsField(producer, [key]))
      .map((key) => error("field-missing", `the producer does not allow ${key}, which stamp writes`)),
    ...(isClosed(producer)
      ? []
      : [warning("open-producer", "the producer allows any key, so it notices neither a typo nor a dropped field")]),
  ];
}

/** An open view never fits inside a closed producer, so they are compared field by field. */
function checkView({ name: view, bundle, fields }: PublishedView, producer: Bundle, catalog: LoadedCatalog): Finding[] {
  const findings: Finding[] = [];
  const parted: FieldPath[] = [];
  for (const { path, nodes } of fields) {
    if (isEnvelope(path) || parted.some((parent) => isWithin(path, parent))) continue;
    const spelling = spellingsOf(path, catalog).find((one) => allowsField(producer, one));
    const needsAnyValue = nodes.length === 0 || nodes.some(({ openEnded }) => openEnded === true);
    const inclusion =
      spelling && !needsAnyValue
        ? checkInclusion(fieldSchema(bundle, path, "declared"), fieldSchema(producer, spelling, "allowed"))
        : undefined;
    const field = formatField(path);
    if (!spelling) {
      const hint = catalog.manifest.extends
        ? ' (a profile keeps a site\'s own fields in "metadata"; other documents need a catalog with a producer schema)'
        : "";
      findings.push(
        error("field-missing", `${view} declares ${field}, which the producer does not allow${hint}`, { view }),
      );
    } else if (inclusion?.verdict === "refuted") {
      const { witness } = inclusion;
      findings.push(
        error(
          "field-narrower",
          `${view} lets ${field} be ${canonicalJson(witness)}, which the producer does not allow`,
          { view, witness },
        ),
      );
    } else if (inclusion?.verdict === "unknown") {
      findings.push(
        error(
          "undecided",
          `cannot tell whether the producer allows all that ${view} does for ${field}: ${inclusion.reason}`,
          { view },
        ),
      );
    } else continue;
    parted.push(path);
  }
  const usesAliases = fields.some(({ path }) => spellingsOf(path, catalog).length > 1);
  const common = findings.length > 0 || usesAliases ? undefined : findDocument([bundle, producer]);
  if (common?.kind === "none")
    findings.push(error("no-common-document", `no document is valid under both ${view} and the producer`, { view }));
  if (common?.kind === "unknown")
    findings.push(
      error("undecided", `cannot find a document that is valid under both ${view} and the producer: ${common.reason}`, {
        view,
      }),
    );
  return common?.kind === "found" ? checkAlternatives(view, bundle, fields, producer) : findings;
}

/** Each field of an alternative may fit some alternative of the producer, and still no document fit both. */
function checkAlternatives(view: string, bundle: Bundle, fields: readonly Field[], producer: Bundle): Finding[] {
  const places = [{ path: [], nodes: [bundle, ...(bundle.allOf ?? []).map(asObject)] }, ...fields];
  return places.flatMap(({ path, nodes }) => {
    const alternatives = nodes.flatMap(({ anyOf = [], oneOf = [], if: condition }) => [
      ...anyOf,
      ...oneOf,
      ...(condition === undefined ? [] : [condition, { not: condition }]),
    ]);
    const lost = alternatives.find((alternative) => {
      const narrowed = withValueAt(bundle, path, alternative);
      return excludeEachOther([narrowed, producer]) && !excludeEachOther([narrowed]);
    });
    if (lost === undefined) return [];
    const where = path.length > 0 ? ` of ${formatField(path)}` : "";
    return error(
      "no-common-document",
      `the producer allows no document in ${view}'s case ${canonicalJson(lost).slice(0, 200)}${where}`,
      { view },
    );
  });
}

/** netkeel respells a profile before its producer schema sees it. Any other producer must list both names itself. */
function spellingsOf(path: FieldPath, { manifest, views }: LoadedCatalog): FieldPath[] {
  const spellings = new Map([[fieldKey(path), path]]);
  for (const known of manifest.extends ? spellings.values() : []) {
    for (const { parent, name, of } of views.flatMap(({ aliases }) => aliases)) {
      if (isWithin(known, [...parent, name]))
        spellings.set(fieldKey(known.with(parent.length, of)), known.with(parent.length, of));
    }
  }
  return [...spellings.values()];
}

function checkProducer(former: Bundle, producer: Bundle, { views }: LoadedCatalog): Finding[] {
  const pathsOf = (areDeprecated: boolean) =>
    views
      .filter(({ deprecated }) => Boolean(deprecated) === areDeprecated)
      .flatMap(({ fields }) => fields.map(({ path }) => path));
  const live = new Set(pathsOf(false).map(fieldKey));
  const retired = pathsOf(true).filter((path) => !live.has(fieldKey(path)) && !isEnvelope(path));
  // A section goes as a whole only if it is gone: fields that no view declares may stand in it.
  const isGone = (path: FieldPath): boolean => !allowsField(producer, path);
  const excused = retired.filter(
    (path) => isGone(path) || !retired.some((other) => other.length > path.length && isWithin(other, path)),
  );
  const wereRequired = new Set(fieldsOf(former).flatMap(({ path, isRequired }) => (isRequired ? fieldKey(path) : [])));
  const stillRequired = excused.filter((path) => wereRequired.has(fieldKey(path)) && !isGone(path));
  const whole = checkInclusion(former, producer);
  const inclusion =
    whole.verdict === "proven"
      ? whole
      : checkInclusion(excused.reduce(withoutField, former), stillRequired.reduce(withoutField, producer));
  if (inclusion.verdict === "unknown")
    return [error("undecided", `cannot tell whether the producer still allows all that it did: ${inclusion.reason}`)];
  if (inclusion.verdict === "refuted") {
    return [
      error("producer-narrowed", `the producer no longer allows ${canonicalJson(inclusion.witness)}`, {
        witness: inclusion.witness,
      }),
    ];
  }
  const hasChanged = whole.verdict !== "proven" || checkInclusion(producer, former).verdict === "refuted";
  return hasChanged && former.version === producer.version
    ? [warning("same-version", 'the producer has changed, but its "version" has not')]
    : [];
}

function error(code: string, message: string, more: Pick<Finding, "view" | "witness"> = {}): Finding {
  return { severity: "error", code, message, ...more };
}

function warning(code: string, message: string): Finding {
  return { severity: "warning", code, message };
}
