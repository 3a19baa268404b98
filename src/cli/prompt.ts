import { createInterface } from "node:readline";
import { Writable } from "node:stream";
import { NetkeelError } from "../model/error.js";

/** One line for each label, without echo. Where standard input is no terminal, it is simply read. */
export async function askForSecrets(labels: readonly string[]): Promise<string[]> {
  const terminal = process.stdin.isTTY === true;
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
  const reader = createInterface({ input: process.stdin, output: nowhere, terminal, historySize: 0 });
  reader.on("SIGINT", () => reader.close());
  const lines = reader[Symbol.asyncIterator]();
  const answers: string[] = [];
  try {
    for (const label of labels) {
      if (terminal) process.stderr.write(`${label}: `);
      const { value, done } = await lines.next();
      if (terminal) process.stderr.write("\n");
      if (done)
        throw new NetkeelError("no-answer", `No ${label} was given. Nothing was changed.`, { invalidInput: true });
      answers.push(value);
    }
  } finally {
    reader.close();
  }
  return answers;
}
