import { createHash } from "node:crypto";
import { canonicalJson } from "./json.js";

/** SHA-256 of a value's canonical text, so that a reformat or a CRLF checkout is no edit. */
export function hashJson(value: unknown): string {
  return createHash("sha256").update(canonicalJson(value)).digest("hex");
}
