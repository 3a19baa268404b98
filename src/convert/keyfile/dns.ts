import type { Setting } from "../import/setting.js";
import { looseAddress } from "../vocabulary/addresses.js";
import { entriesOf } from "./connection.js";
import type { IpStack } from "./ip-stack.js";

const RESOLVING = {
  "-1": "",
  default: "",
  0: "no",
  1: "resolve",
  2: "yes",
  no: "no",
  resolve: "resolve",
  yes: "yes",
} as const;

export function addDns({ section, link: { connection, draft } }: IpStack): void {
  for (const from of section.all("dns")) draft.merge(from, { dns: { servers: entriesOf(from).map(serverOf) } });
  draft.takeEach(section, {
    "dns-search": (from) => ({ dns: { search: entriesOf(from).map(({ value }) => (value === "~" ? "~." : value)) } }),
    "dns-priority"(from) {
      const [priority, other] = [from.integer() || undefined, draft.document.dns?.priority];
      if (priority === undefined || other === undefined || priority === other) return { dns: { priority } };
      connection.notes.differs(from.place, "netkeel has one DNS priority for both families, and takes the lower one");
      return { dns: { priority: Math.min(priority, other) } };
    },
  });
  for (const key of ["mdns", "llmnr"])
    draft.take(connection.get(`connection.${key}`), (from) => ({
      dns: { [key]: from.choice(RESOLVING) || undefined },
    }));
}

/** A name for TLS may follow the address, and newer versions take a URI. */
function serverOf(entry: Setting): string | undefined {
  const [, scheme = "udp", host = "", name] = /^(?:dns\+(\w+):\/\/)?([^#]*)(#.*)?$/s.exec(entry.value) ?? [];
  if (scheme !== "udp") return entry.with("", `DNS over TLS in ${entry.name}`).lacks();
  if (name) entry.with("", `a server's TLS name in ${entry.name}`).lacks();
  const bare = host.replace(/%[^\]]*/, "").replace(/(?<=\]|\.\d{1,3}):53$/, "");
  const hasPort = /(\]|\.\d+):\d+$/.test(bare);
  return looseAddress(bare) ?? (hasPort ? entry.with("", `a server's port in ${entry.name}`).lacks() : entry.address());
}
