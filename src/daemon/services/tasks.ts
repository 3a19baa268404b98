import { setTimeout as sleep } from "node:timers/promises";
import { NetkeelError } from "../../model/error.js";

const RETRY_MS = 10_000;

export interface Task {
  /** A task whose signature changes is started anew. */
  signature: unknown;
  run(signal: AbortSignal): Promise<unknown>;
}

/** Keeps running just the tasks that are wanted. */
export class Tasks {
  private readonly running = new Map<string, { signature: string; control: AbortController }>();

  constructor(private readonly onTrouble: (name: string, message: string) => void) {}

  has(name: string): boolean {
    return this.running.has(name);
  }

  set(wanted: ReadonlyMap<string, Task>): void {
    for (const [name, { signature, control }] of this.running) {
      if (wanted.has(name) && JSON.stringify([wanted.get(name)?.signature]) === signature) continue;
      control.abort();
      this.running.delete(name);
    }
    for (const [name, task] of wanted) {
      if (this.running.has(name)) continue;
      const control = new AbortController();
      this.running.set(name, { signature: JSON.stringify([task.signature]), control });
      void this.persist(name, task, control.signal);
    }
  }

  private async persist(name: string, task: Task, signal: AbortSignal): Promise<void> {
    // Its predecessor's sockets are closed first.
    for (let delay = 0; ; delay = RETRY_MS) {
      try {
        await sleep(delay, undefined, { signal });
        await task.run(signal);
        return;
      } catch (error) {
        if (signal.aborted) return;
        if (!(error instanceof NetkeelError)) throw error;
        this.onTrouble(name, error.message.replace(/^C(.*)\.$/, "c$1"));
      }
    }
  }
}
