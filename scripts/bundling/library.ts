import { basename } from "node:path";
import { build } from "esbuild";
import { COMMON_OPTIONS } from "./options.js";
import type { DistFile } from "./write-dist.js";

const ENTRY_POINTS = { index: "src/index.ts", catalog: "src/catalog/index.ts" };

// Bundled CommonJS packages call `require` for Node's own modules, and an ES module has none.
const DEFINE_REQUIRE = 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);';

export async function bundleLibrary(): Promise<{ entries: DistFile[]; chunks: DistFile[]; inputs: string[] }> {
  const { outputFiles, metafile } = await build({
    ...COMMON_OPTIONS,
    entryPoints: ENTRY_POINTS,
    splitting: true,
    format: "esm",
    banner: { js: DEFINE_REQUIRE },
  });
  const files = outputFiles.map(({ path, text }) => ({ name: basename(path), text }));
  const isEntry = (file: DistFile) => basename(file.name, ".js") in ENTRY_POINTS;
  return {
    entries: files.filter(isEntry),
    chunks: files.filter((file) => !isEntry(file)),
    inputs: Object.keys(metafile.inputs),
  };
}
