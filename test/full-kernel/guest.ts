import { CASES } from "./cases/index.js";
import { runCases } from "./guest-runner.js";

await runCases(CASES);
