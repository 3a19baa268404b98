import type { ProfileDocument } from "../generated/profile.js";
import type { Report } from "../report.js";
import { quote } from "../wording.js";
import type { Sifted } from "./schema.js";

/** A zone in a folder of firewalld's has that folder in its name. */
const ZONE_NAME = /^[\p{L}\p{N}_-]+(\/[\p{L}\p{N}_-]+)?$/u;

export function checkFirewall(document: Sifted<ProfileDocument>, report: Report): void {
  const { firewall } = document;
  if (!firewall) return;
  if (!("link" in document))
    report.keyError(["firewall"], "missing-key", '"firewall" needs a "link" to apply to', 'add "link": {"name": …}');
  if (firewall.zone !== undefined && !ZONE_NAME.test(firewall.zone)) {
    const hint = 'it has letters, digits, "_" and "-"';
    report.error(["firewall", "zone"], "invalid-value", `${quote(firewall.zone)} is not a zone's name`, hint);
  }
}
