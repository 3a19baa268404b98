/** networkd and udev give each link the first file that matches. This works out the profiles that do the same. */
import type { Place } from "../../model/diagnostic.js";
import type { Notes } from "../import/notes.js";
import type { Setting } from "../import/setting.js";
import { type Candidate, Candidates } from "./candidates.js";
import { matchOf } from "./device-types.js";
import { isShipped, type Units } from "./files.js";
import { factsAfter, newNameOf } from "./link-file.js";
import { endsOf, type Netdev } from "./netdev.js";
import { bothOf, covers, type Facts, fits, implies, type Lists, literalsOf, type When } from "./selector.js";

/** One profile, and the files that go into it. */
export interface Target {
  place: Place;
  when: When;
  name?: string | undefined;
  match?: Lists | undefined;
  /** Also for a veth's other end, which `isPeer` tells. */
  netdev?: Netdev | undefined;
  isPeer?: boolean;
  mac?: Setting | undefined;
  parent?: { name: string; place: Place };
  link?: Candidate | undefined;
  network?: Candidate | undefined;
}

export class Targets {
  readonly all: Target[] = [];
  private readonly networks: Candidates;
  private readonly links: Candidates;
  /** Names that a .netdev or a .link file gives. */
  private readonly given = new Set<string>();
  private readonly reported = new Set<Candidate>();

  constructor(
    units: Units,
    netdevs: ReadonlyMap<string, Netdev[]>,
    private readonly notes: Notes,
  ) {
    this.networks = new Candidates(units.network, "Name", notes);
    this.links = new Candidates(units.link, "OriginalName", notes);
    for (const netdev of [...netdevs.values()].flat()) this.addMade(netdev);
    const ownLinks = this.links.all.filter((link) => !isShipped(link.unit.place.file) && !this.links.isShadowed(link));
    for (const link of ownLinks) this.addRenamed(link);
    const served = new Set(this.all.map(({ network }) => network));
    const renamedMacs = new Set(
      this.all.flatMap(({ link, network }) => (link && network && factsAfter(link).mac) ?? []),
    );
    const isLeft = ({ lists }: Candidate): boolean => !literalsOf(lists.name)?.every((name) => this.given.has(name));
    const matches = new Map<Candidate, Lists>();
    for (const network of this.networks.all.filter((one) => isLeft(one) && !this.networks.isShadowed(one))) {
      const isDone = served.has(network) && network.lists.mac?.every((mac) => renamedMacs.has(mac));
      const match = isDone ? undefined : this.matchOf(network, served.has(network));
      if (match) matches.set(network, match);
    }
    this.addNamed(matches, ownLinks);
    for (const [network, match] of matches) if (!namesOnly(match)) this.addMatched(network, match);
    const taken = new Set(this.all.flatMap(({ link, network }) => (network ? link : [])));
    for (const link of ownLinks.filter((one) => !newNameOf(one.unit) && isLeft(one)))
      this.addLoose(link, taken.has(link));
    this.reportUnused();
  }

  private addMade(netdev: Netdev): void {
    for (const [index, { name, mac, facts }] of endsOf(netdev).entries()) {
      this.given.add(name.value);
      const base = { place: name.place, when: netdev.when, name: name.value, netdev, isPeer: index > 0, mac };
      const link = this.linkFor(base, ({ lists }) => fits(lists, facts) === true);
      this.addChain({ ...base, link }, ({ lists }) => fits(lists, facts) === true);
    }
  }

  private addRenamed(link: Candidate): void {
    const name = newNameOf(link.unit);
    const match = name && this.matchOf(link, false);
    if (!name || !match) return;
    // udev has given the name already, for as long as its file is there.
    if (match.name?.some((glob) => !glob.startsWith("!"))) match.name = [...new Set([...match.name, name.value])];
    this.given.add(name.value);
    const facts: Facts = { ...factsAfter(link), name: [name.value] };
    this.addChain({ place: name.place, when: link.when, name: name.value, match, link }, (network) => {
      const verdict = fits(network.lists, facts);
      if (verdict !== undefined || literalsOf(network.lists.name)) return verdict !== false;
      const hint = `if it is the same device, match it by Name=${name.value}`;
      this.notes.differs(
        network.place,
        `this is taken to be for other devices than ${name.value} of ${link.unit.name}`,
        hint,
      );
      return false;
    });
  }

  private addNamed(matches: ReadonlyMap<Candidate, Lists>, links: readonly Candidate[]): void {
    const placed = (lists: Lists, { place }: Candidate): [string, Place][] =>
      namesOnly(lists)?.map((name) => [name, place]) ?? [];
    const linked = new Map(links.flatMap((link) => (newNameOf(link.unit) ? [] : placed(link.lists, link))));
    const names = new Map([...[...matches].flatMap(([network, match]) => placed(match, network)), ...linked]);
    for (const [name, place] of [...names].filter(([one]) => !this.given.has(one))) {
      const holds = (lists: Lists | undefined): boolean =>
        lists !== undefined && fits(lists, { name: [name] }) === true;
      const link = this.linkFor({ name, when: {} }, ({ lists }) => holds(lists));
      const chain = this.chainOf({ place, when: {}, name, link }, (one) => holds(matches.get(one)));
      for (const target of chain) {
        const { network } = target;
        // A profile that matches serves it otherwise.
        if (linked.has(name) || (network && namesOnly(matches.get(network) ?? {})))
          this.all.push({ ...target, place: network?.place ?? target.place });
      }
      if (linked.has(name) && link) this.given.add(name);
    }
  }

  private addMatched(network: Candidate, match: Lists): void {
    const { place, when, lists } = network;
    this.all.push({ place, when, match, network, link: this.linkFor({ when }, (one) => covers(one.lists, lists)) });
  }

  /** A .link file for devices of which it is not known which .network file they get. */
  private addLoose(link: Candidate, isTaken: boolean): void {
    const isCovered = this.all.some((one) => one.link === link && one.network && covers(one.network.lists, link.lists));
    const match = isCovered ? undefined : this.matchOf(link, isTaken);
    if (match) this.all.push({ place: link.place, when: link.when, match, link });
  }

  private linkFor(
    { name, when }: Pick<Target, "name" | "when">,
    holds: (link: Candidate) => boolean,
  ): Candidate | undefined {
    const link = this.links
      .for(name === undefined ? undefined : [name])
      .find((one) => implies(when, one.when) && holds(one));
    return link && !isShipped(link.unit.place.file) && !newNameOf(link.unit) ? link : undefined;
  }

  private addChain(base: Target, holds: (network: Candidate) => boolean): void {
    for (const target of this.chainOf(base, holds)) this.all.push(target);
  }

  /** One for each file that is only for some hosts, and then one for all the others. */
  private chainOf(base: Target, holds: (network: Candidate) => boolean): Target[] {
    const chain: Target[] = [];
    for (const network of this.networks.for([base.name ?? ""])) {
      const when = bothOf(base.when, network.when);
      if (!when || chain.some((one) => implies(when, one.when)) || !holds(network)) continue;
      chain.push({ ...base, when, network });
      if (implies(base.when, network.when)) return chain;
    }
    return [...chain, base];
  }

  private matchOf(candidate: Candidate, isServed: boolean): Lists | undefined {
    const match = matchOf(candidate, this.notes);
    if (!match)
      this.notes.lacks(candidate.place, `matching ${isServed ? "further " : ""}devices by this Type= or Kind=`);
    if (!match) this.reported.add(candidate);
    return match;
  }

  private reportUnused(): void {
    const used = new Set(this.all.flatMap(({ link, network }) => [link, network]));
    for (const one of [...this.networks.all, ...this.links.all])
      if (!used.has(one) && !this.reported.has(one) && !isShipped(one.unit.place.file))
        this.notes.ineffective(one.place, "this file has no effect: an earlier one takes each link that it matches");
  }
}

function namesOnly(lists: Lists): readonly string[] | undefined {
  return Object.keys(lists).length === 1 ? literalsOf(lists.name) : undefined;
}
