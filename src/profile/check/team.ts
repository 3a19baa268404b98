import { canonicalAddress, familyOf } from "../../model/ip.js";
import type { LinkWatch, ProfileDocument, TeamSection } from "../generated/profile.js";
import type { Report } from "../report.js";
import { listChoices, quote } from "../wording.js";
import type { Sifted } from "./schema.js";
import { checkDuration, refuseKeys } from "./values.js";

const RUNNERS_OF = {
  txHash: ["loadbalance", "lacp"],
  lacpRate: ["lacp"],
  lacpActive: ["lacp"],
  minPorts: ["lacp"],
};
const MILLISECOND = 1000;
/** teamd counts milliseconds in an int. */
const LONGEST_TIME = 0x7fff_ffff * MILLISECOND;

export function checkTeam(document: Sifted<ProfileDocument>, report: Report): void {
  const { team, teamPort } = document;
  if (teamPort && !("link" in document))
    report.keyError(["teamPort"], "missing-key", '"teamPort" needs a "link" to apply to', 'add "link": {"name": …}');
  if (!team) return;
  const { linkWatch } = team;
  report.within("team", () => {
    checkRunner(team, report);
    if (linkWatch) report.within("linkWatch", () => checkLinkWatch(linkWatch, report));
  });
}

function checkRunner(team: Sifted<TeamSection>, report: Report): void {
  const runner = "runner" in team ? team.runner : "roundrobin";
  for (const [key, runners] of Object.entries(RUNNERS_OF)) {
    if (runner && key in team && !runners.includes(runner))
      report.keyError([key], "conflicting-keys", `"${key}" needs the runner ${listChoices(runners.map(quote))}`);
  }
}

function checkLinkWatch(watch: Sifted<LinkWatch>, report: Report): void {
  for (const name of ["interval", "delayUp", "delayDown"] as const) {
    const text = watch[name];
    const range = [name === "interval" ? MILLISECOND : 0, LONGEST_TIME] as const;
    const time = text === undefined ? 0 : checkDuration(text, { name, attribute: 0, wire: "u32" }, report, range);
    if (time && time % MILLISECOND !== 0)
      report.error([name], "invalid-value", `"${name}" must be a whole multiple of 1ms`);
  }
  const kind = "kind" in watch ? watch.kind : "ethtool";
  if (kind === "ethtool") {
    refuseKeys(watch, ["target", "interval", "missedMax"], 'needs the kind "arp_ping" or "nsna_ping"', report);
  } else if (kind) {
    refuseKeys(watch, ["delayUp", "delayDown"], 'needs the kind "ethtool"', report);
    checkTarget(watch, kind === "arp_ping" ? "ipv4" : "ipv6", report);
  }
}

function checkTarget(watch: Sifted<LinkWatch>, family: string, report: Report): void {
  if (!("target" in watch)) report.error(["kind"], "missing-key", `${watch.kind} needs "target", the address to probe`);
  if (watch.target === undefined) return;
  const address = canonicalAddress(watch.target);
  if (address === undefined) report.error(["target"], "invalid-address", `${quote(watch.target)} is not an IP address`);
  else if (familyOf(address) !== family)
    report.error(["target"], "wrong-family", `${watch.kind} needs an ${family.replace("ip", "IP")} address`);
}
