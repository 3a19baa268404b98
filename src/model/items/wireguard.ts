import { canonicalAddress, familyOf } from "../ip.js";
import type { Field, ItemTraits, Values } from "./item.js";

/** WireGuard drops a session's keys after this long without a handshake. */
const SESSION_SECONDS = 180;
const SECRET: Field = { unit: "secret" };
const PEER_FIELDS: Record<string, Field> = { presharedKey: SECRET, persistentKeepalive: { unit: "time" } };

export const WIREGUARD: ItemTraits = {
  isSetting: true,
  isEarly: () => true,
  subject: () => "wireguard",
  fieldOf: (key) => (key === "privateKey" ? SECRET : undefined),
  // Port 0 asks for any port, and the present one is as good as another.
  tolerates: (key, wanted) => key === "listenPort" && wanted.listenPort === 0,
};

/** `#endpoint` is as the profile has it, and `#handshake` the latest one's time in seconds. */
export const PEER: ItemTraits = {
  isEarly: () => true,
  subject: ({ id }) => `peer ${id.slice(0, 8)}…`,
  fieldOf: (key) => PEER_FIELDS[key],
  // A peer that has roamed is left where it answers, and an endpoint cannot be unset.
  tolerates: (key, wanted, found, notes) =>
    key === "endpoint" &&
    (wanted.endpoint === "" || (isInSession(found) && notes?.["#endpoint"] === wanted["#endpoint"])),
};

export function isInSession(peer: Values): boolean {
  return Date.now() / 1000 - Number(peer["#handshake"] ?? 0) < SESSION_SECONDS;
}

/** Undefined unless the text is 32 bytes in base64. */
export function canonicalKey(text: string): string | undefined {
  return /^[A-Za-z0-9+/]{42}[AEIMQUYcgkosw048]=$/.test(text) ? text : undefined;
}

/** The kernel clamps a private key, as Curve25519 prescribes, and reports it so. */
export function clampedKey(key: string): string {
  const bytes = Buffer.from(key, "base64");
  bytes.writeUInt8(bytes.readUInt8(0) & 248, 0);
  bytes.writeUInt8((bytes.readUInt8(31) & 127) | 64, 31);
  return bytes.toString("base64");
}

/** Reads `HOST:PORT`. `address` is absent if the host is a name. */
export function parseEndpoint(text: string): { host: string; port: number; address: string | undefined } | undefined {
  const [, bracketed, plain, digits] = /^(?:\[([0-9a-f.]*:[0-9a-f:.]+)\]|(\w[\w.-]*)):(\d{1,5})$/i.exec(text) ?? [];
  const [host, port] = [bracketed ?? plain, Number(digits)];
  if (host === undefined || port < 1 || port > 65_535) return undefined;
  const address = canonicalAddress(host);
  return address === undefined && (bracketed || /^[\d.]+$/.test(host)) ? undefined : { host, port, address };
}

export function formatEndpoint(address: string, port: number): string {
  return familyOf(address) === "ipv6" ? `[${address}]:${port}` : `${address}:${port}`;
}
