import { existsSync } from "node:fs";
import { textOf } from "./lenient-files.js";
import { listensHere } from "./programs.js";

const CONTROL_SOCKET = "/run/udev/control";

/** udev hears only of the links in its own network namespace, and its socket is listed only there. */
export function udevRunsHere(): boolean {
  return existsSync(CONTROL_SOCKET) && listensHere(CONTROL_SOCKET);
}

/** Undefined until udev has finished with the link. */
export function udevProperties(linkIndex: number): Map<string, string> | undefined {
  const text = textOf(`/run/udev/data/n${linkIndex}`);
  const properties = new Map(
    Array.from(text?.matchAll(/^E:([^=\n]+)=(.*)$/gm) ?? [], ([, key = "", value = ""]) => [key, value]),
  );
  return text === undefined || properties.has("ID_RENAMING") || properties.has("ID_PROCESSING")
    ? undefined
    : properties;
}
