import { type Diagnostic, formatPlace } from "../model/diagnostic.js";
import type { JsonPath, Profile } from "../profile/profile.js";

export interface Spot {
  profile: Profile;
  path: JsonPath;
}

/** Declarations that cannot all hold. It is reported at `here`, and names the others. */
export interface Contradiction {
  code: "contradiction" | "duplicate-id" | "controller-cycle";
  message: string;
  hint?: string;
  here: Spot;
  others: readonly Spot[];
}

export function contradictionToDiagnostic({ code, message, hint, here, others }: Contradiction): Diagnostic {
  const places = others.map(({ profile, path }) => formatPlace(profile.locate(path)));
  const see = places.length > 0 ? ` (see ${places.join(", ")})` : "";
  return { ...here.profile.locate(here.path), severity: "error", code, message: message + see, hint };
}

export function filesOf({ here, others }: Contradiction): string[] {
  return [here, ...others].map(({ profile }) => profile.file);
}
