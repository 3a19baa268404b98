import type { SecretSource } from "../generated/profile.js";
import type { Report } from "../report.js";
import type { Sifted } from "./schema.js";

export function checkSecret(secret: Sifted<SecretSource>, report: Report, { isPublic = false } = {}): void {
  const { file, credential, command, value } = secret;
  if (["file", "credential", "command", "value"].filter((key) => key in secret).length !== 1)
    report.error([], "conflicting-keys", 'a secret has exactly one of "file", "credential", "command" and "value"');
  if (file !== undefined && !isAbsolute(file))
    report.error(["file"], "invalid-value", "a secret's file needs an absolute path");
  if (command?.[0] !== undefined && !isAbsolute(command[0]))
    report.error(["command", 0], "invalid-value", "a secret's program needs an absolute path");
  if (command?.some((word) => word?.includes("\0")))
    report.error(["command"], "invalid-value", "an argument cannot hold a zero byte");
  if (credential !== undefined && /^\.\.?$|[/\0]/.test(credential))
    report.error(["credential"], "invalid-value", "a credential has a name, and no path");
  if (value !== undefined && !isPublic)
    report.warning(
      ["value"],
      "inline-secret",
      "anyone who can read this file, or its history, has the secret",
      'use "file" or "credential"',
    );
}

function isAbsolute(path: string): boolean {
  return path.startsWith("/") && !path.includes("\0");
}
