/** The options of teams' ports. A teamd that runs is told of them, and one that starts gets them from the record. */
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import type { Item } from "../../model/items/item.js";
import type { Observed } from "../../model/state.js";
import { type Backend, stepByStep } from "../../platform/linux/items/backend.js";
import { textOf } from "../../platform/linux/lenient-files.js";
import { replaceFile } from "../../platform/linux/replace-file.js";
import { type PortConfig, portConfig } from "./config.js";
import type { Teamds } from "./teamd.js";

export function recordedPortsOf(folder: string, team: string): Record<string, PortConfig> {
  const own = recordIn(folder).filter(({ values }) => values.team === team);
  return Object.fromEntries(own.map(({ id, values }) => [id, portConfig(values)]));
}

export function portBackend(folder: string, teamds: Teamds): Backend {
  const configsOf = (team: string): Map<string, PortConfig> | undefined => {
    const dump = teamds.ask(team, "config", "dump");
    return dump === undefined ? undefined : new Map(Object.entries(JSON.parse(dump).ports ?? {}));
  };
  const tell = (observed: Observed, { id: port, values }: Item): void => {
    const [team, link] = [String(values.team), observed.linkNamed(port)];
    const configs = link && configsOf(team);
    if (!configs) return;
    const config = portConfig(values);
    teamds.control(team, "port", "config", "update", port, JSON.stringify(config));
    const isPort = link.controllerIndex === observed.linkNamed(team)?.index;
    // teamd heeds this one only as the port joins.
    if (isPort && config.sticky !== (configs.get(port)?.sticky ?? false))
      for (const verb of ["remove", "add"]) teamds.control(team, "port", verb, port);
  };
  /** For the day that the port comes back. */
  const reset = (observed: Observed, team: string, port: string): void => {
    if (observed.linkNamed(port)) teamds.ask(team, "port", "config", "update", port, JSON.stringify(portConfig({})));
  };
  return {
    read({ observed }) {
      const record = recordIn(folder);
      const teams = new Set(record.map(({ values }) => String(values.team)));
      const live = new Map([...teams].map((team) => [team, configsOf(team)]));
      return record.map((item) => {
        const configs = observed.linkNamed(item.id) && live.get(String(item.values.team));
        if (!configs) return item;
        const { prio = 0, sticky = false } = configs.get(item.id) ?? {};
        return { ...item, values: { ...item.values, priority: prio, sticky } };
      });
    },
    write: stepByStep(({ op, item, before }, { observed }) => {
      const others = recordIn(folder).filter(({ id }) => id !== item.id);
      mkdirSync(folder, { recursive: true, mode: 0o700 });
      replaceFile(
        join(folder, "ports.json"),
        Buffer.from(JSON.stringify(op === "delete" ? others : [...others, item])),
      );
      const left = op === "delete" ? item.values.team : before?.team !== item.values.team && before?.team;
      if (left) reset(observed, String(left), item.id);
      if (op !== "delete") tell(observed, item);
    }),
  };
}

function recordIn(folder: string): Item[] {
  return JSON.parse(textOf(join(folder, "ports.json")) ?? "[]");
}
