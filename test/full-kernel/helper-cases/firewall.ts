export const FIREWALL_CASES = {};
