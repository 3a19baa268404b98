import { HELPER_CASES } from "./helper-cases/index.js";
import { testInGuest } from "./run-cases.js";

testInGuest(HELPER_CASES, "helper-guest.ts");
