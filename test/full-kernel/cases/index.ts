import { VLAN_CASES } from "./bridge-vlans.js";
import { COMMAND_CASES } from "./commands.js";
import { OPTION_CASES } from "./options.js";
import { WALK_CASES } from "./random-walk.js";
import { STACK_CASES, STRAY_CASE } from "./stacks.js";

export const CASES = { ...STRAY_CASE, ...OPTION_CASES, ...STACK_CASES, ...VLAN_CASES, ...COMMAND_CASES, ...WALK_CASES };
