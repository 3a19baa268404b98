import type { ObservedAddress } from "../model/address.js";
import type { Observed } from "../model/state.js";
import type { Step } from "../model/step.js";

/**
 * The kernel, as the planner needs it. The calls are synchronous because rtnetlink is: the kernel has answered a
 * request by the time that `send` returns.
 */
export interface Platform {
  /** A cache, as true as the last `refresh`. */
  readonly observed: Observed;
  /** Brings the cache up to date, and says whether anything in it may have changed. */
  refresh(): boolean;
  /** The places that have changed or been written to since the last call, or "all". Of a long run of like routes, the first stands for all. */
  takeChangedRoutes(): ReadonlySet<string> | "all";
  /** Names the places in which other programs' routes matter. It takes effect as routes are read. */
  watchRoutePlaces(isWatched: (key: string) => boolean): void;
  /** From the next `refresh` on, bridges and their ports have their VLANs among their settings. */
  watchVlans(): void;
  /** Other programs' routes come and go unseen. After this, the next `refresh` looks at the cached ones again, or at all. */
  doubtForeignRoutes(which?: "all"): void;
  /** Most items change without an event. After this, each is read again when it is asked for. */
  doubtItems(): void;
  /** The kernel's count of their lifetimes stands still in a suspend. */
  doubtAddresses(): void;
  /** Runs the steps in order, and goes on past one that is refused. `onSent` hears of each batch of them. */
  execute(steps: readonly Step[], onSent?: (count: number) => void): Refusal[];
  /** Tells the neighbours which MAC these addresses are behind. */
  announce(addresses: readonly ObservedAddress[]): void;
  /** Calls back when `refresh` has something to read. It keeps the process alive until `close`, or until undefined is given. */
  onEvent(listener: (() => void) | undefined): void;
  close(): void;
}

export interface Refusal {
  step: Step;
  /** In the kernel's own words, where it gave any. */
  reason: string;
  /** The kernel's state was not what the cache said, so a new plan is due and nothing has failed yet. */
  outdated: boolean;
}
