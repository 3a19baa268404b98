/** The variables of Wi-Fi and 802.1X. */

import type { Section } from "../import/section.js";
import type { Connection } from "../keyfile/connection.js";
import { innerMethods } from "../vocabulary/eap.js";
import { lacksUnlessOneOf } from "../vocabulary/lack.js";
import { rowOf } from "../vocabulary/words.js";

const PROPERTIES = {
  MODE: "wifi.mode",
  SSID_HIDDEN: "wifi.hidden",
  BAND: "wifi.band",
  CHANNEL: "wifi.channel",
  BSSID: "wifi.bssid",
  AP_ISOLATION: "wifi.ap-isolation",
  WPA_PSK: "wifi-security.psk",
};
/** The keyfile has these words in lower case. */
const WORDS = { KEY_MGMT: "key-mgmt", CIPHER_PAIRWISE: "pairwise", CIPHER_GROUP: "group" };
const WEP_KEY = /^(KEY[1-4]?|KEY_PASSPHRASE[1-4]|WEP_KEY_FLAGS)$/;
const EAP_PREFIX = "IEEE_8021X_";
/** Where a name is not the keyfile's in capitals. */
const EAP_KEYS = { EAP_METHODS: "eap", ANON_IDENTITY: "anonymous-identity" };

export function addWifiProperties(connection: Connection, variables: Section): void {
  const ssid = variables.one("ESSID");
  const hex = /^0x((?:[\da-f]{2})+)$/i.exec(ssid?.value ?? "")?.[1];
  const bytes = hex ? Buffer.from(hex, "hex") : Buffer.from(ssid?.value ?? "");
  connection.set("wifi.ssid", ssid?.with(`${bytes.join(";")};`));
  for (const [name, path] of Object.entries(PROPERTIES)) connection.set(path, variables.one(name));
  const wep = variables.keys().find((name) => WEP_KEY.test(name));
  if (wep && !variables.has("KEY_MGMT")) connection.set("wifi-security.key-mgmt", variables.one(wep)?.with("none"));
  for (const [name, key] of Object.entries(WORDS)) {
    const setting = variables.one(name);
    connection.set(`wifi-security.${key}`, setting?.with(setting.value.toLowerCase()));
  }
  variables.skip("WPA_PSK_FLAGS", "WPA_ALLOW_WPA2");
  lacksUnlessOneOf(variables.one("SECURITYMODE"), "open");
  lacksUnlessOneOf(variables.one("RATE"), "auto");
  for (const name of ["MAC_ADDRESS_RANDOMIZATION", "POWERSAVE"])
    lacksUnlessOneOf(variables.one(name), "default", "never", "ignore");
}

export function addEapProperties(connection: Connection, variables: Section): void {
  if (!variables.has("KEY_MGMT") || !/^(IEEE8021X|WPA-EAP)/i.test(variables.one("KEY_MGMT")?.value ?? "")) return;
  for (const name of variables.keys().filter((one) => one.startsWith(EAP_PREFIX))) {
    const [rest, setting] = [name.slice(EAP_PREFIX.length), variables.one(name)];
    if (rest === "INNER_AUTH_METHODS")
      for (const key of ["phase2-auth", "phase2-autheap"]) connection.set(`802-1x.${key}`, innerMethods(setting, key));
    else connection.set(`802-1x.${rowOf(EAP_KEYS, rest) ?? rest.toLowerCase().replaceAll("_", "-")}`, setting);
  }
}
