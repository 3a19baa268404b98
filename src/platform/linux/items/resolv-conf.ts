/** resolv.conf is netkeel's while it starts with its line. The original waits in the state directory, across boots. */
import {
  closeSync,
  existsSync,
  fchmodSync,
  fsyncSync,
  ftruncateSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  readlinkSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { systemCode } from "../../../model/error.js";
import type { Values } from "../../../model/items/item.js";
import { entriesOf } from "../../../model/options/option.js";
import { textOf } from "../programs.js";
import { type Backend, type Places, stepByStep } from "./backend.js";

const MARK = "# Written by netkeel, which undoes any edit. The original comes back when no profile brings DNS.\n";
/** A mount point cannot be replaced, and nothing can be made beside a file in a read-only folder. */
const ONLY_IN_PLACE = ["EBUSY", "EROFS", "EACCES", "EPERM", "EXDEV"];

interface Original {
  format: 1;
  /** Neither, if there was no file. */
  base64?: string;
  linkTarget?: string;
}

export const RESOLV_CONF: Backend = {
  read({ places }) {
    const isOwn = existsSync(originalPath(places));
    const text = isOwn ? textOf(places.resolvConf) : undefined;
    if (!text?.startsWith(MARK)) return [];
    const wordsAfter = (keyword: string): string =>
      Array.from(text.matchAll(new RegExp(`^${keyword} (.*)$`, "gm")), ([, words]) => words).join(" ");
    const values = { servers: wordsAfter("nameserver"), search: wordsAfter("search") };
    return [
      { type: "resolv-conf", id: "", values: { ...values, edited: text !== textFor(values, originalOf(places)) } },
    ];
  },
  write: stepByStep(({ op, item }, { places }) => {
    const path = places.resolvConf;
    if (op === "delete") return void restore(places);
    if (!existsSync(originalPath(places))) keepOriginal(places);
    replace(path, Buffer.from(textFor(item.values, originalOf(places))));
  }),
};

/** The original's `options`, such as `ndots`, go on. */
function textFor({ servers = "", search = "" }: Values, { base64 = "" }: Original): string {
  const options =
    Buffer.from(base64, "base64")
      .toString()
      .match(/^options[ \t][\t -~]*/gm) ?? [];
  const lines = [
    ...(search === "" ? [] : [`search ${search}`]),
    ...entriesOf(servers).map((server) => `nameserver ${server}`),
    ...options,
  ];
  return MARK + lines.map((line) => `${line}\n`).join("");
}

function keepOriginal(places: Places): void {
  const path = places.resolvConf;
  const linkTarget = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() ? readlinkSync(path) : undefined;
  const original: Original = {
    format: 1,
    linkTarget,
    base64: linkTarget === undefined && existsSync(path) ? readFileSync(path, "base64") : undefined,
  };
  mkdirSync(places.stateDir, { recursive: true });
  replace(originalPath(places), Buffer.from(JSON.stringify(original)));
}

function restore(places: Places): void {
  const path = places.resolvConf;
  const { base64, linkTarget } = originalOf(places);
  if (linkTarget !== undefined && !lstatSync(path).isSymbolicLink()) {
    rmSync(besidePath(path), { force: true });
    symlinkSync(linkTarget, besidePath(path));
    renameSync(besidePath(path), path);
  } else if (base64 !== undefined) {
    replace(path, Buffer.from(base64, "base64"));
  } else if (linkTarget === undefined) {
    rmSync(path, { force: true });
  }
  rmSync(originalPath(places));
}

/** A symbolic link is replaced, and not followed: its target is another program's file. */
function replace(path: string, content: Buffer): void {
  try {
    rmSync(besidePath(path), { force: true });
    write(besidePath(path), "wx", content);
    renameSync(besidePath(path), path);
  } catch (error) {
    if (existsSync(besidePath(path))) rmSync(besidePath(path));
    if (!ONLY_IN_PLACE.includes(systemCode(error) ?? "") || !lstatSync(path, { throwIfNoEntry: false })?.isFile())
      throw error;
    write(path, "r+", content);
  }
}

/** Truncating comes last, so that a reader never finds the file empty. */
function write(path: string, flags: string, content: Buffer): void {
  const fd = openSync(path, flags);
  try {
    if (flags === "wx") fchmodSync(fd, 0o644);
    writeSync(fd, content);
    ftruncateSync(fd, content.length);
    fsyncSync(fd);
  } finally {
    closeSync(fd);
  }
}

function originalOf(places: Places): Original {
  try {
    return JSON.parse(textOf(originalPath(places)) ?? "");
  } catch {
    return { format: 1, base64: "" };
  }
}

function originalPath({ stateDir }: Places): string {
  return join(stateDir, "original-resolv-conf.json");
}

function besidePath(path: string): string {
  return join(dirname(path), ".netkeel-resolv.new");
}
