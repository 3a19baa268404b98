import { createPrivateKey } from "node:crypto";
import { existsSync } from "node:fs";
import { createSecureContext } from "node:tls";

const SYSTEM_AUTHORITIES = [
  "/etc/ssl/certs/ca-certificates.crt",
  "/etc/pki/tls/certs/ca-bundle.crt",
  "/etc/ssl/ca-bundle.pem",
  "/etc/ssl/cert.pem",
];
const MOST_REMEMBERED = 64;
const verdicts = new Map<string, boolean>();

export function systemAuthorities(): string | undefined {
  return SYSTEM_AUTHORITIES.find((path) => existsSync(path));
}

/** A key that Node cannot read for another reason is left to the supplicant. Trying takes long, and plans are many. */
export function isLocked(base64: string, passphrase: string): boolean {
  const known = verdicts.get(`${base64} ${passphrase}`) ?? tryKey(Buffer.from(base64, "base64"), passphrase);
  if (verdicts.size > MOST_REMEMBERED) verdicts.clear();
  verdicts.set(`${base64} ${passphrase}`, known);
  return known;
}

function tryKey(key: Buffer, passphrase: string): boolean {
  const isPem = key.includes("-----BEGIN");
  try {
    if (isPem) createPrivateKey({ key, passphrase });
    else createSecureContext({ pfx: key, passphrase });
    return false;
  } catch (error) {
    return isPem ? key.includes("ENCRYPTED") : /mac verify failure/.test(String(error));
  }
}
