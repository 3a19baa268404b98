import type { OptionRow } from "./option.js";

const NOBODY = -1;

/** IFLA_TUN_*, which a tap shares. The header flags are left out: each program that attaches sets them anew. */
export const TUN_OPTIONS: readonly OptionRow[] = [
  { name: "owner", attribute: 1, wire: "u32", fixed: true, initial: NOBODY },
  { name: "group", attribute: 2, wire: "u32", fixed: true, initial: NOBODY },
  { name: "multiQueue", attribute: 7, wire: "u8", flag: true, fixed: true, initial: false },
];
