import { expect } from "vitest";
import { imported } from "./helpers.js";

/** `others` are files of the same host. */
export function fromInterfaces(text, others = {}) {
  const result = imported("ifupdown", { interfaces: text, ...others }, ["interfaces"]);
  // Every `inet dhcp` earns this one.
  return { ...result, warnings: result.warnings.filter((text) => !text.includes("DUID")) };
}

/** The profiles of a file that imports without a note. */
export function profilesOf(text, others = {}) {
  const { profiles, errors, warnings } = fromInterfaces(text, others);
  expect([...errors, ...warnings]).toEqual([]);
  return profiles;
}

/** Notes that start with these lines and fit these patterns, and no others. */
export function notesAt(expected) {
  return Object.entries(expected).map(([line, text]) =>
    expect.stringMatching(new RegExp(`^interfaces:${line} .*${text}`)),
  );
}

export const ETH0 = "auto eth0\niface eth0 inet static\naddress 192.0.2.2/24\n";
