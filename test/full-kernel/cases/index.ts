import { VLAN_CASES } from "./bridge-vlans.js";
import { COMMAND_CASES } from "./commands.js";
import { DEVICE_CASES } from "./devices.js";
import { FILTER_CASES } from "./filters.js";
import { LEASE_CASES } from "./leases.js";
import { MATCHING_CASES } from "./matching.js";
import { OPTION_CASES } from "./options.js";
import { QDISC_CASES } from "./qdiscs.js";
import { WALK_CASES } from "./random-walk.js";
import { STACK_CASES, STRAY_CASE } from "./stacks.js";
import { TC_TREE_CASES } from "./tc-trees.js";
import { WIREGUARD_CASES } from "./wireguard.js";
import { SECRET_CASES } from "./wireguard-secrets.js";

export const CASES = {
  ...STRAY_CASE,
  ...OPTION_CASES,
  ...STACK_CASES,
  ...VLAN_CASES,
  ...COMMAND_CASES,
  ...QDISC_CASES,
  ...TC_TREE_CASES,
  ...FILTER_CASES,
  ...DEVICE_CASES,
  ...MATCHING_CASES,
  ...LEASE_CASES,
  ...WIREGUARD_CASES,
  ...SECRET_CASES,
  ...WALK_CASES,
};
