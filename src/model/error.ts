export interface NetkeelErrorOptions {
  hint?: string;
  cause?: unknown;
  /** The input or the usage is at fault, and nothing was changed. */
  invalidInput?: boolean;
}

/** Every failure that a user is meant to read. `code` is stable; the words are not. */
export class NetkeelError extends Error {
  override readonly name = "NetkeelError";
  readonly hint: string | undefined;
  readonly invalidInput: boolean;

  constructor(
    readonly code: string,
    message: string,
    options: NetkeelErrorOptions = {},
  ) {
    super(message, { cause: options.cause });
    this.hint = options.hint;
    this.invalidInput = options.invalidInput ?? false;
  }
}

/** The `ENOENT`-style code of an error from Node's own modules. */
export function systemCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}

/** An error's cause in plain words, without the code, call and path that Node wraps around it. */
export function plainReason(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return /^(?:\w+ )?E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}
