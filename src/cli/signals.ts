const STOP_SIGNALS = ["SIGTERM", "SIGINT", "SIGQUIT"] as const;

/** Resolves to the first signal that asks the process to end. From the call on, none of them ends it by itself. */
export function untilStopped(): Promise<string> {
  return new Promise((stop) => {
    for (const signal of STOP_SIGNALS) process.on(signal, stop);
  });
}
