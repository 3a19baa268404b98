import { describeAttributes } from "./address.js";
import { describeValues, subjectOf } from "./items/traits.js";
import type { LinkRef, LinkShape } from "./link.js";
import { LINK_SETTINGS } from "./options/link-settings.js";
import { formatOptionValue, type OptionValue } from "./options/option.js";
import { describePlace, describeTarget } from "./route.js";
import { describeRule } from "./rule.js";
import type { AddressStep, LinkStep, RouteStep, SettingChange, Step } from "./step.js";

export type LinkNamer = (link: LinkRef) => string;

/** One line that names the object, with old and new values where it changes. */
export function describeStep(step: Step, linkName: LinkNamer): string {
  switch (step.type) {
    case "link":
      return describeLinkStep(step);
    case "address":
      return describeAddressStep(step);
    case "route":
      return describeRouteStep(step, linkName);
    case "rule":
      return `rule ${describeRule(step.rule)}`;
    case "item":
      return [subjectOf(step.item, step.linkName), describeValues(step.item, step.keys, step.before)]
        .filter(Boolean)
        .join(": ");
  }
}

function describeLinkStep(step: LinkStep): string {
  if (step.op === "delete") return describeShape(step.shape, step.linkName);
  if (step.op === "add") {
    const settings = step.changes.map((change) => describeChange({ ...change, from: undefined }));
    return describeShape(step.shape, step.linkName) + (settings.length > 0 ? `: ${settings.join(", ")}` : "");
  }
  const rename = step.renamedTo === undefined ? [] : [`name ${step.renamedTo} -> ${step.linkName}`];
  return [`link ${step.linkName}`, [...rename, ...step.changes.map(describeChange)].join(", ")]
    .filter(Boolean)
    .join(": ");
}

export function describeShape({ kind, peer, parent, options = {} }: LinkShape, name?: string): string {
  const fixed = Object.entries(options).flatMap(([key, value]) => {
    const setting = LINK_SETTINGS.get(key);
    return setting ? `${setting.name} ${formatOptionValue(setting, value)}` : [];
  });
  return [
    kind,
    name,
    peer && `with peer ${peer}`,
    parent && `on ${parent}`,
    fixed.length > 0 && `(${fixed.join(", ")})`,
  ]
    .filter(Boolean)
    .join(" ");
}

export function describeChange({ setting, from, to }: SettingChange): string {
  const isState = setting.key === "up";
  const format = (value: OptionValue): string => {
    if (isState) return value ? "up" : "down";
    return value === "" ? "none" : setting.wire === "vlans" ? `[${value}]` : formatOptionValue(setting, value);
  };
  return `${isState ? "" : `${setting.key} `}${from === undefined ? "" : `${format(from)} -> `}${format(to)}`;
}

function describeAddressStep({ address, attributes, before, linkName, op }: AddressStep): string {
  const subject = `address ${address.key} on ${linkName}`;
  const now = describeAttributes(address, attributes).join(", ");
  if (before === undefined) return now === "" || op === "delete" ? subject : `${subject}: ${now}`;
  const earlier = describeAttributes(address, before).join(", ");
  return earlier === now ? subject : `${subject}: ${earlier || "plain"} -> ${now || "plain"}`;
}

function describeRouteStep({ route, before }: RouteStep, linkName: LinkNamer): string {
  const now = describeTarget(route, linkName);
  const earlier = before === undefined ? now : describeTarget(before, linkName);
  return `route ${describePlace(route)}${earlier === now ? ` ${now}` : `: ${earlier} -> ${now}`}`;
}
