/** What scripts and programs can depend on, a line each. */
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import manifest from "../../../package.json" with { type: "json" };
import { defineProgram } from "../../../src/cli/program.js";

export function interfaceLines() {
  return [
    ...Object.keys(manifest.bin).map((name) => `bin ${name}`),
    ...Object.keys(manifest.exports).map((path) => `entry ${path}`),
    ...linesOfCommand(defineProgram(), "netkeel"),
    ...exportsOf("src/index.ts").map((name) => `export netkeel ${name}`),
    ...exportsOf("src/catalog/index.ts").map((name) => `export netkeel/catalog ${name}`),
  ];
}

/** A placeholder's name is no part of the interface, but whether there is a value is. */
function linesOfCommand(command, path) {
  const valued = (name, { argChoices }, takesValue) => [
    takesValue ? `${name} VALUE` : name,
    ...(argChoices ?? []).map((choice) => `${name} ${choice}`),
  ];
  const words = [
    ...command.registeredArguments.flatMap((argument, index) => valued(`#${index + 1}`, argument, false)),
    ...command.options.flatMap((option) =>
      [option.short, option.long].filter(Boolean).flatMap((flag) => valued(flag, option, option.required)),
    ),
  ];
  return [
    path,
    ...words.map((word) => `${path} ${word}`),
    ...command.commands.flatMap((inner) => linesOfCommand(inner, `${path} ${inner.name()}`)),
  ];
}

/** From the text, since types are not there at run time. */
function exportsOf(file) {
  const text = readFileSync(file, "utf8");
  const all = (pattern) => Array.from(text.matchAll(pattern), ([, found]) => found);
  return [
    ...all(/^export (?:async )?(?:function|class|const|interface|type) (\w+)/gm),
    ...all(/^export (?:type )?\{([^}]*)\}/gm).flatMap((list) => list.match(/\w+(?=\s*(,|$))/g)),
    ...all(/^export (?:type )?\* from "(.*)\.js"/gm).flatMap((path) => exportsOf(join(dirname(file), `${path}.ts`))),
  ];
}
