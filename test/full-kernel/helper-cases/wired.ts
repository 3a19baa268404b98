export const WIRED_CASES = {};
