/** A catalog on a site that `catalog build` made. The copy that is kept for use offline also shows if history is rewritten. */

import { homedir } from "node:os";
import { basename, join } from "node:path";
import { NetkeelError, plainReason } from "../../model/error.js";
import { isObject, peekRecord, type RecordKind, recordText } from "../../storage/records.js";
import { hashJson } from "../hash.js";
import { memberOf } from "../json.js";
import { entryPath, isSafeName, MANIFEST, readStored, type Stored, viewPath } from "./layout.js";
import { MAX_SCHEMA_BYTES, readJsonIn, replaceFile, type Tree } from "./tree.js";

export const SITE_INDEX = "index.json";
const PATIENCE_MS = 5000;

/** By path in the catalog, each file's text. */
type Files = Map<string, string>;

export const COPY: RecordKind<{ files: Record<string, string> }> = {
  format: 1,
  isSound: ({ files }) => isObject(files) && Object.values(files).every((text) => typeof text === "string"),
};

export interface RemoteOptions {
  /** Where the copy is kept. */
  cacheDir?: string;
  /** Is told when the copy stands in for the site, or cannot be written. */
  warn?: (message: string) => void;
  /** The copy stands in even for a site that has been tampered with. */
  fallsBackAlways?: boolean;
}

export function isUrl(location: string): boolean {
  return /^https?:\/\//i.test(location);
}

export async function remoteTree(
  location: string,
  { cacheDir = defaultCacheDir(), warn, fallsBackAlways }: RemoteOptions,
): Promise<Tree> {
  const base = baseUrlOf(location);
  const copyPath = join(cacheDir, `catalog-${hashJson(base).slice(0, 16)}.json`);
  const copy = readCopy(copyPath, base);
  let files: Files;
  try {
    files = await download(base, copy);
  } catch (error) {
    if (!copy || !(error instanceof NetkeelError) || (error.code !== "catalog-unreachable" && !fallsBackAlways))
      throw error;
    warn?.(`${error.message}; the copy in ${cacheDir} stands in`);
    return treeOf(copy.files, base);
  }
  try {
    const [earlier, record] = [peekRecord(copyPath, COPY), { files: Object.fromEntries(files) }];
    if (JSON.stringify(record) !== JSON.stringify(earlier)) replaceFile(copyPath, recordText(COPY, record));
  } catch (error) {
    warn?.(`${plainReason(error).replace(/\.$/, "")}; the catalog will not be there offline`);
  }
  return treeOf(files, base);
}

/** With a slash at its end. */
export function baseUrlOf(location: string): string {
  const url = isUrl(location) && URL.canParse(location) ? new URL(location) : undefined;
  if (!url || url.username || url.password || url.search || url.hash) {
    throw new NetkeelError(
      "invalid-url",
      "a catalog's URL starts with http:// or https://, and has no credentials, query or fragment",
      { invalidInput: true },
    );
  }
  return url.href.replace(/\/index\.(json|html)$/, "").replace(/\/*$/, "/");
}

async function download(base: string, copy: { files: Files; stored: Stored } | undefined): Promise<Files> {
  const index = readJsonIn(treeOf(new Map([[SITE_INDEX, await fetchText(base + SITE_INDEX)]]), base), SITE_INDEX);
  const listed = memberOf(index, "views");
  if (!Array.isArray(listed))
    throw new NetkeelError("catalog-unreadable", `${base}${SITE_INDEX} is not a catalog's index`, {
      invalidInput: true,
    });
  const files: Files = new Map([
    [MANIFEST, JSON.stringify({ format: memberOf(index, "format"), extends: memberOf(index, "extends") })],
  ]);
  // Another release's built-in views are not ones that this release understands.
  for (const entry of listed.filter((one) => memberOf(one, "builtIn") !== true)) {
    const name = memberOf(entry, "name");
    if (!isSafeName(name))
      throw new NetkeelError("entry-damaged", `${base}${SITE_INDEX} lists a view without a usable name`, {
        invalidInput: true,
      });
    files.set(entryPath(name), JSON.stringify(entry));
    files.set(viewPath(name), copy?.files.get(viewPath(name)) ?? (await fetchText(base + viewPath(name))));
  }
  for (const { entry } of copy?.stored.views ?? []) {
    if (listed.some((one) => memberOf(one, "name") === entry.name && memberOf(one, "sha256") === entry.sha256))
      continue;
    throw new NetkeelError("view-edited", `${base} no longer has the view ${entry.name} as it was first fetched`, {
      hint: "A published view never changes or disappears. If the site was rebuilt on purpose, remove netkeel's cache.",
      invalidInput: true,
    });
  }
  const [damage] = readStored(treeOf(files, base))?.damage ?? [];
  if (damage) throw damage;
  return files;
}

async function fetchText(url: string): Promise<string> {
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(PATIENCE_MS) });
    if (!response.ok || !response.body) throw new Error(`the server answers ${response.status}`);
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of response.body) {
      size += chunk.length;
      if (size > MAX_SCHEMA_BYTES) throw new Error("it is larger than 16 MiB");
      chunks.push(chunk);
    }
    return Buffer.concat(chunks).toString();
  } catch (cause) {
    const reason = plainReason(cause instanceof Error && cause.cause ? cause.cause : cause);
    throw new NetkeelError("catalog-unreachable", `cannot fetch ${url}: ${reason}`, { cause });
  }
}

/** A copy that is damaged or too new is as good as none. */
function readCopy(path: string, base: string): { files: Files; stored: Stored } | undefined {
  try {
    const files: Files = new Map(Object.entries(peekRecord(path, COPY)?.files ?? {}));
    const stored = readStored(treeOf(files, base));
    return stored?.damage.length === 0 ? { files, stored } : undefined;
  } catch (error) {
    if (error instanceof NetkeelError) return undefined;
    throw error;
  }
}

function treeOf(files: Files, base: string): Tree {
  return {
    read: (path) => (files.has(path) ? Buffer.from(files.get(path) ?? "") : undefined),
    list: (folder) => [...files.keys()].filter((path) => path.startsWith(`${folder}/`)).map((path) => basename(path)),
    describe: (path) => base + (path.startsWith("views/") ? path : SITE_INDEX),
  };
}

function defaultCacheDir(): string {
  const { NETKEEL_CACHE_DIR, XDG_CACHE_HOME } = process.env;
  return NETKEEL_CACHE_DIR || join(XDG_CACHE_HOME || join(homedir(), ".cache"), "netkeel");
}
