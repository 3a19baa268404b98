/** Which zone a link is in, in firewalld's runtime configuration. The permanent one is never touched. */
import { NetkeelError } from "../../model/error.js";
import { knowsZone } from "../../model/items/helpers/firewall.js";
import type { Values } from "../../model/items/item.js";
import { type Backend, stepByStep } from "../../platform/linux/items/backend.js";
import { runProgram, systemBusRunsHere } from "../../platform/linux/programs.js";

const SERVICE = "org.fedoraproject.FirewallD1";
const PATH = "/org/fedoraproject/FirewallD1";
const ABSENCE = "firewalld does not run in this network namespace; it comes with the package firewalld";

/** After any of these a link may be in another zone. */
export const ZONE_SIGNALS = [
  `type='signal',sender='org.freedesktop.DBus',member='NameOwnerChanged',arg0='${SERVICE}'`,
  ...["Reloaded", "InterfaceAdded", "InterfaceRemoved", "ZoneOfInterfaceChanged"].map(
    (member) => `type='signal',sender='${SERVICE}',member='${member}'`,
  ),
];

type Survey = { zones: string[]; active: Record<string, { interfaces?: string[] }> } | { trouble: string };

/** While firewalld cannot be asked, an item has no value, and its `#trouble` says why. */
export function zoneBackend(): Backend {
  let latest: Survey | undefined;
  const forget = (): void => {
    latest = undefined;
  };
  return {
    read(_kernel, _linkIndex, id) {
      // One survey serves all the links of a plan.
      if (!latest) queueMicrotask(forget);
      latest ??= survey();
      return [{ type: "zone", id, values: valuesOf(id, latest) }];
    },
    write: stepByStep(({ item: { id, values } }) => {
      forget();
      const zone = String(values.value);
      if (knowsZone(values, zone)) call("changeZoneOfInterface", "ss", zone, id);
      else call("removeInterface", "ss", "", id);
    }),
  };
}

function valuesOf(linkName: string, found: Survey): Values {
  if ("trouble" in found) return { "#trouble": found.trouble };
  const [zone = ""] = Object.entries(found.active).find(([, { interfaces }]) => interfaces?.includes(linkName)) ?? [];
  return { value: zone, "#zones": found.zones.join(" ") };
}

function survey(): Survey {
  if (!systemBusRunsHere()) return { trouble: ABSENCE };
  try {
    return { zones: call("getZones"), active: call("getActiveZones") };
  } catch (error) {
    if (!(error instanceof NetkeelError)) throw error;
    // dbus-daemon and dbus-broker word it differently.
    const isAbsent = /does not exist|not activatable|not provided|has no owner/i.test(error.message);
    return { trouble: isAbsent ? ABSENCE : `firewalld cannot be asked: ${error.message}` };
  }
}

/** A firewalld that has been stopped stays so: the bus is told not to start it. */
function call<Answer>(method: string, ...args: string[]): Answer {
  const options = ["--json=short", "--auto-start=no"];
  return JSON.parse(runProgram("busctl", [...options, "call", "--", SERVICE, PATH, `${SERVICE}.zone`, method, ...args]))
    .data[0];
}
