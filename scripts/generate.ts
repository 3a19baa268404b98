// Writes everything that derives from schemas/, catalog/ and the commands. With --check, only says which files are stale.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { loadCatalog } from "../src/catalog/catalog.js";
import { generateShapes, generateTypes, generateValidators, generateValidatorTypes } from "./generate-code.js";
import { generateReference } from "./generate-reference.js";
import { readShape } from "./generate-shapes.js";

const profile = readShape("profile.json");
const settings = readShape("settings.json");
const { views } = await loadCatalog(undefined);
const validators = { validateProfile: profile, validateSettings: settings };

const outputs = {
  "src/profile/generated/profile.ts": await generateTypes(profile),
  "src/profile/generated/settings.ts": await generateTypes(settings),
  "src/profile/generated/shapes.ts": generateShapes({ PROFILE_SHAPE: profile, SETTINGS_SHAPE: settings }),
  "src/profile/generated/validators.js": generateValidators(validators, views),
  "src/profile/generated/validators.d.ts": generateValidatorTypes(Object.keys(validators)),
  "docs/reference.md": generateReference(profile, settings, views),
};

for (const [file, content] of Object.entries(outputs)) update(file, content);
// The commands import what has just been written, so they are loaded by a process of their own.
update("man/netkeel.1", execFileSync(process.execPath, ["scripts/run.mjs", "scripts/manual-page.ts"]).toString());

function update(file: string, content: string): void {
  if (existsSync(file) && readFileSync(file, "utf8").replaceAll("\r\n", "\n") === content) return;
  if (process.argv.includes("--check")) {
    console.error(`${file} is stale: run "npm run generate"`);
    process.exitCode = 1;
  } else {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
    console.log(`wrote ${file}`);
  }
}
