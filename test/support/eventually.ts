import { setTimeout as sleep } from "node:timers/promises";

/** Repeats `assertion` until it stops throwing, and returns its result. The limit only ends a wait that is in vain. */
export async function eventually<T>(assertion: () => T | Promise<T>, limitMs = 20_000): Promise<T> {
  const deadline = performance.now() + limitMs;
  for (let pauseMs = 5; ; pauseMs = Math.min(pauseMs * 2, 100)) {
    try {
      return await assertion();
    } catch (error) {
      if (performance.now() > deadline) throw error;
    }
    await sleep(pauseMs);
  }
}
