/** The executable: a launcher, and bundles that each hold a command whole. A daemon thus never loads a part of a later build. */
import { createHash } from "node:crypto";
import { basename } from "node:path";
import { build, type Plugin } from "esbuild";
import manifest from "../../package.json" with { type: "json" };
import { COMMON_OPTIONS } from "./options.js";
import type { DistFile } from "./write-dist.js";

/** These commands are half of the code, and neither `apply` nor the daemon should carry them. */
const BULKY_COMMANDS = ["import", "export", "catalog"];

const withoutBulkyCommands: Plugin = {
  name: "without-bulky-commands",
  setup(plugin) {
    const filter = new RegExp(`/commands/(${BULKY_COMMANDS.join("|")})[./]`);
    plugin.onResolve({ filter }, ({ kind }) => (kind === "dynamic-import" ? { external: true } : undefined));
  },
};

export async function bundleCommand(): Promise<{
  lean: DistFile;
  whole: DistFile;
  launcher: DistFile;
  inputs: string[];
}> {
  const [lean, whole] = await Promise.all([bundleWith([withoutBulkyCommands]), bundleWith([])]);
  const { outputFiles } = await build({
    ...COMMON_OPTIONS,
    entryPoints: ["src/cli/bin.ts"],
    format: "cjs",
    define: { BUNDLES: JSON.stringify({ lean: lean.file.name, whole: whole.file.name, bulky: BULKY_COMMANDS }) },
    banner: { js: "#!/usr/bin/env node" },
  });
  const launcher = { name: basename(manifest.bin.netkeel), text: outputFiles[0]?.text ?? "", executable: true };
  return { lean: lean.file, whole: whole.file, launcher, inputs: whole.inputs };
}

async function bundleWith(plugins: Plugin[]): Promise<{ file: DistFile; inputs: string[] }> {
  const { outputFiles, metafile } = await build({
    ...COMMON_OPTIONS,
    entryPoints: ["src/cli/main.ts"],
    format: "cjs",
    plugins: [...COMMON_OPTIONS.plugins, ...plugins],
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
  return { file: { name, text }, inputs: Object.keys(metafile.inputs) };
}
