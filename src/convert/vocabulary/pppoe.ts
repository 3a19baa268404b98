/** A PPPoE session, by the names of pppd's options. */
import type { Draft } from "../draft.js";
import type { Job } from "../import/format.js";
import { type Setting, UNIT } from "../import/setting.js";
import { noteMissing, passwordOf } from "./secrets.js";

const MOST_MTU = 1500;

/** `one` gives a switch only if it is on. */
export function addSession(draft: Draft, user: Setting, one: (key: string) => Setting | undefined, job: Job): void {
  const [password, pap, chap] = ["password", "refuse-pap", "refuse-chap"].map(one);
  draft.merge(user, { link: { kind: "pppoe" }, pppoe: { user: user.value } });
  if (!password) noteMissing(user, "the password for PPPoE", job.notes);
  if (pap && chap) chap.with("", "the refusal of both PAP and CHAP").lacks();
  else draft.take(pap ?? chap, () => ({ pppoe: { authentication: [pap ? "chap" : "pap"] } }));
  draft.takeEach(
    { one },
    {
      password: (from) => ({ pppoe: { password: passwordOf(from, `${draft.name}.password`, job.drafts) } }),
      "pppoe-service": ({ value }) => ({ pppoe: { service: value || undefined } }),
      "pppoe-ac": ({ value }) => ({ pppoe: { accessConcentrator: value || undefined } }),
      mtu: (from) => ({ link: { mtu: Math.min(from.integer() ?? 0, MOST_MTU) || undefined } }),
      "lcp-echo-interval": (from) => ({ pppoe: { echoInterval: from.integer() ? from.duration(UNIT.s) : undefined } }),
      "lcp-echo-failure": (from) => ({ pppoe: { echoFailures: from.integer() || undefined } }),
    },
  );
}

/** The first name that pppd would give, and that is not in `taken`, to which it is added. */
export function claimPppName(taken: Set<string | undefined>): string {
  let unit = 0;
  while (taken.has(`ppp${unit}`)) unit++;
  taken.add(`ppp${unit}`);
  return `ppp${unit}`;
}
