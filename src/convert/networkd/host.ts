import type { TABLES } from "../../model/numbers.js";
import { quote } from "../../profile/wording.js";
import type { Job } from "../import/format.js";
import type { Setting } from "../import/setting.js";
import { skipHarmless } from "./fields.js";
import type { Units } from "./files.js";
import type { Unit } from "./unit.js";
import { integer, truthOf, words } from "./values.js";

export type Table = number | keyof typeof TABLES;

/** Hands out numbers where networkd leaves them to the kernel, or to chance. */
class Numbers {
  private readonly given = new Map<unknown, number>();

  constructor(
    private next: number,
    private readonly step: number,
    private readonly taken: ReadonlySet<number | undefined>,
  ) {}

  /** The same one each time. */
  of(owner: unknown): number {
    while (!this.given.has(owner)) {
      if (!this.taken.has(this.next)) this.given.set(owner, this.next);
      this.next += this.step;
    }
    return this.given.get(owner) ?? this.next;
  }
}

const BELOW_MAIN_RULE = 32_765;

/** What all files share: networkd.conf, the host's accounts, and numbers that must be unique. */
export class Host {
  readonly conf: Unit;
  readonly rulePriorities: Readonly<Record<"ipv4" | "ipv6", Numbers>>;
  readonly nexthopIds: Numbers;
  readonly subnets: Numbers;
  /** Some link takes a subnet of a delegated prefix. */
  readonly wantsPrefix: boolean;
  private readonly tables = new Map<string, Table | undefined>([
    ["main", "main"],
    ["local", "local"],
    ["default", "default"],
  ]);

  constructor(
    { conf, network }: Units,
    readonly job: Job,
  ) {
    const numbersIn = (name: string, key: string): Set<number | undefined> =>
      new Set(network.flatMap((unit) => unit.peek(name, key)).map(({ value }) => Number(value)));
    const priorities = numbersIn("RoutingPolicyRule", "Priority");
    const [ipv4, ipv6] = [new Numbers(BELOW_MAIN_RULE, -1, priorities), new Numbers(BELOW_MAIN_RULE, -1, priorities)];
    this.conf = conf;
    this.rulePriorities = { ipv4, ipv6 };
    this.nexthopIds = new Numbers(1, 1, numbersIn("NextHop", "Id"));
    const subnetIds = network.flatMap((unit) => unit.peek("DHCPPrefixDelegation", "SubnetId"));
    this.subnets = new Numbers(0, 1, new Set(subnetIds.map(({ value }) => Number.parseInt(value, 16))));
    this.wantsPrefix = network.some(takesSubnet);
    for (const pair of words(conf.section("Network").all("RouteTable"))) {
      const [, name, number = ""] = /^([^:]+):(.+)$/.exec(pair.value) ?? [];
      if (name === undefined) pair.invalid("a list of name:number");
      else if (!this.tables.has(name)) this.tables.set(name, integer(pair.with(number)));
    }
    skipHarmless(conf.section("Network"), {
      SpeedMeter: false,
      ManageForeignRoutes: false,
      ManageForeignRoutingPolicyRules: false,
      ManageForeignNextHops: false,
    });
    // Defaults for links, which say nothing where no link takes them.
    conf.section("Network").skip("SpeedMeterIntervalSec", "IPv6PrivacyExtensions", "UseDomains");
    for (const name of ["DHCP", "DHCPv4", "DHCPv6", "IPv6AcceptRA"])
      conf.section(name).skip("DUIDType", "DUIDRawData", "ClientIdentifier", "UseDomains");
  }

  readonly table = (setting: Setting): Table | undefined => {
    if (/^\d/.test(setting.value)) return integer(setting);
    const hint = "networkd takes the names of tables from RouteTable= in networkd.conf, and not from rt_tables";
    return this.tables.get(setting.value) ?? setting.error(`no table is called ${quote(setting.value)}`, hint);
  };

  /** The id of a user or a group. */
  account(setting: Setting, database: "/etc/passwd" | "/etc/group"): number | undefined {
    if (/^\d+$/.test(setting.value)) return setting.integer();
    const { inputs } = this.job;
    const line = inputs.peek(inputs.locate(database))?.lines.find((one) => one.startsWith(`${setting.value}:`));
    const id = setting.value === "root" ? "0" : line?.split(":")[2];
    if (id !== undefined && /^\d+$/.test(id)) return Number(id);
    return setting.error(`${quote(setting.value)} is not in ${database}`, "write its number instead");
  }
}

export function takesSubnet(unit: Unit): boolean {
  const [current, old] = ["DHCPPrefixDelegation", "IPv6PrefixDelegation"].map((key) =>
    unit.peek("Network", key).at(-1),
  );
  return truthOf(current ?? old) ?? old?.value === "dhcpv6";
}
