/** What the DHCP clients say about themselves. */
import { createHash } from "node:crypto";
import { isHostname, isPlaceholderName } from "../../model/dns-name.js";
import type { RouterNews } from "../../model/lease.js";
import type { ObservedLink } from "../../model/link.js";
import type { Dhcp4Options, Dhcp6Options } from "../../profile/generated/profile.js";
import type { Dhcp4Settings } from "../../services/dhcp4/client.js";
import type { Dhcp6Settings } from "../../services/dhcp6/client.js";

const DUID = { LINK_LAYER: "00030001", UUID: "0004" } as const;

export interface HostSettings {
  mudUrl?: string;
  /** From before netkeel set it by DHCP, or as a profile sets it. */
  hostname: string;
  secretFor(purpose: string): Buffer;
}

/** "" unless the link has an Ethernet address. */
export function macOf({ settings }: ObservedLink): string {
  const mac = String(settings.get("mac"));
  return mac.length === 17 ? mac : "";
}

export function dhcp4Settings(options: Dhcp4Options, link: ObservedLink, host: HostSettings): Dhcp4Settings {
  // Every ipvlan has its parent's MAC.
  const sharesMac = link.kind === "ipvlan";
  const { clientId = sharesMac ? "duid" : "mac", vendorClass, requestBroadcast = sharesMac, dad = true } = options;
  const ids: Record<string, () => string> = {
    mac: () => `01${hexOf(macOf(link))}`,
    // RFC 4361
    duid: () => `ff${iaidOf(link).toString(16).padStart(8, "0")}${duidOf(link, host)}`,
    none: () => "",
  };
  return {
    clientId: ids[clientId]?.() ?? hexOf(clientId),
    vendorClass,
    wantsBroadcast: requestBroadcast,
    probes: dad,
    ...namesOf(options, host),
  };
}

export function dhcp6Settings(
  options: Dhcp6Options,
  link: ObservedLink,
  host: HostSettings,
  routers: RouterNews | undefined,
): Dhcp6Settings {
  const { duid, address = routers?.offers !== "information", prefixDelegation = false } = options;
  return {
    clientId: duid === undefined ? duidOf(link, host) : hexOf(duid),
    iaid: iaidOf(link),
    wantsAddress: address,
    prefixLength: prefixDelegation === false ? undefined : prefixDelegation === true ? 0 : prefixDelegation,
    ...namesOf(options, host),
  };
}

function namesOf(
  { hostname: wanted = true, mudUrl }: Dhcp4Options | Dhcp6Options,
  host: HostSettings,
): { hostname?: string; mudUrl?: string } {
  const own = isHostname(host.hostname) && !isPlaceholderName(host.hostname) ? host.hostname.split(".")[0] : undefined;
  const url = mudUrl ?? host.mudUrl;
  return { hostname: wanted === true ? own : wanted || undefined, mudUrl: url === "none" ? undefined : url };
}

function duidOf(link: ObservedLink, host: HostSettings): string {
  return macOf(link) === "" ? DUID.UUID + host.secretFor("duid").toString("hex") : DUID.LINK_LAYER + hexOf(macOf(link));
}

function iaidOf(link: ObservedLink): number {
  const hasOwnMac = macOf(link) !== "" && link.kind !== "ipvlan";
  return hasOwnMac
    ? Number.parseInt(hexOf(macOf(link)).slice(4), 16)
    : createHash("sha256").update(link.name).digest().readUInt32BE();
}

function hexOf(text: string): string {
  return text.replaceAll(":", "").toLowerCase();
}
