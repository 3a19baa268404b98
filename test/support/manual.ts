/** The project's Markdown, as the tests of its examples read it. */
import { readdirSync, readFileSync } from "node:fs";

export interface Page {
  path: string;
  blocks: { language: string; text: string }[];
  /** All but the blocks. */
  prose: string;
}

const BLOCK = /^ *```(\w*)\n(.*?)^ *```$/gms;

export const PAGES: Page[] = ["docs", "profiles"]
  .flatMap((dir) => readdirSync(dir, { recursive: true, encoding: "utf8" }).map((name) => `${dir}/${name}`))
  .concat("README.md")
  .filter((path) => path.endsWith(".md"))
  .map((path) => {
    const text = readFileSync(path, "utf8");
    const blocks = [...text.matchAll(BLOCK)].map(([, language = "", text = ""]) => ({ language, text }));
    return { path, blocks, prose: text.replace(BLOCK, "") };
  });

export const JSON_EXAMPLES = PAGES.flatMap(({ path, blocks }) =>
  blocks
    .filter(({ language }) => language === "json")
    .map(({ text }, index) => ({ name: `${path} ${index + 1}`, text, kind: kindOf(text) })),
);

function kindOf(text: string): "profile" | "view" | "settings" {
  if (text.includes('"jsonSchemaVersions"')) return "profile";
  return /^\{\s*"version"/.test(text) ? "view" : "settings";
}
