import { basename } from "node:path";
import { build, type Plugin } from "esbuild";
import manifest from "../../package.json" with { type: "json" };
import type { DistFile } from "./write-dist.js";

const ENTRY_POINTS = { cli: "src/cli/main.ts", index: "src/index.ts", catalog: "src/catalog/index.ts" };
const SHEBANG = "#!/usr/bin/env node\n";

// Bundled CommonJS packages call `require` for Node's own modules, and an ES module has none.
const DEFINE_REQUIRE = 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);';

/** The generated validators need a few lines of ajv. Loading them from the package would slow every start. */
const bundleAjvRuntime: Plugin = {
  name: "bundle-ajv-runtime",
  setup(plugin) {
    plugin.onResolve({ filter: /^ajv($|\/)/ }, ({ path }) =>
      path.startsWith("ajv/dist/runtime/") ? undefined : { path, external: true },
    );
  },
};

/** `dependencies` stay outside the bundle; any other package that the source imports goes into it. */
export async function bundle(): Promise<{ entries: DistFile[]; chunks: DistFile[]; inputs: string[] }> {
  const { outputFiles, metafile } = await build({
    entryPoints: ENTRY_POINTS,
    outdir: "dist",
    write: false,
    metafile: true,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20.19",
    external: Object.keys(manifest.dependencies).filter((name) => name !== "ajv"),
    plugins: [bundleAjvRuntime],
    // V8 scans all that is loaded, at every start. Names stay, for stack traces.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 120,
    banner: { js: DEFINE_REQUIRE },
  });
  const files = outputFiles.map(({ path, text }) => toDistFile(basename(path), text));
  const isEntry = (file: DistFile) => basename(file.name, ".js") in ENTRY_POINTS;
  return {
    entries: files.filter(isEntry),
    chunks: files.filter((file) => !isEntry(file)),
    inputs: Object.keys(metafile.inputs),
  };
}

function toDistFile(name: string, text: string): DistFile {
  if (name !== basename(manifest.bin.netkeel)) return { name, text };
  return { name, text: text.startsWith("#!") ? text : SHEBANG + text, executable: true };
}
