import { posix } from "node:path";

/** Where a secret comes from. Exactly one of these is given. */
export interface Secret {
  file?: string;
  credential?: string;
  command?: readonly string[];
  value?: string;
}

/** The secret, or why it is not to be had. One that is no text, such as a PKCS#12 file, also comes in base64. */
export type Lookup = { value: string; base64?: string } | { problem: string };

export interface SecretPolicy {
  directories?: readonly string[];
  commands?: readonly string[];
}

export const DEFAULT_SECRETS_DIR = "/etc/netkeel/secrets";

/** For a value of a valid profile, outside its `metadata`. */
export function isSecret(value: unknown): value is Secret {
  return typeof value === "object" && ["file", "credential", "command", "value"].some((key) => key in (value ?? {}));
}

/** Why the settings rule a source out, as far as its name tells. */
export function objectionTo(
  { file, command: [program] = [] }: Secret,
  { directories = [DEFAULT_SECRETS_DIR], commands = [] }: SecretPolicy,
): string | undefined {
  if (program !== undefined && !commands.includes(program))
    return `${program} is not among the settings' secrets.commands`;
  if (file !== undefined && !directories.some((directory) => isBelow(file, directory)))
    return outsideOf(file, directories);
  return undefined;
}

export function outsideOf(path: string, directories: readonly string[]): string {
  return `${path} is outside the settings' secrets.directories (${directories.join(", ") || "none"})`;
}

export function isBelow(path: string, directory: string): boolean {
  return posix.resolve(path).startsWith(posix.join(directory, "/"));
}

/** Without the byte order mark and the line end that an editor or `echo` adds. */
export function textOfSecret({ value }: { value: string }): string {
  return value.replace(/^\ufeff|\r?\n$/g, "");
}

export function bytesOfSecret({ value, base64 }: { value: string; base64?: string }): Buffer {
  return base64 === undefined ? Buffer.from(value) : Buffer.from(base64, "base64");
}
