import { once } from "node:events";
import { rmSync } from "node:fs";
import { createServer, type Socket } from "node:net";
import { isJsonObject } from "../../catalog/json.js";
import { NetkeelError, plainReason } from "../../model/error.js";
import { lockControlSocket } from "../locks.js";
import { type Answer, type Request, socketPath } from "./protocol.js";

const LONGEST_REQUEST = 64 * 1024;

/** Serves only the daemon's own user. Returns the function that ends it. */
export async function serveControl(runDir: string, answer: (request: Request) => Promise<Answer>): Promise<() => void> {
  const unlock = lockControlSocket(runDir);
  const { path, done } = socketPath(runDir);
  const clients = new Set<Socket>();
  const server = createServer({ allowHalfOpen: true }, (client) => {
    clients.add(client.on("close", () => clients.delete(client)));
    serveClient(client, answer);
  });
  // The lock shows that a socket which is still there has no daemon behind it.
  rmSync(path, { force: true });
  // The mode is set as the socket is made, so there is no moment in which others could connect.
  const umask = process.umask(0o177);
  server.listen(path);
  process.umask(umask);
  const stop = (): void => {
    server.close();
    for (const client of clients) client.destroy();
    done();
    unlock();
  };
  try {
    await once(server, "listening");
  } catch (cause) {
    stop();
    throw new NetkeelError("control-socket", `Cannot listen in ${runDir}: ${plainReason(cause)}.`, { cause });
  }
  return stop;
}

function serveClient(client: Socket, answer: (request: Request) => Promise<Answer>): void {
  let text = "";
  client.setEncoding("utf8").on("error", () => client.destroy());
  client.on("end", () => text.includes("\n") || client.destroy());
  client.on("data", async (chunk: string) => {
    if (text.includes("\n")) return;
    text += chunk;
    if (text.length > LONGEST_REQUEST) client.destroy();
    else if (text.includes("\n")) client.end(`${JSON.stringify(await answerOrError(text, answer))}\n`);
  });
}

async function answerOrError(text: string, answer: (request: Request) => Promise<Answer>): Promise<Answer> {
  try {
    return await answer(parseRequest(text));
  } catch (error) {
    if (!(error instanceof NetkeelError)) throw error;
    const { code, message, hint, invalidInput } = error;
    return { error: { code, message, hint, invalidInput } };
  }
}

function parseRequest(text: string): Request {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    value = undefined;
  }
  const { command, source, namespace, isEmpty, allowEmpty, takeOver } = isJsonObject(value)
    ? value
    : ({} as Record<string, unknown>);
  if (command === "status") return { command };
  if (command === "apply" && typeof source === "string" && typeof namespace === "string") {
    return {
      command,
      source,
      namespace,
      isEmpty: isEmpty === true,
      allowEmpty: allowEmpty === true,
      takeOver: takeOver === true,
    };
  }
  throw new NetkeelError("bad-request", "The daemon does not understand the request.", {
    hint: "If netkeel was upgraded, restart the daemon.",
  });
}
