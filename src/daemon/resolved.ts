import type { Idleness } from "../desired/devices/holders.js";
import type { Contest } from "../desired/devices/radios.js";
import type { Binding } from "../desired/devices/ranking.js";
import type { Completed } from "../desired/dynamic/completion.js";
import type { Merged } from "../desired/merge.js";
import type { Desired } from "../model/state.js";

/** What the profiles come to on this host, at one moment. A rollback's state has only the plain part. */
export interface Resolved extends Desired, Partial<Completed>, Partial<Pick<Merged, "wishes">> {
  /** Absent where every profile is on the link that it names. */
  placement?: {
    bindings: readonly Binding[];
    idle: ReadonlyMap<string, Idleness>;
    contests: ReadonlyMap<number, Contest>;
  };
}
