/** Reads a secret from where the host's settings allow. No message holds any of it. */
import { isUtf8 } from "node:buffer";
import { closeSync, constants, fstatSync, openSync, readFileSync, realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import { plainReason } from "../../model/error.js";
import { DEFAULT_SECRETS_DIR, type Lookup, type Secret } from "../../model/secret.js";

export interface SecretPolicy {
  directories?: readonly string[];
  commands?: readonly string[];
}

const MOST_BYTES = 1024 * 1024;
const COMMAND_PATIENCE_MS = 10_000;

export function readSecret(
  { file, credential, command, value = "" }: Secret,
  policy: SecretPolicy,
): Lookup | Promise<Lookup> {
  if (command) return runCommand(command, policy);
  if (file !== undefined) return readBelow(file, policy.directories ?? [DEFAULT_SECRETS_DIR]);
  if (credential === undefined) return { value };
  const directory = process.env.CREDENTIALS_DIRECTORY;
  return directory
    ? readBelow(join(directory, credential), [directory])
    : { problem: `systemd has passed no credential ${credential} to this process` };
}

function lookupOf(bytes: Buffer): Lookup {
  return { value: bytes.toString(), ...(!isUtf8(bytes) && { base64: bytes.toString("base64") }) };
}

function readBelow(path: string, directories: readonly string[]): Lookup {
  const refusal = {
    problem: `${path} is outside the settings' secrets.directories (${directories.join(", ") || "none"})`,
  };
  const isBelow = (inner: string, outer: string): boolean => inner.startsWith(join(outer, "/"));
  const directory = directories.find((one) => isBelow(resolve(path), one));
  if (directory === undefined) return refusal;
  let fd: number | undefined;
  try {
    const real = realpathSync(path);
    if (!directories.some((one) => isBelow(real, one)) && !isBelow(real, realpathSync(directory))) return refusal;
    fd = openSync(real, constants.O_RDONLY | constants.O_NONBLOCK);
    const stats = fstatSync(fd);
    return stats.isFile() && stats.size <= MOST_BYTES
      ? lookupOf(readFileSync(fd))
      : { problem: `${path} is no small, plain file` };
  } catch (cause) {
    return { problem: `cannot read ${path}: ${plainReason(cause)}` };
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}

async function runCommand(
  [program = "", ...args]: readonly string[],
  { commands = [] }: SecretPolicy,
): Promise<Lookup> {
  if (!commands.includes(program)) return { problem: `${program} is not among the settings' secrets.commands` };
  const { execFile } = await import("node:child_process");
  return new Promise((done) => {
    const limits = {
      timeout: COMMAND_PATIENCE_MS,
      killSignal: "SIGKILL",
      maxBuffer: MOST_BYTES,
      cwd: "/",
      encoding: "buffer",
    } as const;
    execFile(program, args, limits, (error, output) => {
      const fate = error?.killed ? "did not finish" : `failed (${error?.code ?? error?.signal})`;
      done(error ? { problem: `${program} ${fate}` } : lookupOf(output));
    }).stdin?.end();
  });
}
