import type { Step } from "../../model/step.js";
import { counted } from "../../model/text.js";
import type { Log } from "../log.js";
import type { DeviceState, Standing } from "./device-state.js";
import type { Situation } from "./situation.js";

const LINES_A_BATCH = 20;
const PASSAGES = {
  deactivating: "its profile is no longer in force",
  prepare: "its profile is being applied",
  config: "the link is being set up",
  "ip-config": "its addresses and routes are being set",
} as const;

type Passage = keyof typeof PASSAGES;

/** Tells of each change of a device's state. Those that a device merely passes through go to monitors, and not to the log. */
export class DeviceWatch {
  /** By ifindex, so that a device is followed through a rename; or by name, while it does not exist. */
  private known = new Map<number | string, Standing>();

  constructor(
    private readonly log: Log,
    private readonly tellMonitors: Log["info"],
  ) {}

  update(standings: readonly Standing[], situation: Situation, steps: readonly Step[]): void {
    const now = new Map(standings.map((one) => [situation.observed.linkNamed(one.name)?.index ?? one.name, one]));
    const left = new Map([...this.known].flatMap(([key, one]) => (now.has(key) ? [] : [[one.name, one]])));
    const pairs = [...now].map(([key, one]): [Standing, Standing | undefined] => {
      const earlier = this.known.get(key) ?? left.get(one.name);
      left.delete(one.name);
      return [one, earlier];
    });
    for (const one of left.values()) pairs.push([departure(one), one]);
    const addressed = new Set(
      steps.flatMap(({ op, type, linkName }) =>
        op !== "delete" && (type === "address" || type === "route") ? (linkName ?? []) : [],
      ),
    );
    const touched = new Set(steps.map(({ linkName }) => linkName));
    let changes = 0;
    for (const [standing, earlier] of pairs) {
      const { name, state, profile } = standing;
      const isNews =
        earlier?.state !== state || earlier.profile !== profile || earlier.unmanagedBy !== standing.unmanagedBy;
      // Containers' links come and go all day.
      if (!isNews || (!isOfConcern(standing) && !isOfConcern(earlier))) continue;
      // The first look only learns how things stand.
      if (this.known.size === 0 && !touched.has(name)) continue;
      let from = earlier?.state ?? "unmanaged";
      const tell = (write: Log["info"], to: DeviceState, reason: string): void => {
        write(`${name} is now ${to}: ${reason}`, {
          event: "device",
          device: name,
          from,
          state: to,
          reason,
          profile,
        });
        from = to;
      };
      for (const passage of touched.has(name) ? passagesOf(earlier, standing, addressed.has(name)) : [])
        tell(this.tellMonitors, passage, PASSAGES[passage]);
      tell(
        changes++ < LINES_A_BATCH ? this.log.info : this.tellMonitors,
        state,
        standing.reason ?? `the profile ${profile} is up`,
      );
    }
    if (changes > LINES_A_BATCH) this.log.info(`and ${counted(changes - LINES_A_BATCH, "more change")} of state`);
    this.known = now;
  }
}

function isOfConcern(standing: Standing | undefined): boolean {
  return standing !== undefined && (standing.state !== "unmanaged" || standing.unmanagedBy === "command");
}

function departure(standing: Standing): Standing {
  return {
    ...standing,
    state: "unmanaged",
    reason: "it is gone",
    unmanagedBy: "external",
    profile: null,
    exists: false,
  };
}

/** The stages that one run of steps has taken the device through. */
function passagesOf(earlier: Standing | undefined, { profile, state }: Standing, hasAddressing: boolean): Passage[] {
  const leaves = earlier?.profile && earlier.profile !== profile && earlier.exists;
  const arrives = profile !== null && (earlier?.profile !== profile || !earlier.exists);
  const all: Passage[] = [
    ...(leaves ? (["deactivating"] as const) : []),
    ...(arrives ? (["prepare", "config"] as const) : []),
  ];
  if (arrives && hasAddressing) all.push("ip-config");
  const end = all.indexOf(state as Passage);
  return end < 0 ? all : all.slice(0, end);
}
