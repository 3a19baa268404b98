import { zoneItem } from "../../desired/helpers/firewall.js";
import { HOST_WIDE, type Values } from "../../model/items/item.js";
import { BusSignals } from "../../services/firewall/bus-signals.js";
import { ZONE_SIGNALS, zoneBackend } from "../../services/firewall/zones.js";
import type { Helper, HelperContext } from "./helper.js";

export function create({ observed, forget, onNews }: HelperContext): Helper {
  const signals = new BusSignals(ZONE_SIGNALS, () => {
    forget(["zone"]);
    onNews();
  });
  const foundFor = (linkName: string): Values => observed.item("zone", HOST_WIDE, linkName)?.values ?? {};
  let zoned = new Set<string>();
  return {
    backends: { zone: zoneBackend() },
    complete(additions, helped) {
      const served = new Set<string>();
      for (const { linkName, profile } of helped) {
        // Where profiles contradict each other, the first has its way.
        if (served.has(linkName)) continue;
        served.add(linkName);
        additions.addItem(zoneItem(linkName, profile.id, profile.document.firewall?.zone ?? "", foundFor(linkName)));
      }
    },
    serve(helped) {
      zoned = new Set(helped.map(({ linkName }) => linkName));
      if (zoned.size > 0) signals.start();
      else signals.stop();
    },
    doubt: () => forget(["zone"]),
    stop: () => signals.stop(),
    statusOf: (linkName) => (zoned.has(linkName) ? { zone: String(foundFor(linkName).value ?? "") || null } : {}),
  };
}
