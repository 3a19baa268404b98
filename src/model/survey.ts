import type { Ledger } from "./ledger.js";
import type { ObservedLink } from "./link.js";
import type { ObservedRoute } from "./route.js";
import type { Observed } from "./state.js";

/** One look at a whole network, for an export. */
export interface Survey extends RouteSurvey {
  /** With the bridges' VLANs. */
  observed: Observed;
  ledger: Ledger;
  /** From sysfs. Undefined where that does not tell, or shows another namespace. */
  factOf(link: ObservedLink, name: "addr_assign_type" | "speed"): number | undefined;
  /** As bytes with colons, the ID by which systemd-networkd holds the link's lease. */
  clientIdOf(link: ObservedLink): string | undefined;
}

export interface RouteSurvey {
  /** In the kernel's order, and with the kernel's own. */
  routes: readonly ObservedRoute[];
  /** By protocol, how many routes the routing daemons have. */
  daemonRoutes: ReadonlyMap<number, number>;
  /** The destinations of routes that also select by TOS or by source. */
  selectiveRoutes: readonly string[];
}
