/** What a supplicant must know of a profile's network: one of Wi-Fi, a wire with 802.1X, or MACsec. */
import { type DesiredItem, definedValues, type Values } from "../../model/items/item.js";
import { canonicalMac } from "../../model/mac.js";
import { bytesOfSecret, type Lookup, type Secret, textOfSecret } from "../../model/secret.js";
import { formatSsid } from "../../model/wifi.js";
import type { Ieee8021xSection, WifiSection } from "../../profile/generated/profile.js";
import type { Profile } from "../../profile/profile.js";
import { securityOf } from "../../profile/secrets.js";

export interface Keyring {
  secret(profile: string, key: string, source: Secret | undefined): Lookup;
  /** Whether a private key, in base64, needs another password. */
  isLocked(key: string, password: string): boolean;
  systemAuthorities(): string | undefined;
}

const DER_SEQUENCE = 0x30;

const BLANK: Values = Object.fromEntries(
  `ssid security mode hidden band channel bssid priority password eap identity anonymousIdentity phase2 domains caFile
  caCertificate clientCertificate privateKey privateKeyPassword ckn cak encrypt`
    .split(/\s+/)
    .map((key) => [key, ""]),
);

/** `lack` says why the item cannot be used as it is. */
export function networkOf(profile: Profile, linkName: string, keyring: Keyring): { item: DesiredItem; lack?: string } {
  const { id, document } = profile;
  const { wifi, ieee8021x, macsec } = document;
  const secrets = new Secrets(id, keyring);
  const values = definedValues({
    ...(wifi && wifiValues(wifi, ieee8021x, secrets)),
    ...(ieee8021x && eapValues(ieee8021x, secrets, keyring)),
    ...(macsec && {
      ckn: macsec.ckn.toLowerCase(),
      cak: secrets.text("macsec.cak", macsec.cak, [/^([0-9a-f]{32}){1,2}$/i, "32 or 64 hexadecimal digits"]),
      encrypt: macsec.encrypt ?? true,
    }),
  });
  const defaults = wifi && { mode: "station", priority: document.priority ?? 0 };
  const implied = { ...BLANK, ...defaults, link: linkName, profile: id };
  return {
    item: { type: "supplicant-network", id: `${id} of ${linkName}`, link: undefined, profile: id, values, implied },
    lack: secrets.lack,
  };
}

function wifiValues(wifi: WifiSection, ieee8021x: unknown, secrets: Secrets): Partial<Values> {
  const { ssid, ssidHex = "", password, mode, hidden, band, channel, bssid } = wifi;
  const security = securityOf(wifi, ieee8021x);
  const form: Form = [/^([^\0]{8,63}|[0-9a-f]{64})$/i, "8 to 63 characters, or 64 hexadecimal digits"];
  return {
    ssid: formatSsid(ssid === undefined ? Buffer.from(ssidHex, "hex") : Buffer.from(ssid)),
    security,
    mode,
    hidden: hidden || undefined,
    band,
    channel,
    bssid: bssid && canonicalMac(bssid),
    password:
      security === "wpa-psk" || security === "sae"
        ? secrets.text("wifi.password", password, security === "sae" ? undefined : form)
        : undefined,
  };
}

function eapValues(section: Ieee8021xSection, secrets: Secrets, keyring: Keyring): Partial<Values> {
  const { eap, identity, anonymousIdentity, phase2 = "mschapv2", domains, systemCaCertificates } = section;
  const file = (key: "caCertificate" | "clientCertificate" | "privateKey"): string | undefined =>
    section[key] && secrets.bytes(`ieee8021x.${key}`, section[key]);
  const privateKey = file("privateKey");
  const needsPassword = privateKey && (section.privateKeyPassword !== undefined || keyring.isLocked(privateKey, ""));
  const privateKeyPassword = needsPassword
    ? secrets.text("ieee8021x.privateKeyPassword", section.privateKeyPassword)
    : undefined;
  if (privateKey && privateKeyPassword && keyring.isLocked(privateKey, privateKeyPassword))
    secrets.lack ??= "ieee8021x.privateKeyPassword does not open the key";
  const caFile = systemCaCertificates ? keyring.systemAuthorities() : undefined;
  // Without it the supplicant would trust any server.
  if (systemCaCertificates && !caFile)
    secrets.lack ??= "this host has no certificates of authorities; they come with the package ca-certificates";
  return {
    eap,
    identity,
    anonymousIdentity,
    ...(eap !== "tls" && { phase2, password: secrets.text("ieee8021x.password", section.password) }),
    domains: domains?.join(" "),
    caFile,
    caCertificate: file("caCertificate"),
    clientCertificate: file("clientCertificate"),
    privateKey,
    privateKeyPassword,
  };
}

type Form = [pattern: RegExp, inWords: string];

/** Remembers the first that is not to be had. */
class Secrets {
  lack: string | undefined;

  constructor(
    private readonly profile: string,
    private readonly keyring: Keyring,
  ) {}

  text(
    key: string,
    source: Secret | undefined,
    [pattern, inWords]: Form = [/^[^\0]{1,1024}$/, "1 to 1024 characters"],
  ): string | undefined {
    const found = this.lookUp(key, source);
    if (found && !pattern.test(textOfSecret(found))) this.lack ??= `${key} is not ${inWords}`;
    return found && textOfSecret(found);
  }

  bytes(key: string, source: Secret): string | undefined {
    const found = this.lookUp(key, source);
    if (found?.value === "") this.lack ??= `${key} is empty`;
    const bytes = found && bytesOfSecret(found);
    // The supplicant would report a failure of EAP, as for a wrong password.
    if (bytes && !bytes.includes("-----BEGIN ") && bytes[0] !== DER_SEQUENCE)
      this.lack ??= `${key} is neither PEM nor DER`;
    return bytes?.toString("base64");
  }

  private lookUp(key: string, source: Secret | undefined): { value: string } | undefined {
    const found = this.keyring.secret(this.profile, key, source);
    if ("value" in found) return found;
    this.lack ??= `${key} is missing: ${found.problem}`;
    return undefined;
  }
}
