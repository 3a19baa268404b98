import { ROUTE_PROTOCOLS, ROUTE_TYPES } from "../model/numbers.js";
import type { ObservedRoute } from "../model/route.js";

/** The kernel's own routes to its links' subnets. */
export class PrefixRoutes {
  private readonly byLink = new Map<number, Set<string>>();

  has(linkIndex: number, prefix: string): boolean {
    return this.byLink.get(linkIndex)?.has(prefix) ?? false;
  }

  /** Returns whether the route is one of these. */
  note({ to, target }: ObservedRoute, isPresent: boolean): boolean {
    if (target.protocol !== ROUTE_PROTOCOLS.kernel || target.type !== ROUTE_TYPES.unicast) return false;
    const link = target.hops[0]?.link ?? 0;
    if (isPresent) this.byLink.set(link, (this.byLink.get(link) ?? new Set<string>()).add(to));
    else this.byLink.get(link)?.delete(to);
    return true;
  }

  /** Those of one link, or all. */
  forget(linkIndex?: number): void {
    if (linkIndex === undefined) this.byLink.clear();
    else this.byLink.delete(linkIndex);
  }
}
