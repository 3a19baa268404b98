/** What ten times the work costs `netkeel apply`, and `ip -batch`, whose growth is the kernel's own. */
import type { Namespace } from "../../test/support/namespace.js";
import { batch, type Files, profile, profiles } from "../formats.js";
import { countLines, onNewHost } from "../host.js";
import type { Cost } from "../launch.js";
import { ipBatch, netkeelApply } from "../programs.js";
import type { Growth } from "../report/growth.js";
import { type Options, type Results, scaled, takeTurns } from "../sampling.js";
import { destination, GATEWAY, times } from "../workload.js";

interface Kind {
  objects: string;
  /** The smaller of the two sizes. */
  count: number;
  files(count: number): Files;
  lines(count: number): string[];
  /** Prints a line for each object. */
  list: string;
}

const BARE = { routes: 0, bridges: 0 };
const MOST_RUNS = 3;
const ADDRESS6 = "2001:db8::1/64";
const GATEWAY6 = "2001:db8::2";

const destination6 = (index: number) => `fd00:0:${(index >> 16).toString(16)}:${(index & 0xffff).toString(16)}::/64`;
const onV0 = (keys: object): Files => ({ "v0.json": profile({ link: { name: "v0" }, ...keys }) });

const ipv4: Kind = {
  objects: "IPv4 routes",
  count: 30_000,
  files: (routes) => profiles({ ...BARE, routes }),
  lines: (routes) => batch({ ...BARE, routes }),
  list: `ip -4 route show via ${GATEWAY}`,
};

export const KINDS: Record<string, Kind> = {
  ipv4,
  ipv6: {
    objects: "IPv6 routes",
    count: 20_000,
    files: (count) =>
      onV0({ addresses: [ADDRESS6], routes: times(count, (index) => ({ to: destination6(index), via: GATEWAY6 })) }),
    lines: (count) => [
      "link set dev v0 up",
      `address add ${ADDRESS6} dev v0`,
      ...times(count, (index) => `route add ${destination6(index)} via ${GATEWAY6}`),
    ],
    list: `ip -6 route show via ${GATEWAY6}`,
  },
  rules: {
    objects: "Rules",
    count: 1000,
    files: (count) =>
      onV0({ rules: times(count, (index) => ({ priority: index + 1, from: `${destination(index)}/32`, table: 100 })) }),
    lines: (count) => times(count, (index) => `rule add priority ${index + 1} from ${destination(index)}/32 table 100`),
    list: "ip -4 rule show table 100",
  },
  addresses: {
    objects: "Addresses on one link",
    count: 1000,
    files: (count) => onV0({ addresses: times(count, (index) => `${destination(index)}/32`) }),
    lines: (count) => ["link set dev v0 up", ...times(count, (index) => `address add ${destination(index)}/32 dev v0`)],
    list: "ip -4 -o address show dev v0",
  },
  links: {
    objects: "Links (veth pairs)",
    count: 200,
    files: (count) => {
      const pair = (index: number) =>
        profile({ link: { name: `a${index}`, kind: "veth" }, veth: { peer: `b${index}` } });
      return { "links.json": `[${times(count, pair).join()}]` };
    },
    lines: (count) => times(count, (index) => `link add name a${index} up type veth peer name b${index}`),
    list: "ip -o link show up | grep ': a[0-9]'",
  },
  files: {
    ...ipv4,
    objects: "Files of one route",
    count: 2000,
    files: (count) => {
      const route = (index: number) =>
        profile({ routes: [{ to: `${destination(index)}/32`, via: GATEWAY, dev: "v0" }] });
      return { ...profiles(BARE), ...Object.fromEntries(times(count, (index) => [`${index}.json`, route(index)])) };
    },
  },
};

export async function scaling(kind: Kind, options: Options): Promise<Growth> {
  const count = scaled(kind.count, options);
  const few = { ...options, runs: Math.min(options.runs, MOST_RUNS) };
  return {
    objects: kind.objects,
    count,
    one: await measure(kind, 1, options),
    small: await measure(kind, count, options),
    large: await measure(kind, count * 10, few),
  };
}

function measure(kind: Kind, count: number, options: Options): Promise<Results<Cost>> {
  const checked = (command: (host: Namespace) => Cost) => () =>
    onNewHost((host) => {
      const cost = command(host);
      const found = countLines(host, kind.list);
      if (found !== count) throw new Error(`${kind.objects}: the kernel has ${found}, not ${count}`);
      return cost;
    });
  const netkeel = checked((host) => netkeelApply(host, kind.files(count)));
  return takeTurns({ netkeel, ip: checked((host) => ipBatch(host, kind.lines(count))) }, options);
}
