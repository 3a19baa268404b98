/** A network's values in wpa_supplicant's terms. Every text goes in hexadecimal, so nothing in it is syntax. */
import { pbkdf2Sync } from "node:crypto";
import type { Values } from "../../model/items/item.js";
import { channelsOf, frequencyOf, ssidBytes } from "../../model/wifi.js";

export interface NetworkBlock {
  fields: Record<string, string | number | undefined>;
  /** By path. */
  files: Map<string, Buffer>;
}

const KEY_MANAGEMENT: Readonly<Record<string, string>> = {
  open: "NONE",
  "wpa-psk": "WPA-PSK WPA-PSK-SHA256",
  sae: "SAE",
  "wpa-eap": "WPA-EAP WPA-EAP-SHA256",
};
const FRAME_PROTECTION = { OPTIONAL: 1, REQUIRED: 2 } as const;
const ACCESS_POINT = 2;

/** `stem` starts the paths of its files. */
export function blockOf(values: Values, stem: string): NetworkBlock {
  const files = new Map<string, Buffer>();
  const fileOf = (key: string): string | undefined => {
    if (!values[key]) return undefined;
    files.set(`${stem}.${key}`, Buffer.from(String(values[key]), "base64"));
    return hex(`${stem}.${key}`);
  };
  const link = values.ssid
    ? wifiFields(values)
    : values.ckn
      ? macsecFields(values)
      : { key_mgmt: "IEEE8021X", eapol_flags: 0 };
  return { fields: { ...link, ...(values.eap && eapFields(values, fileOf)) }, files };
}

function wifiFields({ ssid: name, security, password, hidden, mode, band, channel, bssid, priority }: Values): object {
  const ssid = ssidBytes(String(name));
  const isAccessPoint = mode === "ap";
  const channels = channel ? [Number(channel)] : channelsOf(String(band) || (isAccessPoint ? "2.4GHz" : ""));
  const frequencies = channels.map(frequencyOf);
  const text = String(password);
  return {
    ssid: ssid.toString("hex"),
    key_mgmt: isAccessPoint ? KEY_MANAGEMENT[String(security)]?.split(" ")[0] : KEY_MANAGEMENT[String(security)],
    ...(security !== "open" && { proto: "RSN" }),
    ...(security !== "open" && isAccessPoint && { pairwise: "CCMP", group: "CCMP" }),
    ...(security === "sae" && { sae_password: hex(text), ieee80211w: FRAME_PROTECTION.REQUIRED }),
    ...(security === "wpa-psk" && {
      psk: text.length === 64 ? text : pbkdf2Sync(text, ssid, 4096, 32, "sha1").toString("hex"),
    }),
    ...(isAccessPoint
      ? { mode: ACCESS_POINT, frequency: frequencies[0], ignore_broadcast_ssid: Number(hidden === true) }
      : {
          priority: Number(priority),
          scan_ssid: Number(hidden === true),
          bssid: bssid || undefined,
          freq_list: frequencies.join(" ") || undefined,
        }),
  };
}

function macsecFields({ ckn, cak, encrypt }: Values): object {
  return {
    key_mgmt: "NONE",
    eapol_flags: 0,
    macsec_policy: 1,
    macsec_integ_only: Number(!encrypt),
    mka_cak: cak,
    mka_ckn: ckn,
  };
}

function eapFields(values: Values, fileOf: (key: string) => string | undefined): object {
  const { eap, identity, anonymousIdentity, password, phase2, domains, privateKeyPassword, caFile } = values;
  const privateKey = fileOf("privateKey");
  const hasBoth = Buffer.from(String(values.privateKey), "base64").includes("BEGIN CERTIFICATE");
  // Inside TTLS these two are EAP methods, and the others are not.
  const inner = eap === "ttls" && (phase2 === "gtc" || phase2 === "md5") ? "autheap" : "auth";
  return {
    eap: String(eap).toUpperCase(),
    identity: hex(identity),
    anonymous_identity: hex(anonymousIdentity),
    password: hex(password),
    phase2: phase2 ? hex(`${inner}=${String(phase2).toUpperCase()}`) : undefined,
    ca_cert: fileOf("caCertificate") ?? hex(caFile),
    domain_suffix_match: hex(String(domains).replaceAll(" ", ";")),
    // The supplicant takes the certificate from a PKCS#12 key by itself.
    client_cert: fileOf("clientCertificate") ?? (hasBoth ? privateKey : undefined),
    private_key: privateKey,
    private_key_passwd: hex(privateKeyPassword),
  };
}

/** Every station that can protect its management frames does. */
export const GLOBAL_SETTINGS: Readonly<Record<string, string[]>> = {
  nl80211: [`pmf=${FRAME_PROTECTION.OPTIONAL}`, "sae_pwe=2"],
  wired: ["ap_scan=0"],
  macsec_linux: ["ap_scan=0", "eapol_version=3"],
};

function hex(text: Values[string] | undefined): string | undefined {
  return text ? Buffer.from(String(text)).toString("hex") : undefined;
}
