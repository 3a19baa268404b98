import { splitElement } from "../../model/patterns.js";
import type { MatchSection, ProfileDocument } from "../generated/profile.js";
import type { Report } from "../report.js";
import { quote } from "../wording.js";
import type { Sifted } from "./schema.js";

const WHOLE_MAC = /^[0-9a-f]{2}([:-][0-9a-f]{2}){3,}$/i;
const MAC_GLOB = /^[0-9a-f:!^[\]*?-]*[[*?][0-9a-f:!^[\]*?-]*$/i;

export function checkMatch(document: Sifted<ProfileDocument>, report: Report): void {
  const { match, link } = document;
  if (link && !("name" in link) && !("match" in document))
    report.keyError(["link"], "missing-key", 'link needs the key "name"', 'or choose the device with "match"');
  if (!match) return;
  if (link?.kind !== undefined)
    report.keyError(
      ["link", "kind"],
      "conflicting-keys",
      '"match" chooses among existing devices, and "kind" creates one',
    );
  report.within("match", () => checkMatchLists(match, report));
}

export function checkMatchLists(match: Sifted<MatchSection>, report: Report): void {
  if (Object.keys(match).length === 0)
    report.error([], "missing-key", 'this needs "name", "mac", "driver" or "path"', 'every device is {"name": ["*"]}');
  for (const key of ["name", "driver", "path"] as const) {
    report.each(key, match[key], (element) => {
      if (/^![&|]/.test(element) || splitElement(element).glob === "")
        report.error(
          [],
          "invalid-value",
          `${quote(element)} is no glob with signs`,
          'write "eth*", "!eth1" or "&!eth1"',
        );
      else if (key === "name" && /\s/.test(element))
        report.error([], "invalid-name", "no link's name holds white space", "give each glob an entry of its own");
    });
  }
  report.each("mac", match.mac, (element) => {
    const { glob } = splitElement(element);
    const hasLength = [4, 6, 8, 16, 20].includes(glob.split(/[:-]/).length);
    if (!(WHOLE_MAC.test(glob) && hasLength) && !MAC_GLOB.test(glob))
      report.error(
        [],
        "invalid-address",
        `${quote(element)} is neither a MAC address nor a glob of one`,
        'write "02:00:00:00:00:01" or "02:00:00:*"',
      );
  });
}
