import { portsOfBond, slbItem } from "../../desired/helpers/slb.js";
import { HOST_WIDE } from "../../model/items/item.js";
import { printable } from "../../model/text.js";
import { absenceOf } from "../../platform/linux/programs.js";
import { isQuotable } from "../../services/slb/rules.js";
import { slbBackend } from "../../services/slb/tables.js";
import type { Helper, HelperContext } from "./helper.js";

export function create({ observed, folder, forget }: HelperContext): Helper {
  let hookedLinks: string | undefined;
  return {
    backends: { slb: slbBackend(folder) },
    complete(additions, helped) {
      const bonds = helped.map(({ linkName: name, profile }) => ({
        name,
        index: observed.linkNamed(name)?.index,
        profile: profile.id,
        ports: portsOfBond(name, additions.base, observed),
      }));
      // The kernel drops a chain with its link, and tells no one.
      const links = bonds.map(({ index, ports }) => [index, ports.map((port) => `${port.index} ${port.name}`)]).join();
      if (links !== hookedLinks) forget(["slb"]);
      hookedLinks = links;
      for (const bond of bonds) {
        const { name, profile, ports } = bond;
        const active = String(observed.item("slb", HOST_WIDE, name)?.values.active ?? "");
        const unfit = [bond, ...ports].find((link) => !isQuotable(link.name));
        const reason = unfit ? `nft cannot name the link ${printable(unfit.name)}` : absenceOf("nft");
        if (reason) additions.waits.push({ profile, linkName: name, on: "helper", reason, holdsPorts: true });
        const named = ports.filter((port) => isQuotable(port.name));
        if (!reason || (unfit && unfit !== bond)) additions.addItem(slbItem(bond, profile, named, active));
      }
    },
  };
}
