import { hostNameOf, withLookups } from "../desired/items/lookups.js";
import { isInSession } from "../model/items/wireguard.js";
import type { Desired, Observed } from "../model/state.js";
import type { Settings } from "../profile/generated/settings.js";
import { Lookups } from "../services/lookups/lookups.js";

/** Adds to what the profiles declare the facts that only this host knows. */
export class Resolver {
  readonly lookups: Lookups;

  constructor(
    private readonly observed: Observed,
    settings: Settings,
  ) {
    this.lookups = new Lookups(settings.secrets);
  }

  resolve(declared: Desired): Desired {
    return withLookups(declared, this.lookups);
  }

  async prepare(declared: Desired): Promise<void> {
    this.lookups.doubt("all");
    withLookups(declared, this.lookups);
    await this.lookups.settled();
  }

  /** A peer's name is asked for again only while it does not answer. */
  doubt({ items }: Desired): void {
    const silent = [...items.values()].flatMap((item) => {
      const peer =
        hostNameOf(item) && this.observed.item("peer", this.observed.linkNamed(item.link ?? "")?.index ?? 0, item.id);
      return peer && isInSession(peer.values) ? [] : (hostNameOf(item) ?? []);
    });
    this.lookups.doubt(silent);
  }
}
