import { nameOf, ROUTE_PROTOCOLS, TABLES } from "../model/numbers.js";
import {
  type DesiredRoute,
  describePlace,
  type Hop,
  type ObservedRoute,
  type Route,
  type RouteTarget,
  sameAttributes,
} from "../model/route.js";
import type { RouteStep, Step } from "../model/step.js";
import type { Draft } from "./draft.js";
import type { Forecast } from "./forecast.js";
import { type Occupant, occupantsOf } from "./route-owners.js";
import { type ReadinessJudge, readinessJudge } from "./route-readiness.js";

export function planRoutes(draft: Draft, forecast: Forecast): void {
  const planner = new RoutePlanner(draft, forecast);
  const { desired, observed, routeKeys } = draft;
  if (routeKeys !== "all") {
    for (const key of routeKeys) planner.planPlace(desired.routes.get(key), observed.routesAt(key));
    return;
  }
  const places = observed.routes;
  let placesSeen = 0;
  for (const route of desired.routes.values()) {
    const place = places.get(route.key);
    if (place) placesSeen++;
    planner.planPlace(route, place);
  }
  if (placesSeen === places.size) return;
  for (const [key, place] of places) if (!desired.routes.has(key)) planner.planPlace(undefined, place);
}

class RoutePlanner {
  private readonly readinessOf: ReadinessJudge;
  /** Links whose routes the kernel drops before the route stages run. */
  private readonly remade = new Set<number>();
  private readonly linkNames = new Map<number, string>();
  private lastMatch: { wanted: RouteTarget; found: RouteTarget } | undefined;
  private lastAddition: { target: RouteTarget; table: number; stage: Step[]; linkName: string | undefined } | undefined;

  constructor(
    private readonly draft: Draft,
    forecast: Forecast,
  ) {
    this.readinessOf = readinessJudge(draft, forecast);
    for (const step of draft.steps.makeRoomForLinks) {
      if (step.type === "link" && step.op === "delete") this.remade.add(step.link);
    }
    for (const { observed, name } of forecast.links.values()) if (observed) this.linkNames.set(observed.index, name);
  }

  /** A route of a long list mostly fares as the one before it did. */
  planPlace(declared: DesiredRoute | undefined, place: readonly ObservedRoute[] | undefined): void {
    const { lastMatch, lastAddition } = this;
    if (declared && place) {
      if (declared.target === lastMatch?.wanted && place.length === 1 && place[0]?.target === lastMatch.found) return;
    } else if (declared && declared.target === lastAddition?.target && declared.table === lastAddition.table) {
      const { stage, linkName } = lastAddition;
      stage.push({ type: "route", op: "add", route: declared, profile: declared.profile, linkName, impact: "none" });
      return;
    }
    this.planAnew(declared, place ?? []);
  }

  private planAnew(declared: DesiredRoute | undefined, place: readonly ObservedRoute[]): void {
    const surviving = this.remade.size === 0 ? place : place.filter((route) => !this.dropsWithLink(route));
    const occupants = surviving.length === 0 ? [] : occupantsOf(surviving, this.draft.ledger);
    const kept = declared && this.planDeclared(declared, occupants);
    for (const occupant of occupants) {
      if (occupant.own && occupant !== kept) this.push("delete", occupant.route, declared?.profile);
    }
  }

  /** Returns the occupant that is, or becomes, the declared route. */
  private planDeclared(declared: DesiredRoute, occupants: readonly Occupant[]): Occupant | undefined {
    const { written, whole, usable, obstacle } = this.readinessOf(declared.target, declared.table === TABLES.main);
    const { profile, key } = declared;
    if (obstacle) this.draft.waits.push({ ...obstacle, profile, routeKey: key });
    const wanted = usable && (usable === declared.target ? declared : { ...declared, target: usable });
    const [first] = occupants;
    if (!first && (obstacle?.on === "dad" || obstacle?.isBrief))
      this.draft.later.push(this.step("add", { ...declared, target: whole }, profile));
    if (!first && !obstacle && wanted === declared) {
      const { target, table } = declared;
      this.lastAddition = { target, table, stage: this.stageFor(target), linkName: this.linkNameOf(target) };
    }
    if (!first) return wanted && this.push("add", wanted, profile);

    const isDeclared = ({ route }: Occupant): boolean =>
      this.sameTarget(whole, route.target) || (usable !== undefined && this.sameTarget(usable, route.target));
    const own = occupants.find((one) => one.own && isDeclared(one)) ?? occupants.find((one) => one.own);
    const satisfied = occupants.find((one) => isDeclared(one) && this.keepsItsProtocol(declared, one));
    // IPv4 uses the first route of a place; IPv6 merges them or takes turns.
    if (satisfied && (satisfied === first || declared.family === "ipv6" || isDeclared(first))) {
      if (!obstacle && occupants.length === 1 && !first.route.target.hops[1]) {
        this.lastMatch = { wanted: declared.target, found: first.route.target };
      }
      return satisfied;
    }
    if (!wanted) return obstacle?.on === "dad" ? own : undefined;
    if (own && declared.family === "ipv6" && occupants.length > 1) return this.changeHopByHop(wanted, own);

    const { protocol = 0 } = first.route.target;
    const adopts = !first.own && (isDeclared(first) || this.sameTarget(written, first.route.target));
    if (!first.own && !adopts && protocol !== ROUTE_PROTOCOLS.boot && !this.draft.takeOver) {
      const reason =
        protocol === ROUTE_PROTOCOLS.kernel
          ? `the kernel's route for an address is in the place of ${describePlace(declared)}; if that address is declared, give it "prefixRoute": false`
          : `another program's route (protocol ${nameOf(ROUTE_PROTOCOLS, protocol)}) is in the place of ${describePlace(declared)}; use another metric, or --take-over`;
      this.draft.waits.push({ profile, linkName: wanted.target.hops[0]?.link, on: "conflict", reason, routeKey: key });
      return own;
    }
    const theirs = `the route of protocol ${nameOf(ROUTE_PROTOCOLS, protocol)}`;
    const note = first.own ? undefined : `${adopts ? "adopts" : "displaces"} ${theirs}`;
    // The kernel ignores a replace that would make a twin of a route further back.
    if (satisfied) this.push("delete", first.route, profile, first.own ? {} : { note: "it hides the declared route" });
    else this.push("change", wanted, profile, { before: first.route, note, ...(adopts && { adopts }) });
    return satisfied && !first.own ? satisfied : first;
  }

  /** The kernel's own routes are never adopted, and a rollback gives a route its earlier protocol back. */
  private keepsItsProtocol({ target }: DesiredRoute, { route, own }: Occupant): boolean {
    if (target.protocol !== undefined) return route.target.protocol === target.protocol;
    return own || route.target.protocol === ROUTE_PROTOCOLS.kernel;
  }

  /** An IPv6 replace would take other programs' hops along, or hit another of the place's routes. */
  private changeHopByHop(wanted: DesiredRoute, own: Occupant): Occupant {
    const { target } = own.route;
    const keepsAttributes = sameAttributes(wanted.target, target);
    const single = <Link extends string | number>(route: Route<Link>, hop: Hop<Link> | undefined): Route<Link> => ({
      ...route,
      target: { ...route.target, hops: hop ? [hop] : [] },
    });
    const hopsOf = <Link extends string | number>({ hops }: RouteTarget<Link>): readonly (Hop<Link> | undefined)[] =>
      hops.length > 0 ? hops : [undefined];
    const stays = (hop: Hop<string> | undefined, found: Hop<number> | undefined): boolean =>
      keepsAttributes && hop !== undefined && found !== undefined && this.sameHop(hop, found, false);
    for (const hop of hopsOf(wanted.target)) {
      if (hopsOf(target).some((found) => stays(hop, found))) continue;
      this.push("add", single(wanted, hop), wanted.profile, { beside: true });
    }
    for (const found of hopsOf(target)) {
      if (hopsOf(wanted.target).some((hop) => stays(hop, found))) continue;
      // The kernel refuses a second hop through the same gateway.
      const blocks = hopsOf(wanted.target).some((hop) => hop?.via === found?.via);
      this.push("delete", single(own.route, found), wanted.profile, blocks ? { impact: "recreate" } : {});
    }
    return own;
  }

  private sameTarget(wanted: RouteTarget<string>, found: RouteTarget<number>): boolean {
    if (wanted.nexthop !== undefined) return sameAttributes(wanted, found);
    if (wanted.hops.length !== found.hops.length || !sameAttributes(wanted, found)) return false;
    const unmatched = [...found.hops];
    return wanted.hops.every((hop) => {
      const index = unmatched.findIndex((other) => this.sameHop(hop, other, wanted.hops.length > 1));
      return index >= 0 && unmatched.splice(index, 1);
    });
  }

  private sameHop(wanted: Hop<string>, found: Hop<number>, byWeight: boolean): boolean {
    return (
      wanted.via === found.via &&
      wanted.onlink === found.onlink &&
      (!byWeight || wanted.weight === found.weight) &&
      (wanted.link === undefined || wanted.link === this.nameOf(found.link))
    );
  }

  private dropsWithLink({ target }: ObservedRoute): boolean {
    return target.hops.some((hop) => this.remade.has(hop.link ?? 0));
  }

  private nameOf(link: string | number | undefined): string | undefined {
    if (typeof link !== "number") return link;
    return this.linkNames.get(link) ?? this.draft.observed.links.get(link)?.name;
  }

  private linkNameOf({ hops, nexthop }: RouteTarget): string | undefined {
    const onOneLink = hops.every((hop) => hop.link === hops[0]?.link);
    return onOneLink && nexthop === undefined ? this.nameOf(hops[0]?.link) : undefined;
  }

  /** A gateway may be reachable only through a direct route. */
  private stageFor({ hops, nexthop }: RouteTarget): Step[] {
    const needsGateway = nexthop !== undefined || hops.some((hop) => hop.via !== undefined);
    return this.draft.steps[needsGateway ? "addGatewayRoutes" : "addDirectRoutes"];
  }

  private step(op: RouteStep["op"], route: Route, profile: string | undefined): RouteStep {
    return { type: "route", op, route, profile, linkName: this.linkNameOf(route.target), impact: "none" };
  }

  private push(op: RouteStep["op"], route: Route, profile: string | undefined, rest?: Partial<RouteStep>): undefined {
    const step = Object.assign(this.step(op, route, profile), rest);
    const { steps } = this.draft;
    if (op === "delete") steps[step.impact === "recreate" ? "makeRoomForRoutes" : "deleteRulesAndRoutes"].push(step);
    else this.stageFor(route.target).push(step);
    return undefined;
  }
}
