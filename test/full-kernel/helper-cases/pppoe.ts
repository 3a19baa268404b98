export const PPPOE_CASES = {};
