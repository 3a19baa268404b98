import { linkKind } from "../../model/link-kinds.js";
import type { LinkSection, ProfileDocument } from "../generated/profile.js";
import type { Report } from "../report.js";
import type { Sifted } from "./schema.js";
import { checkLinkName } from "./values.js";

const ETHERNET_MTU = { least: 68, most: 65_535 };

export function checkLink(document: Sifted<ProfileDocument>, report: Report): void {
  const { link, veth } = document;
  if (link) report.within("link", () => checkLinkSection(link, report));
  if (veth) report.within("veth", () => checkOtherLink(veth.peer, "peer", link?.name, report));
}

/** A name that must be another link's than the profile's own. */
export function checkOtherLink(name: string | undefined, key: string, own: string | undefined, report: Report): void {
  if (name === undefined || name !== own) checkLinkName(name, key, report);
  else report.error([key], "self-reference", `a link cannot be its own "${key}"`);
}

function checkLinkSection({ name, kind, mtu, mac, controller, parent }: Sifted<LinkSection>, report: Report): void {
  checkLinkName(name, "name", report);
  checkOtherLink(controller, "controller", name, report);
  checkOtherLink(parent, "parent", name, report);
  if (
    (kind === "bridge" || kind === "veth" || kind === "ovs") &&
    mtu !== undefined &&
    (mtu < ETHERNET_MTU.least || mtu > ETHERNET_MTU.most)
  ) {
    const message = `the MTU of a ${kind} must be from ${ETHERNET_MTU.least} to ${ETHERNET_MTU.most}, not ${mtu}`;
    report.error(["mtu"], "invalid-value", message);
  }
  if (mac !== undefined && (linkKind(kind).withoutEthernet || kind === "ipvlan")) {
    report.keyError(["mac"], "wrong-kind", `a ${kind} has no MAC address to set`);
  } else if (mac !== undefined && (Number.parseInt(mac.slice(0, 2), 16) & 1 || /^[0:-]+$/.test(mac))) {
    const message = "a link's MAC address cannot be multicast or all zeros";
    report.error(["mac"], "invalid-address", message, "addresses that start with 02 are free for local use");
  }
}
