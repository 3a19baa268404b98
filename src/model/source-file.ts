/** A profile file as a source found it. A source hands out the same object for as long as the content stays. */
export type SourceFile = ReadableFile | UnreadableFile;

interface FileNames {
  /** Relative to the source's root, with forward slashes. It names the file's profiles. */
  path: string;
  /** What a message calls the file, so that the user can open it. */
  shownPath: string;
}

export interface ReadableFile extends FileNames {
  bytes: Uint8Array;
  /** It was in force once. A policy that has come since does not take it down. */
  wasAccepted?: true;
}

/** A file, or a folder, that is there and cannot be read. What was known at or below `path` still stands. */
export interface UnreadableFile extends FileNames {
  problem: { code: string; message: string; hint?: string };
}

export const MAX_FILE_BYTES = 256 * 1024 * 1024;
