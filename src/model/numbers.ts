/** The kernel's numbers for what a profile calls by name. */

export const TABLES = { default: 253, main: 254, local: 255 } as const;

export const SCOPES = { global: 0, site: 200, link: 253, host: 254 } as const;

export const ROUTE_TYPES = {
  unicast: 1,
  local: 2,
  broadcast: 3,
  anycast: 4,
  multicast: 5,
  blackhole: 6,
  unreachable: 7,
  prohibit: 8,
  throw: 9,
} as const;

export const ROUTE_PREFERENCES = { medium: 0, high: 1, low: 3 } as const;

export const RULE_ACTIONS = { lookup: 1, goto: 2, nop: 3, blackhole: 6, unreachable: 7, prohibit: 8 } as const;

export const IP_PROTOCOLS = {
  icmp: 1,
  igmp: 2,
  ipip: 4,
  tcp: 6,
  udp: 17,
  dccp: 33,
  gre: 47,
  esp: 50,
  ah: 51,
  "ipv6-icmp": 58,
  ospf: 89,
  vrrp: 112,
  sctp: 132,
  udplite: 136,
} as const;

export const ROUTE_PROTOCOLS = {
  unspec: 0,
  redirect: 1,
  kernel: 2,
  boot: 3,
  static: 4,
  ra: 9,
  zebra: 11,
  bird: 12,
  dhcp: 16,
  keepalived: 18,
  babel: 42,
  openr: 99,
  bgp: 186,
  isis: 187,
  ospf: 188,
  rip: 189,
  eigrp: 192,
} as const;

/** Free in iproute2's rt_protos and in FRR's list. */
export const DEFAULT_ROUTE_PROTOCOL = 107;

/** What the kernel, a person or a network manager marks its routes with. */
const HOST_PROTOCOLS: readonly number[] = [
  ...(["unspec", "redirect", "kernel", "boot", "static", "ra", "dhcp"] as const).map((name) => ROUTE_PROTOCOLS[name]),
  DEFAULT_ROUTE_PROTOCOL,
];

export function isDaemonProtocol(protocol: number, ownProtocols: readonly number[]): boolean {
  return !HOST_PROTOCOLS.includes(protocol) && !ownProtocols.includes(protocol);
}

export function nameOf(names: Readonly<Record<string, number>>, number: number): string {
  for (const name in names) if (names[name] === number) return name;
  return String(number);
}
