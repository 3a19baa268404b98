import type { Drafts } from "../drafts.js";
import type { InputFile } from "./input-file.js";
import type { Inputs } from "./inputs.js";
import type { Notes } from "./notes.js";

export const FORMAT_NAMES = ["netplan", "keyfile", "networkd", "ifupdown", "ifcfg", "nmstate", "cmdline"] as const;

export type FormatName = (typeof FORMAT_NAMES)[number];

export interface Job {
  inputs: Inputs;
  notes: Notes;
  drafts: Drafts;
}

export interface Format {
  /** Where a host keeps such files. Those that exist are read if no path is given. */
  usualPaths: readonly string[];
  /** By its name or its text. No two formats may claim one file. */
  recognises(file: InputFile): boolean;
  /** The paths exist, and are files or directories. Never throws on bad input. */
  import(paths: readonly string[], job: Job): void;
}
