/** teamd's JSON. */
import type { Draft, Patch } from "../draft.js";
import type { Notes } from "../import/notes.js";
import { type Setting, UNIT } from "../import/setting.js";
import { YamlNode } from "../import/yaml.js";
import { looseAddress } from "./addresses.js";
import { lacksUnlessOneOf } from "./lack.js";

export const RUNNERS = ["roundrobin", "activebackup", "broadcast", "random", "loadbalance", "lacp"] as const;
const HASH_FIELDS = ["eth", "vlan", "ipv4", "ipv6", "ip", "l3", "tcp", "udp", "sctp", "l4"] as const;
/** teamd's own settings go half as deep. */
const MOST_DEPTH = 10;

/** By key, the runners that read it. */
const RUNNERS_OF = {
  tx_hash: ["loadbalance", "lacp"],
  active: ["lacp"],
  fast_rate: ["lacp"],
  min_ports: ["lacp"],
};

/** JSON in one value of another format, as a tree whose nodes all stand at that value's place. */
export function readJson(from: Setting | undefined, notes: Notes): YamlNode | undefined {
  if (!from) return undefined;
  const nodeOf = (value: unknown, name: string, depth: number): YamlNode => {
    if (value === null || depth > MOST_DEPTH) return new YamlNode(notes, name, from.place, undefined);
    if (typeof value !== "object") return new YamlNode(notes, name, from.place, String(value));
    const content = Array.isArray(value)
      ? value.map((item, index) => nodeOf(item, `${name}[${index}]`, depth + 1))
      : new Map(Object.entries(value).map(([key, member]) => [key, nodeOf(member, `${name}.${key}`, depth + 1)]));
    return new YamlNode(notes, name, from.place, content);
  };
  try {
    return nodeOf(JSON.parse(from.value), from.name, 0);
  } catch {
    return from.error(`${from.name} is not valid JSON`);
  }
}

/** Leaves `ports` to the caller, who also reports the rest. */
export function addTeam(draft: Draft, config: YamlNode, notes: Notes): void {
  config.skip("device", "debug_level");
  draft.take(config.one("hwaddr"), (from) => ({ link: { mac: from.mac() } }));
  const runner = config.get("runner");
  const name = runner?.one("name")?.choice(RUNNERS) ?? "roundrobin";
  draft.merge(runner ?? config, { team: { runner: name } });
  for (const key of ["notify_peers", "mcast_rejoin"]) {
    lacksUnlessOneOf(config.get(key)?.one("count"), name === "activebackup" ? "1" : "0");
    lacksUnlessOneOf(config.get(key)?.one("interval"), "0");
  }
  if (runner) addRunnerOptions(draft, runner, name, notes);
  const watches = config.get("link_watch");
  const [watch, ...others] = Array.isArray(watches?.content) ? watches.items() : [watches];
  draft.take(watch, (from) => ({ team: { linkWatch: watchOf(from) } }));
  for (const other of others) other?.lacks("A team has one way to watch its ports.");
}

export function addTeamPort(draft: Draft, config: YamlNode): void {
  draft.takeEach(config, {
    prio: (from) => ({ teamPort: { priority: from.integer() } }),
    sticky: (from) => ({ teamPort: { sticky: from.boolean() } }),
    lacp_prio: (from) => lacksUnlessOneOf(from, "255"),
    lacp_key: (from) => lacksUnlessOneOf(from, "0"),
    queue_id: (from) => lacksUnlessOneOf(from, "-1"),
  });
}

function addRunnerOptions(draft: Draft, runner: YamlNode, name: string, notes: Notes): void {
  const own = new Map<string, YamlNode>();
  for (const [key, runners] of Object.entries(RUNNERS_OF)) {
    const node = runner.get(key);
    if (!node) continue;
    node.skip();
    if (runners.includes(name)) own.set(key, node);
    else notes.ineffective(node.place, `${node.name} has no effect with the runner ${name}`);
  }
  draft.take(own.get("tx_hash"), (from) => ({
    team: { txHash: from.scalars().map((one) => one.choice(HASH_FIELDS)) },
  }));
  draft.takeEach(
    { one: (key) => own.get(key)?.scalar() },
    {
      active: (from) => ({ team: { lacpActive: from.boolean() } }),
      fast_rate: (from) => ({ team: { lacpRate: from.boolean() ? "fast" : "slow" } }),
      min_ports: (from) => ({ team: { minPorts: from.integer() || undefined } }),
    },
  );
  lacksUnlessOneOf(runner.one("hwaddr_policy"), "same_all");
  lacksUnlessOneOf(runner.one("agg_select_policy"), "lacp_prio");
  lacksUnlessOneOf(runner.one("sys_prio"), "65535");
}

function watchOf(watch: YamlNode): NonNullable<Patch["team"]>["linkWatch"] {
  const kind = watch.one("name")?.choice(["ethtool", "arp_ping", "nsna_ping"]) ?? "ethtool";
  if (kind === "ethtool") {
    const [delayUp, delayDown] = ["delay_up", "delay_down"].map((key) => watch.one(key)?.duration(UNIT.ms));
    return { kind, delayUp, delayDown };
  }
  const target = looseAddress(watch.one("target_host")?.value ?? "");
  if (target === undefined) return watch.lacks("netkeel probes an IP address, and looks up no name.");
  lacksUnlessOneOf(watch.one("init_wait"), "0");
  lacksUnlessOneOf(watch.one("source_host"), "0.0.0.0");
  for (const key of ["validate_active", "validate_inactive", "send_always"]) lacksUnlessOneOf(watch.one(key), "false");
  const interval = watch.one("interval")?.duration(UNIT.ms);
  return { kind, target, interval, missedMax: watch.one("missed_max")?.integer() };
}
