import { readFileSync, symlinkSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { NETKEEL, newFolder, outputOf, run } from "../support/index.js";

/** What is typed before the tab, and the line after it. */
const LINES = {
  "netkeel wai": "netkeel wait-online",
  "netkeel --config a:b catalog pub": "netkeel --config a:b catalog publish",
  "netkeel apply --conf": "netkeel apply --confi",
  "netkeel import --from netp": "netkeel import --from netplan",
  "netkeel import --from=ifu": "netkeel import --from=ifupdown",
  "netkeel wifi radio of": "netkeel wifi radio off",
  "netkeel plan si": "netkeel plan site/",
  "netkeel export --out=si": "netkeel export --out=site/",
  "netkeel validate site sin": "netkeel validate site single.json",
  "netkeel checkpoint sin": "netkeel checkpoint sin",
  "netkeel gua": "netkeel gua",
};

/** Types each line and a tab into the shell on a terminal, and has it write down what then stands there. */
const TYPIST = `zmodload zsh/zpty
  zpty shell $1
  zpty -w shell "$2; echo re''ady"
  zpty -r shell output '*ready*'
  for line in $@[3,-1]; do
    zpty -w shell "$line"$'\\t\\C-a'"echo >>lines "$'\\C-e'"; echo do''ne"
    zpty -r shell output '*done*'
  done`;

function completed(shell, setUp) {
  const folder = newFolder();
  folder.folder("site");
  folder.write("single.json", []);
  symlinkSync(resolve("dist/cli.cjs"), folder.folder("bin").pathOf("netkeel"));
  const env = { PATH: `${folder.pathOf("bin")}:${process.env.PATH}`, HOME: folder.path, TERM: "dumb" };
  const argv = shell.startsWith("fish") ? ["fish", "-c", setUp] : ["zsh", "-fc", TYPIST, "typist", shell, setUp];
  outputOf(shell, run([...argv, ...Object.keys(LINES)], { cwd: folder.path, env, limitMs: 60_000 }));
  return readFileSync(folder.pathOf("lines"), "utf8").trimEnd().split("\n");
}

test.each([
  ["bash --norc", "source <(netkeel completion bash)"],
  [
    "zsh -f",
    "bindkey -e; setopt no_auto_remove_slash; autoload compinit; compinit -D -u; source <(netkeel completion zsh)",
  ],
  [
    "zsh -f",
    "bindkey -e; setopt no_auto_remove_slash; netkeel completion zsh >_netkeel; fpath+=$PWD; autoload compinit; compinit -D -u",
  ],
])("%s completes commands, flags, choices and paths after: %s", (shell, setUp) => {
  expect(completed(shell, setUp)).toEqual(Object.values(LINES));
});

test("fish offers the same", () => {
  const script = `netkeel completion fish | source
    for line in $argv; echo (complete --do-complete $line | cut -f 1 | sort) >>lines; end; echo end >>lines`;
  const words = Object.values(LINES).map((line) => line.split(" ").at(-1));
  const offers = words.with(2, "--config --confirm-within").with(-2, "").with(-1, "");
  expect(completed("fish", script)).toEqual([...offers, "end"]);
});

test("the man page is sound, and has every command of --help", () => {
  const findings = run(["mandoc", "-Tlint", "-Wwarning", "man/netkeel.1"]).stdout.trim().split("\n");
  expect(findings.filter((line) => !line.includes("missing date"))).toEqual([]);
  const page = outputOf("mandoc", run(["mandoc", "-Tascii", "man/netkeel.1"])).replace(/.[\b]/g, "");
  const commands = run([...NETKEEL, "--help"]).stdout.match(/(?<=^ {2})(?!help)[a-z][a-z-]+/gm);
  expect(commands).toContain("apply");
  for (const command of commands) expect(page).toContain(`\n   netkeel ${command} `);
  expect(page).toContain("--confirm-within <duration>");
});
