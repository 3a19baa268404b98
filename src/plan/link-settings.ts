/** Brings each link's settings to the declared values, and released ones back to what they were. */

import { heightOf, isInOvsDatapath, type ObservedLink, settingOf, standsOn } from "../model/link.js";
import { linkKind } from "../model/link-kinds.js";
import { LINK_SETTINGS, type LinkSetting } from "../model/options/link-settings.js";
import { type OptionValue, optionHolds } from "../model/options/option.js";
import { NO_ADDRESSES } from "../model/state.js";
import type { ChangeLink, SettingChange, Wait } from "../model/step.js";
import type { Draft, Stage } from "./draft.js";
import { type Forecast, type PlannedLink, refOf, willBeThere } from "./forecast.js";
import { wantedVlans } from "./vlans.js";

/** What a bridge has once its last port has left. It cannot be set, and so not restored. */
const NO_MAC = "00:00:00:00:00:00";

export function planLinkSettings(draft: Draft, forecast: Forecast): void {
  // A child can neither be up before its parent, nor exceed its MTU.
  const height = ({ desired }: PlannedLink): number => heightOf(desired, draft.desired.links);
  for (const link of [...forecast.links.values()].sort((one, other) => height(one) - height(other))) {
    const own = changesOf(draft, forecast, link, "link");
    const joins = own.find(({ setting }) => setting.key === "controller");
    const changes = [...own, ...changesOf(draft, forecast, link, "kind")];
    const portChanges = changesOf(draft, forecast, link, "port", joins);
    const up = changes.find(({ setting }) => setting.key === "up");
    link.up = up ? up.to === true : link.up;
    link.goesDown = up?.to === false;
    const isLate = (change: SettingChange): boolean => !link.desired || (change === up && link.goesDown);
    addStep(
      draft,
      "configureLinks",
      link,
      changes.filter((change) => !isLate(change) && !change.setting.namesPort),
    );
    addStep(draft, "configurePorts", link, [
      ...portChanges,
      ...changes.filter((change) => !isLate(change) && change.setting.namesPort),
    ]);
    addStep(draft, "releaseLinks", link, changes.filter(isLate));
  }
}

function changesOf(
  draft: Draft,
  forecast: Forecast,
  link: PlannedLink,
  place: LinkSetting["place"],
  joins?: SettingChange,
): SettingChange[] {
  const changes: SettingChange[] = [];
  for (const key of new Set([...(link.desired?.settings.keys() ?? []), ...Object.keys(link.record?.settings ?? {})])) {
    const setting = LINK_SETTINGS.get(key);
    if (setting?.place !== place) continue;
    const declared = link.desired?.settings.get(key);
    // A port's options start afresh when it joins or leaves.
    const from = joins ? setting.initial : presentValue(draft, forecast, link, setting);
    const to =
      setting.wire === "vlans" && link.observed && from !== undefined
        ? wantedVlans(link.observed, from, declared, link.record?.settings[key], draft.observed)
        : (declared ?? (joins ? undefined : valueToRestore(draft, forecast, link, setting, from)));
    if (to === undefined || (key === "mac" && to === NO_MAC) || (from !== undefined && optionHolds(setting, to, from)))
      continue;
    const obstacle = obstacleTo(draft, forecast, link, setting, to, joins);
    if (!obstacle) changes.push({ setting, from, to });
    else if (declared !== undefined) draft.waits.push({ profile: link.profile, linkName: link.name, ...obstacle });
  }
  return changes;
}

function presentValue(
  draft: Draft,
  forecast: Forecast,
  link: PlannedLink,
  setting: LinkSetting,
): OptionValue | undefined {
  const { observed, record } = link;
  if (!observed) return setting.place === "port" ? undefined : setting.initial;
  if (observed.masked.includes(setting.key)) return record?.settings[setting.key]?.written;
  const namesDeletedLink = setting.wire === "link" && forecast.deleted.has(Number(observed.settings.get(setting.key)));
  return namesDeletedLink ? "" : settingOf(observed, setting, draft.observed.links);
}

function valueToRestore(
  draft: Draft,
  forecast: Forecast,
  { observed, record }: PlannedLink,
  setting: LinkSetting,
  present: OptionValue | undefined,
): OptionValue | undefined {
  const { earlier = setting.initial, written } = record?.settings[setting.key] ?? {};
  if (!observed || present === undefined || earlier === present) return undefined;
  if (setting.wire === "link") {
    // Another program has taken it since.
    if (present !== "" && present !== written) return undefined;
    return willBeThere(draft, forecast, String(earlier)) ? earlier : "";
  }
  return setting.key === "up" && earlier === false && othersNeedItUp(draft, forecast, observed) ? undefined : earlier;
}

/** Going down would cost other programs their routes, their addresses or the links above this one. */
function othersNeedItUp({ observed, ledger }: Draft, forecast: Forecast, link: ObservedLink): boolean {
  const own = ledger.links.find((record) => record.index === link.index)?.addresses ?? {};
  for (const address of (observed.addresses.get(link.index) ?? NO_ADDRESSES).values()) {
    if ((address.family === "ipv4" || address.permanent) && !address.madeByKernel && !own[address.key]) return true;
  }
  for (const upper of observed.links.values()) {
    if (standsOn(upper, link) && upper.up && !forecast.deleted.has(upper.index)) return true;
  }
  return observed.findForeignRoutes(() => true, link.index).length > 0;
}

function obstacleTo(
  draft: Draft,
  forecast: Forecast,
  link: PlannedLink,
  setting: LinkSetting,
  value: OptionValue,
  joins: SettingChange | undefined,
): Pick<Wait, "on" | "reason"> | undefined {
  if (setting.place === "kind" && kindOf(link) !== setting.kind) {
    return { on: "conflict", reason: `${link.name} is not a ${setting.kind}` };
  }
  if (setting.place === "port" && controllerKind(draft, forecast, link, joins) !== setting.kind) {
    return { on: "device", reason: `${link.name} is not a port of a ${setting.kind}` };
  }
  if (setting.wire === "link" && value !== "" && !willBeThere(draft, forecast, String(value))) {
    return { on: "device", reason: `its ${setting.name} ${value} is not there` };
  }
  const hold =
    setting.key === "controller" && draft.desired.waits?.find((one) => one.holdsPorts && one.linkName === value);
  if (hold) return { on: "device", reason: `its controller ${value} takes no ports: ${hold.reason}` };
  if (setting.key === "controller" && link.observed && isInOvsDatapath(link.observed)) {
    return { on: "conflict", reason: `${link.name} has yet to leave its OVS bridge` };
  }
  if (setting.namesPort && value !== "" && !isOrBecomesPort(draft, String(value), link)) {
    return { on: "device", reason: `its ${setting.name} ${value} is not one of its ports` };
  }
  const parent = link.desired?.shape?.parent ?? "";
  const needsParentUp =
    setting.key === "up" &&
    value === true &&
    kindOf(link) === "vlan" &&
    !link.desired?.settings.get("vlan.looseBinding");
  if (needsParentUp && !(forecast.links.get(parent) ?? draft.observed.linkNamed(parent))?.up) {
    return { on: "carrier", reason: `its parent ${parent} is down` };
  }
  return undefined;
}

function kindOf(link: PlannedLink): string | undefined {
  return link.observed ? link.observed.kind : link.desired?.shape?.kind;
}

function controllerKind(
  draft: Draft,
  forecast: Forecast,
  link: PlannedLink,
  joins?: SettingChange,
): string | undefined {
  if (!joins)
    return forecast.deleted.has(link.observed?.controllerIndex ?? 0) ? undefined : link.observed?.controllerKind;
  const controller = forecast.links.get(String(joins.to));
  return controller ? kindOf(controller) : draft.observed.linkNamed(String(joins.to))?.kind;
}

function isOrBecomesPort({ desired, observed }: Draft, name: string, controller: PlannedLink): boolean {
  const declared = desired.links.get(name)?.settings.get("controller");
  return declared === undefined
    ? observed.linkNamed(name)?.controllerIndex === (controller.observed?.index ?? 0)
    : declared === controller.name;
}

function addStep(draft: Draft, stage: Stage, link: PlannedLink, unordered: SettingChange[]): void {
  if (unordered.length === 0) return;
  const rank = ({ setting, to }: SettingChange): number => {
    if (setting.enables) return to ? -1 : 1;
    if (!setting.gate) return 0;
    return (to ? 1 : -1) * (setting.key === "up" ? 2 : 1);
  };
  const changes = unordered.toSorted((one, other) => rank(one) - rank(other));
  const step: ChangeLink = {
    type: "link",
    op: "change",
    link: refOf(link),
    linkName: link.name,
    changes,
    profile: link.profile,
    impact: "none",
  };
  const creation = link.observed ? undefined : draft.steps.createLinks.find(({ linkName }) => linkName === link.name);
  if (creation?.type === "link" && creation.op === "add") {
    creation.changes = [...creation.changes, ...changes];
    step.completesCreation = true;
  }
  const touches = (key: string): boolean => changes.some(({ setting }) => setting.key === key);
  if (link.goesDown && touches("up")) {
    step.impact = "flap";
    step.note = "the link goes down, and the kernel drops its routes";
  } else if (touches("mac") && link.observed?.up && !linkKind(link.observed.kind).takesMacLive) {
    step.impact = "flap";
    step.note = "the link goes down and up if its driver cannot change the MAC otherwise";
  } else if (link.observed?.up && changes.some((change) => cyclesLink(draft, change))) {
    step.impact = "flap";
    step.cycles = true;
    step.note = "the kernel takes the link down for this";
  } else if (link.observed?.up && changes.some(({ setting, to }) => setting.key === "controller" && to !== "")) {
    noteJoining(draft, link, step);
  }
  draft.steps[stage].push(step);
}

function noteJoining({ observed, desired }: Draft, link: PlannedLink, step: ChangeLink): void {
  const name = String(step.changes.find(({ setting }) => setting.key === "controller")?.to);
  const runsStp =
    desired.links.get(name)?.settings.get("bridge.stp") ?? observed.linkNamed(name)?.settings.get("bridge.stp");
  const stranded = [...(observed.addresses.get(link.observed?.index ?? 0) ?? NO_ADDRESSES).values()].find(
    ({ key, madeByKernel }) => !madeByKernel && !link.record?.addresses[key],
  );
  const notes = [
    runsStp && "STP holds the port for twice the forward delay",
    stranded && `its address ${stranded.key} stops working unless ${name} declares it`,
  ].filter(Boolean);
  if (notes.length === 0) return;
  step.impact = "flap";
  step.note = notes.join("; ");
}

function cyclesLink({ desired, observed }: Draft, { setting, from, to }: SettingChange): boolean {
  const kindNamed = (name: string): string | undefined =>
    desired.links.get(name)?.shape?.kind ?? observed.linkNamed(name)?.kind;
  return setting.key === "controller" && [from, to].some((name) => linkKind(kindNamed(String(name))).cyclesPorts);
}
