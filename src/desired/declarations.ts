import type { DesiredAddress } from "../model/address.js";
import type { DesiredLink } from "../model/link.js";
import type { DesiredRoute } from "../model/route.js";
import type { DesiredRule } from "../model/rule.js";
import type { Profile } from "../profile/profile.js";
import type { DeclaredItem } from "./items/declared.js";
import { declaredEthtool, declaredSysctls } from "./items/settings.js";
import { declaredFdb, declaredMptcp, declaredNeighbours, declaredNexthops } from "./items/tables.js";
import { declaredTc } from "./items/tc.js";
import { declaredWireguard, tunnelRules } from "./items/wireguard.js";
import { declaredAddress, declaredLink } from "./link.js";
import { declaredRoutes } from "./route.js";
import { declaredRule } from "./rule.js";

/** One profile's objects in the kernel's form. The lists keep the profile's order. */
export interface Declarations {
  profile: Profile;
  link: Omit<DesiredLink, "addresses"> | undefined;
  addresses: readonly DesiredAddress[];
  routes: readonly DesiredRoute[];
  rules: readonly DesiredRule[];
  items: readonly DeclaredItem[];
}

const ITEM_READERS = [
  declaredSysctls,
  declaredEthtool,
  declaredWireguard,
  declaredTc,
  declaredNexthops,
  declaredNeighbours,
  declaredFdb,
  declaredMptcp,
];

const known = new WeakMap<Profile, Declarations>();

/** Worked out once for each profile, so that an edit costs the edited file only. */
export function declarationsOf(profile: Profile): Declarations {
  const { id, document } = profile;
  const declarations = known.get(profile) ?? {
    profile,
    link: declaredLink(document, id),
    addresses: (document.addresses ?? []).map((entry) => declaredAddress(entry, id)),
    routes: declaredRoutes(document.routes ?? [], document.link?.name, id),
    rules: [...(document.rules ?? []).map((entry) => declaredRule(entry, id)), ...tunnelRules(document.wireguard, id)],
    items: ITEM_READERS.flatMap((read) => read(document, document.link?.name)),
  };
  known.set(profile, declarations);
  return declarations;
}
