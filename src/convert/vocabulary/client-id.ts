import type { Place } from "../../model/diagnostic.js";
import type { Notes } from "../import/notes.js";

/** networkd's default client ID follows from the machine's, which no configuration file holds. */
export function noteNewClient(notes: Notes, place: Place): void {
  notes.differs(
    place,
    "netkeel's DUID is not networkd's, so the DHCPv4 server will see a new client",
    'to stay the same one, copy CLIENTID from /run/systemd/netif/leases to "clientId", with colons',
  );
}
