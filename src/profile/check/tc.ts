/** How a link's qdiscs, classes and filters hang together. */
import { canonicalHandle, majorOf } from "../../model/items/tc.js";
import { parseRate } from "../../model/units.js";
import type { ClassEntry, FilterEntry, ProfileDocument, QdiscEntry, TcSection } from "../generated/profile.js";
import type { Report } from "../report.js";
import { AddressReader } from "./ip.js";
import { checkOtherLink } from "./link.js";
import { checkBucket, checkQdiscOptions } from "./qdisc-options.js";
import type { Sifted } from "./schema.js";
import { refuseKeys, refuseTwins, requireKeys } from "./values.js";

interface Tree {
  /** By handle. */
  qdiscs: ReadonlyMap<string, Sifted<QdiscEntry>>;
  /** By classid, the parent. */
  classes: ReadonlyMap<string, string>;
  /** An entry was rejected, and may be the one that another is missing. */
  isIncomplete: boolean;
}

const MOST_LEVELS = 8;
const handleOf = (text: string | undefined): string => canonicalHandle(text ?? "");
const isIngress = ({ kind }: Sifted<QdiscEntry>): boolean => kind === "ingress" || kind === "clsact";

export function checkTc({ tc, link }: Sifted<ProfileDocument>, report: Report): void {
  if (tc) report.within("tc", () => checkSection(tc, link?.name, report));
}

function checkSection(
  { qdiscs = [], classes = [], filters }: Sifted<TcSection>,
  own: string | undefined,
  report: Report,
): void {
  const tree: Tree = {
    qdiscs: new Map(qdiscs.flatMap((one) => (one?.handle ? [[handleOf(one.handle), one]] : []))),
    classes: new Map(
      classes.flatMap((one) =>
        one?.classid ? [[handleOf(one.classid), handleOf(one.parent ?? majorOf(one.classid))]] : [],
      ),
    ),
    isIncomplete: [...qdiscs, ...classes].some(
      (one) => !one || Object.values(one).some((value) => value === undefined),
    ),
  };
  refuseTwins(
    "qdiscs",
    qdiscs,
    (one) =>
      tree.isIncomplete ? undefined : `a qdisc at ${isIngress(one) ? "ingress" : handleOf(one.parent ?? "root")}`,
    report,
  );
  refuseTwins("qdiscs", qdiscs, ({ handle }) => handle && `the handle ${handleOf(handle)}`, report);
  refuseTwins("classes", classes, ({ classid }) => classid && `the class ${handleOf(classid)}`, report);
  refuseTwins(
    "filters",
    filters,
    ({ parent, priority }) => (parent && priority ? `priority ${priority} at ${handleOf(parent)}` : undefined),
    report,
  );
  report.each("qdiscs", qdiscs, (qdisc) => {
    checkQdiscPlace(qdisc, tree, report);
    checkQdiscOptions(qdisc, report);
  });
  report.each("classes", classes, (entry) => checkClass(entry, tree, report));
  report.each("filters", filters, (filter) => checkFilter(filter, tree, own, report));
}

function checkQdiscPlace(qdisc: Sifted<QdiscEntry>, tree: Tree, report: Report): void {
  const { kind, parent = isIngress(qdisc) ? "ingress" : "root", handle } = qdisc;
  if (kind === undefined) return;
  if (isIngress(qdisc) !== (parent === "ingress" || parent === "clsact") || (kind === "mq" && parent !== "root"))
    return void report.error(["parent"], "conflicting-keys", `a qdisc of kind ${kind} cannot be attached to ${parent}`);
  if (handle !== undefined && (handleOf(handle) === "0:" || (handleOf(handle) === "ffff:") !== isIngress(qdisc)))
    report.error(
      ["handle"],
      "invalid-value",
      "a handle is from 1: to fffe:, and that of an ingress or clsact is ffff:",
    );
  if (
    qdisc.default !== undefined &&
    !tree.isIncomplete &&
    (majorOf(handleOf(qdisc.default)) !== handleOf(handle) || !isLeaf(handleOf(qdisc.default), tree))
  )
    report.error(["default"], "unknown-class", `${qdisc.default} is none of this qdisc's classes without children`);
  if (!parent.includes(":") || tree.isIncomplete) return;
  const reason =
    whyNoClass(handleOf(parent), tree) ??
    (reachesRoot(qdisc, tree) ? undefined : "the qdiscs stand on each other in a cycle");
  if (reason) report.error(["parent"], "unknown-class", reason);
}

/** Why nothing can be attached to that class, or sent to it. */
function whyNoClass(classid: string, tree: Tree): string | undefined {
  const holder = tree.qdiscs.get(majorOf(classid));
  if (!holder) return `this profile has no qdisc with the handle ${majorOf(classid)}`;
  if (holder.kind === "htb")
    return isLeaf(classid, tree) ? undefined : `${classid} is none of this profile's classes without children`;
  const count = { prio: holder.bands ?? 3, tbf: 1, netem: 1, mq: 0xffff }[String(holder.kind)] ?? 0;
  const minor = Number.parseInt(classid.split(":")[1] ?? "", 16);
  return minor <= count ? undefined : `the ${holder.kind} ${majorOf(classid)} has no class ${classid}`;
}

function isLeaf(classid: string, { classes }: Tree): boolean {
  return classes.has(classid) && ![...classes.values()].includes(classid);
}

function reachesRoot(start: Sifted<QdiscEntry>, { qdiscs }: Tree): boolean {
  let qdisc: Sifted<QdiscEntry> | undefined = start;
  for (let steps = 0; qdisc && steps <= qdiscs.size + 1; steps++) qdisc = qdiscs.get(majorOf(handleOf(qdisc.parent)));
  return qdisc === undefined;
}

function checkClass(entry: Sifted<ClassEntry>, tree: Tree, report: Report): void {
  const { classid, rate, ceil = rate } = entry;
  checkBucket(entry, "rate", "burst", report);
  checkBucket({ ...entry, ceil }, "ceil", "cburst", report);
  if (rate && ceil && parseRate(ceil) < parseRate(rate))
    report.error(["ceil"], "invalid-value", '"ceil" cannot be below "rate"');
  if (classid === undefined || tree.isIncomplete) return;
  const [id, major] = [handleOf(classid), majorOf(handleOf(classid))];
  if (id === major || tree.qdiscs.get(major)?.kind !== "htb")
    return void report.error(
      ["classid"],
      "unknown-class",
      `${classid} cannot be a class of any htb of this profile`,
      'give the qdisc a "handle", such as "1:", and its classes "1:1" and on',
    );
  let above: string | undefined = id;
  for (let level = 0; level < MOST_LEVELS && above !== major; level++) above = tree.classes.get(above ?? "");
  if (above !== major || majorOf(tree.classes.get(id) ?? "") !== major)
    report.error(
      ["parent"],
      "unknown-class",
      `the parents of ${classid} must lead to ${major}, through at most ${MOST_LEVELS - 1} of this profile's classes`,
    );
  else if (!isLeaf(id, tree)) refuseKeys(entry, ["prio", "quantum"], "has no effect in a class with children", report);
}

function checkFilter(filter: Sifted<FilterEntry>, tree: Tree, own: string | undefined, report: Report): void {
  const { kind, match, police, mirred, classid } = filter;
  if (kind && kind !== "u32") refuseKeys(filter, ["match"], "is for a u32 filter", report);
  if (kind && kind !== "fw") refuseKeys(filter, ["mark"], "is for an fw filter", report);
  if (kind === "fw") requireKeys(filter, ["mark"], "an fw filter", report);
  if (Number(filter.mark) === 0) report.error(["mark"], "invalid-value", "0 is no mark");
  if (!["classid", "police", "mirred"].some((key) => key in filter))
    report.error([], "missing-key", 'a filter needs "classid", "police" or "mirred"');
  if (police) report.within("police", () => checkBucket(police, "rate", "burst", report));
  if (mirred) report.within("mirred", () => checkOtherLink(mirred.dev, "dev", own, report));
  if (match) report.within("match", () => checkMatch(filter, report));
  const holder = tree.isIncomplete ? undefined : tree.qdiscs.get(handleOf(filter.parent));
  if (holder && !isIngress(holder) && !["htb", "prio", "fq_codel", "sfq", "cake"].includes(holder.kind ?? ""))
    report.error(["parent"], "wrong-kind", `a ${holder.kind} takes no filters`);
  else if (classid && holder?.kind === "htb" && !tree.classes.has(handleOf(classid)))
    report.error(["classid"], "unknown-class", `this profile has no class ${classid}`);
}

function checkMatch({ match = {}, protocol }: Sifted<FilterEntry>, report: Report): void {
  const reader = new AddressReader(
    { family: protocol === "ip" ? "ipv4" : protocol === "ipv6" ? "ipv6" : undefined },
    report,
  );
  for (const key of ["src", "dst"] as const) reader.network(match[key], key);
  const isIp = protocol === undefined ? "src" in match || "dst" in match : protocol === "ip" || protocol === "ipv6";
  if (!isIp)
    refuseKeys(
      match,
      ["src", "dst", "ipProto", "sport", "dport", "dscp"],
      'needs the filter\'s "protocol" to be "ip" or "ipv6"',
      report,
    );
}
