import { statSync } from "node:fs";
import { join } from "node:path";
import { NetkeelError, plainReason, systemCode } from "../../model/error.js";
import type { LogEvent } from "../log.js";
import { type Answer, CONTROL_FORMAT, type Request, requireKnownFormat, SOCKET_NAME, socketPath } from "./protocol.js";

/** An apply is answered only when its probes have ended. */
const PATIENCE_MS = { status: 120_000, forEver: 0, other: 3_600_000 };
const NO_DAEMON: readonly (string | undefined)[] = ["ENOENT", "ENOTDIR", "ECONNREFUSED"];

/** Undefined if no daemon is there. An error that the daemon answers with is thrown. */
export async function askDaemon(
  runDir: string,
  request: Request,
  patienceMs = request.command === "status" ? PATIENCE_MS.status : PATIENCE_MS.other,
): Promise<Answer | undefined> {
  let answer: Answer | undefined;
  const isThere = await converse(runDir, request, patienceMs, (message: Answer) => {
    answer = message;
  });
  if (isThere && !answer) throw new NetkeelError("no-answer", "The daemon did not answer: it ended the connection.");
  return answer;
}

/** Until the daemon ends. Returns false if there is none. */
export function followDaemon(runDir: string, onEvent: (event: LogEvent) => void): Promise<boolean> {
  return converse(runDir, { command: "monitor" }, PATIENCE_MS.forEver, onEvent);
}

export function noDaemon(runDir: string): NetkeelError {
  return new NetkeelError("no-daemon", `No netkeel daemon is running (there is no control socket in ${runDir}).`, {
    hint: "`netkeel run` starts one; `netkeel plan` compares the profiles with the kernel without one.",
  });
}

async function converse<Message>(
  runDir: string,
  request: Request,
  patienceMs: number,
  onMessage: (message: Message) => void,
): Promise<boolean> {
  let release = (): void => undefined;
  try {
    statSync(join(runDir, SOCKET_NAME));
    const { connect } = await import("node:net");
    const { path, done } = socketPath(runDir);
    release = done;
    const socket = connect(path).setEncoding("utf8");
    socket.setTimeout(patienceMs, () => socket.destroy(new Error("it took too long")));
    socket.write(`${JSON.stringify({ format: CONTROL_FORMAT, ...request })}\n`);
    let unfinished = "";
    for await (const chunk of socket) {
      const [first, ...lines] = String(chunk).split("\n");
      lines.unshift(unfinished + first);
      unfinished = lines.pop() ?? "";
      for (const line of lines) onMessage(messageIn(line));
    }
    return true;
  } catch (cause) {
    if (cause instanceof NetkeelError) throw cause;
    if (NO_DAEMON.includes(systemCode(cause))) return false;
    if (systemCode(cause) === "EACCES")
      throw new NetkeelError("not-permitted", `Only root may use the control socket in ${runDir}.`, { cause });
    throw new NetkeelError("no-answer", `The daemon did not answer: ${plainReason(cause)}.`, { cause });
  } finally {
    release();
  }
}

function messageIn<Message>(line: string): Message {
  const { format, ...message } = JSON.parse(line);
  requireKnownFormat({ format }, "daemon");
  const { error }: Answer = message;
  if (typeof error === "object" && error !== null) throw new NetkeelError(error.code, error.message, error);
  return message;
}
