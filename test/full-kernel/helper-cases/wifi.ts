export const WIFI_CASES = {};
