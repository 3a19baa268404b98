/** The arguments that hold for every DHCP client. */
import { formatDuration } from "../../model/duration.js";
import type { Dhcp4Options, Dhcp6Options } from "../../profile/generated/profile.js";
import type { Loose } from "../draft.js";
import type { Section } from "../import/section.js";
import { UNIT } from "../import/setting.js";
import { fieldsOf, isOn } from "./arguments.js";

/** How long NetworkManager lets one try take. */
const USUAL_SECONDS = 90;

export interface ClientOptions {
  dhcp4: Loose<Dhcp4Options>;
  dhcp6: Loose<Dhcp6Options>;
  /** By the name of the link. */
  clientIds: ReadonlyMap<string, string>;
}

export function readClientOptions(all: Section): ClientOptions {
  const both = { useDns: isOn(all.one("rd.peerdns")), timeout: timeoutOf(all) };
  const clientIds = new Map<string, string>();
  for (const argument of all.all("rd.net.dhcp.client-id")) {
    const { interface: link, rest: id } = fieldsOf(argument, "interface");
    // Text has the type 0.
    const hex = id?.value.startsWith("@") ? Buffer.from(`\0${id.value.slice(1)}`).toString("hex") : id?.value;
    const bytes = /^([\da-f]{2}[:-]?){2,255}$/i.test(hex ?? "") ? hex?.toLowerCase().match(/\w\w/g) : undefined;
    if (link && bytes) clientIds.set(link.value, bytes.join(":"));
    else argument.invalid("INTERFACE:BYTES or INTERFACE:@TEXT");
  }
  const vendorClass = all.one("rd.net.dhcp.vendor-class")?.value || undefined;
  return { dhcp4: { ...both, vendorClass }, dhcp6: both, clientIds };
}

function timeoutOf(all: Section): string | undefined {
  const [each, tries] = [all.one("rd.net.timeout.dhcp"), all.one("rd.net.dhcp.retry")];
  // The daemon never gives up.
  if (!(each ?? tries) || each?.value === "infinity") return undefined;
  const seconds = (each?.integer() || USUAL_SECONDS) * (tries?.integer() || 1);
  return formatDuration(seconds * UNIT.s);
}
