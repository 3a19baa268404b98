import { CommanderError } from "commander";
import { NetkeelError, plainReason } from "../model/error.js";
import { withoutCredentials } from "../model/text.js";
import { EXIT, printError } from "./output.js";
import { defineProgram } from "./program.js";

export async function main(argv: readonly string[]): Promise<void> {
  process.on("uncaughtException", (error) => process.exit(reportFailure(error)));
  try {
    await defineProgram().parseAsync(argv);
  } catch (error) {
    process.exitCode = reportFailure(error);
  }
}

function reportFailure(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.invalid;
  if (error instanceof NetkeelError) {
    printError(error);
    return error.invalidInput ? EXIT.invalid : EXIT.failed;
  }
  const hint = "This is a fault in netkeel. NETKEEL_DEBUG=1 shows where it arose.";
  printError(new NetkeelError("internal", withoutCredentials(plainReason(error)), { hint }));
  if (process.env.NETKEEL_DEBUG) console.error(error);
  return EXIT.failed;
}
