/** Static neighbours and forwarding entries. */
import type { FdbEntry } from "../../profile/generated/profile.js";
import { looseAddress } from "../vocabulary/addresses.js";
import { type Fields, readFields } from "./fields.js";
import { address, mac, nonZero } from "./values.js";
import type { Work } from "./work.js";

const FDB: Fields<FdbEntry> = {
  mac: ["MACAddress", mac],
  dst: ["Destination", address],
  vlan: ["VLANId", nonZero],
  vni: ["VNI", nonZero],
};

export function takeNeighbours({ draft, unit, notes }: Work): void {
  for (const section of unit.each("Neighbor")) {
    const [own, hardware] = [section.one("Address"), section.one("LinkLayerAddress")];
    if (looseAddress(hardware?.value ?? "")) notes.lacks(section.place, "a neighbour behind a tunnel's far end");
    else draft.merge(section, { neighbours: [{ address: own?.address(), mac: hardware?.mac() }] });
  }
  for (const section of unit.each("BridgeFDB")) {
    const entry = readFields(section, FDB);
    const holder = section.one("AssociatedWith")?.choice(["use", "self", "master", "router"]) ?? "self";
    const isCarried = holder === (entry.dst === undefined ? "master" : "self");
    if (!isCarried) {
      const hint = "AssociatedWith=master puts it in the bridge";
      notes.lacks(section.place, "a forwarding entry that is neither a bridge's nor has a VXLAN's far end", hint);
      section.skip();
      continue;
    }
    if (holder === "master")
      notes.differs(
        section.place,
        "netkeel sends frames for this MAC to the port, where networkd's entry kept them on the host",
      );
    draft.merge(section, { fdb: [entry] });
  }
}
