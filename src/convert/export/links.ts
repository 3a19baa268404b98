/** A link's kind and its settings. */
import { type ObservedLink, settingOf } from "../../model/link.js";
import { LINK_KINDS, linkKind } from "../../model/link-kinds.js";
import { LINK_SETTINGS, type LinkSetting } from "../../model/options/link-settings.js";
import { type OptionValue, optionHolds, toWrittenValue } from "../../model/options/option.js";
import { literalPattern } from "../../model/patterns.js";
import { PVID, parseVlans, runsOf, UNTAGGED } from "../../model/vlans.js";
import type { Patch } from "../draft.js";
import { IS_KERNELS_CHOICE } from "./link-defaults.js";
import { patchOf, type Sheet, subjectOfLink } from "./sheet.js";
import { wireguardDevice } from "./wireguard.js";

/** Loading a tunnel's module makes these. */
export const FALLBACK_DEVICES = /^(tunl|sit|gre|gretap|erspan|ip6tnl|ip6gre|ip_vti|ip6_vti)0$/;
const KINDS_WITH_HELPER = ["team", "macsec", "openvswitch"];
const HARDWARE_KINDS: readonly unknown[] = ["dsa", "can", "ipoib", "wwan", "netkit"];

/** Whether a profile is to make the link, or else waits for it. */
export function exportKind(sheet: Sheet, link: ObservedLink): boolean {
  const { name, kind, undeclarable = [] } = link;
  if (kind === undefined || HARDWARE_KINDS.includes(kind) || FALLBACK_DEVICES.test(name) || link.isTransient)
    return false;
  const subject = `the making of the ${kind} ${name}`;
  if (KINDS_WITH_HELPER.includes(kind)) {
    sheet.leaveOut(
      subject,
      "the kernel does not tell how its helper is set up",
      "`netkeel import` reads that from a manager's files.",
    );
    return false;
  }
  if (!Object.hasOwn(LINK_KINDS, kind) || undeclarable.length > 0) {
    const lacking = undeclarable.length > 0 ? `has no option ${undeclarable.join(" or ")}` : "cannot make that kind";
    sheet.leaveOut(subject, `netkeel ${lacking}`, "The profile waits for another program to make the link.");
    return false;
  }
  const below = sheet.survey.observed.links.get(link.parentIndex ?? 0);
  const shape = patchOf("link", { kind, parent: linkKind(kind).parent === undefined ? undefined : below?.name });
  // Its parent, or its other end, is in another namespace.
  if (!below && (kind === "veth" || linkKind(kind).parent === "required")) return false;
  if (kind === "veth" && below) {
    // `ip link add` makes the peer first.
    const maker = sheet.survey.ledger.links.find(({ index }) => index === below.index || index === link.index);
    const isMaker = maker ? maker.index === link.index : link.index > below.index;
    return isMaker && sheet.put(link, subject, { ...shape, veth: { peer: below.name } });
  }
  if (kind === "wireguard") {
    const wireguard = wireguardDevice(sheet, link);
    return wireguard !== undefined && sheet.put(link, subject, { ...shape, wireguard });
  }
  const fixed = settingsOf(sheet, link).filter(([setting]) => setting.fixed);
  const options = Object.fromEntries(fixed.map(([setting, value]) => [setting.name, written(setting, value)]));
  return sheet.put(link, subject, { ...shape, ...(fixed.length > 0 && patchOf(kind, options)) });
}

export function exportSettings(sheet: Sheet, link: ObservedLink, isMade: boolean): void {
  const earlierName = sheet.survey.ledger.links.find(({ index }) => index === link.index)?.earlierName;
  if (earlierName !== undefined)
    sheet.put(link, `the name of ${link.name}`, { match: { name: [literalPattern(earlierName)] } });
  if (link.masked.length > 0)
    sheet.leaveOut(`the timers of ${link.name}`, "the kernel reports those of the spanning tree's root just now");
  for (const [setting, value] of settingsOf(sheet, link)) {
    const { key, name, place, fixed } = setting;
    if (fixed || key === "up" || (place === "kind" && !isMade)) continue;
    const subject = `${key} of ${link.name}`;
    if (key === "controller" && !linkKind(link.controllerKind).portOptions)
      sheet.leaveOut(subject, `netkeel cannot make ports of a ${link.controllerKind}`);
    else
      sheet.put(
        link,
        subject,
        patchOf(key === name ? "link" : (key.split(".")[0] ?? ""), { [name]: written(setting, value) }),
      );
  }
}

/** It comes last. The loopback, and a link that is down, get no profile for this alone. */
export function exportState(sheet: Sheet, link: ObservedLink): void {
  const patch: Patch = { link: { up: link.up } };
  const isUsed = sheet.drafts.hasLink(link.name);
  if (isUsed || (link.up && link.name !== "lo")) sheet.put(link, subjectOfLink(link), patch);
}

/** Those that a new link would not have, and those that netkeel would put back if no profile had them. */
function settingsOf(sheet: Sheet, link: ObservedLink): [LinkSetting, OptionValue][] {
  const { observed, ledger } = sheet.survey;
  const managed = ledger.links.find(({ index }) => index === link.index)?.settings ?? {};
  return [...link.settings.keys()].flatMap((key): [LinkSetting, OptionValue][] => {
    const setting = LINK_SETTINGS.get(key);
    const value = setting && settingOf(link, setting, observed.links);
    if (!setting || value === undefined || setting.place === "ipv4") return [];
    const { initial } = setting;
    const isUsual =
      IS_KERNELS_CHOICE[key]?.(value, link, sheet) ?? (initial !== undefined && optionHolds(setting, initial, value));
    const earlier = managed[key] && (managed[key].earlier ?? initial);
    const wouldGoBack = earlier !== undefined && value !== "" && !optionHolds(setting, earlier, value);
    return !isUsual || wouldGoBack || key === "bond.mode" ? [[setting, value]] : [];
  });
}

function written(setting: LinkSetting, value: OptionValue): unknown {
  if (setting.wire !== "vlans") return toWrittenValue(setting, value);
  return runsOf(parseVlans(value)).map(({ first, last, flags }) => ({
    id: last > first ? `${first}-${last}` : first,
    pvid: (flags & PVID) !== 0,
    untagged: (flags & UNTAGGED) !== 0,
  }));
}
