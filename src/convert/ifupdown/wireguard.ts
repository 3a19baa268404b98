/** `wg setconf LINK FILE`, which is how a stanza sets up WireGuard. */
import type { PeerEntry } from "../../profile/generated/profile.js";
import type { Loose } from "../draft.js";
import type { InputFile } from "../import/input-file.js";
import type { Notes } from "../import/notes.js";
import { Section } from "../import/section.js";
import { Setting, UNIT } from "../import/setting.js";
import { withoutHostBits } from "../vocabulary/addresses.js";
import type { Invocation } from "./invocation.js";

export function wg(call: Invocation): undefined {
  const [verb = "", device, path] = call.words.rest();
  if (!/^(set|add|sync)conf$/.test(verb) || !path?.startsWith("/")) return call.lacks();
  const { inputs, drafts, notes } = call.network.job;
  const link = call.linkNamed(device);
  if (!link) return;
  const file = inputs.peek(inputs.locate(path));
  if (!file) return call.network.leaveOut(link, call.source.place, `the unreadable file ${path}`);
  // Unlike wg-quick, wg adds no routes.
  link.draft.merge(call.source, { wireguard: { routeAllowedIps: false } });
  for (const section of sectionsOf(file, notes)) {
    const secret = (key: string) => {
      const value = section.one(key)?.value;
      return value ? drafts.secret(`${link.name}-${key}`, `${value}\n`) : undefined;
    };
    const number = (key: string): Setting | undefined => {
      const setting = section.one(key);
      return /^(off|0)$/i.test(setting?.value ?? "") ? undefined : setting;
    };
    if (section.name === "interface") {
      const [listenPort, fwmark] = ["listenport", "fwmark"].map((key) => number(key)?.integer());
      link.draft.merge(section, { wireguard: { privateKey: secret("privatekey"), listenPort, fwmark } });
    } else {
      const peer: Loose<PeerEntry> = {
        publicKey: section.one("publickey")?.value,
        presharedKey: secret("presharedkey"),
        endpoint: section.one("endpoint")?.value,
        allowedIps: section
          .all("allowedips")
          .flatMap((list) => list.split().flatMap((one) => withoutHostBits(one.prefix()) ?? [])),
        persistentKeepalive: number("persistentkeepalive")?.duration(UNIT.s),
      };
      link.draft.merge(section, { wireguard: { peers: [peer] } });
    }
    section.reportRest();
  }
}

function sectionsOf(file: InputFile, notes: Notes): Section[] {
  const sections: Section[] = [];
  for (const [index, line] of file.lines.entries()) {
    const text = line.replace(/#.*/, "").trim();
    const place = file.placeAt(index + 1);
    const header = /^\[(interface|peer)\]$/i.exec(text)?.[1];
    // The limit keeps a bare key, which ends in an equals sign, from being named in a note.
    const [, key, value = ""] = /^([a-z]{1,20})\s*=(.*)$/i.exec(text) ?? [];
    const section = sections.at(-1);
    if (header) sections.push(new Section(header.toLowerCase(), place));
    else if (key && section) section.add(key.toLowerCase(), new Setting(notes, key, value.trim(), place));
    else if (text) notes.error(place, "syntax", "this line is neither [Interface], [Peer] nor a setting below one");
  }
  return sections;
}
