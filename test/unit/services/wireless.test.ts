import fc from "fast-check";
import { expect, test } from "vitest";
import { contestsFor } from "../../../src/desired/devices/radios.js";
import { formatSsid, ssidBytes } from "../../../src/model/wifi.js";
import { blockOf } from "../../../src/services/supplicant/network-block.js";
import { readElements } from "../../../src/services/wireless/elements.js";

const element = (id, hex) => Buffer.from([id, hex.length / 2, ...Buffer.from(hex, "hex")]);
const rsn = (...suites) =>
  element(48, `0100000fac040100000fac040${suites.length}00${suites.map((suite) => `000fac${suite}`).join("")}`);
const HOME = element(0, "686f6d65");

test.each([
  [[], 0, ["open"]],
  [[], 0x10, ["wep"]],
  [[element(221, "0050f2010100")], 0x10, ["wpa1"]],
  [[rsn("02", "08", "04")], 0x10, ["wpa-psk", "sae"]],
  [[rsn("01")], 0x10, ["wpa-eap"]],
  [[rsn("12")], 0x10, ["other"]],
])("a beacon's security is read (%#)", (elements, capability, security) => {
  const ssid = Buffer.from("home");
  expect(readElements(Buffer.concat([HOME, ...elements]), capability)).toEqual({ ssid, security });
});

test("a name of zeros is a hidden one", () => {
  expect(readElements(element(0, "000000"), 0).ssid).toHaveLength(0);
});

test("any bytes are a beacon", () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 60 }), fc.nat(60), (bytes, length) => {
      expect(readElements(Buffer.from([48, length, ...bytes]), 0).security).not.toEqual([]);
    }),
  );
});

test("any SSID is shown on one line, and is read back from that", () => {
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 1, maxLength: 32 }), (bytes) => {
      const shown = formatSsid(Buffer.from(bytes));
      expect(shown).not.toMatch(/\p{Cc}/u);
      expect([...ssidBytes(shown)]).toEqual([...bytes]);
    }),
  );
});

test("no text of a profile reaches the supplicant as syntax", () => {
  const text = '"\n}\nnetwork={ #';
  const values = { ssid: formatSsid(Buffer.from(text)), security: "sae", band: "", eap: "peap", phase2: "gtc" };
  const texts = { password: text, identity: text, anonymousIdentity: text, privateKeyPassword: text, domains: "" };
  const { fields } = blockOf({ ...values, ...texts, privateKey: "", priority: 0 }, "/run/a");
  expect(Object.values(fields).filter((value) => /["\n{}#]/.test(String(value)))).toEqual([]);
  expect(fields.sae_password).toBe(Buffer.from(text).toString("hex"));
});

const profile = (id, priority, wifi) => ({ id, document: { match: { name: ["wl*"] }, priority, wifi: { ...wifi } } });
const radio = (index) => ({ index, name: `wlan${index}`, identity: { name: `wlan${index}` }, isMatchable: true });

function contests(profiles, { joined, commanded = new Map() } = {}) {
  const radios = { isWireless: () => true, joinedBy: () => joined };
  return [...contestsFor(profiles, [radio(0), radio(1)], commanded, radios).values()].map(
    ({ holder, candidates }) => `${holder.id} of ${candidates.map(({ id }) => id)}`,
  );
}

test("the network that a radio has joined gets it, and until then the best", () => {
  const profiles = [profile("cafe", 0), profile("office", 5)];
  expect(contests(profiles)[0]).toBe("office of office,cafe");
  expect(contests(profiles, { joined: "cafe" })[0]).toBe("cafe of office,cafe");
});

test("an access point takes one radio, and shares it with no station", () => {
  expect(contests([profile("own", 5, { mode: "ap" }), profile("cafe", 0)])).toEqual(["own of own", "cafe of cafe"]);
});
