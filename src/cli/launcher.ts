/** Loads the bundled command. Parsing and compiling it takes longer than a small apply, so the build keeps V8's bytecode. */
import { readFileSync, statSync } from "node:fs";
import { Script } from "node:vm";

export interface LoadedCommand {
  main(argv: readonly string[]): Promise<void>;
  /** Of all that has run so far. */
  bytecode(): Buffer;
}

type Bundle = (exports: { exports: Pick<LoadedCommand, "main"> }, load: Load, path: string) => void;
type Load = (name: string) => object;

/** Each takes milliseconds to load, and is imported by code that mostly does not use it. */
const COSTLY_MODULES = ["node:crypto", "node:child_process"];

/** `load` resolves packages for the bundle. Without bytecode for this very Node it is merely slower. */
export function loadCommand(path: string, load: Load): LoadedCommand {
  // The bundle is ASCII, and Latin-1 is a plain copy.
  const script = new Script(readFileSync(path, "latin1"), { filename: path, cachedData: storedBytecode(path) });
  const module = { exports: {} as Pick<LoadedCommand, "main"> };
  const loadLate: Load = (name) =>
    COSTLY_MODULES.includes(name)
      ? new Proxy({}, { get: (_, key) => Reflect.get(load(name), key), ownKeys: () => Reflect.ownKeys(load(name)) })
      : load(name);
  (script.runInThisContext() as Bundle)(module, loadLate, path);
  return { main: module.exports.main, bytecode: () => script.createCachedData() };
}

/** V8 checks its own version, but trusts that the processor and the build are the same. */
export function bytecodePathOf(path: string): string {
  return `${path}.${process.version}-${process.arch}-${statSync(process.execPath).size}.bytecode`;
}

function storedBytecode(path: string): Buffer | undefined {
  try {
    return readFileSync(bytecodePathOf(path));
  } catch {
    return undefined;
  }
}
