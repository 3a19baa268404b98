import { parseDuration } from "../../model/duration.js";
import { MOST_PPP_TEXT_BYTES } from "../../model/items/helpers/ppp.js";
import type { LinkSection, PppoeSection, ProfileDocument } from "../generated/profile.js";
import type { Report } from "../report.js";
import type { Sifted } from "./schema.js";
import { checkSecret } from "./secret.js";
import { refuseKeys } from "./values.js";

/** pppd's bounds. */
const MTU = { least: 128, most: 1500 } as const;
const SECOND = 1_000_000;
const LONGEST_ECHO_SECONDS = 3600;

export function checkPppoe(document: Sifted<ProfileDocument>, report: Report): void {
  const { link, pppoe } = document;
  if (pppoe) report.within("pppoe", () => checkSection(pppoe, report));
  if (link?.kind !== "pppoe") return;
  report.within("link", () => checkPppoeLink(link, report));
  refuseKeys(document, ["dhcp4", "lldp", "shared"], "needs Ethernet, which a pppoe does not carry", report);
}

function checkPppoeLink({ mtu, mac, up }: Sifted<LinkSection>, report: Report): void {
  if (mtu !== undefined && (mtu < MTU.least || mtu > MTU.most))
    report.error(["mtu"], "invalid-value", `the MTU of a pppoe must be from ${MTU.least} to ${MTU.most}, not ${mtu}`);
  if (mac !== undefined) report.keyError(["mac"], "wrong-kind", "a pppoe has no MAC address", "set it on the parent");
  if (up === false)
    report.error(["up"], "invalid-value", "a pppoe exists only while it is up", 'use "autoconnect": false');
}

function checkSection(section: Sifted<PppoeSection>, report: Report): void {
  const { password, echoInterval, neverDefault } = section;
  if (password) report.within("password", () => checkSecret(password, report));
  for (const key of ["user", "service", "accessConcentrator"] as const) {
    const text = section[key] ?? "";
    if (text.includes("\0") || Buffer.byteLength(text) > MOST_PPP_TEXT_BYTES)
      report.error([key], "invalid-value", `"${key}" has room for ${MOST_PPP_TEXT_BYTES} bytes, none of them zero`);
  }
  const seconds = (parseDuration(echoInterval ?? "1s") ?? 0) / SECOND;
  if (!Number.isInteger(seconds) || seconds < 1 || seconds > LONGEST_ECHO_SECONDS)
    report.error(["echoInterval"], "invalid-value", '"echoInterval" must be whole seconds, from 1s to 1h');
  if (neverDefault) refuseKeys(section, ["routeMetric"], 'has no effect beside "neverDefault"', report);
}
