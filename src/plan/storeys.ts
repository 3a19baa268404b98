import { type ChangeLink, endsIpv6, type Step } from "../model/step.js";
import type { Draft } from "./draft.js";

/**
 * The batches in which links are made. A link needs its parent's ifindex, which is known only once the parent's batch
 * has run, and takes its parent's MTU as it is then. So a parent's new MTU is moved here from its later step.
 */
export function inStoreys(draft: Draft): Step[][] {
  const batches: Step[][] = [];
  const put = (position: number, step: Step): number => {
    if (!batches[position]?.push(step)) batches[position] = [step];
    return position;
  };
  const changes = new Map(
    draft.steps.configureLinks.flatMap((step) =>
      step.type === "link" && step.op === "change" && !draft.desired.handsOff?.has(step.linkName)
        ? [[step.linkName, step] as const]
        : [],
    ),
  );
  const madeIn = new Map<string, number>();
  const readyIn = new Map<string, number>();
  const whenReady = (name: string | undefined): number => {
    if (name === undefined) return -1;
    const known = readyIn.get(name);
    if (known !== undefined) return known;
    const below = madeIn.get(name) ?? whenReady(draft.desired.links.get(name)?.shape?.parent);
    const mtu = takeMtu(changes.get(name));
    const position = mtu ? put(below + 1, mtu) : below;
    readyIn.set(name, position);
    return position;
  };
  for (const step of draft.steps.createLinks) {
    if (step.type !== "link" || step.op !== "add") continue;
    const position = put(whenReady(step.shape.parent) + 1, step);
    madeIn.set(step.linkName, position).set(step.shape.peer ?? step.linkName, position);
  }
  const emptied = new Set<Step>([...changes.values()].filter((step) => step.changes.length === 0 && !step.renamedTo));
  draft.steps.configureLinks = draft.steps.configureLinks.filter((step) => !emptied.has(step));
  return batches;
}

/** One that costs the link its IPv6 stays where the plan has reckoned with it. */
function takeMtu(step: ChangeLink | undefined): ChangeLink | undefined {
  const mtu = step?.changes.find(({ setting }) => setting.key === "mtu");
  if (!step || !mtu || endsIpv6({ ...step, cycles: undefined, changes: [mtu] })) return undefined;
  step.changes = step.changes.filter((change) => change !== mtu);
  const { type, op, link, linkName, profile, completesCreation } = step;
  return {
    type,
    op,
    link,
    linkName,
    profile,
    changes: [mtu],
    impact: "none",
    ...(completesCreation && { completesCreation }),
  };
}
