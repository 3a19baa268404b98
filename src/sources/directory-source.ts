import { resolve } from "node:path";
import type { SourceFile } from "../model/source-file.js";
import type { DirectoryWatcher } from "./directory-watcher.js";
import { readDirectory } from "./scan.js";
import { NONE_VANISHED, type Source } from "./source.js";

export function directorySource(dir: string): Source {
  let listed: SourceFile[] = [];
  let watcher: DirectoryWatcher | undefined;
  return {
    key: resolve(dir),
    name: resolve(dir),
    first() {
      listed = readDirectory(dir);
      return { files: listed, vanished: NONE_VANISHED };
    },
    async watch({ onOffer, onProblem }) {
      // The network comes first, so chokidar is loaded only now.
      const { watchDirectory } = await import("./directory-watcher.js");
      const onFiles = (files: SourceFile[], vanished: ReadonlySet<string>): void => {
        onProblem(undefined);
        onOffer({ files, vanished });
      };
      watcher = watchDirectory(dir, { onFiles, onProblem }, listed);
      listed = [];
    },
    refresh: () => ({ files: watcher?.rescan() ?? readDirectory(dir), vanished: NONE_VANISHED }),
    close: async () => watcher?.close(),
  };
}
