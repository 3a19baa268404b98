import { statSync } from "node:fs";
import { join } from "node:path";
import { NetkeelError, plainReason, systemCode } from "../../model/error.js";
import { type Answer, type Request, SOCKET_NAME, socketPath } from "./protocol.js";

const PATIENCE_MS = 120_000;
const NO_DAEMON: readonly (string | undefined)[] = ["ENOENT", "ENOTDIR", "ECONNREFUSED"];

/** Undefined if no daemon is there. An error that the daemon answers with is thrown. */
export async function askDaemon(runDir: string, request: Request): Promise<Answer | undefined> {
  let answer: Answer;
  try {
    statSync(join(runDir, SOCKET_NAME));
    answer = JSON.parse(await exchange(runDir, `${JSON.stringify(request)}\n`));
  } catch (cause) {
    if (NO_DAEMON.includes(systemCode(cause))) return undefined;
    if (systemCode(cause) === "EACCES") {
      throw new NetkeelError("not-permitted", `Only root may use the control socket in ${runDir}.`, { cause });
    }
    const reason = cause instanceof SyntaxError ? "it ended the connection" : plainReason(cause);
    throw new NetkeelError("no-answer", `The daemon did not answer: ${reason}.`, { cause });
  }
  if (answer.error) throw new NetkeelError(answer.error.code, answer.error.message, answer.error);
  return answer;
}

async function exchange(runDir: string, line: string): Promise<string> {
  const { connect } = await import("node:net");
  const { path, done } = socketPath(runDir);
  try {
    const socket = connect(path).setEncoding("utf8");
    socket.setTimeout(PATIENCE_MS, () => socket.destroy(new Error("it took too long")));
    socket.write(line);
    let text = "";
    for await (const chunk of socket) text += chunk;
    return text;
  } finally {
    done();
  }
}
