/** The VLANs of a bridge or a port, as a setting's value: `1 pvid untagged, 100-200`. */

export const PVID = 2;
export const UNTAGGED = 4;

/** By VLAN id, its flags as the kernel numbers them. */
export type Vlans = ReadonlyMap<number, number>;

export interface VlanRun {
  first: number;
  last: number;
  flags: number;
}

export function vlansOfRuns(runs: readonly VlanRun[]): Map<number, number> {
  const vlans = new Map<number, number>();
  for (const { first, last, flags } of runs) for (let id = first; id <= last; id++) vlans.set(id, flags);
  return vlans;
}

export function runsOf(vlans: Vlans): VlanRun[] {
  const runs: VlanRun[] = [];
  for (const [id, flags] of [...vlans].sort(([one], [other]) => one - other)) {
    const run = runs.at(-1);
    if (run?.last === id - 1 && run.flags === flags) run.last = id;
    else runs.push({ first: id, last: id, flags });
  }
  return runs;
}

/** As a profile has it: `id` is a number, or a range such as "100-200". */
export function runOf({ id, pvid, untagged }: { id: number | string; pvid?: boolean; untagged?: boolean }): VlanRun {
  const [first = 0, last = first] = String(id).split("-").map(Number);
  return { first, last, flags: (pvid ? PVID : 0) | (untagged ? UNTAGGED : 0) };
}

export function formatVlans(vlans: Vlans): string {
  return runsOf(vlans)
    .map(
      ({ first, last, flags }) =>
        `${first}${last > first ? `-${last}` : ""}${flags & PVID ? " pvid" : ""}${flags & UNTAGGED ? " untagged" : ""}`,
    )
    .join(", ");
}

export function parseVlans(value: unknown): Map<number, number> {
  const entries = typeof value === "string" && value !== "" ? value.split(", ").map((entry) => entry.split(" ")) : [];
  return vlansOfRuns(
    entries.map(([id = "", ...words]) =>
      runOf({ id, pvid: words.includes("pvid"), untagged: words.includes("untagged") }),
    ),
  );
}
