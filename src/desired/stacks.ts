import type { DesiredLink } from "../model/link.js";
import { linkKind } from "../model/link-kinds.js";
import type { Contradiction, Spot } from "./contradiction.js";

/** `spots` tells who first declared `shape` or a setting's key. */
type Link = DesiredLink & { spots: ReadonlyMap<string, Spot> };
type Links = ReadonlyMap<string, Link>;

/** What no kernel would build out of these links. */
export function stackContradictions(links: Links): Contradiction[] {
  const cycles = findCycles(links);
  const tags = new Map<string, Link>();
  const clashes = [...links.values()].flatMap((link) => [
    ...portClash(link, links),
    ...parentClash(link, links),
    ...tagClash(link, tags),
  ]);
  return cycles.length > 0 ? cycles : clashes;
}

/** A link is below its controller, and above its parent. */
function findCycles(links: Links): Contradiction[] {
  const above = new Map<string, { name: string; spot: Spot | undefined }[]>();
  const put = (lower: string, name: string, spot: Spot | undefined): void => {
    if (!above.get(lower)?.push({ name, spot })) above.set(lower, [{ name, spot }]);
  };
  for (const { name, settings, shape, spots } of links.values()) {
    if (settings.has("controller")) put(name, String(settings.get("controller")), spots.get("controller"));
    if (shape?.parent !== undefined) put(shape.parent, name, spots.get("shape"));
  }
  const cycles: Contradiction[] = [];
  const finished = new Set<string>();
  const visit = (trail: readonly { name: string; spot: Spot | undefined }[], name: string): void => {
    for (const next of finished.has(name) ? [] : (above.get(name) ?? [])) {
      const start = trail.findIndex((one) => one.name === next.name);
      if (start < 0) {
        visit([...trail, next], next.name);
        continue;
      }
      const loop = [...trail.slice(start + 1), next];
      const [here, ...others] = loop.flatMap(({ spot }) => spot ?? []);
      const message = `The links stand on each other in a cycle: ${[next, ...loop].map((one) => one.name).join(" -> ")}`;
      if (here) cycles.push({ code: "controller-cycle", message, here, others });
    }
    finished.add(name);
  };
  for (const name of links.keys()) visit([{ name, spot: undefined }], name);
  return cycles;
}

function portClash(link: Link, links: Links): Contradiction[] {
  const controller = links.get(String(link.settings.get("controller") ?? ""));
  const kind = controller?.shape?.kind;
  if (!controller || kind === undefined) return [];
  const clashWith = (message: string, key = "controller") =>
    clash(message, link.spots.get(key), controller.spots.get("shape"));
  if (!linkKind(kind).portOptions) return clashWith(`${controller.name} is a ${kind}, which takes no ports`);
  if (kind === "bridge" && link.shape?.kind === "bridge") {
    return clashWith(`${link.name} and ${controller.name} are both bridges, and a bridge cannot be a port of another`);
  }
  const misfit = [...link.settings.keys()].find((key) => key.includes("Port.") && !key.startsWith(`${kind}Port.`));
  return misfit === undefined
    ? []
    : clashWith(`${misfit} does not apply to a port of ${controller.name}, which is a ${kind}`, misfit);
}

function parentClash({ name, shape, settings, spots }: Link, links: Links): Contradiction[] {
  const parent = links.get(shape?.parent ?? "");
  const [mtu, limit] = [settings.get("mtu"), parent?.settings.get("mtu")];
  if (mtu === undefined || limit === undefined || Number(mtu) <= Number(limit)) return [];
  return clash(
    `The MTU of ${name} is ${mtu}, above the ${limit} of its parent ${parent?.name}`,
    spots.get("mtu"),
    parent?.spots.get("mtu"),
  );
}

function tagClash(link: Link, tags: Map<string, Link>): Contradiction[] {
  const { kind, parent, options = {} } = link.shape ?? {};
  if (kind !== "vlan") return [];
  const tag = `${parent} ${options["vlan.id"]} ${options["vlan.protocol"] ?? 0x8100}`;
  const other = tags.get(tag);
  if (!other) tags.set(tag, link);
  return other
    ? clash(
        `${link.name} and ${other.name} are both VLAN ${options["vlan.id"]} on ${parent}`,
        link.spots.get("shape"),
        other.spots.get("shape"),
      )
    : [];
}

function clash(message: string, here: Spot | undefined, other: Spot | undefined): Contradiction[] {
  return here ? [{ code: "contradiction", message, here, others: other ? [other] : [] }] : [];
}
