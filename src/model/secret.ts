/** Where a secret comes from. Exactly one of these is given. */
export interface Secret {
  file?: string;
  credential?: string;
  command?: readonly string[];
  value?: string;
}

/** The secret, or why it is not to be had. */
export type Lookup = { value: string } | { problem: string };

export const DEFAULT_SECRETS_DIR = "/etc/netkeel/secrets";
