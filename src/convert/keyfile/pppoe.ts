import type { Draft } from "../draft.js";
import type { Job } from "../import/format.js";
import type { Setting } from "../import/setting.js";
import type { Lack } from "../vocabulary/lack.js";
import { addSession, claimPppName } from "../vocabulary/pppoe.js";
import type { Connection } from "./connection.js";

const PATHS: Readonly<Record<string, string>> = {
  password: "pppoe.password",
  "pppoe-service": "pppoe.service",
  // Only an ifcfg file can say it.
  "pppoe-ac": "pppoe.concentrator",
};

/** Without `pppoe.parent`, a connection names the device below the session, and pppd names the link. */
export function nameSessions(connections: readonly Connection[]): void {
  const taken = new Set(connections.map((one) => one.get("connection.interface-name")?.value));
  for (const connection of connections) {
    const [type, name] = [connection.get("connection.type"), connection.get("connection.interface-name")];
    const parent = type?.value === "pppoe" ? connection.get("pppoe.parent") : undefined;
    if (type?.value !== "pppoe" || (parent && name)) continue;
    connection.set("pppoe.parent", parent ?? name);
    connection.set("connection.interface-name", type.with(claimPppName(taken)));
  }
}

export function sessionLack(connection: Connection): Lack | undefined {
  const at = connection.get("connection.type") ?? connection.implied("", "");
  if (!connection.get("pppoe.username")) return { at, feature: "PPPoE without a user" };
  const device = connection.get("pppoe.parent") ?? connection.get("ethernet.mac-address");
  return device ? undefined : { at, feature: "PPPoE on whichever device there is" };
}

export function addPppoe(connection: Connection, draft: Draft, job: Job): void {
  const one = (key: string): Setting | undefined => {
    const setting = connection.get(PATHS[key] ?? `ppp.${key}`);
    return key.startsWith("refuse-") && !setting?.boolean() ? undefined : setting;
  };
  const user = connection.get("pppoe.username");
  if (user) addSession(draft, user, one, job);
}
