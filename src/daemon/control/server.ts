import { once } from "node:events";
import { rmSync } from "node:fs";
import { createServer, type Socket } from "node:net";
import { NetkeelError, plainReason } from "../../model/error.js";
import { lockControlSocket } from "../locks.js";
import { eventOf, type LogEvent } from "../log.js";
import { type Answer, CONTROL_FORMAT, parseRequest, type Request, socketPath } from "./protocol.js";

const LONGEST_REQUEST = 64 * 1024;
const MOST_UNREAD_BYTES = 1024 * 1024;

type Answerer = (request: Exclude<Request, { command: "monitor" }>) => Promise<Answer>;
type Monitors = Set<(event: LogEvent) => void>;

/** Serves only the daemon's own user. Returns the function that ends it. */
export async function serveControl(runDir: string, answer: Answerer, monitors: Monitors): Promise<() => void> {
  const unlock = lockControlSocket(runDir);
  const { path, done } = socketPath(runDir);
  const clients = new Set<Socket>();
  const server = createServer({ allowHalfOpen: true }, (client) => {
    clients.add(client.on("close", () => clients.delete(client)));
    serveClient(client, answer, monitors);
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

function serveClient(client: Socket, answer: Answerer, monitors: Monitors): void {
  let text = "";
  client.setEncoding("utf8").on("error", () => client.destroy());
  client.on("end", () => text.includes("\n") || client.destroy());
  client.on("data", async (chunk: string) => {
    if (text.includes("\n")) return;
    text += chunk;
    if (text.length > LONGEST_REQUEST) client.destroy();
    if (client.destroyed || !text.includes("\n")) return;
    try {
      const request = parseRequest(text);
      if (request.command === "monitor") stream(client, monitors);
      else client.end(lineOf(await answer(request)));
    } catch (error) {
      if (!(error instanceof NetkeelError)) throw error;
      const { code, message, hint, invalidInput } = error;
      client.end(lineOf({ error: { code, message, hint, invalidInput } }));
    }
  });
}

/** A reader that does not keep up is dropped, so that it cannot fill the daemon's memory. */
function stream(client: Socket, monitors: Monitors): void {
  const send = (event: LogEvent): void =>
    void (client.writableLength > MOST_UNREAD_BYTES ? client.destroy() : client.write(lineOf(event)));
  monitors.add(send);
  client.on("end", () => client.destroy()).on("close", () => monitors.delete(send));
  send(eventOf("info", `following the daemon (process ${process.pid})`, { event: "connected" }));
}

function lineOf(value: Answer | LogEvent): string {
  return `${JSON.stringify({ format: CONTROL_FORMAT, ...value })}\n`;
}
