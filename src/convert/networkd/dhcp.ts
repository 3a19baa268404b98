/** What the two DHCP clients and router advertisements have in common. The old section [DHCP] speaks to all three. */
import type { Section } from "../import/section.js";
import { skipHarmless } from "./fields.js";
import { truthOf } from "./values.js";
import type { Work } from "./work.js";

export const ROUTE_METRIC = 1024;
const DUID_TYPES = { "link-layer-time": "00:01", vendor: "00:02", "link-layer": "00:03", uuid: "00:04" };

/** Whether the link takes name servers from that source. */
export function usesDns({ unit, host, notes }: Work, name: string): boolean | undefined {
  const useDns = unit.one("UseDNS", name, "DHCP")?.boolean();
  const domains = unit.one("UseDomains", name, "DHCP", "Network") ?? host.conf.one("UseDomains", name, "Network");
  if (domains && truthOf(domains) !== (useDns ?? true))
    notes.differs(domains.place, "netkeel takes search domains from the network exactly if it takes name servers");
  return useDns;
}

export function hostnameToSend({ unit }: Work, ...names: string[]): string | false | undefined {
  const hostname = unit.one("Hostname", ...names)?.value;
  return unit.one("SendHostname", ...names)?.boolean() === false ? false : hostname;
}

/** `bytes` is undefined if networkd works them out from the machine or the link. */
export function duidOf({ unit, host }: Work, name: string): { bytes: string | undefined; isMac: boolean } {
  const settingOf = (key: string) => unit.one(key, name, "DHCP") ?? host.conf.one(key, name, "DHCP");
  const [type, raw] = [settingOf("DUIDType"), settingOf("DUIDRawData")];
  const code = type ? type.with(type.value.replace(/:.*/s, "")).choice(DUID_TYPES) : DUID_TYPES.vendor;
  if (raw && !/^[\da-f]{1,2}(:[\da-f]{1,2}){0,127}$/i.test(raw.value))
    raw.invalid("bytes in hexadecimal, between colons");
  const rest = raw?.value.toLowerCase().replace(/\b\w\b/g, "0$&");
  return { bytes: rest && `${code}:${rest}`, isMac: !raw && code === DUID_TYPES["link-layer"] };
}

export function skipUnwanted(section: Section): void {
  const unwanted = [
    "UseNTP",
    "UseSIP",
    "UseTimezone",
    "UseCaptivePortal",
    "UseDNR",
    "Use6RD",
    "RoutesToDNS",
    "RoutesToNTP",
  ];
  const keys = [...unwanted, "SendRelease", "RapidCommit", "CriticalConnection"];
  skipHarmless(section, { ...Object.fromEntries(keys.map((key) => [key, false])), MaxAttempts: /^infinity$/ });
}
