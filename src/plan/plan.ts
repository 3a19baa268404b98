import type { Failure, Step, Wait } from "../model/step.js";
import { planAddresses } from "./addresses.js";
import { planAdvertised } from "./advertised.js";
import { newDraft, type PlanInput, STAGES } from "./draft.js";
import { planItems } from "./items/items.js";
import { planLinkLives } from "./link-lives.js";
import { planLinkSettings } from "./link-settings.js";
import { planLosses } from "./losses.js";
import { planPrefixRoutes } from "./prefix-routes.js";
import { asRenamed, planRenames } from "./renames.js";
import { planRoutes } from "./routes.js";
import { planRules } from "./rules.js";
import { inStoreys } from "./storeys.js";

export interface Plan {
  /** In order, none empty. A stage may need what the ones before it made. */
  stages: Step[][];
  /** How many of the first stages rename links. The others are only a forecast until those have run. */
  renamingStages: number;
  waits: Wait[];
  /** What a later plan will do, once a link has its carrier or an address has passed detection. */
  later: Step[];
  /** Steps that would break something declared. A new state with any is refused before its first step. */
  objections: Failure[];
}

/** The fewest steps that take the kernel to the desired state and touch nothing of other programs'. */
export function makePlan(input: PlanInput): Plan {
  const { desired, observed } = input;
  const renames = planRenames(input);
  const draft = newDraft({ ...input, observed: asRenamed(observed, desired) });
  const forecast = planLinkLives(draft);
  planLinkSettings(draft, forecast);
  planAddresses(draft, forecast);
  planPrefixRoutes(draft, forecast);
  planItems(draft, forecast);
  planRoutes(draft, forecast);
  planAdvertised(draft, forecast);
  planRules(draft);
  planLosses(draft, forecast);
  const { handsOff, waits = [] } = desired;
  const allowed = (steps: Step[]): Step[] =>
    handsOff?.size ? steps.filter(({ linkName = "" }) => !handsOff.has(linkName)) : steps;
  const storeys = inStoreys(draft);
  const stages = STAGES.flatMap((stage) => (stage === "createLinks" ? storeys : [allowed(draft.steps[stage])]));
  return {
    stages: [...renames, ...stages.filter((steps) => steps.length > 0)],
    renamingStages: renames.length,
    waits: [...waits, ...draft.waits],
    later: draft.later,
    objections: [...draft.objections, ...waits.filter(({ isContradiction }) => isContradiction).map(objectionTo)],
  };
}

function objectionTo({ profile, linkName = "", reason }: Wait): Failure {
  return {
    step: { type: "link", op: "change", link: linkName, linkName, changes: [], profile, impact: "none" },
    reason,
  };
}
