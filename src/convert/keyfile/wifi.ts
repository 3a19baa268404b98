/** Wi-Fi, and 802.1X with or without it. */
import type { Draft } from "../draft.js";
import type { Job } from "../import/format.js";
import { addWiredEap, type Eap } from "../vocabulary/eap.js";
import type { Lack } from "../vocabulary/lack.js";
import { listedBytes } from "../vocabulary/secrets.js";
import { addWifi, type WifiNetwork, wifiLack } from "../vocabulary/wifi.js";
import { type Connection, inHex } from "./connection.js";

export function networkLack(connection: Connection): Lack | undefined {
  return wifiLack(networkOf(connection), connection.get("connection.controller", "master") !== undefined);
}

export function addAuthentication(connection: Connection, draft: Draft, type: string, job: Job): void {
  const section = connection.section("802-1x");
  if (type === "wifi") addWifi(draft, networkOf(connection), job);
  else if (section.keys().length > 0 && !addWiredEap(draft, eapOf(connection), job)) section.skip();
}

function networkOf(connection: Connection): WifiNetwork {
  const [ssid = connection.implied("wifi.ssid", ""), mode, hidden, band, channel, bssid] = [
    "ssid",
    "mode",
    "hidden",
    "band",
    "channel",
    "bssid",
  ].map((key) => connection.get(`wifi.${key}`));
  const secured = connection.section("wifi-security");
  // Without the key it is still no open network.
  const implied = secured.has("psk") ? "wpa-psk" : secured.keys().length > 0 ? "none" : undefined;
  const management = secured.one("key-mgmt") ?? (implied && connection.implied("wifi-security.key-mgmt", implied));
  return {
    at: ssid,
    ssid: listedBytes(ssid.value) ?? Buffer.from(ssid.value.replaceAll("\\;", ";")),
    security: management?.value === "none" ? management.with("wep") : management,
    password: secured.one("psk"),
    eap: eapOf(connection),
    mode,
    hidden,
    band,
    channel,
    bssid: bssid && inHex(bssid),
  };
}

function eapOf(connection: Connection): Eap {
  const section = connection.section("802-1x");
  return { at: section.one("eap") ?? connection.implied("802-1x", ""), one: (key) => section.one(key) };
}
