import { CASES } from "./cases/index.js";
import { testInGuest } from "./run-cases.js";

testInGuest(CASES);
