/** The routing tables as the commands leave them, one after the other. */
import { familyOf } from "../../model/ip.js";
import { TABLES } from "../../model/numbers.js";
import { initialMetric } from "../../model/route.js";
import type { Setting } from "../import/setting.js";
import type { Route } from "../vocabulary/ip-command.js";
import type { Link } from "./link.js";
import { withoutAlias } from "./names.js";

export type Verb = "add" | "replace" | "change" | "delete";

interface Entry {
  link: Link;
  route: Route;
  source: Setting;
}

export class Routes {
  readonly entries = new Map<string, Entry>();

  apply(verb: Verb, link: Link, route: Route, source: Setting): void {
    const key = keyOf(link, route);
    const earlier = this.entries.get(key);
    if (!earlier && (verb === "change" || verb === "delete")) {
      source.with("", "a change to a route that these files do not add").lacks();
    } else if (verb === "delete") {
      this.entries.delete(key);
    } else if (!earlier || verb !== "add") {
      this.entries.set(key, { link, route, source });
    } else if (pathOf(earlier) !== pathOf({ link, route, source })) {
      source.with("", "a second route of one destination, table and metric").lacks("Give it another metric.");
    }
  }
}

/** Links that are brought up by hand are alternatives, so their routes do not meet. */
function keyOf(link: Link, { to = "default", via, nexthops, family, table = "main", metric }: Route): string {
  const told = family ?? familyOf(to === "default" ? (via ?? nexthops?.[0]?.via ?? "") : to);
  const destination = to.endsWith("/0") ? "default" : to;
  const number = typeof table === "number" ? table : TABLES[table];
  return [link.start ? "" : link.name, told, number, destination, metric || initialMetric(told)].join(" ");
}

function pathOf({ link, route: { via, dev, type, nexthops } }: Entry): string {
  return JSON.stringify([via ?? withoutAlias(dev ?? link.name), type, nexthops]);
}
