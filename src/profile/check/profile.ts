import type { View } from "../../catalog/view.js";
import type { ProfileDocument } from "../generated/profile.js";
import { PROFILE_SHAPE } from "../generated/shapes.js";
import { validateProfile } from "../generated/validators.js";
import type { Report } from "../report.js";
import { describeValue } from "../wording.js";
import { checkAddresses } from "./addresses.js";
import { checkBridge } from "./bridge.js";
import { checkClaims, checkViewNames } from "./claims.js";
import { checkLink } from "./link.js";
import { checkRoutes } from "./routes.js";
import { checkRules } from "./rules.js";
import { checkSchema, isObject, type Sifted } from "./schema.js";

const SECTION_CHECKS = [checkLink, checkBridge, checkAddresses, checkRoutes, checkRules];

/** Reports everything that is wrong with one profile. If it adds no error, the value is a `ProfileDocument`. */
export function checkProfile(value: unknown, views: readonly View[], report: Report): void {
  if (!isObject(value)) {
    report.error([], "invalid-value", `a profile must be an object, not ${describeValue(value)}`);
    return;
  }
  const errorsBefore = report.errors;
  checkSchema(value, validateProfile, PROFILE_SHAPE, report);
  // Checking that stopped early has left values unsifted.
  if (report.full) return;
  const document: Sifted<ProfileDocument> = value;
  if (report.errors === errorsBefore) checkClaims(document, views, report);
  checkViewNames(document, views, report);
  for (const check of SECTION_CHECKS) check(document, report);
}
