import { posix, resolve } from "node:path";
import { NetkeelError } from "../../model/error.js";
import { withoutCredentials } from "../../model/text.js";

/** Where in which repository the profiles are. No part of it can pass for an option of git. */
export interface GitLocation {
  url: string;
  ref: string;
  folder: string;
  /** Without credentials. */
  name: string;
}

export function gitLocation(
  { url, ref = "HEAD", path = "." }: { url: string; ref?: string; path?: string },
  hostname: string,
): GitLocation {
  const refuse = (message: string): never => {
    throw new NetkeelError("invalid-git-location", message, { invalidInput: true });
  };
  const scheme = /^([a-z][a-z0-9+.-]*):(?:\/\/|:)/i.exec(url)?.[1];
  if (
    url === "" ||
    /^(?:\w+:\/\/)?(?:[^/@]*@)?\[?-|\p{Cc}/u.test(url) ||
    (scheme !== undefined && !/^(?:https?|ssh|git|file):\/\//.test(url))
  ) {
    refuse(
      "The git URL must be https://, http://, ssh://, git://, file://, HOST:PATH or a local path, and its host cannot start with a hyphen.",
    );
  }
  if (!/^[\p{L}\p{N}_][\p{L}\p{N}_./+@=,#-]*$/u.test(ref) || /\.\.|\/\/|[./]$/.test(ref))
    refuse(`${JSON.stringify(ref)} is not the name of a branch or tag.`);
  if (path.includes("{hostname}") && !/^\w[\w.-]*$/.test(hostname))
    refuse(`The hostname ${JSON.stringify(hostname)} cannot stand in a path.`);
  const folder = posix.normalize(path.replaceAll("{hostname}", hostname).replace(/^\/+|\/+$/g, ""));
  if (folder.split("/").includes("..")) refuse(`The path ${path} leads out of the repository.`);
  const absolute = /^[^/]+:/.test(url) ? url : resolve(url);
  return {
    url: absolute,
    ref,
    folder,
    name: `${withoutCredentials(absolute)}#${ref}${folder === "." ? "" : `:${folder}`}`,
  };
}
