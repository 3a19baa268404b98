/** The options of ifenslave, and ifupdown2's. */

import { formatDuration, parseDuration } from "../../model/duration.js";
import { BOND_MODES_OF } from "../../model/options/bond.js";
import { bondOption } from "../vocabulary/kernel-options.js";
import { rowOf } from "../vocabulary/words.js";
import type { Link } from "./link.js";
import type { Network } from "./network.js";
import { readPorts } from "./ports.js";

const KERNEL_NAMES = { "ad-sys-priority": "ad-actor-sys-prio", "ad-sys-mac-addr": "ad-actor-system" };
const PORT_LISTS = ["bond-slaves", "bond-ports", "slaves"];
const READ_APART = [...PORT_LISTS, "bond-master", "bond-primary", "bond-queue-id"];

export function readBond(link: Link, network: Network): void {
  const { options } = link;
  if (options.has("bond-master") || ![...PORT_LISTS, "bond-mode"].some((key) => options.has(key))) return;
  link.draft.merge(link, { link: { kind: "bond" } });
  for (const list of options.all(...PORT_LISTS)) readPorts(list, link, ["eth*"], network);
}

/** Once its ports are known. */
export function readBondOptions(link: Link, network: Network): void {
  const { options, draft } = link;
  for (const key of optionKeys(link)) {
    const name = key.slice("bond-".length);
    const settings = key === "bond-arp-ip-target" ? options.all(key) : options.all(key).slice(-1);
    for (const setting of settings) draft.merge(setting, bondOption(rowOf(KERNEL_NAMES, name) ?? name, setting));
  }
  const ports = new Map([...link.ports.keys()].map((port) => [port.section.name, port]));
  for (const owner of [link, ...ports.values()])
    draft.take(owner.options.one("bond-primary"), (list) => {
      const names = list.split().map(({ value }) => value);
      return { bond: { primary: names.find((name) => ports.has(name)) ?? names[0] } };
    });
  dropRefused(link, network);
  for (const pair of options.all("bond-queue-id").flatMap((list) => list.split())) {
    const [name, id = ""] = pair.value.split(":");
    const port = ports.get(name) ?? pair.invalid("a port and a number, such as eth0:1");
    port?.draft.merge(pair, { bondPort: { queueId: pair.with(id).integer() } });
  }
  for (const port of ports.values())
    for (const key of optionKeys(port)) {
      const setting = port.options.one(key);
      // Old guides repeat the bond's options on each port.
      if (setting && setting.value !== options.one(key)?.value)
        network.notes.ineffective(setting.place, `${setting.name} does nothing on a port, and is left out`);
    }
}

function optionKeys({ options }: Link): string[] {
  return options.keys().filter((key) => key.startsWith("bond-") && !READ_APART.includes(key));
}

/** The kernel refuses options that do not fit the rest, and the scripts go on without them. */
function dropRefused({ draft, place }: Link, { notes }: Network): void {
  const { bond = {} } = draft.document;
  const timeOf = (text = ""): number => parseDuration(text) ?? 0;
  const drop = (name: string, reason: string): void => {
    const origin = draft.origins.findLast(({ path }) => path[0] === "bond" && path[1] === name);
    if (Object.hasOwn(bond, name)) notes.ineffective(origin?.place ?? place, `this option does nothing ${reason}`);
    Reflect.deleteProperty(bond, name);
  };
  const mode = bond.mode ?? "balance-rr";
  for (const [name, modes] of BOND_MODES_OF) if (!modes.includes(mode)) drop(name, `in the mode ${mode}`);
  const miimon = timeOf(bond.miimon);
  if (miimon > 0 && timeOf(bond.arpInterval) > 0) drop("arpInterval", "beside bond-miimon");
  if (miimon > 0) drop("arpValidate", "beside bond-miimon");
  for (const name of ["updelay", "downdelay", "peerNotifyDelay"] as const) {
    const delay = timeOf(bond[name]);
    if (delay > 0 && miimon === 0) drop(name, "without bond-miimon");
    // The kernel rounds it down.
    else if (delay > 0) bond[name] = formatDuration(delay - (delay % miimon));
  }
}
