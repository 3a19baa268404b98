/** Where a secret comes from. Exactly one of these is given. */
export interface Secret {
  file?: string;
  credential?: string;
  command?: readonly string[];
  value?: string;
}

/** The secret, or why it is not to be had. One that is no text, such as a PKCS#12 file, also comes in base64. */
export type Lookup = { value: string; base64?: string } | { problem: string };

export const DEFAULT_SECRETS_DIR = "/etc/netkeel/secrets";

/** Without the byte order mark and the line end that an editor or `echo` adds. */
export function textOfSecret({ value }: { value: string }): string {
  return value.replace(/^\ufeff|\r?\n$/g, "");
}

export function bytesOfSecret({ value, base64 }: { value: string; base64?: string }): Buffer {
  return base64 === undefined ? Buffer.from(value) : Buffer.from(base64, "base64");
}
