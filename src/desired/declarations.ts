import type { DesiredAddress } from "../model/address.js";
import type { DesiredLink } from "../model/link.js";
import type { DesiredRoute } from "../model/route.js";
import type { DesiredRule } from "../model/rule.js";
import type { Profile } from "../profile/profile.js";
import type { Binding } from "./devices/ranking.js";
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

/** Hot-plugged devices may come under ever new names. */
const MOST_LINKS_KEPT = 4096;
const known = new WeakMap<Profile, Map<string | undefined, Declarations>>();

/** Worked out once for each profile and link, so that an edit costs the edited file only. */
export function declarationsOf({ profile, linkName, isShapeOnly }: Binding): Declarations {
  const byLink = known.get(profile) ?? new Map<string | undefined, Declarations>();
  if (byLink.size > MOST_LINKS_KEPT) byLink.clear();
  const declarations = byLink.get(linkName) ?? declare(profile, linkName);
  known.set(profile, byLink.set(linkName, declarations));
  if (!isShapeOnly) return declarations;
  const link = declarations.link && { ...declarations.link, settings: new Map() };
  return { profile, link, addresses: [], routes: [], rules: [], items: [] };
}

function declare(profile: Profile, linkName: string | undefined): Declarations {
  const { id, document } = profile;
  return {
    profile,
    link: linkName === undefined ? undefined : declaredLink(document, linkName, id),
    addresses: (document.addresses ?? []).map((entry) => declaredAddress(entry, id)),
    routes: declaredRoutes(document.routes ?? [], linkName, id),
    rules: [...(document.rules ?? []).map((entry) => declaredRule(entry, id)), ...tunnelRules(document.wireguard, id)],
    items: ITEM_READERS.flatMap((read) => read(document, linkName)),
  };
}
