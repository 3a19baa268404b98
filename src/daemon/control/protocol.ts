/** The control socket carries one line of JSON each way, and is then closed. */
import { closeSync, openSync } from "node:fs";
import { join } from "node:path";
import type { Consent } from "../host.js";
import type { Report } from "../report.js";
import type { Status } from "../status.js";

export type Request = { command: "status" } | ApplyRequest;

export interface ApplyRequest extends Consent {
  command: "apply";
  source: string;
  /** A daemon in another network namespace, which merely shares /run, gives an empty answer. */
  namespace: string;
  isEmpty: boolean;
}

export interface Answer {
  status?: Status;
  report?: Report;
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
