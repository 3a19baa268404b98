/** What the ifup scripts of Open vSwitch, on Debian and on Red Hat, hand to ovs-vsctl. */
import type { Patch } from "../draft.js";
import type { Notes } from "../import/notes.js";
import { Section } from "../import/section.js";
import type { Setting } from "../import/setting.js";
import type { Lack } from "./lack.js";
import { bridgeOf, type Port, portFor, withColumns } from "./ovs.js";
import { rowOf } from "./words.js";

/** One stanza or file. */
export interface Scripted {
  name: string;
  /** Such as `OVSBridge`. */
  type: Setting;
  options: Setting | undefined;
  extra: Setting | undefined;
  interfaces: Setting | undefined;
  peer: Setting | undefined;
}

type Role = "bridge" | "system" | "internal" | "bond" | "patch";

const ROLES: Readonly<Record<string, Role>> = {
  ovsbridge: "bridge",
  ovsuserbridge: "bridge",
  ovsport: "system",
  ovsintport: "internal",
  ovsbond: "bond",
  ovspatchport: "patch",
};

export function roleOf({ type }: Scripted): Role | undefined {
  return rowOf(ROLES, type.value.toLowerCase());
}

export function scriptedLack(scripted: Scripted): Lack | undefined {
  const { type, options } = scripted;
  if (!roleOf(scripted)) return { at: type, feature: `an Open vSwitch port of the type ${type.value}` };
  const isFake = roleOf(scripted) === "bridge" && /^[^\s=]+\s+\d+$/.test(options?.value ?? "");
  return options && isFake ? { at: options, feature: "a fake bridge of Open vSwitch" } : undefined;
}

export function scriptedBridge(scripted: Scripted, notes: Notes): Patch {
  const { type } = scripted;
  const columns = columnsOf(scripted, "bridge");
  if (/user/i.test(type.value)) columns.add("datapath_type", type.with("netdev"));
  const patch = bridgeOf(columns, notes);
  columns.reportRest();
  return patch;
}

export function scriptedPort(scripted: Scripted, notes: Notes): Port {
  const { name, type, peer, interfaces } = scripted;
  const role = roleOf(scripted);
  const columns = columnsOf(scripted, "port");
  const port: Port = { name, type: role === "internal" || role === "patch" ? role : undefined };
  if (role === "patch") port.peer = peer?.value ?? type.error("a patch port needs its peer");
  if (role === "bond") {
    const names = interfaces?.split().map(({ value }) => value) ?? type.error("a bond needs its interfaces");
    Object.assign(port, portFor(name, names ?? []));
  }
  const whole = withColumns(port, columns, notes);
  columns.reportRest();
  return whole;
}

/** The options are `column=value`. Of the extra commands, those count that set the columns of this very row. */
function columnsOf({ name, type, options, extra }: Scripted, table: string): Section {
  const columns = new Section(name, type.place);
  const add = (word: Setting): void => {
    const [, column = "", value = ""] = /^([^=]*)=?(.*)$/.exec(word.value.replace(/["'\\]/g, "")) ?? [];
    columns.add(
      column.replace(/^[^:]+/, (own) => own.replaceAll("-", "_")),
      word.with(value, `${column} in ${word.name}`),
    );
  };
  const isOwn = (word: Setting | undefined): boolean => word?.value.replace(/["']/g, "") === name;
  for (const command of [options, extra].flatMap((line) => line?.split(/(?:^|\s)--(?=\s)/) ?? [])) {
    const [verb, first, second, ...words] = command.split(/\s+/);
    if (verb?.value.includes("=")) command.split(/\s+/).forEach(add);
    else if (verb?.value === "set" && first?.value.toLowerCase() === table && isOwn(second)) words.forEach(add);
    else if (verb?.value === "set-fail-mode" && isOwn(first) && second) columns.add("fail_mode", second);
    else command.with("", `the command ${verb?.value} in ${command.name}`).lacks();
  }
  return columns;
}
