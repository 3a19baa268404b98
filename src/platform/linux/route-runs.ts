/** Adds long runs of routes that differ only in their place. Their events would overflow the socket, and cost a dump. */
import type { RouteTarget } from "../../model/route.js";
import type { RouteStep, Step } from "../../model/step.js";
import type { RouteCache } from "../route-cache.js";
import type { CacheFeed } from "./cache-feed.js";
import type { Rejection } from "./requests.js";

const SHORTEST_RUN = 200;

/**
 * The first route of each run is read back. The kernel makes the same of the others, and takes each only if its place
 * is empty, so those that it does not refuse go straight into the cache.
 */
export function sendRoutes(
  steps: readonly RouteStep[],
  send: (steps: readonly RouteStep[]) => Rejection<Step>[],
  feed: CacheFeed,
  cache: RouteCache,
): Rejection<Step>[] {
  const write = (some: readonly RouteStep[]): Rejection<Step>[] => {
    for (const { route } of some) cache.noteChange(route.key);
    return send(some);
  };
  const { runs, rest } = splitIntoRuns(steps);
  if (runs.length === 0) return write(rest);
  let rejections = write(runs.flatMap((run) => run.slice(0, 1)));
  const failed = new Set(rejections.map(({ item }) => item));
  feed.refresh();
  for (const run of runs) {
    const [first, others] = [run[0], run.slice(1)];
    const [sample, second] = (first && !failed.has(first) && cache.at(first.route.key)) || [];
    if (!sample || second || !cache.isOwn(sample)) {
      rejections = rejections.concat(write(others));
      continue;
    }
    const refused = feed.withoutOwnRouteEvents(() => send(others));
    if (refused.length > 0) cache.doubt("own");
    else cache.addRun(others, sample.target);
    rejections = rejections.concat(refused);
  }
  return rejections.concat(write(rest));
}

/** `rest` keeps its order. Where a hop names no link, the kernel may choose another for each route. */
function splitIntoRuns(steps: readonly RouteStep[]): { runs: RouteStep[][]; rest: RouteStep[] } {
  const byTarget = new Map<RouteTarget, RouteStep[]>();
  const isPlainAddition = (step: RouteStep): boolean => step.op === "add" && !step.beside;
  let [target, run]: [RouteTarget | undefined, RouteStep[]] = [undefined, []];
  for (const step of steps) {
    if (!isPlainAddition(step)) continue;
    if (step.route.target !== target) {
      target = step.route.target;
      run = byTarget.get(target) ?? [];
      byTarget.set(target, run);
    }
    run.push(step);
  }
  for (const [one, { length }] of byTarget)
    if (length < SHORTEST_RUN || one.hops.some(({ link }) => link === undefined)) byTarget.delete(one);
  const runs = [...byTarget.values()];
  const isAll = runs.reduce((count, { length }) => count + length, 0) === steps.length;
  return {
    runs,
    rest: isAll ? [] : steps.filter((step) => !isPlainAddition(step) || !byTarget.has(step.route.target)),
  };
}
