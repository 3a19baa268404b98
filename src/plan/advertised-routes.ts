import type { Draft } from "./draft.js";

/**
 * A manager that listened to routers in the kernel's stead leaves their routes behind, some without an end. The kernel
 * drops a whole advertisement whose default route is there already, so they go as it starts to listen.
 */
export function planAdvertisedRoutes({ steps, observed, isRollback }: Draft): void {
  for (const step of isRollback ? [] : steps.tuneLinks) {
    if (step.type !== "item" || step.item.id !== "ipv6.accept_ra" || step.before?.value !== "0") continue;
    const { link, linkName, profile } = step;
    for (const route of typeof link === "number" ? observed.findAdvertisedRoutes(link) : []) {
      const note = "the kernel makes it anew from the next advertisement";
      steps.deleteRulesAndRoutes.push({
        type: "route",
        op: "delete",
        route,
        profile,
        linkName,
        impact: "recreate",
        note,
      });
    }
  }
}
