import { respelt } from "../../catalog/aliases.js";
import { claimsOf, objectionsOf, usesView } from "../../catalog/claims.js";
import { CLAIMS, formatField, REQUIRED_VIEWS } from "../../catalog/field-path.js";
import { isJsonObject } from "../../catalog/json.js";
import type { Alias, View } from "../../catalog/view.js";
import { counted } from "../../model/text.js";
import type { ProfileDocument } from "../generated/profile.js";
import { PROFILE_SHAPE } from "../generated/shapes.js";
import { validateProfile } from "../generated/validators.js";
import type { Report } from "../report.js";
import { childShape, type Shape } from "../shape.js";
import { describeValue, quote } from "../wording.js";
import { checkAddresses } from "./addresses.js";
import { checkBridge } from "./bridge.js";
import { checkAliases, checkClaims, checkMustUnderstand, checkViewNames, reportObjections } from "./claims.js";
import { checkFirewall } from "./firewall.js";
import { checkHostItems } from "./host-items.js";
import { checkIeee8021x } from "./ieee8021x.js";
import { checkKinds } from "./kinds.js";
import { checkLink } from "./link.js";
import { checkMacsec } from "./macsec.js";
import { checkMatch } from "./match.js";
import { checkNeighbours } from "./neighbours.js";
import { checkNexthops } from "./nexthops.js";
import { checkOnline } from "./online.js";
import { checkOvs } from "./ovs.js";
import { checkPppoe } from "./pppoe.js";
import { checkRoutes } from "./routes.js";
import { checkRules } from "./rules.js";
import { checkSchema, type Sifted, type UnknownKey } from "./schema.js";
import { checkServices } from "./services.js";
import { checkTc } from "./tc.js";
import { checkTeam } from "./team.js";
import { checkWifi } from "./wifi.js";
import { checkWireguard } from "./wireguard.js";

const SECTION_CHECKS = [
  checkMatch,
  checkLink,
  checkKinds,
  checkBridge,
  checkAddresses,
  checkRoutes,
  checkRules,
  checkOnline,
  checkWireguard,
  checkTc,
  checkNexthops,
  checkNeighbours,
  checkHostItems,
  checkServices,
  checkWifi,
  checkIeee8021x,
  checkMacsec,
  checkPppoe,
  checkTeam,
  checkOvs,
  checkFirewall,
];
const MOST_FIELDS_LISTED = 20;

/** A `producer` answers for the whole profile, and must know every view. A `reader` goes by those that it knows. */
export interface Standpoint {
  views: readonly View[];
  role: "producer" | "reader";
}

export interface CheckedProfile {
  document: ProfileDocument;
  ignoredFields: string[];
}

/** Reports everything that is wrong with one profile. The result is sound only if it adds no error. */
export function checkProfile(
  written: unknown,
  { views, role }: Standpoint,
  report: Report,
): CheckedProfile | undefined {
  if (!isJsonObject(written)) {
    report.error([], "invalid-value", `a profile must be an object, not ${describeValue(written)}`);
    return undefined;
  }
  const errorsBefore = report.errors;
  const claimed = claimsOf(written)[CLAIMS];
  const strangers = claimed.filter((name) => !views.some((view) => view.name === name));
  // A site's view alone says nothing of how the network is spelled.
  const isNewer =
    role === "reader" && strangers.length > 0 && views.some(({ name, builtIn }) => builtIn && claimed.includes(name));
  checkViewNames(written, isNewer ? [REQUIRED_VIEWS] : [CLAIMS, REQUIRED_VIEWS], views, report);
  if (role === "reader" && report.errors > errorsBefore) return undefined;
  checkAliases(written, views, report);

  const errorsBeforeSchema = report.errors;
  const value = respelt(
    written,
    views.flatMap(({ aliases }) => aliases),
    isKnownSpelling,
  ) as typeof written;
  const unknownKeys: UnknownKey[] = [];
  checkSchema(value, validateProfile, PROFILE_SHAPE, report, isNewer ? unknownKeys : undefined);
  // Checking that stopped early has left values unsifted.
  if (report.full) return undefined;
  if (report.errors === errorsBeforeSchema) {
    // Whatever fits the producer schema is proven to satisfy every built-in view.
    const isPlain = unknownKeys.length === 0 && value === written;
    checkClaims(written, views, report, ({ builtIn }) => builtIn && isPlain);
    if (role === "producer") checkMustUnderstand(written, views, report);
    if (isNewer)
      checkStillLegible(
        value,
        views.filter(({ name, builtIn }) => builtIn && !claimed.includes(name)),
        report,
      );
  }
  const ignoredFields = ignore(unknownKeys, strangers, report);
  const document: Sifted<ProfileDocument> = value;
  // A profile that matches devices has a link, whether or not it has that section.
  const checked = "match" in document ? { link: {}, ...document } : document;
  for (const check of SECTION_CHECKS) check(checked, report);
  return { document: document as ProfileDocument, ignoredFields };
}

function isKnownSpelling({ parent }: Alias, name: string): boolean {
  const shape = parent.reduce<Shape | undefined>((outer, step) => outer && childShape(outer, step ?? 0), PROFILE_SHAPE);
  // Inside "metadata" every name is as good as another.
  const isFreeForm = !shape || (shape.type === "object" && !shape.properties);
  return isFreeForm || childShape(shape, name) !== undefined;
}

/** Fields that netkeel acts on must still mean what it knows them to, even if their view is no longer claimed. */
function checkStillLegible(document: unknown, unclaimed: readonly View[], report: Report): void {
  for (const view of unclaimed.filter((one) => usesView(document, one))) {
    const subject = `this netkeel reads these fields by the view ${quote(view.name)}, which`;
    reportObjections(objectionsOf(view, document), "newer-profile", subject, "upgrade netkeel", report);
  }
}

function ignore(keys: readonly UnknownKey[], strangers: readonly string[], report: Report): string[] {
  const fields = keys.map(({ path }) => formatField(path));
  for (const { object, path } of keys) delete object[String(path.at(-1))];
  if (!keys[0]) return fields;
  const more = fields.length > MOST_FIELDS_LISTED ? ` and ${counted(fields.length - MOST_FIELDS_LISTED, "other")}` : "";
  const message = `this netkeel does not know ${strangers.map(quote).join(", ")}, and ignores ${fields.slice(0, MOST_FIELDS_LISTED).join(", ")}${more}`;
  report.warning(keys[0].path, "unknown-fields", message, "a newer netkeel, or the site's --catalog, may know them");
  return fields;
}
