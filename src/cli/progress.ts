/** One line on a terminal that tells how long work is getting on. Any other output replaces it. */
import { constants, fstatSync, openSync, writeSync } from "node:fs";
import { sinceBoot } from "../model/duration.js";
import { printable } from "../model/text.js";

const FIRST_AFTER_MS = 300;
const EVERY_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

let dueAt: number | undefined;
let isShown = false;
/** Null if standard error is no terminal. */
let terminal: number | null | undefined;

/** `describe` is asked only if the line is due. */
export function showProgress(describe: () => string): void {
  dueAt ??= sinceBoot() + FIRST_AFTER_MS;
  if (terminal === null || sinceBoot() < dueAt) return;
  dueAt = sinceBoot() + EVERY_MS;
  terminal ??= openTerminal();
  // A line that wraps cannot be cleared.
  if (terminal !== null) isShown = draw(printable(describe()).slice(0, (process.stderr.columns || 80) - 1)) || isShown;
}

export function endProgress(): void {
  if (isShown) draw("");
  isShown = false;
  dueAt = undefined;
}

/** A descriptor of its own that never blocks, since a terminal that has been stopped must not hold up a change. */
function openTerminal(): number | null {
  try {
    if (!fstatSync(2).isCharacterDevice() || !process.stderr.isTTY || process.env.TERM === "dumb") return null;
    return openSync("/proc/self/fd/2", constants.O_WRONLY | constants.O_NONBLOCK | constants.O_NOCTTY);
  } catch {
    return null;
  }
}

function draw(text: string): boolean {
  try {
    return writeSync(terminal ?? 2, CLEAR_LINE + text) > 0;
  } catch {
    return false;
  }
}
