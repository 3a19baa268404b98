import type { Ledger } from "../model/ledger.js";
import type { Desired, Observed } from "../model/state.js";
import type { Failure, Step, Wait } from "../model/step.js";

export interface PlanInput {
  desired: Desired;
  observed: Observed;
  /** With the desired state already claimed in it. */
  ledger: Ledger;
  /** Replace other programs' routes and addresses that stand in the way. */
  takeOver: boolean;
  /** The addresses were in use a moment ago, so nothing waits for duplicate address detection. */
  isRollback?: true;
  /** The only places in which routes can differ from what is declared, or "all". */
  routeKeys: Iterable<string> | "all";
}

/**
 * The order of a plan: make before break. No step needs the kernel's answer to another of its stage, so a stage can go
 * in one batch. Only what blocks its own successor is deleted early.
 */
export const STAGES = [
  "makeRoomForLinks",
  "createLinks",
  "tuneLinks",
  "configureLinks",
  "configurePorts",
  "makeRoomForAddresses",
  "addAddresses",
  "makeRoomForRoutes",
  "addDirectRoutes",
  "makeRoomForItems",
  "addItems",
  "addGatewayRoutes",
  "addRules",
  "deleteRulesAndRoutes",
  "deleteItems",
  "deleteAddresses",
  "releaseLinks",
  "deleteLinks",
  "addAddressesToDownedLinks",
] as const;

export type Stage = (typeof STAGES)[number];

/** A plan while it is being written. */
export interface Draft extends PlanInput {
  steps: Record<Stage, Step[]>;
  waits: Wait[];
  later: Step[];
  objections: Failure[];
}

export function newDraft(input: PlanInput): Draft {
  const steps = Object.fromEntries(STAGES.map((stage): [Stage, Step[]] => [stage, []])) as Record<Stage, Step[]>;
  return { ...input, steps, waits: [], later: [], objections: [] };
}
