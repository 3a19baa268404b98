/** resolv.conf is netkeel's while its original waits in the state directory. */

import { accessSync, constants, existsSync, lstatSync, readlinkSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import type { Values } from "../../../model/items/item.js";
import { entriesOf } from "../../../model/options/option.js";
import { draftPathOf } from "../../../storage/atomic.js";
import { textOf } from "../lenient-files.js";
import { replaceFile, replaceWithLink } from "../replace-file.js";
import { type Backend, type Places, stepByStep } from "./backend.js";
import { reloadDnsmasqs } from "./dnsmasq.js";
import { findOriginal, keepOriginal, MARK, type Original, wordsAfter } from "./resolv-conf-original.js";

export const RESOLV_CONF: Backend = {
  read({ places }) {
    const original = findOriginal(places);
    if (!original) return [];
    const text = textOf(places.resolvConf) ?? "";
    const values = { servers: wordsAfter("nameserver", text).join(" "), search: wordsAfter("search", text).join(" ") };
    const edited = original.isInherited || text !== textFor(values, original) || hasStaleDraft(places.resolvConf);
    return [{ type: "resolv-conf", id: "", values: { ...values, edited } }];
  },
  write: stepByStep(({ op, item }, { places }) => {
    if (op === "delete") restore(places);
    else write(places, item.values);
    reloadDnsmasqs(places);
  }),
};

/** Whether the file leads to systemd-resolved, or did before netkeel took it while resolved was away. */
export function pointsAtResolved(places: Places): boolean {
  const path = places.resolvConf;
  const original = textOf(path)?.startsWith(MARK) ? findOriginal(places) : undefined;
  const linkTarget = original ? original.linkTarget : isLink(path) ? readlinkSync(path) : undefined;
  const text = original ? textIn(original) : (textOf(path) ?? "");
  return (
    /\/run\/systemd\/resolve\/|\/lib\/systemd\/resolv\.conf$/.test(linkTarget ?? "") ||
    /^nameserver\s+127\.0\.0\.5[34]\s*$|^# This is \/run\/systemd\/resolve\//m.test(text)
  );
}

function write(places: Places, values: Values): void {
  const original = keepOriginal(places);
  try {
    replaceFile(places.resolvConf, Buffer.from(textFor(values, original)));
  } catch (error) {
    if (original.isNew) rmSync(original.keptIn);
    throw error;
  }
}

/** The original's `options`, such as `ndots`, go on. */
function textFor({ servers = "", search = "" }: Values, original: Original): string {
  const lines = [
    ...(search === "" ? [] : [`search ${search}`]),
    ...entriesOf(servers).map((server) => `nameserver ${server}`),
    ...(textIn(original).match(/^options[ \t][\t -~]*/gm) ?? []),
  ];
  return MARK + lines.map((line) => `${line}\n`).join("");
}

function restore(places: Places): void {
  const [path, original] = [places.resolvConf, findOriginal(places)];
  if (!original) return;
  const { base64, linkTarget, keptIn } = original;
  if (hasStaleDraft(path)) rmSync(draftPathOf(path));
  // What another program has put there since is newer than the original.
  const isAnothers = isLink(path) || textOf(path)?.startsWith(MARK) === false;
  if (isAnothers) return void rmSync(keptIn);
  if (linkTarget !== undefined) replaceWithLink(path, linkTarget);
  else if (base64 !== undefined) replaceFile(path, Buffer.from(base64, "base64"));
  else rmSync(path, { force: true });
  rmSync(keptIn);
}

/** A netkeel that was killed as it wrote has left one, which the next write removes. In a read-only folder it cannot. */
function hasStaleDraft(path: string): boolean {
  if (!existsSync(draftPathOf(path))) return false;
  try {
    accessSync(dirname(path), constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

function textIn({ base64 = "" }: Original): string {
  return Buffer.from(base64, "base64").toString();
}

function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink();
  } catch {
    return false;
  }
}
