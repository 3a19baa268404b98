/** What a link's helper, such as pppd or Open vSwitch, is to the rest of netkeel. */

import type { Binding } from "../../desired/devices/ranking.js";
import type { Additions } from "../../desired/dynamic/additions.js";
import type { ItemType } from "../../model/items/item.js";
import type { ObservedLink } from "../../model/link.js";
import type { Lookup, Secret } from "../../model/secret.js";
import type { Observed } from "../../model/state.js";
import type { Backends, Places } from "../../platform/linux/items/backend.js";
import type { Log } from "../log.js";
import type { Resolved } from "../resolved.js";

export interface HelperContext {
  observed: Observed;
  places: Places;
  log: Log;
  /**
   * This helper's own, for this network namespace. Only root can enter it, and a reboot empties it. Whatever makes it
   * has the helper loaded by every later netkeel, so that what it left is found.
   */
  folder: string;
  /**
   * What `up --ask` was given for that key of the profile, such as `wifi.password`; or else what `source` gives. Pass it
   * to `textOfSecret` or `bytesOfSecret`.
   */
  secret(profile: string, key: string, source: Secret | undefined): Lookup;
  /** Has the items of these types read again. */
  forget(types: readonly ItemType[]): void;
  /** Has a daemon plan again. */
  onNews(): void;
}

/** A profile in force, on its link. */
export interface Helped extends Binding {
  linkName: string;
}

export interface Helper {
  backends: Backends;
  /**
   * Adds the items, addresses, routes and waits that follow from the profiles and from what the helper reports now. It is
   * called before every plan, also one that is only shown, and changes nothing. `apply` calls it every 50 ms while a
   * `connection` is awaited.
   */
  complete(additions: Additions, helped: readonly Helped[], resolved: Resolved): void;
  /** After each run toward a state that is in force: the time to start and end watches, and to tidy up. */
  serve?(helped: readonly Helped[], resolved: Resolved): void;
  /** On the slow timer. */
  doubt?(): void;
  /** Ends its watches. The helper's program goes on. */
  stop?(): void;
  /** Whether the link may have a carrier, but passes no traffic yet. */
  holdsBack?(linkName: string): boolean;
  /** Why the link is unavailable, whatever else it waits for. */
  unavailability?(linkName: string): string | undefined;
  /** `netkeel up` has named the profile, so a secret that was refused is due for another try. */
  retry?(profile: string): void;
  isWireless?(link: ObservedLink): boolean;
  /** The id of the profile whose Wi-Fi network the link has joined. */
  joinedBy?(linkName: string): string | undefined;
  statusOf?(linkName: string): HelperStatus;
}

/** What `status` shows of a link's helpers. */
export interface HelperStatus {
  wifi?: { ssid: string | null; bssid: string | null; frequency: number | null; radio: string };
  ieee8021x?: { authorized: boolean };
  macsec?: { secured: boolean };
  pppoe?: { address: string; peer: string } | null;
  team?: { runner: string; activePort: string | null };
  zone?: string | null;
}
