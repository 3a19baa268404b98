import { onTestFinished } from "vitest";
import { Folder } from "./folder.js";
import { Namespace } from "./namespace.js";

export { eventually } from "./eventually.js";
export { Folder } from "./folder.js";
export { type IpObject, Namespace, NETKEEL } from "./namespace.js";
export { Background, type Outcome, outputOf, run } from "./processes.js";
export { recordChanges, traceWrites, traceWritesOf } from "./recorders.js";

/** A namespace that lasts as long as the running test. */
export async function newNamespace(): Promise<Namespace> {
  const namespace = await Namespace.create();
  onTestFinished(() => namespace.destroy());
  return namespace;
}

/** An empty directory that lasts as long as the running test. */
export function newFolder(): Folder {
  const folder = Folder.temporary();
  onTestFinished(() => folder.remove());
  return folder;
}

/** A profile with these keys that claims the first view. */
export function profile<Keys extends object>(keys: Keys) {
  return { jsonSchemaVersions: ["core-1"], ...keys };
}
