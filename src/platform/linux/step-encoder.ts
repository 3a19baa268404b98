import type { LinkRef } from "../../model/link.js";
import type { Route } from "../../model/route.js";
import type { Observed } from "../../model/state.js";
import type { AddressStep, ChangeLink, ItemStep, RouteStep, RuleStep, Step } from "../../model/step.js";
import { encodeAddress } from "./address-codec.js";
import {
  encodeAddLink,
  encodeAllOptions,
  encodeDeleteLink,
  encodeRename,
  encodeSetting,
  encodeUp,
} from "./link-codec.js";
import { encodeLikeLatest, encodeRoute } from "./route-codec.js";
import { encodeRule } from "./rule-codec.js";
import { NLM_F, RTM, type Writer } from "./wire.js";

/** Stands in for a link that has gone since the plan, so that the kernel answers ENODEV and picks no other. */
const NO_SUCH_LINK = 0x7fffffff;

/** Turns steps into netlink messages. */
export class StepEncoder {
  private latestRoute: RouteStep | undefined;
  private latestSequence = 0;

  constructor(
    private readonly observed: Observed,
    private readonly ownProtocol: number,
  ) {}

  readonly indexOf = (link: LinkRef): number =>
    typeof link === "number" ? link : (this.observed.linkNamed(link)?.index ?? NO_SUCH_LINK);

  readonly encode = (writer: Writer, step: Exclude<Step, ItemStep>): void => {
    if (step.type === "route") this.route(writer, step);
    else if (step.type === "rule") this.rule(writer, step);
    else if (step.type === "address") this.address(writer, step);
    else if (step.op === "add")
      encodeAddLink(
        writer,
        step.linkName,
        step.shape,
        step.shape.parent === undefined ? undefined : this.indexOf(step.shape.parent),
      );
    else if (step.op === "delete") encodeDeleteLink(writer, step.link);
    else this.linkChange(writer, step);
  };

  /** The same change with the link down around it. */
  readonly encodeWhileDown = (writer: Writer, step: ChangeLink): void => {
    const index = this.indexOf(step.link);
    encodeUp(writer, index, false);
    this.linkChange(writer, step);
    const up = step.changes.find((change) => change.setting.key === "up")?.to ?? this.observed.links.get(index)?.up;
    encodeUp(writer, index, up === true);
  };

  private address(writer: Writer, { op, link, address, attributes, isMoved, lifetimes }: AddressStep): void {
    // An address that was added without detection does not turn tentative when the flag is cleared.
    if (isMoved) encodeAddress(writer, op, this.indexOf(link), address, { ...attributes, dad: false }, lifetimes);
    encodeAddress(writer, isMoved ? "change" : op, this.indexOf(link), address, attributes, lifetimes);
  }

  private linkChange(writer: Writer, step: ChangeLink): void {
    const index = this.indexOf(step.link);
    for (const { setting, from, to } of step.changes) {
      if (setting.resetsOthers) {
        const together = step.changes.filter((change) => change.setting.resetsOthers);
        encodeAllOptions(writer, index, this.observed.links.get(index)?.rawOptions ?? "", together);
        continue;
      }
      const namesLink = setting.wire === "link" && typeof to === "string";
      encodeSetting(writer, index, setting, namesLink ? to && this.indexOf(to) : to, from);
    }
    if (step.renamedTo !== undefined) encodeRename(writer, index, step.linkName);
  }

  private route(writer: Writer, step: RouteStep): void {
    const { op, route, beside } = step;
    const latest = writer.length > 0 && writer.sequence === this.latestSequence ? this.latestRoute : undefined;
    this.latestRoute = step;
    this.latestSequence = writer.sequence + 1;
    if (latest?.op === op && latest.beside === beside && differsInPrefixAlone(latest.route, route)) {
      encodeLikeLatest(writer, route);
      return;
    }
    const type = op === "delete" ? RTM.DELROUTE : RTM.NEWROUTE;
    const placing = beside ? NLM_F.APPEND : NLM_F.EXCL;
    const flags = op === "delete" ? 0 : NLM_F.CREATE | (op === "change" ? NLM_F.REPLACE : placing);
    encodeRoute(writer, type, flags, route, this.ownProtocol, this.indexOf);
  }

  private rule(writer: Writer, step: RuleStep): void {
    for (const { rule, protocol } of step.inTheWay ?? []) {
      encodeRule(writer, "add", rule, protocol);
      encodeRule(writer, "delete", rule, protocol);
    }
    encodeRule(writer, step.op, step.rule, step.protocol);
  }
}

function differsInPrefixAlone(one: Route, other: Route): boolean {
  return (
    one.target === other.target &&
    one.family === other.family &&
    one.table === other.table &&
    one.metric === other.metric
  );
}
