/** Reads a secret from where the host's settings allow. No message holds any of it. */
import { isUtf8 } from "node:buffer";
import { closeSync, constants, fstatSync, openSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { plainReason } from "../../model/error.js";
import {
  DEFAULT_SECRETS_DIR,
  isBelow,
  type Lookup,
  objectionTo,
  outsideOf,
  type Secret,
  type SecretPolicy,
} from "../../model/secret.js";
import { killGroup } from "../processes/group.js";

const MOST_BYTES = 1024 * 1024;
const COMMAND_PATIENCE_MS = 10_000;

export function readSecret(source: Secret, policy: SecretPolicy): Lookup | Promise<Lookup> {
  const { file, credential, command, value = "" } = source;
  const problem = objectionTo(source, policy);
  if (problem !== undefined) return { problem };
  if (command) return runCommand(command);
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
  const refusal = { problem: outsideOf(path, directories) };
  const directory = directories.find((one) => isBelow(path, one));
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

/** What it prints on standard error may hold the secret, and is not kept. */
async function runCommand([program = "", ...args]: readonly string[]): Promise<Lookup> {
  const { spawn } = await import("node:child_process");
  const child = spawn(program, args, { cwd: "/", detached: true, stdio: ["ignore", "pipe", "ignore"] });
  let output = Buffer.alloc(0);
  let timer: NodeJS.Timeout | undefined;
  const fate = await new Promise<string | undefined>((done) => {
    const abandon = (reason: string): void => {
      killGroup(child);
      child.stdout.destroy();
      done(reason);
    };
    timer = setTimeout(abandon, COMMAND_PATIENCE_MS, `did not finish within ${COMMAND_PATIENCE_MS / 1000}s`);
    child.stdout.on("data", (chunk: Buffer) => {
      output = Buffer.concat([output, chunk]);
      if (output.length > MOST_BYTES) abandon(`prints more than ${MOST_BYTES / 2 ** 20} MiB`);
    });
    child.on("error", (error) => done(`cannot be run: ${plainReason(error)}`));
    child.on("close", (code, signal) => done(code === 0 ? undefined : `failed (${code ?? signal})`));
  });
  clearTimeout(timer);
  return fate === undefined ? lookupOf(output) : { problem: `${program} ${fate}` };
}
