// Fails on an import cycle in src/, or on an import between its parts that the rules forbid.
import { readFileSync } from "node:fs";
import { filesBelow } from "./files-below.js";
import { importViolations } from "./imports/rules.js";

const files = filesBelow("src")
  .filter((name) => name.endsWith(".ts"))
  .map((name) => `src/${name}`);
const violations = importViolations(new Map(files.map((file) => [file, readFileSync(file, "utf8")])));

for (const violation of violations) console.error(violation);
if (violations.length > 0) process.exitCode = 1;
else console.log(`The imports of ${files.length} files keep to the rules.`);
