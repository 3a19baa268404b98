import type { YamlNode } from "../import/yaml.js";
import { bondMonitor } from "../vocabulary/bond-monitor.js";
import { addSourceBalancing } from "../vocabulary/bond-slb.js";
import { bondOption } from "../vocabulary/kernel-options.js";
import { type Context, type Link, listedPorts } from "./link.js";
import { filled } from "./nodes.js";

const DELIVERY = new Map(Object.entries({ dropped: "0", delivered: "1" }));

export function importBond(section: YamlNode, link: Link, context: Context): void {
  const { draft, name } = link;
  for (const [port, portDraft] of listedPorts(link, context))
    portDraft.takeEach(port.content instanceof Map ? port : undefined, {
      priority: (one) => ({ bondPort: { priority: one.integer() } }),
      "queue-id": (one) => ({ bondPort: { queueId: one.integer() } }),
    });
  const mode = section.one("mode");
  if (!mode) {
    context.notes.differs(section.place, `netkeel waits for ${name}, as it cannot be made without a mode`);
    return;
  }
  draft.merge(mode, { link: { kind: "bond" }, ...bondOption("mode", mode) });
  for (const [key, node] of section.get("options")?.entries() ?? []) {
    const setting = node.scalar();
    if (!setting || setting.value === "") continue;
    if (/^balance[-_]slb$/.test(key)) continue;
    if (key === "primary") draft.merge(node, { bond: { primary: context.links.nameFor(setting) } });
    else draft.merge(node, bondOption(key, setting.with(DELIVERY.get(setting.value) ?? setting.value)));
  }
  draft.merge(section, bondMonitor(draft.document.bond));
  addSourceBalancing(draft, filled(section.get("options"), "balance-slb", "balance_slb"), context.notes);
}
