/** Which device a profile gets, and when. */

import type { Setting } from "../import/setting.js";
import { UNIT } from "../import/setting.js";
import { type Connection, entriesOf, inHex, positive } from "./connection.js";
import { groupedBy, type Link } from "./link.js";
import type { KeptLayer } from "./stack.js";

/** netkeel does not match by a device's type, so these are the names that udev and the kernel give. */
const USUAL_NAMES: Readonly<Record<string, string[]>> = {
  ethernet: ["en*", "em*", "eth*"],
  infiniband: ["ib*"],
  wifi: ["wl*"],
};
const MATCH_LISTS = { "interface-name": "name", driver: "driver", path: "path" } as const;
const ON_EVERY_DEVICE = "3";

export function deviceOf({ name, type, connection }: KeptLayer): string {
  // Networks take turns on one radio.
  const unnamed = type.name === "wifi" ? "~any radio" : connection.file.path;
  return name?.value ?? connection.get(`${type.name}.mac-address`)?.value.toLowerCase() ?? unnamed;
}

export function chooseDevice(link: Link): void {
  const { connection, draft, name, type } = link;
  draft.takeEach(connection.section("connection"), {
    "autoconnect-priority": (from) => ({ priority: from.integer() }),
    "wait-device-timeout": (from) => ({ waitDeviceTimeout: positive(from) ? from.duration(UNIT.ms) : undefined }),
  });
  draft.merge(connection, { autoconnect: link.isAutomatic });
  draft.take(connection.get("match.kernel-command-line"), (from) => ({
    when: { kernelCommandLine: patternsOf(from) },
  }));
  const isMultiple = connection.get("connection.multi-connect")?.value === ON_EVERY_DEVICE;
  if (!type.kind) matchDevice(link);
  const { match } = draft.document;
  if (name && (!match || connection.renames)) draft.merge(name, { link: { name: name.value, kind: type.kind } });
  else if (name) draft.merge(name, { match: { name: [`${match?.name ? "&" : ""}${name.value}`] } });
  if (name || connection.get(`${type.name}.mac-address`)) return;
  if (!match?.name && !match?.driver && !match?.path) {
    const names = USUAL_NAMES[type.name] ?? ["*"];
    draft.merge(connection, { match: { name: names } });
    const message = `this connection is for any ${type.name} device; the profile matches the names ${names.join(", ")}`;
    connection.notes.differs(connection.place, message, 'Name the device in "link.name".');
  } else if (!isMultiple && connection.addresses.length === 0) {
    const message = "NetworkManager gives this connection to one of the devices that match, and netkeel to all of them";
    connection.notes.differs(connection.section("match").place, message);
  }
}

function matchDevice({ connection, draft, type }: Link): void {
  for (const [key, list] of Object.entries(MATCH_LISTS))
    draft.take(connection.get(`match.${key}`), (from) => ({ match: { [list]: patternsOf(from) } }));
  draft.take(connection.get(`${type.name}.mac-address`), (from) => ({
    match: { mac: [type.name === "infiniband" ? guidPattern(inHex(from)) : inHex(from).mac()] },
  }));
  draft.take(
    connection.get("ethernet.mac-address-denylist", "mac-address-blacklist") ??
      connection.get("wifi.mac-address-denylist", "mac-address-blacklist"),
    (from) => ({
      match: { mac: entriesOf(from).map((entry) => `!${entry.mac()}`) },
    }),
  );
}

/** Both programs have the same signs before a pattern. */
function patternsOf(setting: Setting): string[] {
  return setting.split(/(?<!\\);/).map(({ value }) => value.replaceAll("\\;", ";"));
}

/** Only the last 8 of the 20 bytes last. */
function guidPattern(mac: Setting): string | undefined {
  if (!/^[\da-f]{2}(:[\da-f]{2}){19}$/i.test(mac.value)) return mac.invalid("an InfiniBand address");
  return `*${mac.value.slice(-24).toLowerCase()}`;
}

/** A controller comes up with its first port, and can bring all of its ports along. */
export function spreadAutoconnect(links: readonly Link[]): void {
  const served = new Set(links.filter(({ isAutomatic }) => isAutomatic).map(({ device }) => device));
  const byConnection = new Map<Connection | undefined, Link>(links.map((link) => [link.connection, link]));
  const ports = groupedBy(links, ({ controller }) => controller?.layer?.connection);
  const active = links.filter(({ isAutomatic }) => isAutomatic);
  for (const { connection, controller } of active) {
    const bringsPorts = connection.get("connection.autoconnect-ports", "autoconnect-slaves")?.value;
    const others = /^(1|y|yes|true)$/i.test(bringsPorts ?? "") ? (ports.get(connection) ?? []) : [];
    for (const other of [byConnection.get(controller?.layer?.connection), ...others]) {
      if (!other || served.has(other.device)) continue;
      other.isAutomatic = true;
      served.add(other.device);
      active.push(other);
    }
  }
}

/** NetworkManager takes one connection for a device, where netkeel adds up profiles of equal priority, except Wi-Fi networks. */
export function breakTies(rivals: readonly Link[]): void {
  const priorityOf = ({ draft }: Link): number => draft.document.priority ?? 0;
  const lastUse = ({ connection }: Link): number => Number(connection.get("connection.timestamp")?.value) || 0;
  const ranked = rivals
    .filter(({ isAutomatic, type }) => isAutomatic && type.name !== "wifi")
    .sort((one, other) => priorityOf(other) - priorityOf(one) || lastUse(other) - lastUse(one));
  let above = Number.POSITIVE_INFINITY;
  for (const link of ranked) {
    const priority = Math.min(priorityOf(link), above - 1);
    above = priority;
    if (priority === priorityOf(link)) continue;
    link.draft.merge(link.connection, { priority });
    const message = `another connection is for the same device, so this one gets the lower priority ${priority}`;
    link.connection.notes.differs(link.connection.place, message, "NetworkManager takes the one that it used last.");
  }
}
