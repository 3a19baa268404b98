/** What a change does to the declared state, without a kernel. */

import { nominalBinding } from "../desired/desire.js";
import { type Merged, merge } from "../desired/merge.js";
import { describeAttributes, initialAttributes } from "../model/address.js";
import { describeChange, describeShape } from "../model/describe-step.js";
import { comparedKeys } from "../model/items/item.js";
import { describeValues, fieldOf, subjectOf } from "../model/items/traits.js";
import type { DesiredLink } from "../model/link.js";
import { LINK_SETTINGS } from "../model/options/link-settings.js";
import type { OptionValue } from "../model/options/option.js";
import { describePlace, describeTarget } from "../model/route.js";
import { describeRule } from "../model/rule.js";
import { isSecret, type Secret } from "../model/secret.js";
import type { Profile } from "../profile/profile.js";
import type { ReportedStep } from "./report.js";

const HELPER_SECTIONS = ["wifi", "ieee8021x", "macsec", "pppoe", "team", "teamPort", "ovs", "firewall"] as const;

interface Declared extends Pick<ReportedStep, "type" | "profile" | "link"> {
  subject: string;
  detail: string;
  /** Turns a change into a recreation, or a flap. */
  shape?: string;
  /** Compared, and never shown. */
  secrets?: string;
}

/** Profiles that hold under the same condition are compared among themselves, so that the result covers every host. */
export function differenceOf(before: readonly Profile[], after: readonly Profile[]): ReportedStep[] {
  const describeLists = (word: string, lists: object = {}): string[] => {
    const parts = Object.entries(lists).map(([key, globs]) => `${key} ${globs.join(" ")}`);
    return parts.length > 0 ? [`${word} ${parts.sort().join(", ")}`] : [];
  };
  const conditionOf = ({ id, document: { when, match, priority, autoconnect } }: Profile): string =>
    [
      ...describeLists("when", when),
      ...describeLists("match", match),
      priority && `priority ${priority}`,
      autoconnect === false && `once ${id} is up`,
    ]
      .filter(Boolean)
      .join("; ");
  return [...new Set([...before, ...after].map(conditionOf))].sort().flatMap((condition) => {
    const declaredBy = (all: readonly Profile[]): Map<string, Declared> => {
      const profiles = all.filter((profile) => conditionOf(profile) === condition);
      return new Map([
        ...declarations(merge(profiles.map(nominalBinding)).desired),
        ...profiles.flatMap(secondaryDeclarations),
        ...profiles.flatMap(helperDeclarations),
        ...profiles.flatMap(conductDeclarations),
      ]);
    };
    const steps = compare(declaredBy(before), declaredBy(after));
    return condition === "" ? steps : steps.map((step) => ({ ...step, note: condition }));
  });
}

function compare(before: Map<string, Declared>, after: Map<string, Declared>): ReportedStep[] {
  const step = (
    op: ReportedStep["op"],
    { type, profile, link }: Declared,
    summary: string,
    impact: ReportedStep["impact"] = "none",
  ): ReportedStep => ({ op, type, summary, profile, impact, link });
  const whole = ({ subject, detail }: Declared): string => `${subject} ${detail}`.trim();
  const steps: ReportedStep[] = [];
  for (const [key, now] of after) {
    const was = before.get(key);
    if (!was) steps.push(step("add", now, whole(now), now.detail === "down" ? "flap" : "none"));
    if (!was || (was.detail === now.detail && was.secrets === now.secrets)) continue;
    const impact = was.shape !== now.shape ? "recreate" : now.detail === "down" ? "flap" : "none";
    steps.push(
      step(
        "change",
        now,
        `${now.subject.replace(/:$/, "")}: ${was.detail || "plain"} -> ${now.detail || "plain"}`,
        impact,
      ),
    );
  }
  for (const [key, was] of before) if (!after.has(key)) steps.push(step("delete", was, whole(was)));
  return steps;
}

function declarations({ links, routes, rules, blockedRules, items, wishes }: Merged): Map<string, Declared> {
  const all = new Map([...links.values()].flatMap(linkDeclarations));
  for (const route of routes.values()) {
    const { hops } = route.target;
    const link = (hops.every((hop) => hop.link === hops[0]?.link) && hops[0]?.link) || null;
    all.set(`route ${route.key}`, {
      type: "route",
      profile: route.profile,
      link,
      subject: `route ${describePlace(route)}`,
      detail: describeTarget(route, String),
    });
  }
  for (const { key, rule, profile } of [...rules.values(), ...blockedRules.values()]) {
    all.set(`rule ${key}`, {
      type: "rule",
      profile,
      link: null,
      subject: `rule ${describeRule(rule)}`,
      detail: blockedRules.has(key) ? "absent" : "",
    });
  }
  for (const [key, item] of items) {
    const { type, profile, link = null, values, secrets = {} } = item;
    const name = "endpoint" in values ? undefined : values["#endpoint"];
    const words = [
      describeValues(item, comparedKeys(values)),
      name && `endpoint ${name}`,
      ...Object.entries(secrets).map(describeSecret),
    ];
    const shape = JSON.stringify(Object.entries(values).filter(([field]) => fieldOf(item, field).fixed));
    all.set(key, {
      type,
      profile,
      link,
      subject: `${subjectOf(item, item.link)}:`,
      detail: words.filter(Boolean).join(", "),
      shape,
      secrets: JSON.stringify(secrets),
    });
  }
  const wish = (type: string, profile: string, link: string | undefined, value: unknown): void => {
    const detail = JSON.stringify(value).replace(/^(\{\}|true)$/, "");
    all.set(`${type} ${link ?? profile}`, {
      type,
      profile,
      link: link ?? null,
      subject: `${type}${link === undefined ? "" : ` on ${link}`}`,
      detail,
    });
  };
  for (const [link, { profile, ...own }] of wishes.links)
    for (const [type, value] of Object.entries(own)) wish(type, profile, link, value);
  for (const { profile, link, ...dns } of wishes.dns) wish("dns", profile, link, dns);
  if (wishes.hostname) wish("hostname", wishes.hostname.profile, undefined, wishes.hostname.name);
  return all;
}

function secondaryDeclarations({ id, document }: Profile): [string, Declared][] {
  return (document.secondaries ?? []).map((other) => [
    `${id} starts ${other}`,
    { type: "secondary", profile: id, link: null, subject: `secondary ${other}`, detail: `after ${id}` },
  ]);
}

/** What a helper makes of a section is known only on its host, so these are compared as they are written. */
function helperDeclarations({ id, document }: Profile): [string, Declared][] {
  const link = document.link?.name ?? null;
  const { ports = [], ...ovs } = document.ovs ?? {};
  const entries = [
    ...HELPER_SECTIONS.flatMap((type) =>
      Object.entries((type === "ovs" ? ovs : document[type]) ?? {}).map(([key, value]) => ({ type, key, value })),
    ),
    ...(document.bond?.mode === "balance-slb" ? [{ type: "slb", key: "nftables rules", value: {} }] : []),
    ...ports.map(({ name, ...value }) => ({ type: "ovs", key: `port ${name}`, value })),
  ];
  return entries.map(({ type, key, value }) => {
    const subject = `${type}${link === null ? "" : ` on ${link}`}: ${key}`;
    const text = JSON.stringify(value);
    const detail = isSecret(value) ? describeSecret(["", value]).trim() : text.replace(/^\{\}$/, "");
    return [subject, { type, profile: id, link, subject, detail, secrets: text }];
  });
}

function conductDeclarations({ id, document: { link, optional, waitDeviceTimeout } }: Profile): [string, Declared][] {
  return Object.entries({ optional, waitDeviceTimeout, recreate: link?.recreate }).flatMap(([key, value]) => {
    const subject = `profile ${id}: ${key}`;
    const declared = { type: "profile", profile: id, link: link?.name ?? null, subject, detail: String(value) };
    return value === undefined ? [] : [[subject, declared] satisfies [string, Declared]];
  });
}

function describeSecret([key, { file, credential, command }]: [string, Secret]): string {
  return `${key} from ${file ?? credential ?? command?.[0] ?? "the profile"}`;
}

function linkDeclarations({ name: link, profile, shape, settings, addresses }: DesiredLink): [string, Declared][] {
  const common = { type: "link", profile, link, subject: `link ${link}:` };
  const kind = shape && describeShape(shape);
  const setTo = ([key, to]: [string, OptionValue]): [string, Declared][] => {
    const setting = LINK_SETTINGS.get(key);
    return setting ? [[`${link} ${key}`, { ...common, detail: describeChange({ setting, from: undefined, to }) }]] : [];
  };
  return [
    ...(kind === undefined ? [] : [[link, { ...common, detail: kind, shape: kind }] satisfies [string, Declared]]),
    ...[...settings].flatMap(setTo),
    ...[...addresses.values()].map((address): [string, Declared] => {
      const detail = describeAttributes(address, { ...initialAttributes(address), ...address.attributes }).join(", ");
      return [
        `${link} ${address.key}`,
        { type: "address", profile: address.profile, link, subject: `address ${address.key} on ${link}`, detail },
      ];
    }),
  ];
}
