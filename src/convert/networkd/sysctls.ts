import type { Setting } from "../import/setting.js";
import { microseconds } from "../vocabulary/systemd-spans.js";
import { bytes, flag, integer, nonZero, word } from "./values.js";
import type { Families, Work } from "./work.js";

const FORWARDING = { ipv4: "net.ipv4.ip_forward", ipv6: "net.ipv6.conf.all.forwarding" } as const;
const FAMILIES: Record<string, Families> = {
  no: {},
  ipv4: { ipv4: true },
  ipv6: { ipv6: true },
  both: { ipv4: true, ipv6: true },
};

const SYSCTLS: Readonly<Record<string, [name: string, read: (setting: Setting) => number | boolean | undefined]>> = {
  IPv4Forwarding: ["ipv4.forwarding", flag],
  IPv6Forwarding: ["ipv6.forwarding", flag],
  IPv4AcceptLocal: ["ipv4.accept_local", flag],
  IPv4RouteLocalnet: ["ipv4.route_localnet", flag],
  IPv4ProxyARP: ["ipv4.proxy_arp", flag],
  IPv4ProxyARPPrivateVLAN: ["ipv4.proxy_arp_pvlan", flag],
  IPv4ReversePathFilter: ["ipv4.rp_filter", (setting) => word(setting, { no: 0, strict: 1, loose: 2 })],
  IPv6ProxyNDP: ["ipv6.proxy_ndp", flag],
  IPv6DuplicateAddressDetection: ["ipv6.dad_transmits", integer],
  IPv6HopLimit: ["ipv6.hop_limit", nonZero],
  IPv6MTUBytes: ["ipv6.mtu", bytes],
  IPv6RetransmissionTimeSec: [
    "ipv6.neigh.retrans_time_ms",
    (setting) => Math.ceil((microseconds(setting) ?? 0) / 1000) || undefined,
  ],
};

export function takeSysctls(work: Work): void {
  const { draft, network } = work;
  for (const [key, [name, read]] of Object.entries(SYSCTLS))
    draft.take(network.one(key), (setting) => ({ sysctl: { [name]: read(setting) } }));
  const forwarded = forwardedFamilies(work);
  for (const family of ["ipv4", "ipv6"] as const)
    if (forwarded[family])
      draft.take(network.one("IPForward", "IPMasquerade"), () => ({ sysctl: { [FORWARDING[family]]: true } }));
}

/** networkd.conf has the switches for the whole host. */
export function takeHostSysctls({ conf, job }: Work["host"]): void {
  for (const [key, name] of Object.entries({ IPv4Forwarding: FORWARDING.ipv4, IPv6Forwarding: FORWARDING.ipv6 })) {
    const setting = conf.one(key, "Network");
    if (setting) job.drafts.host(setting.place).merge(setting, { sysctl: { [name]: setting.boolean() } });
  }
}

export function masqueradedFamilies({ network }: Work): Families {
  const setting = network.one("IPMasquerade");
  return (setting && word(setting, { ...FAMILIES, yes: { ipv4: true } })) ?? {};
}

export function forwardedFamilies(work: Work): Families {
  const setting = work.network.one("IPForward");
  const meanings: Record<string, Families> = { ...FAMILIES, yes: { ipv4: true, ipv6: true }, kernel: {} };
  return { ...(setting && word(setting, meanings)), ...masqueradedFamilies(work) };
}
