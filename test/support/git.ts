import type { Folder } from "./folder.js";
import { outputOf, run } from "./processes.js";

/** Lets git commit, and keeps the user's own settings and repository out of a test. */
export const GIT_ENV = {
  GIT_AUTHOR_NAME: "test",
  GIT_AUTHOR_EMAIL: "test@example.com",
  GIT_COMMITTER_NAME: "test",
  GIT_COMMITTER_EMAIL: "test@example.com",
  GIT_CONFIG_GLOBAL: "/dev/null",
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_DIR: undefined,
  GIT_INDEX_FILE: undefined,
};

/** A working tree whose branch `main` a daemon can follow. */
export class Repository {
  constructor(readonly folder: Folder) {
    this.sh("git init -q -b main");
  }

  sh(script: string): string {
    return outputOf(script, run(["sh", "-ec", script], { cwd: this.folder.path, env: GIT_ENV })).trim();
  }

  /** Writes the files, or with `undefined` removes them. Returns the commit. */
  commit(files: Record<string, unknown>, flags = ""): string {
    for (const [name, content] of Object.entries(files)) {
      if (content === undefined) this.folder.remove(name);
      else this.folder.write(name, content);
    }
    return this.sh(`git add -A; git commit -q --allow-empty -m change ${flags}; git rev-parse HEAD`);
  }
}
