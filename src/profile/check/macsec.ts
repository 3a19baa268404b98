import type { ProfileDocument } from "../generated/profile.js";
import type { Report } from "../report.js";
import type { Sifted } from "./schema.js";
import { checkSecret } from "./secret.js";

export function checkMacsec({ macsec, link }: Sifted<ProfileDocument>, report: Report): void {
  const cak = macsec?.cak;
  if (cak) report.within("macsec", () => report.within("cak", () => checkSecret(cak, report)));
  if (cak?.value !== undefined && !/^([0-9a-f]{32}){1,2}$/i.test(cak.value))
    report.error(["macsec", "cak"], "invalid-value", "the key has 32 or 64 hexadecimal digits");
  if (link?.kind === "macsec" && "mac" in link)
    report.keyError(
      ["link", "mac"],
      "wrong-kind",
      "a macsec link is known to its peers by its parent's MAC",
      "set that of the parent",
    );
}
