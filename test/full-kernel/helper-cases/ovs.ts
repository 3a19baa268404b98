export const OVS_CASES = {};
