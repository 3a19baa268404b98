import { channelsOf } from "../../model/wifi.js";
import type { ProfileDocument, WifiSection } from "../generated/profile.js";
import type { Report } from "../report.js";
import { securityOf } from "../secrets.js";
import type { Sifted } from "./schema.js";
import { checkSecret } from "./secret.js";

const MOST_SSID_BYTES = 32;

export function checkWifi(document: Sifted<ProfileDocument>, report: Report): void {
  const { wifi, link, ieee8021x } = document;
  if (!wifi) return;
  if (!("link" in document)) report.keyError(["wifi"], "missing-key", '"wifi" needs a "link" or a "match" to apply to');
  if (link?.kind) report.keyError(["wifi"], "wrong-kind", `a ${link.kind} has no radio`);
  if (link?.controller && wifi.mode !== "ap")
    report.keyError(["link", "controller"], "conflicting-keys", "only an access point can be a port");
  const security = securityOf(wifi, "ieee8021x" in document || ieee8021x);
  if (security === "wpa-eap" && !("ieee8021x" in document))
    report.error(["wifi", "security"], "missing-key", '"wpa-eap" needs the section "ieee8021x"');
  if (security !== "wpa-eap" && "ieee8021x" in document)
    report.keyError(["ieee8021x"], "conflicting-keys", `"ieee8021x" has no effect on a network that is "${security}"`);
  report.within("wifi", () => checkSection(wifi, security, report));
}

function checkSection(wifi: Sifted<WifiSection>, security: string, report: Report): void {
  const { ssid, password, mode, band, channel } = wifi;
  if ("ssid" in wifi === "ssidHex" in wifi)
    report.error([], "conflicting-keys", 'a network has either "ssid" or "ssidHex"');
  if (Buffer.byteLength(ssid ?? "") > MOST_SSID_BYTES)
    report.error(["ssid"], "invalid-value", `an SSID has at most ${MOST_SSID_BYTES} bytes`);
  if (password) report.within("password", () => checkSecret(password, report));
  if (password && (security === "open" || security === "wpa-eap"))
    report.keyError(
      ["password"],
      "conflicting-keys",
      `a network that is "${security}" takes no "password"`,
      security === "open" ? undefined : 'put it in "ieee8021x"',
    );
  if (security === "wpa-psk" && !/^(.{8,63}|[0-9a-f]{64})$/is.test(password?.value ?? "12345678"))
    report.error(["password"], "invalid-value", "a WPA2 password has 8 to 63 characters, or 64 hexadecimal digits");
  if (mode === "ap" && security === "wpa-eap")
    report.error(["mode"], "conflicting-keys", 'an access point cannot be "wpa-eap"', "hostapd can do that");
  if (mode === "ap" && "bssid" in wifi)
    report.keyError(["bssid"], "conflicting-keys", "an access point's BSSID is its link's MAC", 'set "mac" in "link"');
  const channels = band ? channelsOf(band) : [...channelsOf("2.4GHz"), ...channelsOf("5GHz")];
  if (channel !== undefined && !channels.includes(channel))
    report.error(["channel"], "invalid-value", `there is no channel ${channel}${band ? ` at ${band}` : ""}`);
}
