import type { OptionRow } from "./option.js";

/** RTAX_*. The kernel leaves a metric of zero out, so zero and absent are the same. */
export const ROUTE_METRICS: readonly OptionRow[] = [
  { name: "mtu", attribute: 2, wire: "u32" },
  { name: "window", attribute: 3, wire: "u32" },
  { name: "rtt", attribute: 4, wire: "u32", tick: 125 },
  { name: "rttvar", attribute: 5, wire: "u32", tick: 250 },
  { name: "ssthresh", attribute: 6, wire: "u32" },
  { name: "cwnd", attribute: 7, wire: "u32" },
  { name: "advmss", attribute: 8, wire: "u32" },
  { name: "reordering", attribute: 9, wire: "u32" },
  { name: "hoplimit", attribute: 10, wire: "u32" },
  { name: "initcwnd", attribute: 11, wire: "u32" },
  { name: "ecn", attribute: 12, wire: "u32", flag: true },
  { name: "rtoMin", attribute: 13, wire: "u32", tick: 1000 },
  { name: "initrwnd", attribute: 14, wire: "u32" },
  { name: "quickack", attribute: 15, wire: "u32", flag: true },
  { name: "congctl", attribute: 16, wire: "string" },
  { name: "fastopenNoCookie", attribute: 17, wire: "u32", flag: true },
];

/** RTAX_LOCK: a bit for each metric, by its attribute number, that the kernel must not learn anew. */
export const ROUTE_LOCK: OptionRow = { name: "lock", attribute: 1, wire: "u32" };
