import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

/** A directory to put files in. Names may have slashes. */
export class Folder {
  constructor(readonly path: string) {
    mkdirSync(path, { recursive: true });
  }

  static temporary(): Folder {
    return new Folder(realpathSync(mkdtempSync(join(tmpdir(), "netkeel-"))));
  }

  pathOf(name: string): string {
    return join(this.path, name);
  }

  folder(name: string): Folder {
    return new Folder(this.pathOf(name));
  }

  /** Text and bytes are written as they are, anything else as JSON. Returns the file's path. */
  write(name: string, content: unknown): string {
    const path = this.pathOf(name);
    const isRaw = typeof content === "string" || content instanceof Uint8Array;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, isRaw ? content : `${JSON.stringify(content, null, 2)}\n`);
    return path;
  }

  /** With no name, removes the folder itself. */
  remove(name = ""): void {
    rmSync(this.pathOf(name), { recursive: true, force: true });
  }
}
