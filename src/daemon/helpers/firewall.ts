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
      const firsts = new Map<string, { id: string; zone: string }>();
      for (const {
        linkName,
        profile: { id, document },
      } of helped) {
        const zone = document.firewall?.zone ?? "";
        const first = firsts.get(linkName);
        if (!first) {
          firsts.set(linkName, { id, zone });
          additions.addItem(zoneItem(linkName, id, zone, foundFor(linkName)));
        } else if (first.zone !== zone) {
          const reason = `the profile ${first.id} puts ${linkName} in the zone "${first.zone}"`;
          additions.waits.push({ profile: id, linkName, on: "conflict", reason, isContradiction: true });
        }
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
