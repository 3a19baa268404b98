import type { BuildOptions, Plugin } from "esbuild";
import manifest from "../../package.json" with { type: "json" };

/** The generated validators need a few lines of ajv. Loading them from the package would slow every start. */
const bundleAjvRuntime: Plugin = {
  name: "bundle-ajv-runtime",
  setup(plugin) {
    plugin.onResolve({ filter: /^ajv($|\/)/ }, ({ path }) =>
      path.startsWith("ajv/dist/runtime/") ? undefined : { path, external: true },
    );
  },
};

/** `dependencies` stay outside a bundle; any other package that the source imports goes into it. */
export const COMMON_OPTIONS = {
  outdir: "dist",
  write: false,
  metafile: true,
  bundle: true,
  platform: "node",
  target: "node20.19",
  external: Object.keys(manifest.dependencies).filter((name) => name !== "ajv"),
  plugins: [bundleAjvRuntime],
  // Names stay, for stack traces.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 120,
} satisfies BuildOptions;
