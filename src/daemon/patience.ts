/** `apply` without a daemon sees through the waits that end by themselves. */
import { setTimeout as sleep } from "node:timers/promises";
import { sinceBoot, timerMs } from "../model/duration.js";
import type { Desired } from "../model/state.js";
import type { Wait } from "../model/step.js";
import type { Keeper, Outcome } from "./keeper.js";
import type { Log } from "./log.js";

/** By default the kernel needs at most two seconds to check an IPv6 address, and a network card as long for its carrier. */
const BRIEF_MS = 5000;
const DEFAULT_LEASE_MS = 30_000;
const CONNECTION_MS = 30_000;
const POLL_MS = 50;

/** A host that `isCutOff`, as a new sandbox is, has no server or router to wait for. */
export async function convergeFully(
  keeper: Keeper,
  desired: Desired,
  takeOver: boolean,
  log: Log,
  isCutOff = false,
): Promise<Outcome> {
  const { services } = keeper.resolver;
  const converge = (earlier: Outcome["steps"]): Outcome => {
    const later = keeper.converge(desired, { takeOver, isFatal: () => true });
    if (later.failures.length === 0) keeper.resolver.serve(keeper.desired, keeper.ledger);
    return { ...later, steps: earlier.length > 0 ? earlier.concat(later.steps) : later.steps };
  };
  const start = sinceBoot();
  let outcome = converge([]);
  let connectedAt = start;
  let hasAskedAgain = false;
  for (; outcome.failures.length === 0; outcome = converge(outcome.steps)) {
    // A lease can be asked for only once a helper has connected its link.
    if (sinceBoot() - start < CONNECTION_MS && outcome.waits.some(({ on }) => on === "connection"))
      connectedAt = sinceBoot();
    const elapsed = sinceBoot() - connectedAt;
    const lasts = (wait: Pick<Wait, "on" | "linkName">): boolean =>
      !(isCutOff && wait.on === "lease") && elapsed < patienceFor(wait, keeper);
    const isExpected =
      outcome.waits.some(lasts) ||
      (elapsed < BRIEF_MS && unheardOf(keeper).some((linkName) => lasts({ on: "lease", linkName })));
    if (isExpected || (services.isUnsettled() && elapsed < BRIEF_MS)) {
      log.progress?.show(() => `waiting: ${outcome.waits.find(lasts)?.reason ?? "the network has not answered yet"}`);
      await sleep(POLL_MS);
    } else if (!hasAskedAgain && outcome.steps.length > 0 && outcome.waits.some(({ on }) => on === "name")) {
      // The name server may be behind what has just been set up.
      hasAskedAgain = true;
      await keeper.prepare(desired);
    } else {
      break;
    }
  }
  log.progress?.end();
  services.stop();
  keeper.resolver.helpers.stop();
  if (!isCutOff && outcome.failures.length === 0)
    outcome = { ...outcome, failures: lossesWithoutLease(outcome, keeper) };
  const leasing = [...(keeper.desired.wishes?.links ?? [])].flatMap(([name, { dhcp4, dhcp6 }]) =>
    (dhcp4 ?? dhcp6) && !outcome.waits.some(({ on, linkName }) => on === "lease" && linkName === name) ? name : [],
  );
  if (leasing.length > 0 && !isCutOff && outcome.failures.length === 0)
    log.warn(`nothing will renew the lease of ${leasing.join(", ")}; \`netkeel run\` does that`);
  return outcome;
}

/** A link that has given up its address for a lease which has not come would be left with none. */
function lossesWithoutLease({ steps, waits }: Outcome, { desired }: Keeper): Outcome["failures"] {
  return waits.flatMap(({ on, linkName = "", reason }) => {
    if (on !== "lease" || desired.links.get(linkName)?.addresses.size !== 0) return [];
    const isThereOrOnPort = (name = ""): boolean =>
      name === linkName || desired.links.get(name)?.settings.get("controller") === linkName;
    const step = steps.find((one) => one.type === "address" && one.op === "delete" && isThereOrOnPort(one.linkName));
    return step ? { step, reason } : [];
  });
}

/** The links that lack something which no profile waits for, and which is worth a moment all the same. */
function unheardOf({ desired, platform, resolver }: Keeper): string[] {
  return [...(desired.wishes?.links ?? [])].flatMap(([linkName, { dhcp4, dhcp6, slaac }]) => {
    const link = platform.observed.linkNamed(linkName);
    const facts = link?.carrier ? resolver.services.at(linkName)?.services.facts(link) : undefined;
    const isMissing = facts && ((dhcp4 && !facts.dhcp4) || (dhcp6 && !facts.dhcp6) || (slaac && !facts.routers));
    return isMissing ? linkName : [];
  });
}

function patienceFor({ on, linkName = "" }: Pick<Wait, "on" | "linkName">, keeper: Keeper): number {
  if (on === "dad" || on === "udev" || (on === "profile" && hasTentative(keeper))) return BRIEF_MS;
  if (on === "connection") return POLL_MS;
  if (on !== "lease") return 0;
  const { dhcp4, dhcp6 } = keeper.desired.wishes?.links.get(linkName) ?? {};
  const patience = timerMs(dhcp4?.timeout ?? dhcp6?.timeout) ?? DEFAULT_LEASE_MS;
  if (keeper.resolver.helpers.holdsBack(linkName)) return 0;
  return keeper.platform.observed.linkNamed(linkName)?.carrier ? patience : Math.min(patience, BRIEF_MS);
}

function hasTentative({ platform: { observed } }: Keeper): boolean {
  return [...observed.addresses].some(
    ([index, addresses]) =>
      observed.links.get(index)?.carrier &&
      [...addresses.values()].some(({ tentative, dadFailed }) => tentative && !dadFailed),
  );
}
