/** The information elements of a beacon (IEEE 802.11, 9.4.2). Anyone in range can send any bytes. */

export interface Announcement {
  /** Empty if it is hidden. */
  ssid: Buffer;
  /** As `wifi.security` names them; and `wep`, `wpa1` or `other`, which netkeel cannot join. */
  security: string[];
}

const ELEMENT = { SSID: 0, RSN: 48, VENDOR: 221 } as const;
const PRIVACY = 0x10;
const WPA1 = Buffer.from("0050f201", "hex");
/** By the key management suites of the standard's own OUI. */
const SUITES = new Map([
  [0x000f_ac01, "wpa-eap"],
  [0x000f_ac05, "wpa-eap"],
  [0x000f_ac02, "wpa-psk"],
  [0x000f_ac06, "wpa-psk"],
  [0x000f_ac08, "sae"],
]);

export function readElements(bytes: Buffer, capability: number): Announcement {
  const elements: { id: number | undefined; body: Buffer }[] = [];
  for (let at = 0; at + 2 <= bytes.length; at += 2 + bytes.readUInt8(at + 1))
    elements.push({ id: bytes[at], body: bytes.subarray(at + 2, at + 2 + bytes.readUInt8(at + 1)) });
  const bodyOf = (wanted: number): Buffer | undefined => elements.find(({ id }) => id === wanted)?.body;
  const [name = Buffer.alloc(0), rsn] = [bodyOf(ELEMENT.SSID), bodyOf(ELEMENT.RSN)];
  const ssid = Buffer.from(name.some(Boolean) ? name : []);
  if (rsn) return { ssid, security: securityIn(rsn) };
  const hasWpa1 = elements.some(({ id, body }) => id === ELEMENT.VENDOR && body.subarray(0, 4).equals(WPA1));
  return { ssid, security: [hasWpa1 ? "wpa1" : capability & PRIVACY ? "wep" : "open"] };
}

/** Behind the version, the group cipher and the list of pairwise ciphers. */
function securityIn(rsn: Buffer): string[] {
  const countAt = (offset: number): number => (offset + 2 <= rsn.length ? rsn.readUInt16LE(offset) : 0);
  const start = 8 + 4 * countAt(6);
  const found = new Set<string>();
  for (let at = start + 2, left = countAt(start); left > 0 && at + 4 <= rsn.length; left--, at += 4)
    found.add(SUITES.get(rsn.readUInt32BE(at)) ?? "other");
  if (found.size > 1) found.delete("other");
  return found.size > 0 ? [...found] : ["other"];
}
