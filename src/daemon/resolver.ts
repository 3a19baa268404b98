import { contradictionToDiagnostic } from "../desired/contradiction.js";
import { declarationsOf } from "../desired/declarations.js";
import type { Intent } from "../desired/desire.js";
import { activate } from "../desired/devices/activation.js";
import type { Idleness } from "../desired/devices/holders.js";
import type { Binding } from "../desired/devices/ranking.js";
import { hostNameOf, withLookups } from "../desired/items/lookups.js";
import { merge } from "../desired/merge.js";
import { formatPlace } from "../model/diagnostic.js";
import { isInSession } from "../model/items/wireguard.js";
import type { Ledger } from "../model/ledger.js";
import type { Desired, Observed } from "../model/state.js";
import type { Wait } from "../model/step.js";
import type { Settings } from "../profile/generated/settings.js";
import type { Profile } from "../profile/profile.js";
import { Lookups } from "../services/lookups/lookups.js";
import { Inventory, type Survey, UNMANAGED_REASONS } from "./devices/inventory.js";
import { unreadiness } from "./devices/readiness.js";

/** What the profiles come to on this host, at one moment. */
export interface Resolved extends Desired {
  /** Absent where every profile is on the link that it names. */
  placement?: { bindings: readonly Binding[]; idle: ReadonlyMap<string, Idleness> };
}

/** Adds to what the profiles declare the facts that only this host knows. */
export class Resolver {
  readonly lookups: Lookups;
  readonly inventory: Inventory;
  private merged: { bindings: readonly Binding[]; desired: Desired } | undefined;

  constructor(
    private readonly observed: Observed,
    settings: Settings,
    runDir: string,
  ) {
    this.lookups = new Lookups(settings.secrets);
    this.inventory = new Inventory(observed, settings.unmanaged, runDir);
  }

  /** The listener hears of what changes the result, and is no event of the kernel's. */
  onNews(listener: () => void): void {
    this.lookups.onNews = listener;
    this.inventory.udev.onNews = listener;
  }

  /** A rollback's state is complete as it is. With `looksAhead`, a link that a plan would bring up counts as up. */
  resolve(declared: Desired | Intent, ledger: Ledger, looksAhead = false): Resolved {
    const intent = "profiles" in declared ? declared : undefined;
    const needsDevices =
      intent &&
      (!intent.isPlain || ledger.choices.profiles.length > 0 || ledger.links.some(({ earlierName }) => earlierName));
    if (!needsDevices && !this.inventory.mayExclude(ledger)) return withLookups(declared, this.lookups);
    const survey = this.inventory.survey(ledger);
    const placed = needsDevices ? this.place(intent, ledger, survey, looksAhead) : declared;
    return withLookups(this.withHandsOff(placed, survey), this.lookups);
  }

  /** Asks anew for the secrets and names, and waits for those that take time. */
  async prepare(declared: Desired, ledger: Ledger): Promise<void> {
    this.lookups.doubt("all");
    this.resolve(declared, ledger, true);
    await this.lookups.settled();
  }

  /** A peer's name is asked for again only while it does not answer. */
  doubt({ items }: Desired): void {
    const { observed } = this;
    const silent = [...items.values()].flatMap((item) => {
      const peer = hostNameOf(item) && observed.item("peer", observed.linkNamed(item.link ?? "")?.index ?? 0, item.id);
      return peer && isInSession(peer.values) ? [] : (hostNameOf(item) ?? []);
    });
    this.lookups.doubt(silent);
    this.inventory.udev.doubt((index) => observed.links.has(index));
  }

  private place({ profiles }: Intent, { choices, links }: Ledger, survey: Survey, looksAhead: boolean): Resolved {
    const { observed } = this;
    const { bindings, names, idle, conflicts } = activate(profiles, {
      devices: survey.devices(),
      choices,
      isPresent: (name) => observed.linkNamed(name) !== undefined,
      isUp: (binding, wasUp) => this.isUp(binding, wasUp, looksAhead, looksAhead ? profiles : []),
    });
    const pending = [...observed.links.values()].find((link) => survey.unmanagedCause(link) === "udev-pending");
    for (const [id, { on }] of pending ? idle : [])
      if (on === "device")
        idle.set(id, { on: "udev", reason: `no device matches; waiting for udev to finish with ${pending?.name}` });
    const waits = [...idle].flatMap(([profile, { on, reason }]): Wait[] =>
      on ? [{ profile, linkName: undefined, on, reason }] : [],
    );
    const desired = this.mergeOnce(bindings, links);
    return {
      ...desired,
      names,
      waits: [...waits, ...conflicts, ...(desired.waits ?? [])],
      placement: { bindings, idle },
    };
  }

  private isUp(binding: Binding, wasUp: boolean, looksAhead: boolean, planned: readonly Profile[]): boolean {
    const { linkName, profile } = binding;
    if (linkName === undefined) return true;
    const link = this.observed.linkNamed(linkName);
    const { link: { kind, parent } = {}, match } = profile.document;
    const isComing =
      match !== undefined ||
      (kind !== undefined &&
        (parent === undefined ||
          this.observed.linkNamed(parent) !== undefined ||
          planned.some(({ document }) => document.link?.kind && document.link.name === parent)));
    if (wasUp) return link !== undefined || isComing;
    if (looksAhead) return profile.document.link?.up !== false && (link ? link.carrier || !link.up : isComing);
    return (
      unreadiness(
        this.observed,
        linkName,
        declarationsOf(binding).addresses.map(({ key }) => key),
      ) === undefined
    );
  }

  /** The same bindings give the very same maps, by which the keeper knows that no route needs another look. */
  private mergeOnce(bindings: readonly Binding[], records: Ledger["links"]): Desired {
    const earlier = this.merged?.bindings ?? [];
    const isSame = ({ profile, linkName, isShapeOnly }: Binding, place: number): boolean =>
      earlier[place]?.profile === profile &&
      earlier[place].linkName === linkName &&
      earlier[place].isShapeOnly === isShapeOnly;
    if (!this.merged || earlier.length !== bindings.length || !bindings.every(isSame))
      this.merged = { bindings, desired: mergeBySeniority(bindings, records) };
    return this.merged.desired;
  }

  private withHandsOff(desired: Resolved, survey: Survey): Resolved {
    const handsOff = new Map<string, string>();
    const waits = [...(desired.waits ?? [])];
    for (const link of this.observed.links.values()) {
      const cause = survey.unmanagedCause(link);
      if (!cause) continue;
      const { name: linkName } = link;
      const reason = `${linkName} is unmanaged: ${UNMANAGED_REASONS[cause]}`;
      const profile = desired.links.get(linkName)?.profile;
      handsOff.set(linkName, reason);
      if (profile !== undefined)
        waits.push({ profile, linkName, on: cause === "udev-pending" ? "udev" : "device", reason });
    }
    for (const { name: linkName, shape, profile } of desired.links.values()) {
      const isListed = (name: string | undefined): boolean =>
        name !== undefined && this.inventory.isListed({ name, driver: shape?.kind ?? "", mac: "", path: "" });
      const listed = shape && !this.observed.linkNamed(linkName) ? [linkName, shape.peer].find(isListed) : undefined;
      if (listed === undefined) continue;
      const reason = `${listed} is not made, since ${UNMANAGED_REASONS.settings}`;
      handsOff.set(linkName, reason);
      waits.push({ profile, linkName, on: "conflict", reason });
    }
    return { ...desired, handsOff, waits };
  }
}

/** In a contradiction, the link that netkeel has served longer has its way: a newcomer must not take its routes. */
function mergeBySeniority(bindings: readonly Binding[], records: Ledger["links"]): Desired {
  const desired = mergeAsFarAsPossible(bindings);
  if (!desired.waits?.length) return desired;
  const places = new Map(records.map(({ name }, place) => [name, place]));
  const placeOf = ({ linkName }: Binding): number =>
    linkName === undefined ? -1 : (places.get(linkName) ?? records.length);
  return mergeAsFarAsPossible(bindings.toSorted((one, other) => placeOf(one) - placeOf(other)));
}

/** Only the devices show whether profiles that match them contradict each other. */
function mergeAsFarAsPossible(bindings: readonly Binding[]): Desired {
  const { desired, contradictions } = merge(bindings);
  const waits = contradictions.map((contradiction): Wait => {
    const { profile } = contradiction.here;
    const diagnostic = contradictionToDiagnostic(contradiction);
    const linkName = bindings.findLast((one) => one.profile === profile)?.linkName;
    return {
      profile: profile.id,
      linkName,
      on: "conflict",
      reason: `${formatPlace(diagnostic)}: ${diagnostic.message}`,
      isContradiction: true,
    };
  });
  // Nothing can be planned for links that stand on each other.
  const culprit = contradictions.find(({ code }) => code === "controller-cycle")?.here.profile;
  const rest = culprit ? mergeAsFarAsPossible(bindings.filter(({ profile }) => profile !== culprit)) : desired;
  return { ...rest, waits: [...waits, ...(rest.waits ?? [])] };
}
