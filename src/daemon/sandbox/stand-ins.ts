import type { Intent } from "../../desired/desire.js";
import { NetkeelError } from "../../model/error.js";
import { fieldOf } from "../../model/items/traits.js";
import type { LinkShape } from "../../model/link.js";
import { LINK_SETTINGS } from "../../model/options/link-settings.js";
import { exampleOf } from "../../model/patterns.js";
import type { RouteTarget } from "../../model/route.js";
import type { Desired } from "../../model/state.js";
import type { LinkStep } from "../../model/step.js";
import type { Platform } from "../../platform/platform.js";
import { type Poses, writePoses } from "./poses.js";

const LONGEST_NAME = 15;
const COMMON = { type: "link", profile: undefined, impact: "none" } as const;

/** Plays the links that the profiles expect to find: a veth with its cable plugged in, or a bridge. */
export class StandIns {
  /** By name. */
  private readonly made = new Map<string, LinkShape>();

  private readonly poses: Poses = {};
  /** By what a profile matches, the name of its stand-in. */
  private readonly matched = new Map<string, string>();

  constructor(
    private readonly platform: Platform,
    private readonly runDir: string,
  ) {
    this.run([bringUp("lo")]);
  }

  /** Returns the names of those that it added. */
  provide(desired: Intent): string[] {
    const { observed } = this.platform;
    const expected = expectedLinks(desired);
    const posing = this.expectMatches(desired, expected);
    for (const [linkName, shape] of this.made) {
      const link = observed.linkNamed(linkName)?.index;
      const isInTheWay = desired.links.get(linkName)?.shape !== undefined || expected.get(linkName) === "bridge";
      if (!isInTheWay || expected.get(linkName) === shape.kind) continue;
      this.made.delete(linkName);
      if (link !== undefined) this.run([{ ...COMMON, op: "delete", linkName, link, shape }]);
    }
    const isTaken = (name: string): boolean =>
      observed.linkNamed(name) !== undefined || desired.links.has(name) || expected.has(name);
    const missing = [...expected].filter(([name]) => !observed.linkNamed(name));
    for (const [linkName, kind] of missing) {
      const shape = kind === "veth" ? { kind, peer: peerName(linkName, isTaken) } : { kind };
      this.run([{ ...COMMON, op: "add", linkName, shape, changes: [] }]);
      // A link that only routes name is one that something else keeps up.
      const ups = [shape.peer, desired.links.has(linkName) || posing.has(linkName) ? undefined : linkName];
      this.run(ups.flatMap((name) => (name === undefined ? [] : bringUp(name))));
      this.made.set(linkName, shape);
      this.poses[observed.linkNamed(shape.peer ?? "")?.index ?? 0] = null;
    }
    for (const [name, pose] of posing) this.poses[observed.linkNamed(name)?.index ?? 0] = pose;
    writePoses(this.runDir, this.poses);
    return missing.map(([name]) => name);
  }

  /** Adds a device for each new `match` to `expected`, and takes out the names that such devices will get. */
  private expectMatches({ profiles }: Intent, expected: Map<string, string>): Map<string, Poses[number]> {
    const posing = new Map<string, Poses[number]>();
    for (const { match, link: { name: given = "", controller } = {} } of profiles.map(({ document }) => document)) {
      if (!match) continue;
      expected.delete(given);
      const isMade = profiles.some(({ document: { link } }) => link?.kind && link.name === controller);
      if (controller !== undefined && !isMade) expected.set(controller, "bridge");
      if (this.matched.has(JSON.stringify(match))) continue;
      const example = exampleOf(match.name)?.match(/^[\w.-]{1,15}$/)?.[0];
      // One that is to be renamed must not be the stand-in of a profile that names a link.
      const name = (given === "" ? example : undefined) ?? `device${this.matched.size}`;
      this.matched.set(JSON.stringify(match), name);
      expected.set(name, "veth");
      posing.set(name, {
        name: example,
        mac: exampleOf(match.mac)?.toLowerCase().replaceAll("-", ":"),
        driver: exampleOf(match.driver),
        path: exampleOf(match.path),
      });
    }
    return posing;
  }

  private run(steps: readonly LinkStep[]): void {
    this.platform.refresh();
    const [refusal] = this.platform.execute(steps);
    if (refusal) {
      throw new NetkeelError("stand-in", `Cannot set up a stand-in for ${refusal.step.linkName}: ${refusal.reason}.`);
    }
    this.platform.refresh();
  }
}

/** The kind that fits each link that is named but not created. */
function expectedLinks({ links, routes, items }: Desired): Map<string, string> {
  const kinds = new Map<string, string>();
  const expect = (name: string | undefined, kind?: string): void => {
    if (name && !links.get(name)?.shape) kinds.set(name, kind ?? kinds.get(name) ?? "veth");
  };
  for (const { name, settings, shape } of links.values()) {
    expect(shape?.parent);
    expect(name);
    for (const [key, value] of settings) {
      const setting = LINK_SETTINGS.get(key);
      if (setting?.place === "kind") expect(name, setting.kind);
      if (setting?.wire === "link") expect(String(value), key === "controller" ? "bridge" : undefined);
    }
  }
  for (const item of items.values()) {
    expect(item.link, item.type === "wireguard" ? "wireguard" : undefined);
    for (const [key, value] of Object.entries(item.values))
      if (fieldOf(item, key).unit === "link") expect(String(value));
  }
  const targets = new Set<RouteTarget<string>>();
  for (const { target } of routes.values()) targets.add(target);
  for (const { hops } of targets) for (const { link } of hops) expect(link);
  return kinds;
}

function peerName(name: string, isTaken: (name: string) => boolean): string {
  let candidate = `${name}-peer`;
  for (let count = 0; Buffer.byteLength(candidate) > LONGEST_NAME || isTaken(candidate); count++) {
    candidate = `peer${count}`;
  }
  return candidate;
}

function bringUp(linkName: string): LinkStep {
  const setting = LINK_SETTINGS.get("up");
  const changes = setting ? [{ setting, from: false, to: true }] : [];
  return { ...COMMON, op: "change", link: linkName, linkName, changes };
}
