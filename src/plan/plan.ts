import type { Step, Wait } from "../model/step.js";
import { planAddresses } from "./addresses.js";
import { newDraft, type PlanInput, STAGES } from "./draft.js";
import { planLinkLives } from "./link-lives.js";
import { planLinkSettings } from "./link-settings.js";
import { planRoutes } from "./routes.js";
import { planRules } from "./rules.js";

export interface Plan {
  /** In order, none empty. A stage may need what the ones before it made. */
  stages: Step[][];
  waits: Wait[];
}

/** The fewest steps that take the kernel to the desired state and touch nothing of other programs'. */
export function makePlan(input: PlanInput): Plan {
  const draft = newDraft(input);
  const forecast = planLinkLives(draft);
  planLinkSettings(draft, forecast);
  planAddresses(draft, forecast);
  planRoutes(draft, forecast);
  planRules(draft);
  return { stages: STAGES.map((stage) => draft.steps[stage]).filter((steps) => steps.length > 0), waits: draft.waits };
}
