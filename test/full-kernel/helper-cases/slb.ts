export const SLB_CASES = {};
