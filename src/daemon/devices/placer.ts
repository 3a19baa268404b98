import { contradictionToDiagnostic } from "../../desired/contradiction.js";
import { declarationsOf } from "../../desired/declarations.js";
import type { Intent } from "../../desired/desire.js";
import { activate } from "../../desired/devices/activation.js";
import type { Binding } from "../../desired/devices/ranking.js";
import { type Merged, merge } from "../../desired/merge.js";
import { formatPlace } from "../../model/diagnostic.js";
import type { Ledger } from "../../model/ledger.js";
import type { Observed } from "../../model/state.js";
import type { Wait } from "../../model/step.js";
import type { Profile } from "../../profile/profile.js";
import type { Helpers } from "../helpers/helpers.js";
import type { Resolved } from "../resolved.js";
import type { Supervisor } from "../services/supervisor.js";
import type { Survey } from "./inventory.js";
import { unreadiness } from "./readiness.js";

/** Puts the profiles on this host's devices. */
export class Placer {
  private merged: { bindings: readonly Binding[]; desired: Merged } | undefined;

  constructor(
    private readonly observed: Observed,
    private readonly services: Supervisor,
    private readonly helpers: Helpers,
  ) {}

  place({ profiles }: Intent, { choices, links }: Ledger, survey: Survey, looksAhead: boolean): Resolved {
    const { observed } = this;
    // Until then nothing tells which devices have a radio, and no Wi-Fi profile may take another.
    const isEarly = profiles.some(({ document }) => document.wifi) && this.helpers.awaits(["supplicant"]);
    const { bindings, names, idle, conflicts, contests } = activate(profiles, {
      radios: isEarly ? { isWireless: () => false, joinedBy: () => undefined } : this.helpers.radios,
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
      placement: { bindings, idle, contests },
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
    if (this.helpers.holdsBack(linkName)) return false;
    const { dhcp4, pingGateway } = profile.document;
    const served = this.services.at(linkName);
    const needsLease = dhcp4 === true || (dhcp4 && !dhcp4.optional);
    if (needsLease && !(link && served?.services.facts(link).dhcp4)) return false;
    if (pingGateway && (!served || served.reachability.silence !== undefined)) return false;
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
  private mergeOnce(bindings: readonly Binding[], records: Ledger["links"]): Merged {
    const earlier = this.merged?.bindings ?? [];
    const isSame = ({ profile, linkName, isShapeOnly }: Binding, place: number): boolean =>
      earlier[place]?.profile === profile &&
      earlier[place].linkName === linkName &&
      earlier[place].isShapeOnly === isShapeOnly;
    if (!this.merged || earlier.length !== bindings.length || !bindings.every(isSame))
      this.merged = { bindings, desired: mergeBySeniority(bindings, records) };
    return this.merged.desired;
  }
}

/** In a contradiction, the link that netkeel has served longer has its way: a newcomer must not take its routes. */
function mergeBySeniority(bindings: readonly Binding[], records: Ledger["links"]): Merged {
  const desired = mergeAsFarAsPossible(bindings);
  if (!desired.waits?.length) return desired;
  const places = new Map(records.map(({ name }, place) => [name, place]));
  const placeOf = ({ linkName }: Binding): number =>
    linkName === undefined ? -1 : (places.get(linkName) ?? records.length);
  return mergeAsFarAsPossible(bindings.toSorted((one, other) => placeOf(one) - placeOf(other)));
}

/** Only the devices show whether profiles that match them contradict each other. */
function mergeAsFarAsPossible(bindings: readonly Binding[]): Merged {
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
