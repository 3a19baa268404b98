/** `rd.route=` */
import { familyOf } from "../../model/ip.js";
import type { Notes } from "../import/notes.js";
import type { Section } from "../import/section.js";
import { withoutHostBits } from "../vocabulary/addresses.js";
import { outsideOf } from "../vocabulary/gateways.js";
import { fieldsOf } from "./arguments.js";
import type { Link, Links, Route } from "./links.js";

/** Gives each route to its link, and returns those that have none. */
export function readRoutes(all: Section, links: Links, notes: Notes): Route[] {
  const candidates = links.all.filter(({ isUsed, controller }) => isUsed && !controller);
  const subnets = candidates.map((link) => ({ link, isOutside: outsideOf(link.subnets) }));
  const linkTo = (to: string, via: string | undefined): Link | undefined =>
    subnets.find(({ link, isOutside }) => via && link.subnets.length > 0 && !isOutside(via))?.link ??
    [links.bootDevice, ...candidates].find((link) => link?.carries(familyOf(to)));

  return all.all("rd.route").flatMap((argument) => {
    const { place } = argument;
    const fields = fieldsOf(argument, "destination", "gateway", "interface");
    if (fields.rest || !fields.destination || !(fields.gateway ?? fields.interface))
      return argument.invalid("NET/LENGTH:GATEWAY[:INTERFACE], with IPv6 addresses in brackets") ?? [];
    const via = fields.gateway?.address();
    const everything = familyOf(via ?? "") === "ipv4" ? "0.0.0.0/0" : "::/0";
    const to = fields.destination.value === "default" ? everything : withoutHostBits(fields.destination.prefix());
    if (to === undefined) return [];
    const route = { to, via: via === "0.0.0.0" || via === "::" ? undefined : via, place };
    const link = fields.interface ? links.use(fields.interface, place) : linkTo(to, route.via);
    if (!link) return route;
    if (link.isLost) notes.lacks(place, `the route through ${link.name}, which is left out,`);
    else link.routes.push(route);
    return [];
  });
}
