import type { DesiredItem } from "../../model/items/item.js";
import type { ObservedLink } from "../../model/link.js";
import type { Desired, Observed } from "../../model/state.js";

/** Those that it has, and those that are about to join, by name. */
export function portsOfBond(bond: string, { links }: Desired, observed: Observed): ObservedLink[] {
  const index = observed.linkNamed(bond)?.index ?? 0;
  return [...observed.links.values()]
    .filter(
      ({ name, controllerIndex }) => controllerIndex === index || links.get(name)?.settings.get("controller") === bond,
    )
    .sort((one, other) => (one.name < other.name ? -1 : 1));
}

/** The `active` port alone takes broadcasts and multicasts. It keeps that role as long as no other is fitter. */
export function slbItem(
  bond: { name: string; index: number | undefined },
  profile: string,
  ports: readonly ObservedLink[],
  formerlyActive: string,
): DesiredItem {
  const fitness = ({ name, carrier, controllerIndex = 0 }: ObservedLink): number =>
    Number(carrier) * 4 + Number(controllerIndex === bond.index) * 2 + Number(name === formerlyActive);
  const [active] = ports.toSorted((one, other) => fitness(other) - fitness(one));
  const values = { link: bond.name, ports: ports.map(({ name }) => name).join(" "), active: active?.name ?? "" };
  return { type: "slb", id: bond.name, link: undefined, profile, values, implied: { edited: false } };
}
