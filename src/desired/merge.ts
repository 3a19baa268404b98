import { type DesiredRoute, describePlace, describeTarget, type RouteTarget, sameAttributes } from "../model/route.js";
import { type DesiredRule, describeRule } from "../model/rule.js";
import type { Desired } from "../model/state.js";
import type { Contradiction, Spot } from "./contradiction.js";
import { type Declarations, declarationsOf } from "./declarations.js";
import type { Binding } from "./devices/ranking.js";
import { mergeWishes, type Wishes } from "./dynamic/wishes.js";
import { mergeOvsBridges } from "./helpers/ovs-bridges.js";
import { mergeItems } from "./items/merge.js";
import { peerRoutes } from "./items/wireguard.js";
import { mergeLinks } from "./merge-links.js";

/** Enough to see what is wrong between two long lists. */
const MAX_ROUTE_CONTRADICTIONS = 50;

export interface Merged extends Desired {
  wishes: Wishes;
}

/** What the profiles declare together. Where they contradict each other, the first has its way. */
export function merge(bindings: readonly Binding[]): { desired: Merged; contradictions: Contradiction[] } {
  const all = bindings.map(declarationsOf);
  const contradictions: Contradiction[] = [];
  const links = mergeLinks(all, contradictions);
  const routes = mergeRoutes(all, contradictions);
  addPeerRoutes(all, links, routes, contradictions);
  const items = mergeItems(all, contradictions);
  // Only for the contradictions: what becomes of the bridges depends on the rows that are there.
  mergeOvsBridges(bindings, contradictions);
  return {
    desired: {
      links,
      routes,
      items,
      wishes: mergeWishes(bindings, contradictions),
      ...mergeRules(all, contradictions),
    },
    contradictions,
  };
}

/** A route that a profile spells out keeps its place. */
function addPeerRoutes(
  all: readonly Declarations[],
  links: Desired["links"],
  routes: Map<string, DesiredRoute>,
  contradictions: Contradiction[],
): void {
  const spots = new Map<string, Spot>();
  for (const { profile, link: declared, items } of all) {
    const [section, link] = [
      items.length > 0 ? profile.document.wireguard : undefined,
      links.get(declared?.name ?? ""),
    ];
    for (const { route, path } of section && link ? peerRoutes(section, link, profile.id) : []) {
      const [here, other, earlier] = [{ profile, path }, spots.get(route.key), routes.get(route.key)];
      if (!earlier) {
        routes.set(route.key, route);
        spots.set(route.key, here);
      } else if (other && !narrows(route.target, earlier.target)) {
        const message = `Two WireGuard links would both get the route to ${describePlace(route)}`;
        contradictions.push({
          code: "contradiction",
          message,
          hint: 'Give one of them a "routeTable" or a "routeMetric".',
          here,
          others: [other],
        });
      }
    }
  }
}

function mergeRoutes(all: readonly Declarations[], contradictions: Contradiction[]): Map<string, DesiredRoute> {
  const routes = new Map<string, DesiredRoute>();
  // Mostly no place is declared twice.
  for (const { routes: declared } of all) for (const route of declared) routes.set(route.key, route);
  if (routes.size === all.reduce((count, one) => count + one.routes.length, 0)) return routes;
  routes.clear();
  const spotsOf = (route: DesiredRoute): Spot[] =>
    all.flatMap(({ profile, routes }) =>
      routes.includes(route) ? { profile, path: ["routes", routes.indexOf(route)] } : [],
    );
  for (const { profile, routes: declared } of all) {
    let reported = 0;
    declared.forEach((route, index) => {
      const earlier = routes.get(route.key);
      if (!earlier || (narrows(route.target, earlier.target) && !narrows(earlier.target, route.target))) {
        routes.set(route.key, route);
      } else if (!narrows(earlier.target, route.target) && reported++ < MAX_ROUTE_CONTRADICTIONS) {
        const [now, before] = [route, earlier].map((one) => describeTarget(one, String));
        contradictions.push({
          code: "contradiction",
          message: `The route to ${describePlace(route)} is "${now}" here, but also "${before}"`,
          hint: 'Give them different metrics, or list both under "nexthops" of one route.',
          here: { profile, path: ["routes", index] },
          others: spotsOf(earlier),
        });
      }
    });
  }
  return routes;
}

/** The same target, except that `one` may name a link where `other` leaves the choice to the kernel. */
function narrows(one: RouteTarget, other: RouteTarget): boolean {
  return (
    sameAttributes(one, other) &&
    one.hops.length === other.hops.length &&
    other.hops.every(({ via, link, weight, onlink }) =>
      one.hops.some(
        (hop) => hop.via === via && hop.weight === weight && hop.onlink === onlink && (link ?? hop.link) === hop.link,
      ),
    )
  );
}

function mergeRules(
  all: readonly Declarations[],
  contradictions: Contradiction[],
): Pick<Desired, "rules" | "blockedRules"> {
  const rules = new Map<string, DesiredRule>();
  const blockedRules = new Map<string, DesiredRule>();
  const spots = new Map<string, Spot>();
  for (const { profile, rules: declared } of all) {
    for (const [index, rule] of declared.entries()) {
      const here = { profile, path: ["rules", index] };
      const [same, opposite] = profile.document.rules?.[index]?.absent ? [blockedRules, rules] : [rules, blockedRules];
      const other = spots.get(rule.key);
      if (!other) {
        same.set(rule.key, rule);
        spots.set(rule.key, here);
      } else if (opposite.has(rule.key)) {
        const message = `The rule "${describeRule(rule.rule)}" is both declared and marked absent`;
        contradictions.push({ code: "contradiction", message, here, others: [other] });
      }
    }
  }
  return { rules, blockedRules };
}
