import { expect } from "vitest";
import { imported } from "./helpers.js";

export const UUID = "6f1f0c3e-55d1-4b6e-9d0a-3c1b7a2e9f10";
export const KEY = `${"k".repeat(42)}A=`;
export const PEER = `${"p".repeat(42)}A=`;
export const NO_IP = "[ipv4] | method=disabled | [ipv6] | method=ignore";

/** A file's lines stand between bars. Its type and link are on lines 2 and 3. */
export const file = (type, name, rest = NO_IP) =>
  `[connection] | type=${type} | ${name ? `interface-name=${name}` : ""} | ${rest}`.split(/\s*\|\s+/).join("\n");
export const ipv4 = (name, lines) => file("ethernet", name, `[ipv4] | ${lines} | [ipv6] | method=ignore`);
export const run = (files) => imported("keyfile", files);

export function clean(files) {
  const { profiles, errors, warnings } = run(files);
  expect([...errors, ...warnings]).toEqual([]);
  return profiles;
}
