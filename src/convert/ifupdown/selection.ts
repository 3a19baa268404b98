/** Which stanza goes to which device, and when: `auto`, `allow-`, `rename`, `mapping` and aliases. */
import { listMatches } from "../../model/patterns.js";
import { quote } from "../../profile/wording.js";
import type { Patch } from "../draft.js";
import { Section } from "../import/section.js";
import type { Setting } from "../import/setting.js";
import { rowOf } from "../vocabulary/words.js";
import type { Link, Unit } from "./link.js";
import { withoutAlias } from "./names.js";
import type { Network } from "./network.js";
import { parseCommands } from "./shell.js";
import { COMMAND_KEY, type Interfaces, type Stanza } from "./stanzas.js";

type Start = NonNullable<Link["start"]>;

const STARTS: Readonly<Record<string, Start>> = {
  auto: "boot",
  "allow-auto": "boot",
  "allow-ovs": "boot",
  "allow-hotplug": "hotplug",
};

const METHOD_KEYS = new Set(
  `address netmask network broadcast pointopoint dstaddr scope preferred-lifetime gateway metric mtu hostname vendor client
  accept-ra autoconf privext dhcp request-prefix dad-attempts dad-interval ll-attempts ll-interval`.split(/\s+/),
);

export function selectLinks(interfaces: Interfaces, network: Network): void {
  const selector = new Selector(interfaces, network);
  for (const start of ["boot", "hotplug"] as const)
    for (const word of interfaces.selections) if (rowOf(STARTS, word.name) === start) selector.select(word, start);
  selector.followIfupCommands();
  for (const mapping of interfaces.mappings) selector.map(mapping);
  selector.addTheRest();
  for (const word of interfaces.renames) rename(word, network);
}

class Selector {
  private readonly byName = new Map<string, Stanza[]>();
  private readonly usedNames = new Set<string>();
  private readonly devices = new Set<string>();

  constructor(
    private readonly interfaces: Interfaces,
    private readonly network: Network,
  ) {
    for (const stanza of interfaces.stanzas)
      if (!this.byName.get(stanza.name)?.push(stanza)) this.byName.set(stanza.name, [stanza]);
  }

  /** `word` is `DEVICE` or `DEVICE=STANZA`, where the device may be a pattern. */
  select(word: Setting, start: Start): void {
    const [device = "", logical] = word.value.split("=");
    if (device === "all" && !this.byName.has(device)) {
      for (const name of this.byName.keys()) this.bringUp(name, name, start);
    } else if (device.includes("/")) {
      this.selectByPattern(word.with(device), logical, start);
    } else if (this.byName.has(logical ?? device)) {
      this.bringUp(device, logical ?? device, start);
    } else if (device !== "lo" && !this.interfaces.mappings.some(({ patterns }) => patterns.value === device)) {
      this.network.notes.ineffective(word.place, `no iface stanza is called ${quote(logical ?? device)}`);
    }
  }

  /** A stanza may bring up others with `up ifup NAME`. */
  followIfupCommands(): void {
    for (const unit of this.network.units)
      for (const { key, setting } of unit.stanza.options) {
        if (!COMMAND_KEY.test(key) || !key.endsWith("up")) continue;
        const commands = parseCommands(setting.value, unit) ?? [];
        if (!commands.every(({ program }) => program === "ifup")) continue;
        for (const name of commands.flatMap(({ words }) => words.filter((one) => !one.startsWith("-"))))
          this.select(setting.with(name), unit.link.start ?? "boot");
      }
  }

  /** No script chooses any more, so each choice becomes a profile for `netkeel up`. */
  map({ patterns, options }: Interfaces["mappings"][number]): void {
    this.network.notes.lacks(patterns.place, "a mapping script", "Choose among its stanzas with `netkeel up`.");
    const words = options.flatMap(({ key, setting }) => (key === "map" ? setting.value.split(/\s+/) : []));
    const device = /^[\w.-]+$/.test(patterns.value) ? patterns.value : undefined;
    for (const name of words) {
      const place = this.byName.get(name)?.[0]?.place;
      if (!place || this.usedNames.has(name)) continue;
      const link = this.network.addProfile(name, place);
      link.draft.merge(
        patterns,
        device ? { link: { name: device } } : { match: { name: patterns.value.split(/\s+/) } },
      );
      this.apply(name, link, device);
    }
  }

  addTheRest(): void {
    for (const [name, stanzas] of this.byName) {
      const place = stanzas[0]?.place;
      if (!place || this.usedNames.has(name) || stanzas.some(({ isTemplate }) => isTemplate)) continue;
      // A profile comes up whole or not at all.
      if (name !== withoutAlias(name) && this.network.find(withoutAlias(name))?.start)
        this.network.notes.lacks(place, `the alias ${name}, which is brought up by hand,`);
      else this.bringUp(name, name, name === "lo" ? "boot" : undefined);
    }
  }

  private selectByPattern(pattern: Setting, logical: string | undefined, start: Start): void {
    const match = matchOf(pattern);
    const place = this.byName.get(logical ?? "")?.[0]?.place;
    if (!match) return;
    if (logical === undefined && match.name) {
      const globs = match.name.filter((glob) => glob !== undefined);
      for (const name of this.byName.keys())
        if (name === withoutAlias(name) && listMatches(globs, [name])) this.bringUp(name, name, start);
    } else if (logical === undefined || !place) {
      pattern.lacksValue("Name a stanza after an equals sign.");
    } else {
      const link = this.network.addProfile(logical, place);
      link.draft.merge(pattern, { match });
      link.start = start;
      this.apply(logical, link, undefined);
    }
  }

  private bringUp(device: string, logical: string, start: Start | undefined): void {
    const place = this.byName.get(logical)?.[0]?.place;
    if (!place || this.devices.has(device)) return;
    this.devices.add(device);
    const link = this.network.link(withoutAlias(device), place);
    link.start ??= start;
    this.apply(logical, link, device);
  }

  private apply(logical: string, link: Link, device: string | undefined): void {
    this.usedNames.add(logical);
    for (const stanza of this.byName.get(logical) ?? []) {
      const unit: Unit = { link, stanza, device, options: new Section(logical, stanza.place) };
      for (const { key, setting } of stanza.options)
        if (!COMMAND_KEY.test(key)) (METHOD_KEYS.has(key) ? unit.options : link.options).add(key, setting);
      link.units.push(unit);
      this.network.units.push(unit);
    }
  }
}

function rename(word: Setting, network: Network): undefined {
  const [from = "", to] = word.value.split("=");
  if (!from || !to) return word.invalid("OLD=NEW");
  const match = from.includes("/") ? matchOf(word.with(from)) : { name: [from] };
  if (!match) return;
  const link = network.link(to, word.place);
  link.draft.merge(word, { match });
  if (link.units.length > 0) return;
  link.start = "hotplug";
  link.draft.merge(word, { link: { up: false } });
}

/** `VARIABLE/GLOB/NUMBER`. A MAC names one device, so the first of them is no restriction. */
function matchOf(pattern: Setting): Patch["match"] {
  const [variable = "", glob = "", number] = pattern.value.split("/");
  const key = rowOf({ "": "name", name: "name", mac: "mac", address: "mac" }, variable);
  const isWhole = !number || (number === "1" && !/[*?[]/.test(glob));
  return key && isWhole ? { [key]: [key === "mac" ? glob.toLowerCase() : glob] } : pattern.lacksValue();
}
