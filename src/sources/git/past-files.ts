import { NetkeelError, plainReason } from "../../model/error.js";
import type { SourceFile } from "../../model/source-file.js";
import { gitWith } from "./command.js";
import { readCommit } from "./commit-files.js";

const TIMEOUT_MS = 120_000;

/** A directory of a working tree as it was in a commit. One that was not there yet is empty. */
export async function readDirectoryAt(dir: string, ref: string): Promise<SourceFile[]> {
  const git = gitWith({ globals: ["-C", dir], timeoutMs: TIMEOUT_MS });
  try {
    const folder = String(await git(["rev-parse", "--show-prefix"])).replace(/\/?\n$/, "") || ".";
    const commit = await git(["rev-parse", "--verify", "--end-of-options", `${ref}^{commit}`]).catch(() => {
      throw new Error("git knows no such commit");
    });
    return (await readCommit(git, String(commit).trim(), folder)) ?? [];
  } catch (cause) {
    throw new NetkeelError("no-such-ref", `Cannot read ${dir} at ${ref}: ${plainReason(cause)}.`, {
      cause,
      invalidInput: true,
    });
  }
}
