import { addressBits, familyOf, type Prefix } from "../../model/ip.js";
import type { AddressEntry, ProfileDocument } from "../generated/profile.js";
import type { Report } from "../report.js";
import { quote } from "../wording.js";
import { AddressReader, pathTo } from "./ip.js";
import type { Sifted } from "./schema.js";
import { checkShortName } from "./values.js";

const IPV6_MIN_MTU = 1280;

export function checkAddresses(document: Sifted<ProfileDocument>, report: Report): void {
  if (document.addresses?.length && !("link" in document)) {
    report.keyError(["addresses"], "missing-key", 'addresses need a "link" to stand on', 'add "link": {"name": …}');
  }
  const mtu = document.link?.mtu ?? IPV6_MIN_MTU;
  report.each("addresses", document.addresses, (entry) => {
    const reader = new AddressReader({}, report);
    if (typeof entry === "string") checkOwnAddress({ address: entry }, undefined, reader, report);
    else checkAddressEntry(entry, reader, report);
    if (reader.family === "ipv6" && mtu < IPV6_MIN_MTU) {
      report.error([], "conflicting-keys", `IPv6 needs an MTU of at least ${IPV6_MIN_MTU}, and link.mtu is ${mtu}`);
    }
  });
}

function checkAddressEntry(entry: Sifted<AddressEntry>, reader: AddressReader, report: Report): void {
  const own = checkOwnAddress(entry, "address", reader, report);
  const peer = entry.peer === undefined ? undefined : reader.prefix(entry.peer, "peer");
  if (peer) reader.isUnicast(peer.address, "peer");
  checkShortName(entry.label, "label", report);
  if (!own) return;
  if (
    peer &&
    entry.peer?.includes("/") &&
    own.length !== peer.length &&
    own.length !== addressBits(familyOf(own.address))
  ) {
    const message = `the peer's prefix length is ${peer.length}, but the address's is ${own.length}`;
    report.error(["peer"], "conflicting-keys", message, "give the length on just one of them");
  }
  if (entry.label !== undefined) reader.onlyFor("ipv4", "label");
  if (entry.scope !== undefined) reader.onlyFor("ipv4", "scope");
}

function checkOwnAddress(
  entry: Sifted<AddressEntry>,
  key: string | undefined,
  reader: AddressReader,
  report: Report,
): Prefix | undefined {
  if (entry.address === undefined) return undefined;
  const prefix = reader.prefix(entry.address, key);
  if (!prefix || !reader.isUnicast(prefix.address, key)) return undefined;
  if (!entry.address.includes("/") && !("peer" in entry)) {
    const hint = `write "${entry.address}/${prefix.length === 32 ? 24 : 64}", say, or "/${prefix.length}" for no subnet`;
    report.error(pathTo(key), "invalid-address", `${quote(entry.address)} needs a prefix length`, hint);
  }
  return prefix;
}
