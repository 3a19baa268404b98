import { posix } from "node:path";

const CORE = ["model", "storage", "catalog", "profile", "desired", "plan", "platform", "services", "sources"];
const ALL_BELOW_CLI = [...CORE, "daemon", "convert"];

/** What each part of src/ may import besides itself: other parts, or single files. */
const MAY_IMPORT: Record<string, string[]> = {
  model: [],
  storage: ["src/model/error.ts"],
  catalog: ["src/model/error.ts", "storage"],
  profile: ["model", "catalog"],
  desired: ["model", "profile"],
  plan: ["model"],
  platform: ["model", "storage"],
  services: ["model", "storage", "platform"],
  sources: ["model", "storage"],
  daemon: CORE,
  convert: ["model", "storage", "catalog", "profile"],
  cli: ALL_BELOW_CLI,
  "index.ts": ALL_BELOW_CLI,
};

/** Packages that stay behind one module. */
const ONLY_IMPORTER: Record<string, string> = { koffi: "src/platform/linux/libc.ts" };

// Both start at the beginning of a line, or with the call itself, which keeps prose about imports out.
const STATIC_IMPORT = /^(?:import\s*|(?:import|export)\s[\w\s,*${}]*?\bfrom\s*)["']([^"']+)["']/gm;
const DYNAMIC_IMPORT = /\b(?:import|require|createRequire\([^)]*\))\(\s*["']([^"']+)["']/g;
const COMMENT = /^\s*\/\*[\s\S]*?\*\/|(?<=^|\s)\/\/.*$/gm;

/** One sentence for each forbidden import and each cycle. `sources` is text by path. Imports of types count too. */
export function importViolations(sources: ReadonlyMap<string, string>): string[] {
  const graph = new Map([...sources].map(([file, text]) => [file, importsOf(file, text)]));
  const forbidden = [...graph].flatMap(([file, imports]) => {
    if (!MAY_IMPORT[partOf(file)]) return [`${file} is in no part that scripts/imports/rules.ts knows`];
    return imports.filter((target) => !mayImport(file, target)).map((target) => `${file} may not import ${target}`);
  });
  return [...forbidden, ...cyclesIn(graph).map((cycle) => `import cycle: ${cycle.join(" → ")}`)];
}

/** Files as paths from the project's root, packages by name. */
function importsOf(file: string, text: string): string[] {
  const code = text.replace(COMMENT, "");
  const specifiers = [...code.matchAll(STATIC_IMPORT), ...code.matchAll(DYNAMIC_IMPORT)].map(([, name = ""]) => name);
  const targets = specifiers.map((name) =>
    name.startsWith(".") ? posix.join(posix.dirname(file), name).replace(/\.js$/, ".ts") : name,
  );
  return [...new Set(targets)];
}

function mayImport(file: string, target: string): boolean {
  const [top = ""] = target.split("/");
  if (["scripts", "test", "bench"].includes(top)) return false;
  if (top !== "src") return (ONLY_IMPORTER[top] ?? file) === file;
  const allowed = [partOf(file), ...(MAY_IMPORT[partOf(file)] ?? [])];
  return allowed.includes(partOf(target)) || allowed.includes(target);
}

function partOf(file: string): string {
  return file.split("/")[1] ?? "";
}

function cyclesIn(graph: ReadonlyMap<string, string[]>): string[][] {
  const cycles: string[][] = [];
  const finished = new Set<string>();
  const visit = (file: string, trail: string[]): void => {
    if (finished.has(file)) return;
    if (trail.includes(file)) {
      cycles.push([...trail.slice(trail.indexOf(file)), file]);
      return;
    }
    for (const target of graph.get(file) ?? []) visit(target, [...trail, file]);
    finished.add(file);
  };
  for (const file of graph.keys()) visit(file, []);
  return cycles;
}
