import { existsSync } from "node:fs";
import { linkKind } from "../../model/link-kinds.js";
import { decodeLink, encodeAddLink, encodeDeleteLink, requestLinks } from "./link-codec.js";
import type { Requests } from "./requests.js";

const BAIT = "netkeel-load";

/**
 * The first link of a kind loads its module, and some modules then make `bond0` or `dummy0` by themselves, perhaps
 * under the very name that is wanted. So the module is loaded beforehand, and what that brought is deleted.
 */
export function loadWithoutStrays(requests: Requests, kind: string): void {
  const module = linkKind(kind).moduleWithStrays;
  if (module === undefined || existsSync(`/sys/module/${module}`)) return;
  const linksOfKind = () => requests.read(requestLinks, decodeLink).filter((link) => link.kind === kind);
  if (linksOfKind().length > 0) return;
  requests.write([BAIT], (writer, name) => encodeAddLink(writer, name, { kind }));
  const strays = linksOfKind().filter(({ name }) => name === BAIT || name.replace(/\d+$/, "") === kind);
  requests.write(strays, (writer, { index }) => encodeDeleteLink(writer, index));
}
