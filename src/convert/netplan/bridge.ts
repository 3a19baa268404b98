import { formatDuration } from "../../model/duration.js";
import { quote } from "../../profile/wording.js";
import { UNIT } from "../import/setting.js";
import type { YamlNode } from "../import/yaml.js";
import { PORT_COST } from "../keyfile/bridge.js";
import { forNetworkd, type Link, passOver } from "./link.js";
import { duration, lostIfZero, microseconds } from "./values.js";

const STP_FORWARD_DELAY = { least: 2 * UNIT.s, most: 30 * UNIT.s };
const PER_PORT = { "path-cost": "cost", "port-priority": "priority" };
const PORT_SWITCHES = { hairpin: "hairpin", "port-mac-learning": "learning", "neigh-suppress": "neighSuppress" };

export function importBridge(link: Link): void {
  const { node, draft, isNetworkManagers } = link;
  const parameters = node.get("parameters");
  // Without parameters netplan says nothing of STP, which leaves it off under networkd.
  const stp = parameters?.one("stp")?.boolean() ?? (parameters !== undefined || isNetworkManagers);
  draft.merge(parameters ?? node, { link: { kind: "bridge" }, bridge: { stp } });
  draft.takeEach(parameters, {
    priority: (priority) => ({ bridge: { priority: lostIfZero(link, priority) } }),
    "ageing-time": (time) => ({ bridge: { ageingTime: duration(time, UNIT.s) } }),
    "hello-time": (time) => ({ bridge: { helloTime: duration(time, UNIT.s) } }),
    "max-age": (time) => ({ bridge: { maxAge: duration(time, UNIT.s) } }),
    "forward-delay": (time) => ({ bridge: { forwardDelay: forwardDelay(time, stp) } }),
  });
  for (const [{ membership }, port] of isNetworkManagers ? link.links : [])
    if (membership?.controller === link.definition) port.draft.merge(node, { bridgePort: { cost: PORT_COST } });
  for (const [key, option] of Object.entries(PER_PORT)) {
    for (const [id, value] of parameters?.get(key)?.entries() ?? []) {
      const port = link.definitions.get(id);
      if (port?.membership?.controller !== link.definition) passOver(link, value, `${quote(id)} is not a port`);
      else
        link.links.get(port)?.draft.take(value.scalar(), () => ({ bridgePort: { [option]: lostIfZero(link, value) } }));
    }
  }
}

export function importBridgePort(link: Link, controller: Link | undefined): void {
  for (const [key, option] of Object.entries(PORT_SWITCHES)) {
    const setting = key === "hairpin" ? link.node.one(key) : forNetworkd(link, link.node.one(key));
    if (controller?.definition.type !== "bridges") passOver(link, setting, "this is no port of a bridge");
    else link.draft.take(setting, (from) => ({ bridgePort: { [option]: from.boolean() } }));
  }
}

/** The kernel moves the delay into STP's range as it starts STP. */
function forwardDelay(setting: YamlNode, stp: boolean): string | undefined {
  const { least, most } = STP_FORWARD_DELAY;
  const delay = microseconds(setting, UNIT.s);
  return delay === undefined ? undefined : formatDuration(stp ? Math.min(Math.max(delay, least), most) : delay);
}
