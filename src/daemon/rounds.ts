/** What one round of converging needs to know of a plan. */
import { objectOf, type Step, type Wait } from "../model/step.js";

/** While a link can still be renamed, nothing else is done. One that cannot be is left out of the rest. */
export function withRenamesFirst(
  stages: readonly Step[][],
  renamingStages: number,
  isTried: (step: Step) => boolean,
): Step[][] {
  const renames = stages.slice(0, renamingStages);
  if (renames.flat().some(isTried)) return renames.map((stage) => stage.filter(isTried));
  const stuck = new Set(renames.flat().map(({ linkName }) => linkName));
  return stages.map((stage) => stage.filter((step) => isTried(step) && !stuck.has(step.linkName)));
}

/** `flat` takes ten times as long. */
export function stepsOf(stages: readonly Step[][]): Step[] {
  return ([] as Step[]).concat(...stages);
}

/** Tells a step from all others of a plan, and knows it again in the next. */
export function idOf(step: Step): string {
  const settings = step.type === "link" && step.op === "change" ? step.changes.map(({ setting }) => setting.place) : [];
  return `${step.op} ${objectOf(step)} ${settings.find((place) => place === "port" || place === "ipv4") ?? ""}`;
}

export function routeKeysOf(due: readonly Step[], waits: readonly Wait[]): string[] {
  const keys: string[] = [];
  for (const step of due) if (step.type === "route") keys.push(step.route.key);
  for (const { routeKey } of waits) if (routeKey !== undefined) keys.push(routeKey);
  return keys;
}
