import { spawnSync } from "node:child_process";
import { NetkeelError, plainReason } from "../../model/error.js";
import { MAX_SCHEMA_BYTES, type Tree } from "./tree.js";

/** The directory as it was in a commit of the repository that holds it. */
export function gitTree(directory: string, ref: string): Tree {
  const git = (...args: string[]) => spawnSync("git", ["-C", directory, ...args], { maxBuffer: MAX_SCHEMA_BYTES });
  const fail = (reason: string): never => {
    throw new NetkeelError("no-such-ref", `cannot read ${directory} at ${ref}: ${reason}`, { invalidInput: true });
  };
  const outputOf = (...args: string[]): Buffer => {
    const { error, status, stdout, stderr } = git(...args);
    if (error) fail(`cannot run git: ${plainReason(error)}`);
    return status === 0
      ? stdout
      : fail(
          String(stderr)
            .trim()
            .replace(/^fatal: /, "") || "git knows no such commit",
        );
  };
  const commit = String(outputOf("rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`)).trim();
  const list = (path: string): string[] =>
    String(outputOf("ls-tree", "-z", "--name-only", commit, "--", path))
      .split("\0")
      .filter(Boolean);
  return {
    read: (path) => (list(path).length > 0 ? outputOf("cat-file", "blob", `${commit}:./${path}`) : undefined),
    list: (folder) => list(`${folder}/`).map((path) => path.slice(folder.length + 1)),
    describe: (path) => `${ref}:${path}`,
  };
}
