import { OVS_CASES } from "./ovs.js";
import { PPPOE_CASES } from "./pppoe.js";
import { SLB_CASES } from "./slb.js";
import { TEAM_CASES } from "./team.js";
import { WIFI_CASES } from "./wifi.js";
import { WIRED_CASES } from "./wired.js";

export const HELPER_CASES = {
  ...WIFI_CASES,
  ...WIRED_CASES,
  ...PPPOE_CASES,
  ...OVS_CASES,
  ...TEAM_CASES,
  ...SLB_CASES,
};
