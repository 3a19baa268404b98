import { runCases } from "./guest-runner.js";
import { HELPER_CASES } from "./helper-cases/index.js";

await runCases(HELPER_CASES);
// The helpers that are still running hold nothing up.
process.exit(0);
