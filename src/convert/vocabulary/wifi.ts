/** One Wi-Fi network, whichever format told of it. */

import { ssidText } from "../../model/wifi.js";
import type { WifiSection } from "../../profile/generated/profile.js";
import { quote } from "../../profile/wording.js";
import type { Draft } from "../draft.js";
import type { Job } from "../import/format.js";
import type { Notes } from "../import/notes.js";
import type { Setting } from "../import/setting.js";
import { addEap, type Eap, eapLack } from "./eap.js";
import type { Lack } from "./lack.js";
import { noteMissing, passwordOf } from "./secrets.js";
import { rowOf, spelt } from "./words.js";

export interface WifiNetwork {
  /** Where the SSID stands. */
  at: Setting;
  ssid: Buffer;
  /** Absent for an open network. Its value is a key of `SECURITIES` or `LACKING_SECURITIES`, in any case. */
  security: Setting | undefined;
  mode: Setting | undefined;
  password: Setting | undefined;
  eap: Eap;
  hidden: Setting | undefined;
  band: Setting | undefined;
  channel: Setting | undefined;
  bssid: Setting | undefined;
}

const SECURITIES = spelt<NonNullable<WifiSection["security"]>>({
  open: "open",
  "wpa-psk wpa-psk-sha256 ft-psk psk psk-sha256": "wpa-psk",
  "sae ft-sae": "sae",
  "wpa-eap wpa-eap-sha256 ft-eap eap eap-sha256": "wpa-eap",
});
const LACKING_SECURITIES = spelt({
  wep: "WEP",
  "ieee8021x 802.1x": "dynamic WEP or LEAP",
  owe: "Enhanced Open (OWE)",
  "wpa-eap-suite-b-192 eap-suite-b-192": "WPA3 in 192-bit mode",
});
const MODES = spelt<NonNullable<WifiSection["mode"]>>({ "infrastructure managed auto 0": "station", "ap 2": "ap" });
const LACKING_MODES = spelt({ "adhoc ad-hoc 1": "ad-hoc Wi-Fi", "mesh 5": "a Wi-Fi mesh" });
const BANDS = spelt<NonNullable<WifiSection["band"]>>({ "bg 2.4GHz 2.4G": "2.4GHz", "a 5GHz 5G": "5GHz" });
const MOST_SSID_BYTES = 32;

export function isAccessPoint({ mode }: WifiNetwork): boolean {
  return modeOf(mode) === "ap";
}

export function wifiLack(network: WifiNetwork, isPort: boolean): Lack | undefined {
  const { at, ssid, mode, security, band } = network;
  const named = (from: Setting, features: Record<string, string>, what: string): Lack => ({
    at: from,
    feature: rowOf(features, from.value.toLowerCase()) ?? `${what} ${quote(from.value)}`,
  });
  if (mode && !modeOf(mode)) return named(mode, LACKING_MODES, "the Wi-Fi mode");
  if (security && !securityOf(network)) return named(security, LACKING_SECURITIES, "the key management");
  if (band && /^6/.test(band.value)) return { at: band, feature: "the 6 GHz band" };
  if (ssid.length === 0) return { at, feature: "a Wi-Fi network without an SSID" };
  if (isPort && !isAccessPoint(network)) return { at, feature: "a Wi-Fi station as a port" };
  if (securityOf(network) !== "wpa-eap") return undefined;
  return mode && isAccessPoint(network) ? { at: mode, feature: "an access point with 802.1X" } : eapLack(network.eap);
}

/** Only for one in which `wifiLack` finds nothing. */
export function addWifi(draft: Draft, network: WifiNetwork, job: Job): void {
  const { at, ssid, password, mode, hidden, band, channel, bssid } = network;
  if (ssid.length > MOST_SSID_BYTES) at.error(`an SSID has at most ${MOST_SSID_BYTES} bytes`);
  const [text, security] = [ssidText(ssid), securityOf(network)];
  draft.merge(at, { wifi: text === undefined ? { ssidHex: ssid.toString("hex") } : { ssid: text } });
  draft.merge(network.security ?? at, { wifi: { security } });
  draft.take(mode, (from) => ({ wifi: { mode: modeOf(from) } }));
  draft.take(hidden, (from) => ({ wifi: { hidden: from.boolean() } }));
  draft.take(band, (from) => ({ wifi: { band: from.choice(BANDS) } }));
  draft.take(channel, (from) => ({ wifi: { channel: from.integer() || undefined } }));
  draft.take(bssid, (from) => ({ wifi: { bssid: isAccessPoint(network) ? from.lacks() : from.mac() } }));
  if (security === "wpa-eap") addEap(draft, network.eap, job);
  if (!password) {
    if (security === "wpa-psk" || security === "sae") noteMissing(at, "the network's password", job.notes);
    return;
  }
  if (security === "open" || security === "wpa-eap")
    job.notes.ineffective(password.place, `${password.name} has no effect on a network that is ${security}`);
  else if (security === "wpa-psk" && !isPassphrase(password.value))
    password.error(`${password.name} must be 8 to 63 characters, or 64 hexadecimal digits`);
  else draft.merge(password, { wifi: { password: passwordOf(password, `${draft.name}.password`, job.drafts) } });
}

/** Those that netkeel can join or make. It reports the others. */
export function usableNetworks<Network extends WifiNetwork>(all: Network[], isPort: boolean, notes: Notes): Network[] {
  return all.filter((network) => {
    const lack = wifiLack(network, isPort);
    if (lack) notes.lacks(lack.at.place, `this network needs ${lack.feature}, which`);
    return !lack;
  });
}

/** For formats in which one device lists its networks: `draft` gives way to a profile for each. */
export function profileFor(network: WifiNetwork, draft: Draft, job: Job): Draft {
  const own = job.drafts.copy(draft);
  const ssid = ssidText(network.ssid) ?? network.ssid.toString("hex");
  own.name = draft.document.link?.name === undefined ? ssid : `${draft.name}-${ssid}`;
  job.drafts.remove(draft);
  addWifi(own, network, job);
  return own;
}

function modeOf(mode: Setting | undefined): WifiSection["mode"] {
  return rowOf(MODES, mode?.value.toLowerCase() ?? "");
}

/** Of several, the first that netkeel has. */
function securityOf({ security }: WifiNetwork): WifiSection["security"] {
  return security ? security.split().flatMap(({ value }) => rowOf(SECURITIES, value.toLowerCase()) ?? [])[0] : "open";
}

function isPassphrase(text: string): boolean {
  const length = Buffer.byteLength(text);
  return (length >= 8 && length <= 63) || /^[\da-f]{64}$/i.test(text);
}
