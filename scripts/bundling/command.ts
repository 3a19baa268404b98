/** The executable: a launcher, and one bundle of every command. A daemon thus never loads a part of a later build. */
import { createHash } from "node:crypto";
import { basename } from "node:path";
import { build, type Plugin } from "esbuild";
import manifest from "../../package.json" with { type: "json" };
import { COMMON_OPTIONS } from "./options.js";
import type { DistFile } from "./write-dist.js";

/** Each takes milliseconds to load. commander needs this one only for subcommands that are programs. */
const withoutChildProcess: Plugin = {
  name: "without-child-process",
  setup(plugin) {
    plugin.onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      importer.includes("commander") ? { path: "nothing", namespace: "empty" } : undefined,
    );
    plugin.onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: "" }));
  },
};

export async function bundleCommand(): Promise<{ command: DistFile; launcher: DistFile; inputs: string[] }> {
  const { outputFiles, metafile } = await build({
    ...COMMON_OPTIONS,
    entryPoints: ["src/cli/main.ts"],
    format: "cjs",
    plugins: [...COMMON_OPTIONS.plugins, withoutChildProcess],
    // A script that comes from bytecode cannot import.
    supported: { "dynamic-import": false },
    define: { "import.meta.filename": "__filename" },
    banner: { js: '(function (module, require, __filename) { "use strict";' },
    footer: { js: "})" },
  });
  // The launcher expects ASCII, and esbuild leaves regular expressions as they are.
  const text = (outputFiles[0]?.text ?? "").replace(
    /[\u0080-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  const name = `command-${createHash("sha256").update(text).digest("hex").slice(0, 12)}.cjs`;
  const launcher = await build({
    ...COMMON_OPTIONS,
    entryPoints: ["src/cli/bin.ts"],
    format: "cjs",
    define: { COMMAND_FILE: JSON.stringify(name) },
    banner: { js: "#!/usr/bin/env node" },
  });
  return {
    command: { name, text },
    launcher: { name: basename(manifest.bin.netkeel), text: launcher.outputFiles[0]?.text ?? "", executable: true },
    inputs: Object.keys(metafile.inputs),
  };
}
