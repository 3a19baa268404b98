import { expect, test } from "vitest";
import { mistakesIn } from "./helpers.js";

const link = { name: "wlan0" };
const secret = { file: "/etc/netkeel/secrets/one" };
const wifi = (keys, rest) => ({ link, wifi: { ssid: "home", ...keys }, ...rest });
const peap = { eap: "peap", identity: "desk", password: secret, caCertificate: secret };
const wired = (keys) => ({ link, ieee8021x: { ...peap, ...keys } });
const tls = (keys) => wired({ eap: "tls", password: undefined, ...keys });
const macsec = (keys, more) => ({
  link: { name: "m0", kind: "macsec", parent: "eth0", ...more },
  macsec: { ckn: "0a", ...keys },
});

test.each([
  wifi({}),
  wifi({ ssid: 'a "b"\n', password: secret, hidden: true, band: "5GHz", channel: 36 }),
  wifi({ ssid: undefined, ssidHex: "E900ff", security: "sae" }),
  wifi({ mode: "ap" }, { link: { ...link, controller: "br0" } }),
  wifi({}, { ieee8021x: peap }),
  wired({ eap: "ttls", phase2: "pap" }),
  wired({ caCertificate: undefined, systemCaCertificates: true, domains: ["example.com"] }),
  tls({ privateKey: secret }),
  macsec({ cak: secret }),
])("%j is valid", (document) => {
  expect(mistakesIn(document)).toEqual([]);
});

test.each([
  [{ wifi: { ssid: "home" } }, 'missing-key "wifi"'],
  [wifi({}, { link: { name: "br0", kind: "bridge" } }), 'wrong-kind "wifi"'],
  [wifi({}, { link: { ...link, controller: "br0" } }), 'conflicting-keys "controller"'],
  [wifi({ ssidHex: "00" }), "conflicting-keys {"],
  [wifi({ ssid: undefined }), "conflicting-keys {"],
  [wifi({ ssid: "é".repeat(17) }), `invalid-value "${"é".repeat(17)}"`],
  [wifi({ security: "wpa-eap" }), 'missing-key "wpa-eap"'],
  [wifi({ security: "sae" }, { ieee8021x: peap }), 'conflicting-keys "ieee8021x"'],
  [wifi({ security: "open", password: secret }), 'conflicting-keys "password"'],
  [wifi({ mode: "ap" }, { ieee8021x: peap }), 'conflicting-keys "ap"'],
  [wifi({ mode: "ap", bssid: "02:00:00:00:00:01" }), 'conflicting-keys "bssid"'],
  [wifi({ band: "2.4GHz", channel: 36 }), "invalid-value 36"],
  [tls({}), 'missing-key "tls"'],
  [tls({ privateKey: secret, password: secret }), 'conflicting-keys "password"'],
  [wired({ clientCertificate: secret }), 'missing-key "clientCertificate"'],
  [wired({ phase2: "pap" }), 'conflicting-keys "pap"'],
  [wired({ domains: ["a;b"] }), 'invalid-value "a;b"'],
  [wired({ caCertificate: undefined }), "unchecked-server {"],
  [wired({ caCertificate: undefined, systemCaCertificates: true }), 'missing-key "systemCaCertificates"'],
  [macsec({}, { mac: "02:00:00:00:00:01" }), 'wrong-kind "mac"'],
  [macsec({}, { parent: undefined }), 'missing-key "macsec"'],
])("%j is refused", (document, mistake) => {
  expect(mistakesIn(document)).toEqual([mistake]);
});

test.each([wifi({ password: { value: "hunter2" } }), macsec({ cak: { value: "hunter2" } })])(
  "a malformed secret in %j is refused, and not shown",
  (document) => {
    const mistakes = mistakesIn(document).join("\n");
    expect(mistakes).toContain("invalid-value");
    expect(mistakes).not.toContain("hunter2");
  },
);
