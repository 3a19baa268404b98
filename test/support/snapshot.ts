/** A whole network as iproute2 shows it, without what differs between two hosts that are configured alike. */
import type { IpObject } from "./namespace.js";

/** Counters, timers, indexes, the state of a protocol, and who made the object. */
const PASSING =
  /^(ifindex|link_index|link_netnsid|operstate|protocol|.*_timer|valid_life_time|preferred_life_time|expires|tentative|state|(bridge|root)_id|root_port|root_path_cost|topology_change.*|config_pending|designated_.*|no|ad_info|ad_aggregator_id|ad_.*_port_state.*|active_slave|mii_status|link_failure_count|perm_hwaddr|permaddr|num_[rt]x_queues|[gt][rs]o_.*max_.*|(min|max)_mtu|promiscuity|allmulti|inet6_addr_gen_mode|broadcast)$/;

export interface Snapshot {
  links: Record<string, IpObject>;
  addresses: string[];
  routes: string[];
  rules: string[];
}

/** `sh` runs a script on the host. A MAC counts only if it starts with 02:00:, since others may be random. */
export function snapshot(sh: (script: string) => string): Snapshot {
  const commands = ["-d address", "-4 route show table all", "-6 route show table all", "-4 rule", "-6 rule"];
  const [links = [], routes4 = [], routes6 = [], rules4 = [], rules6 = []] = sh(
    commands.map((command) => `ip -j ${command}`).join("\n"),
  )
    .trim()
    .split("\n")
    .map((line): IpObject[] => JSON.parse(line));
  const lines = (label: unknown, objects: IpObject[]): string[] =>
    objects.map((object) => `${label} ${JSON.stringify(lasting(object))}`).sort();
  const isOwn = ({ dst, protocol, table, type }: IpObject): boolean =>
    !(protocol === "kernel" && (table === "local" || type !== undefined || String(dst).startsWith("fe80:")));
  return {
    links: Object.fromEntries(links.map((link) => [link.ifname, linkFacts(link)])),
    addresses: links
      .flatMap(({ ifname, addr_info }) =>
        lines(
          ifname,
          (addr_info as IpObject[]).filter(({ local }) => !String(local).startsWith("fe80:")),
        ),
      )
      .sort(),
    routes: [...lines(4, routes4.filter(isOwn)), ...lines(6, routes6.filter(isOwn))],
    rules: [...lines(4, rules4), ...lines(6, rules6)],
  };
}

function linkFacts({ addr_info: _addresses, flags, address, ...link }: IpObject): IpObject {
  const { info_slave_data: { id: _portNumber, ...port } = {}, ...info } = (link.linkinfo ?? {}) as Record<
    string,
    IpObject
  >;
  return {
    ...(lasting({ ...link, linkinfo: { ...info, port } }) as IpObject),
    up: (flags as string[]).includes("UP"),
    // A link gets its default qdisc when it first comes up.
    qdisc: link.qdisc === "noop" ? "noqueue" : link.qdisc,
    vlanProtocol: info.info_data?.protocol,
    mac: String(address).startsWith("02:00:") ? address : undefined,
  };
}

function lasting(value: unknown): unknown {
  if (Array.isArray(value)) return value.filter((entry) => entry !== "linkdown").map(lasting);
  if (typeof value !== "object" || value === null) return value;
  const members = Object.entries(value).filter(([key]) => !PASSING.test(key));
  return Object.fromEntries(members.map(([key, member]) => [key, lasting(member)]));
}
