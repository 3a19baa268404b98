/** wpa_supplicant's networks: each a section, whose keys have hyphens and whose values have no quotes. */
import type { InputFile } from "../import/input-file.js";
import type { Notes } from "../import/notes.js";
import { Section } from "../import/section.js";
import { Setting } from "../import/setting.js";
import { type Eap, innerMethods } from "./eap.js";
import { lacksUnlessOneOf } from "./lack.js";
import type { WifiNetwork } from "./wifi.js";
import { rowOf } from "./words.js";

/** By NetworkManager's name, where that is another. */
const EAP_KEYS = { "private-key-password": "private-key-passwd", "altsubject-matches": "altsubject-match" };
/** Without quotes these are in hexadecimal. */
const TEXTS = ["identity", "anonymous-identity", "password", "sae-password"];
/** They are about the daemon, and not about a network. */
const HOUSEKEEPING = /^(ctrl-interface(-group)?|update-config|ap-scan|eapol-version|fast-reauth)$/;
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", e: "\x1b" };

export function readSupplicantFile(file: InputFile, notes: Notes): Section[] {
  const networks: Section[] = [];
  let block: Section | undefined;
  let isForeign = false;
  for (const [index, whole] of file.lines.entries()) {
    // A comment starts behind the last quote.
    const line = whole.replace(/^\s*#.*|#[^"]*$/, (comment, at) => (isInQuotes(whole, at) ? comment : "")).trim();
    const place = file.placeAt(index + 1, Math.max(whole.search(/\S/), 0) + 1);
    const [, name, text = ""] = /^([\w.-]+)\s*=\s*(.*)$/.exec(line) ?? [];
    const key = name?.replaceAll("_", "-");
    if (line === "}") [block, isForeign] = [undefined, false];
    else if (line === "" || isForeign) continue;
    else if (!name || !key) notes.error(place, "syntax", "this line is neither key=value, nor a brace, nor a comment");
    else if (text === "{" && key === "network") {
      block = new Section(name, place);
      // The default, which is no open network.
      block.add("key-mgmt", new Setting(notes, "key_mgmt", "WPA-PSK WPA-EAP", place));
      networks.push(block);
    } else if (block) addValue(block, key, new Setting(notes, name, text, place));
    else if (!HOUSEKEEPING.test(key)) {
      notes.lacks(place, name);
      isForeign = text === "{";
    }
  }
  if (block) notes.error(block.place, "syntax", "this network has no closing brace");
  return networks;
}

/** `at` stands for the network if it has no SSID. `ssid-hex` holds one that is not plain text. */
export function networkOf(section: Section, at: Setting): WifiNetwork {
  const [text, hex] = [section.one("ssid"), section.one("ssid-hex")];
  const password = section.one("psk", "sae-password");
  const wep = section.one(...section.keys().filter((key) => /^wep-key\d?$/.test(key)));
  const implied = password?.with("wpa-psk") ?? section.one("eap", "identity")?.with("wpa-eap");
  const told = section.one("key-mgmt") ?? implied;
  const frequency = section.one("frequency");
  const mhz = frequency?.integer() ?? 0;
  const mode = section.one("mode");
  // Only a network that the link makes has a frequency.
  const channel =
    mhz > 0 && mode && mode.value !== "0" ? (mhz === 2484 ? 14 : (mhz - (mhz < 5000 ? 2407 : 5000)) / 5) : 0;
  return {
    at: hex ?? text ?? at,
    ssid: hex ? Buffer.from(hex.value, "hex") : Buffer.from(text?.value ?? ""),
    security: !told || /^none$/i.test(told.value) ? wep?.with("wep") : managementOf(told, section),
    mode,
    password,
    eap: eapOf(section, at),
    hidden: section.one("scan-ssid"),
    band: channel ? frequency?.with(mhz < 5000 ? "2.4GHz" : mhz < 5925 ? "5GHz" : "6GHz") : undefined,
    channel: channel ? frequency?.with(String(channel)) : section.one("channel"),
    bssid: section.one("bssid"),
  };
}

export function eapOf(section: Section, at: Setting): Eap {
  const one = (key: string): Setting | undefined =>
    key.startsWith("phase2-auth") ? innerMethods(section.one("phase2"), key) : section.one(rowOf(EAP_KEYS, key) ?? key);
  return { at, one };
}

/** What is left, unless it allows no less than netkeel does. */
export function reportSupplicantRest(section: Section): void {
  section.skip("id-str", "eapol-flags");
  lacksUnlessOneOf(section.one("auth-alg"), "open");
  lacksUnlessOneOf(section.one("proto"), "rsn", "wpa2", "wpa rsn", "rsn wpa");
  for (const key of ["pairwise", "group"]) lacksUnlessOneOf(section.one(key), "ccmp", "ccmp tkip", "tkip ccmp");
  section.reportRest();
}

/** Of a list such as the default `WPA-PSK WPA-EAP`, those for which the network has credentials. */
function managementOf(list: Setting, section: Section): Setting {
  const hasEap = section.has("eap") || section.has("identity");
  const fitting = list.split().filter(({ value }) => /eap|8021x/i.test(value) === hasEap);
  return fitting.length > 0 ? list.with(fitting.map(({ value }) => value).join(" ")) : list;
}

function addValue(section: Section, key: string, setting: Setting): void {
  const [, isEscaped, quoted] = /^(P?)"(.*)"$/.exec(setting.value) ?? [];
  const isHex = /^([\da-f]{2})+$/i.test(setting.value);
  const bytes = isEscaped ? unescaped(quoted ?? "") : isHex ? Buffer.from(setting.value, "hex") : undefined;
  if (bytes && key === "ssid") section.add("ssid-hex", setting.with(bytes.toString("hex")));
  else if (bytes && (isEscaped || TEXTS.includes(key))) section.add(key, setting.with(bytes.toString()));
  else if (quoted !== "") section.add(key, setting.with(quoted ?? setting.value));
}

function unescaped(text: string): Buffer {
  const bytes = Buffer.from(text).toString("latin1");
  const plain = bytes.replace(
    /\\(?:x([\da-f]{1,2})|([0-7]{1,3})|(.))/gi,
    (_, hex?: string, octal?: string, sign = "") =>
      hex || octal
        ? String.fromCharCode(Number.parseInt(hex ?? octal ?? "", hex ? 16 : 8))
        : (rowOf(ESCAPES, sign) ?? sign),
  );
  return Buffer.from(plain, "latin1");
}

function isInQuotes(line: string, offset: number): boolean {
  return line.slice(0, offset).split('"').length === 2;
}
