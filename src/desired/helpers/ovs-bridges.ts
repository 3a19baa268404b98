/** The Open vSwitch bridges that the profiles declare together. */
import type { OvsPort, OvsSection } from "../../profile/generated/profile.js";
import type { JsonPath } from "../../profile/profile.js";
import type { Contradiction, Spot } from "../contradiction.js";
import type { Binding } from "../devices/ranking.js";

export interface DeclaredPort extends OvsPort {
  profile: string;
}

export interface DeclaredBridge {
  name: string;
  profile: string;
  options: Omit<OvsSection, "ports">;
  /** By name. One that has the bridge's name is its own. */
  ports: Map<string, DeclaredPort>;
}

/** Profiles that name one bridge add up, as long as they agree. */
export function mergeOvsBridges(
  bindings: readonly Binding[],
  contradictions: Contradiction[] = [],
): Map<string, DeclaredBridge> {
  const bridges = new Map<string, DeclaredBridge>();
  const claims = new Claims(contradictions);
  for (const { profile, linkName: name } of bindings) {
    if (name === undefined || profile.document.link?.kind !== "ovs") continue;
    const at = (...path: JsonPath): Spot => ({ profile, path });
    const { ports = [], ...options } = profile.document.ovs ?? {};
    const bridge = bridges.get(name) ?? { name, profile: profile.id, options: {}, ports: new Map() };
    bridges.set(name, bridge);
    claims.role(name, "an OVS bridge", at("link", "kind"));
    for (const [key, value] of Object.entries(options))
      if (claims.value(`The ${key} of ${name}`, value, at("ovs", key))) Object.assign(bridge.options, { [key]: value });
    for (const key of ["stp", "rstp"] as const)
      if (options[key]) claims.value(`The spanning tree of ${name}`, key, at("ovs", key));
    for (const [index, port] of ports.entries()) {
      const here = at("ovs", "ports", index);
      const fits =
        (port.name === name || claims.role(port.name, `a port of ${name}`, here)) &&
        claims.value(`The port ${port.name}`, Object.entries(port).sort(), here) &&
        (port.interfaces ?? []).every((member) => claims.role(member, `in the bond ${port.name}`, here));
      if (fits && !bridge.ports.has(port.name)) bridge.ports.set(port.name, { ...port, profile: profile.id });
    }
  }
  if (bridges.size > 0) contradictions.push(...misfitLinks(bindings, bridges, claims));
  return bridges;
}

export function interfacesOf({ name, interfaces }: OvsPort): string[] {
  return [...new Set(interfaces ?? [name])].sort();
}

/** Links that are declared as something which Open vSwitch rules out. */
function misfitLinks(
  bindings: readonly Binding[],
  bridges: ReadonlyMap<string, DeclaredBridge>,
  claims: Claims,
): Contradiction[] {
  const ports = [...bridges.values()].flatMap((bridge) =>
    [...bridge.ports.values()].filter((port) => port.name !== bridge.name),
  );
  const made = new Set([...bridges.keys(), ...ports.flatMap(({ name, type }) => (type === "internal" ? name : []))]);
  const members = new Set(ports.flatMap((port) => ((port.type ?? "system") === "system" ? interfacesOf(port) : [])));
  return bindings.flatMap(({ profile, linkName = "" }) => {
    const { kind = "ovs", controller } = profile.document.link ?? {};
    const clash = (key: string, message: string, other: string, hint?: string): Contradiction => ({
      code: "contradiction",
      message,
      hint,
      here: { profile, path: ["link", key] },
      others: claims.spotsOf(other),
    });
    if (kind !== "ovs" && made.has(linkName))
      return clash("kind", `${linkName} is a ${kind} here, but Open vSwitch makes it`, linkName);
    if (controller === undefined) return [];
    if (members.has(linkName))
      return clash("controller", `${linkName} cannot be a port of both ${controller} and an OVS bridge`, linkName);
    const hint = `List ${linkName} under its "ovs.ports" instead.`;
    return bridges.has(controller) ? clash("controller", `${controller} is an OVS bridge`, controller, hint) : [];
  });
}

/** The first to speak of a subject has its way. Each method returns whether this claim agrees with that one. */
class Claims {
  private readonly first = new Map<string, { text: string; spot: Spot }>();

  constructor(private readonly contradictions: Contradiction[]) {}

  /** Names are unique across all bridges. */
  role(name: string, role: string, here: Spot): boolean {
    return this.claim(name, role, here, (earlier) => `${name} is ${role} here, but also ${earlier}`);
  }

  value(subject: string, value: unknown, here: Spot): boolean {
    return this.claim(subject, JSON.stringify(value), here, () => `${subject} is set in two different ways`);
  }

  spotsOf(name: string): Spot[] {
    return [this.first.get(name)?.spot ?? []].flat();
  }

  private claim(subject: string, text: string, here: Spot, describe: (earlier: string) => string): boolean {
    const earlier = this.first.get(subject) ?? { text, spot: here };
    this.first.set(subject, earlier);
    if (earlier.text !== text)
      this.contradictions.push({
        code: "contradiction",
        message: describe(earlier.text),
        here,
        others: [earlier.spot],
      });
    return earlier.text === text;
  }
}
