import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { defineProgram } from "../../src/cli/program.js";
import { load } from "../../src/index.js";
import { NETKEEL, newFolder, run } from "../support/index.js";
import { JSON_EXAMPLES, PAGES } from "../support/manual.js";
import { newSite } from "./helpers.js";

const examples = (kind) => JSON_EXAMPLES.filter((example) => example.kind === kind);

test.each(examples("profile"))("the profile $name is valid, without a warning", async ({ text }) => {
  const folder = newFolder();
  folder.write("example.json", text);
  expect((await load(folder.path)).diagnostics).toEqual([]);
});

test("every profile is stamped", () => {
  const folder = newFolder();
  for (const { name, text } of examples("profile")) folder.write(`${name.replace(/\W+/g, "-")}.json`, text);
  const { status, stdout, stderr } = run([...NETKEEL, "stamp", "--check", folder.path]);
  expect(status, stdout + stderr).toBe(0);
});

test.each(examples("settings"))("the settings $name are valid", ({ text }) => {
  const folder = newFolder();
  const flags = ["--config", folder.write("config.json", text), "--strict", folder.write("none.json", [])];
  expect(run([...NETKEEL, "validate", ...flags])).toMatchObject({ status: 0, stderr: "" });
});

test.each(examples("view"))("the view $name can be published", ({ text }) => {
  expect(newSite().tryToPublish(text).status).toBe(0);
});

/** Why the commands' definitions refuse these words, if they do. Nothing is run. */
function refusalOf(words) {
  const disarm = (command) => {
    command.configureOutput({ writeOut() {}, writeErr() {} });
    if (command.commands.length === 0) command.action(() => {});
    command.commands.forEach(disarm);
    return command;
  };
  try {
    disarm(defineProgram()).parse(words, { from: "user" });
    return undefined;
  } catch (error) {
    return error.exitCode === 0 ? undefined : error;
  }
}

/** Optional parts count, the first of several choices stands for all, and so does a sample for a placeholder. */
function wordsOf(line) {
  const samples = { COMMAND: "plan", FORMAT: "netplan", SHELL: "bash", DURATION: "5min" };
  const words = line.replace(/\s(#|\\?\||>).*|\\\|\w+|[[\]…)]/g, "").match(/'[^']*'|"[^"]*"|\S+/g) ?? [];
  return words.map((word) => samples[word] ?? word);
}

test("every command line parses", () => {
  const names = defineProgram().commands.map((command) => command.name());
  // Prose may leave out what a command needs, and tables leave out the program's name.
  const inProse = new RegExp(`(?:^|\\()netkeel ([a-z-].*)|^((?:${names.join("|")}) (?:.* )?\\[?--.*)`);
  const isIncomplete = ({ code }) => /missing|\.help$/i.test(code);
  const lines = PAGES.flatMap(({ path, blocks, prose }) => [
    ...blocks
      .filter(({ language }) => language === "sh" || language === "")
      .flatMap(({ text }) => [...text.matchAll(/^ *(?:\$ |sudo )?(?:netkeel|node dist\/cli.cjs) (.*)/gm)])
      .map(([, line]) => ({ path, line, isWhole: true })),
    ...[...prose.matchAll(/`([^`]+)`/g)]
      .flatMap(([, span]) => inProse.exec(span.replaceAll("\n", " "))?.slice(1).find(Boolean) ?? [])
      .map((line) => ({ path, line, isWhole: false })),
  ]);
  expect(lines.length).toBeGreaterThan(100);
  const refused = lines.flatMap(({ path, line, isWhole }) => {
    const refusal = refusalOf(wordsOf(line));
    return refusal && (isWhole || !isIncomplete(refusal)) ? `${path}: ${line}: ${refusal.message}` : [];
  });
  expect(refused).toEqual([]);
});

const links = PAGES.flatMap(({ path, prose }) =>
  [...prose.replace(/`[^`]*`/g, "").matchAll(/\]\((?!\w+:)([^)#]*)#?([^)]*)\)/g)].map(([, file, anchor]) => ({
    from: path,
    to: file ? join(dirname(path), file) : path,
    anchor,
  })),
);

function anchorsOf(path) {
  const headings = PAGES.find((page) => page.path === path)?.prose.match(/(?<=^#+ ).*/gm) ?? [];
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

test("every relative link leads to a file, and to its heading", () => {
  expect(links.filter(({ to, anchor }) => !existsSync(to) || (anchor && !anchorsOf(to).includes(anchor)))).toEqual([]);
});

test("a link leads to every page of the manual", () => {
  const pages = PAGES.map(({ path }) => path).filter((path) => path.startsWith("docs/"));
  expect(pages.filter((path) => !links.some(({ from, to }) => to === path && from !== path))).toEqual([]);
});
