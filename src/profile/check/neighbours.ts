import { isFlooded } from "../../model/items/fdb.js";
import type { FdbEntry, LinkSection, ProfileDocument } from "../generated/profile.js";
import type { Report } from "../report.js";
import { AddressReader } from "./ip.js";
import type { Sifted } from "./schema.js";
import { checkLinkName, refuseKeys, requireKeys } from "./values.js";

export function checkNeighbours(document: Sifted<ProfileDocument>, report: Report): void {
  report.each("neighbours", document.neighbours, (neighbour) => {
    const reader = new AddressReader(neighbour, report);
    reader.host(neighbour.address, "address");
    if (neighbour.router) reader.onlyFor("ipv6", "router");
    checkLinkName(neighbour.dev, "dev", report);
    if (!("link" in document)) requireKeys(neighbour, ["dev"], 'without a "link", a neighbour', report);
  });
  report.each("fdb", document.fdb, (entry) => checkFdbEntry(entry, document.link?.kind, report));
}

function checkFdbEntry(entry: Sifted<FdbEntry>, kind: LinkSection["kind"], report: Report): void {
  if (!("dst" in entry)) {
    refuseKeys(entry, ["vni", "port"], 'needs a remote end in "dst"', report);
    if (entry.mac !== undefined && isFlooded(entry.mac.replaceAll("-", ":")))
      report.error(
        ["mac"],
        "invalid-address",
        "a bridge's entry needs one station's MAC",
        'a VXLAN\'s entry has "dst"',
      );
    return;
  }
  refuseKeys(entry, ["vlan", "sticky"], 'is for a bridge\'s entry, which has no "dst"', report);
  new AddressReader(entry, report).host(entry.dst, "dst");
  if (kind !== undefined && kind !== "vxlan")
    report.keyError(["dst"], "wrong-kind", `"dst" does not apply to a ${kind}`);
}
