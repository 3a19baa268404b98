import type { Address, AddressAttributes } from "./address.js";
import type { Item, Values } from "./items/item.js";
import { subjectOf } from "./items/traits.js";
import type { Lifetimes } from "./lease.js";
import type { LinkRef, LinkShape } from "./link.js";
import type { LinkSetting } from "./options/link-settings.js";
import type { OptionValue } from "./options/option.js";
import type { ObservedRoute, Route } from "./route.js";
import type { ObservedRule, Rule } from "./rule.js";

/** One change to the host. */
export type Step = LinkStep | AddressStep | RouteStep | RuleStep | ItemStep;

export type LinkStep = AddLink | ChangeLink | DeleteLink;

export type Impact = "none" | "flap" | "recreate";

interface StepBase {
  /** Absent on the removal of a route or rule, whose profile the kernel does not know. */
  profile: string | undefined;
  /** The link under which the step is shown; absent for what is host-wide. */
  linkName: string | undefined;
  impact: Impact;
  /** What a reader should know beyond the change itself. */
  note?: string;
  /** Other programs' routes that cannot outlive the step. A rollback puts them back. */
  casualties?: readonly ObservedRoute[];
}

export interface Failure {
  step: Step;
  reason: string;
}

export interface SettingChange {
  setting: LinkSetting;
  /** Absent where the kernel does not tell. */
  from: OptionValue | undefined;
  to: OptionValue;
}

export interface AddLink extends StepBase {
  type: "link";
  op: "add";
  linkName: string;
  shape: LinkShape;
  /** For the reader. The link is made bare, and the steps marked `completesCreation` set these. */
  changes: readonly SettingChange[];
}

export interface ChangeLink extends StepBase {
  type: "link";
  op: "change";
  linkName: string;
  link: LinkRef;
  /** The name that the link has now, if it is to get `linkName`. */
  renamedTo?: string;
  changes: readonly SettingChange[];
  completesCreation?: true;
  /** The link is down for a moment, as it joins or leaves its controller. */
  cycles?: true;
}

export interface DeleteLink extends StepBase {
  type: "link";
  op: "delete";
  linkName: string;
  link: number;
  shape: LinkShape;
}

export interface AddressStep extends StepBase {
  type: "address";
  op: "add" | "change" | "delete";
  linkName: string;
  link: LinkRef;
  address: Address;
  attributes: AddressAttributes;
  before?: AddressAttributes;
  lifetimes?: Lifetimes;
  /** It has passed duplicate address detection already: on a port or controller of the link, or before a rollback. */
  isMoved?: true;
}

export interface RouteStep extends StepBase {
  type: "route";
  op: "add" | "change" | "delete";
  route: Route;
  /** The route that a change replaces. */
  before?: ObservedRoute;
  /** An add joins other routes in the same place, instead of insisting that the place is free. */
  beside?: true;
  /** The route is there as declared, and only gets netkeel's protocol. */
  adopts?: true;
  /** The kernel made it from an advertisement, and a copy that a rollback put back would keep it from doing so again. */
  isLearnt?: true;
}

export interface RuleStep extends StepBase {
  type: "rule";
  op: "add" | "delete";
  key: string;
  rule: Rule;
  protocol: number;
  /** netkeel's own rules that the kernel would delete instead. Each is first moved behind this one. */
  inTheWay?: readonly ObservedRule[];
}

export interface ItemStep extends StepBase {
  type: "item";
  op: "add" | "change" | "delete";
  /** Absent if it is host-wide. */
  link: LinkRef | undefined;
  /** As it will be, with the values that stay; or as it is, if it goes. */
  item: Item;
  before?: Values;
  /** What changes, or what the profile gives for a new one. */
  keys: readonly string[];
  /** Routers are then asked to advertise, which by themselves they may not do for half an hour. */
  solicitsRouters?: true;
}

/** The kernel object that a step acts on. */
export function objectOf(step: Step): string {
  switch (step.type) {
    case "link":
      return `link ${step.linkName}`;
    case "address":
      return `address ${step.address.key} on ${step.linkName}`;
    case "route":
      return `route ${step.route.key}`;
    case "rule":
      return `rule ${step.key}`;
    case "item":
      return step.item.type === "peer"
        ? `peer ${step.item.id} on ${step.linkName}`
        : subjectOf(step.item, step.linkName);
  }
}

const LEAST_IPV6_MTU = 1280;

/** The kernel drops a link's IPv6 addresses and routes when it goes down, and when its MTU is too small for them. */
export function endsIpv6({ changes, cycles }: ChangeLink): boolean {
  return (
    cycles === true ||
    changes.some(({ setting: { key }, to }) => (key === "up" && !to) || (key === "mtu" && Number(to) < LEAST_IPV6_MTU))
  );
}

/** Something declared that cannot be done yet, and is no failure. */
export interface Wait {
  profile: string;
  linkName: string | undefined;
  /**
   * `dad` ends by itself within seconds; the end of a `conflict` may send no event. A `connection` is being made by a
   * helper. A `helper` that is missing or has died fails its own profile, and undoes nothing.
   */
  on:
    | "device"
    | "carrier"
    | "dad"
    | "conflict"
    | "secret"
    | "name"
    | "udev"
    | "profile"
    | "lease"
    | "connection"
    | "helper";
  reason: string;
  /** Set if it is a route that waits. */
  routeKey?: string;
  /** Profiles contradict each other on this host's devices. A new state with any such is refused. */
  isContradiction?: true;
  /** Meanwhile the link takes no new ports. */
  holdsPorts?: true;
}
