import { setTimeout as sleep } from "node:timers/promises";
import { namespaceIdentity, requireNetAdmin } from "../platform/linux/namespace.js";
import { askDaemon } from "./control/client.js";
import type { Answer, Order } from "./control/protocol.js";
import { type Host, type HostOptions, openHost, openHostIfFree } from "./host.js";

const LOCK_PATIENCE_MS = 10_000;
const POLL_MS = 50;

/** Gives the order to the daemon, if one serves this network; otherwise becomes the writer, and does it `here`. */
export async function throughWriter(
  order: Order,
  options: HostOptions,
  here: (host: Host) => Promise<Answer>,
): Promise<Answer> {
  requireNetAdmin();
  const { namespace } = namespaceIdentity();
  for (const deadline = Date.now() + LOCK_PATIENCE_MS; ; await sleep(POLL_MS)) {
    const answer = await askDaemon(options.runDir, { ...order, namespace });
    if (answer && !answer.isElsewhere) return answer;
    // Another apply will be done soon, and a daemon that is starting will answer soon.
    const host = Date.now() > deadline ? await openHost(options, "write") : await openHostIfFree(options);
    if (!host) continue;
    try {
      return await here(host);
    } finally {
      host.close();
    }
  }
}
