import { OPTION_CASES } from "./options.js";
import { STACK_CASES, STRAY_CASE } from "./stacks.js";

export const CASES = { ...STRAY_CASE, ...OPTION_CASES, ...STACK_CASES };
