/** The options of wpasupplicant and wireless-tools, and the file that `wpa-conf` names. */

import { dirname } from "node:path";
import { Section } from "../import/section.js";
import type { Setting } from "../import/setting.js";
import { addWiredEap } from "../vocabulary/eap.js";
import { profileFor, usableNetworks, type WifiNetwork, wifiLack } from "../vocabulary/wifi.js";
import { rowOf, spelt } from "../vocabulary/words.js";
import { eapOf, networkOf, readSupplicantFile, reportSupplicantRest } from "../vocabulary/wpa-supplicant.js";
import type { Link } from "./link.js";
import type { Network } from "./network.js";
import { OTHER_HOST } from "./stanzas.js";

type Listed = WifiNetwork & { section: Section };

export type Radios = Map<Link, Listed[]>;

/** Where an option is not wpa_supplicant's key behind `wpa-`. */
const KEYS = spelt({
  "wpa-essid wireless-essid": "ssid",
  "wpa-passphrase": "psk",
  "wireless-mode": "mode",
  "wireless-channel": "channel",
  "wireless-ap": "bssid",
  "wireless-key wireless-key1 wireless-key2 wireless-key3 wireless-key4 wireless-enc": "wep-key",
});
const OF_THE_DAEMON = ["wpa-driver", "wpa-conf", "wpa-ap-scan", "wpa-ctrl-interface", "wpa-debug-level", "wpa-bridge"];

/** Once ports have their controllers. Gives the networks of each radio. */
export function readSupplicants(network: Network): Radios {
  const radios: Radios = new Map();
  for (const link of network.kept()) {
    const keys = link.options.keys().filter((key) => /^(wpa|wireless)-/.test(key));
    const [first] = link.options.all(...keys);
    if (!first) continue;
    const sections = sectionsOf(link, keys, first, network);
    if (/wired|macsec/.test(link.options.one("wpa-driver")?.value ?? "")) readWired(link, sections, first, network);
    else readRadio(link, sections, first, radios, network);
  }
  return radios;
}

/** Each network gets a copy of all that has been said of its link. */
export function writeNetworks(radios: Radios, { job }: Network): void {
  for (const [link, networks] of radios) {
    for (const listed of link.isLeftOut ? [] : networks) {
      profileFor(listed, link.draft, job).takeEach(listed.section, {
        priority: (from) => ({ priority: from.integer() }),
        disabled: (from) => (from.integer() ? { autoconnect: false } : {}),
      });
      reportSupplicantRest(listed.section);
    }
  }
}

function readRadio(link: Link, sections: Section[], first: Setting, radios: Radios, network: Network): void {
  const isPort = link.section.controller !== undefined;
  const all = sections.map((section) => ({ ...networkOf(section, first), section }));
  const [lack, ...others] = all.map((one) => wifiLack(one, isPort));
  if (all.length === 0) network.leaveOut(link, first.place, "Wi-Fi networks from outside these files");
  else if (lack && others.every(Boolean)) network.leaveOut(link, lack.at.place, lack.feature);
  else {
    radios.set(link, usableNetworks(all, isPort, network.notes));
    // So the profile is not taken for one that says nothing.
    link.draft.merge(first, { wifi: {} });
  }
}

function readWired(link: Link, [section, ...others]: Section[], first: Setting, { job, notes }: Network): void {
  for (const { place } of others) notes.lacks(place, "a second network on a wire");
  if (!section) notes.lacks(first.place, `802.1X on ${link.name}, with settings from outside these files,`);
  else if (section.has("macsec-policy")) notes.lacks(section.place, "a MACsec link that wpa_supplicant names");
  else if (addWiredEap(link.draft, eapOf(section, first), job)) {
    section.skip("key-mgmt", "ssid");
    reportSupplicantRest(section);
  }
}

function sectionsOf(link: Link, keys: readonly string[], first: Setting, { job, notes }: Network): Section[] {
  const own = new Section(link.name, first.place);
  for (const key of keys.filter((one) => !OF_THE_DAEMON.includes(one))) {
    const setting = link.options.one(key);
    const isOff = key.startsWith("wireless-") && key !== "wireless-essid" && /^(off|any)$/.test(setting?.value ?? "");
    if (setting && !isOff) own.add(rowOf(KEYS, key) ?? key.replace(/^wpa-/, ""), setting);
  }
  const named = link.options.one("wpa-conf");
  if (!named || named.value === "managed") return [own];
  const file = job.inputs.peek(job.inputs.locate(named.value, dirname(named.place.file)));
  if (!file) notes.ineffective(named.place, "the file that wpa-conf names cannot be read", OTHER_HOST);
  own.reportRest();
  return file ? readSupplicantFile(file, notes) : [];
}
