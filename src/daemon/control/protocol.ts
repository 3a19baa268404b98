/** The control socket carries one line of JSON each way, and is then closed. `monitor` gets a line for each event instead. */

import { closeSync, openSync } from "node:fs";
import { join } from "node:path";
import { isJsonObject, memberOf } from "../../catalog/json.js";
import { NetkeelError } from "../../model/error.js";
import { CHOICE_COMMANDS, type ChoiceOrder } from "../devices/choices.js";
import type { Consent } from "../host.js";
import type { Awaited } from "../online.js";
import type { Report } from "../report.js";
import type { Pending } from "../safety/terms.js";
import type { Status } from "../status.js";

export interface ApplyOrder extends Consent {
  command: "apply";
  source: string;
  isEmpty: boolean;
  confirmWithinMs?: number;
}

export type SafetyOrder =
  { command: "checkpoint"; confirmWithinMs: number } | { command: "confirm" } | { command: "rollback" };

export type Order = ApplyOrder | SafetyOrder | ChoiceOrder;

export type Request =
  | { command: "status" }
  | { command: "awaited" }
  | { command: "monitor" }
  | { command: "askable"; profile: string }
  | (Order & { namespace: string });

export interface Answer {
  status?: Status;
  awaited?: Awaited[];
  /** The keys of a profile's secrets. */
  askable?: string[];
  report?: Report;
  pending?: Pending;
  /** The daemon serves another network namespace, and merely shares /run. */
  isElsewhere?: true;
  error?: { code: string; message: string; hint?: string; invalidInput: boolean };
}

export const SOCKET_NAME = "control.sock";
const LONGEST_SOCKET_PATH = 107;

/** A path to the socket that fits a sockaddr_un however deep the directory lies, until `done` is called. */
export function socketPath(runDir: string): { path: string; done: () => void } {
  const path = join(runDir, SOCKET_NAME);
  if (Buffer.byteLength(path) <= LONGEST_SOCKET_PATH) return { path, done: () => undefined };
  const fd = openSync(runDir, "r");
  return { path: `/proc/self/fd/${fd}/${SOCKET_NAME}`, done: () => closeSync(fd) };
}

export function parseRequest(text: string): Request {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    value = undefined;
  }
  const [command, source, namespace, time] = ["command", "source", "namespace", "confirmWithinMs"].map((key) =>
    memberOf(value, key),
  );
  const isOn = (key: string): boolean => memberOf(value, key) === true;
  const confirmWithinMs = typeof time === "number" && time > 0 && time < 2 ** 31 ? time : undefined;
  if (command === "status" || command === "awaited" || command === "monitor") return { command };
  const [profile, given] = [memberOf(value, "profile"), memberOf(value, "secrets")];
  if (command === "askable" && typeof profile === "string") return { command, profile };
  const secrets = isJsonObject(given)
    ? Object.fromEntries(Object.entries(given).map(([key, text]) => [key, String(text)]))
    : undefined;
  if (typeof namespace === "string") {
    if (command === "confirm" || command === "rollback") return { command, namespace };
    if (command === "checkpoint" && confirmWithinMs !== undefined) return { command, namespace, confirmWithinMs };
    const [choice, subject] = [CHOICE_COMMANDS.find((one) => one === command), memberOf(value, "subject")];
    if (choice && typeof subject === "string") return { command: choice, subject, namespace, confirmWithinMs, secrets };
    if (command === "apply" && typeof source === "string") {
      return {
        command,
        namespace,
        source,
        confirmWithinMs,
        isEmpty: isOn("isEmpty"),
        allowEmpty: isOn("allowEmpty"),
        takeOver: isOn("takeOver"),
      };
    }
  }
  throw new NetkeelError("bad-request", "The daemon does not understand the request.", {
    hint: "If netkeel was upgraded, restart the daemon.",
  });
}
