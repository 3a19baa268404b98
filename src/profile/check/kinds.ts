/** Sections against `link.kind`, and the values of the kinds' options. */

import { formatDuration, parseDuration } from "../../model/duration.js";
import { canonicalAddress, type Family, familyOf } from "../../model/ip.js";
import { LINK_KINDS, linkKind } from "../../model/link-kinds.js";
import { BALANCE_SLB, BOND_MODES_OF, SLB_MIIMON } from "../../model/options/bond.js";
import { LINK_SECTIONS } from "../../model/options/link-settings.js";
import type { OptionRow } from "../../model/options/option.js";
import type { BondSection, ProfileDocument } from "../generated/profile.js";
import { PROFILE_SHAPE } from "../generated/shapes.js";
import type { JsonPath } from "../profile.js";
import type { Report } from "../report.js";
import { listChoices, quote } from "../wording.js";
import { checkOtherLink } from "./link.js";
import type { Sifted } from "./schema.js";
import { checkDuration } from "./values.js";

type Document = Sifted<ProfileDocument>;
type Section = Record<string, unknown>;

const PORT_SECTIONS = LINK_SECTIONS.filter(({ settings }) => settings[0]?.place === "port").map(
  ({ section }) => section,
);
const ONLY_FAMILY: Record<string, Family> = {
  arpIpTargets: "ipv4",
  nsIp6Targets: "ipv6",
};

export function checkKinds(document: Document, report: Report): void {
  const sections: Section = document;
  checkSectionsFit(document, report);
  for (const [kind, { options = [] }] of Object.entries(LINK_KINDS)) {
    const section = sections[kind] as Section | undefined;
    if (section && kind !== "bridge")
      report.within(kind, () => checkOptions(kind, options, section, document.link?.name, report));
  }
  const { bond, vxlan, link } = document;
  if (bond) report.within("bond", () => checkBond(bond, report));
  if (vxlan?.remote && /^(22[4-9]\.|23\d\.|ff[0-9a-f]{2}:)/i.test(vxlan.remote) && link && !("parent" in link)) {
    report.error(
      ["vxlan", "remote"],
      "missing-key",
      "a multicast group needs link.parent, the link on which to join it",
    );
  }
}

function checkSectionsFit(document: Document, report: Report): void {
  const sections: Section = document;
  const given = [...Object.keys(LINK_KINDS), ...PORT_SECTIONS].filter((name) => sections[name]);
  for (const name of "link" in document ? [] : [...given, ...["tc", "ethtool", "fdb"].filter((one) => sections[one])]) {
    report.keyError([name], "missing-key", `"${name}" needs a "link" to apply to`, 'add "link": {"name": …}');
  }
  const { link } = document;
  if (!link || ("kind" in link && link.kind === undefined)) return;
  const { kind } = link;
  for (const name of given.filter((one) => one !== kind && !PORT_SECTIONS.includes(one))) {
    // Without a kind, these configure a link that something else creates.
    if ((name === "bridge" || name === "wireguard") && kind === undefined) continue;
    const hint = PORT_SECTIONS.includes(`${name}Port`) ? `a port takes "${name}Port"` : undefined;
    const message =
      kind === undefined ? `"${name}" needs link.kind to be "${name}"` : `"${name}" does not apply to a ${kind}`;
    report.keyError([name], "wrong-kind", message, hint);
  }
  const [needed] = PROFILE_SHAPE.properties?.[kind ?? ""]?.required ?? [];
  if (kind && needed && !(kind in document))
    report.error(["link", "kind"], "missing-key", `a ${kind} needs "${needed}"`, `add "${kind}": {"${needed}": …}`);
  const { parent } = linkKind(kind);
  if (parent === "required" && !("parent" in link))
    report.error(["link", "kind"], "missing-key", `a ${kind} needs "parent", the link that it stands on`);
  if (parent === undefined && link.parent !== undefined)
    report.keyError(
      ["link", "parent"],
      "wrong-kind",
      `${kind ? `a ${kind}` : 'a link without "kind"'} takes no "parent"`,
    );
}

function checkOptions(
  kind: string,
  rows: readonly OptionRow[],
  section: Section,
  own: string | undefined,
  report: Report,
): void {
  let family = linkKind(kind).family;
  const checkAddress = (text: string, path: JsonPath, wanted: Family | undefined): void => {
    const address = canonicalAddress(text);
    if (address === undefined || /^(0\.0\.0\.0|::)$/.test(address))
      report.error(path, "invalid-address", `${quote(text)} is not a host's or a group's IP address`);
    else if (wanted && familyOf(address) !== wanted)
      report.error(path, "wrong-family", `this must be an ${wanted.replace("ip", "IP")} address`);
    else family ??= familyOf(address);
  };
  for (const row of rows) {
    const value = section[row.name];
    if (Array.isArray(value) && row.wire === "ips") {
      for (const [index, text] of value.entries())
        if (text !== undefined) checkAddress(text, [row.name, index], ONLY_FAMILY[row.name]);
    }
    if (typeof value !== "string") continue;
    if (row.wire === "ip") checkAddress(value, [row.name], family);
    if (row.wire === "link") checkOtherLink(value, row.name, own, report);
    if (row.tick !== undefined && (checkDuration(value, row, report) ?? 0) % row.tick !== 0) {
      report.error(
        [row.name],
        "invalid-value",
        `"${row.name}" must be a whole multiple of ${formatDuration(row.tick)}`,
      );
    }
  }
}

function checkBond(bond: Sifted<BondSection>, report: Report): void {
  const mode = "mode" in bond ? bond.mode : "balance-rr";
  for (const [key, modes] of BOND_MODES_OF) {
    if (mode && key in bond && !modes.includes(mode))
      report.keyError([key], "conflicting-keys", `"${key}" needs the mode ${listChoices(modes.map(quote))}`);
  }
  const isSlb = mode === "balance-slb";
  if (isSlb && (bond.xmitHashPolicy ?? BALANCE_SLB.xmitHashPolicy) !== BALANCE_SLB.xmitHashPolicy) {
    const message = `the mode "balance-slb" always hashes by ${quote(BALANCE_SLB.xmitHashPolicy)}`;
    report.error(["xmitHashPolicy"], "conflicting-keys", message);
  }
  const [miimon = 0, arpInterval = 0] = [bond.miimon ?? (isSlb ? SLB_MIIMON : ""), bond.arpInterval].map((text) =>
    parseDuration(text ?? ""),
  );
  if (!isSlb && miimon > 0 && (arpInterval > 0 || (bond.arpValidate ?? "none") !== "none")) {
    report.keyError(["miimon"], "conflicting-keys", 'a bond watches its ports either by "miimon" or by ARP');
  }
  // The kernel rounds these down to a multiple, so another value would never read back.
  for (const key of ["updelay", "downdelay", "peerNotifyDelay"] as const) {
    const delay = parseDuration(bond[key] ?? "") ?? 0;
    if (delay > 0 && (miimon === 0 || delay % miimon !== 0))
      report.error([key], "invalid-value", `"${key}" must be a whole multiple of "miimon"`);
  }
}
