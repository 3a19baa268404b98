/** The items, member links and waits that follow from the declared bridges and from the rows that are there. */
import { formatTrunks, type SwitchFacts, trunkIds } from "../../model/items/helpers/ovs.js";
import { definedValues, type Item, itemKey, type Values } from "../../model/items/item.js";
import { entriesOf } from "../../model/options/option.js";
import type { Observed } from "../../model/state.js";
import type { OvsPort } from "../../profile/generated/profile.js";
import type { Additions } from "../dynamic/additions.js";
import { type DeclaredBridge, type DeclaredPort, interfacesOf } from "./ovs-bridges.js";

/** ovs-vswitchd sets these on its own links, and undoes what anyone else does to them. */
const HELD_KEYS = ["mtu", "mac"];
const PLAIN_PORT = { tag: "", trunks: "", vlanMode: "", mtu: "", mac: "" };
const PLAIN_BRIDGE = { datapath: "system", failMode: "", stp: false, rstp: false, multicastSnooping: false };
const PLAIN_MEMBER = { type: "system", peer: "", bondMode: "", lacp: "" };

/** Without `facts` the database is out of reach. No item is added then, but the links stay as they are declared. */
export function addOvsBridges(
  additions: Additions,
  bridges: Iterable<DeclaredBridge>,
  facts: SwitchFacts | undefined,
  observed: Observed,
  lackFor: (datapath: string) => string | undefined,
): void {
  const builder = new Builder(additions, facts, observed, lackFor);
  for (const bridge of bridges) builder.addBridge(bridge);
  if (facts) builder.keepUnmanaged(facts);
}

class Builder {
  constructor(
    private readonly additions: Additions,
    private readonly facts: SwitchFacts | undefined,
    private readonly observed: Observed,
    private readonly lackFor: (datapath: string) => string | undefined,
  ) {}

  addBridge(bridge: DeclaredBridge): void {
    const { name, profile, ports } = bridge;
    const found = this.facts?.bridges.get(name);
    if (this.isUnmanaged(name) && !found) return;
    const conflict = found ? undefined : this.obstacleToBridge(name);
    if (conflict !== undefined) {
      this.additions.to(name).conflict = conflict;
      return;
    }
    const values = { ...this.optionsOf(bridge, found), ...vlansOf(ports.get(name)), ...this.takeHeldKeys(name) };
    if (!this.isUnmanaged(name))
      this.add({ type: "ovs-bridge", id: name, values }, profile, { ...PLAIN_BRIDGE, ...PLAIN_PORT });
    for (const port of ports.values()) if (port.name !== name) this.addPort(port, name);
  }

  /** An item has no link by which the planner would know to leave it alone, so it is declared as it is. */
  keepUnmanaged({ bridges, ports }: SwitchFacts): void {
    const keep = (item: Item | undefined): void => {
      if (item && !this.additions.items.has(itemKey(item, undefined)))
        this.add({ ...item, values: {} }, this.additions.base.links.get(item.id)?.profile ?? "", item.values);
    };
    for (const bridge of bridges.values()) if (this.isUnmanaged(bridge.id)) keep(bridge);
    for (const port of ports.values()) {
      const bridge = String(port.values.bridge);
      if (![bridge, ...entriesOf(port.values.interfaces ?? "")].some((name) => this.isUnmanaged(name))) continue;
      keep(bridges.get(bridge));
      keep(port);
    }
  }

  private addPort(port: DeclaredPort, bridge: string): void {
    const { name, type, peer, bondMode, lacp, profile } = port;
    const interfaces = interfacesOf(port);
    const conflict = this.obstacleToPort(port);
    if (conflict !== undefined) {
      this.additions.waits.push({ profile, linkName: name, on: "conflict", reason: conflict });
      if (type === "internal") this.additions.to(name).conflict = conflict;
      return;
    }
    for (const member of (type ?? "system") === "system" ? interfaces : [])
      this.additions.to(member).port = { bridge, profile };
    const held = type === "internal" ? this.takeHeldKeys(name) : {};
    const unmanaged = [bridge, ...interfaces].find((one) => this.isUnmanaged(one));
    if (unmanaged !== undefined) {
      const reason = this.additions.base.handsOff?.get(unmanaged) ?? "";
      const on = reason.endsWith("udev") ? "udev" : "device";
      this.additions.waits.push({ profile, linkName: unmanaged, on, reason });
      return;
    }
    const members = port.interfaces && interfaces.join(" ");
    const values = {
      ...definedValues({ bridge, type, peer, interfaces: members, bondMode, lacp }),
      ...vlansOf(port),
      ...held,
    };
    this.add({ type: "ovs-port", id: name, values }, profile, { ...PLAIN_MEMBER, ...PLAIN_PORT, interfaces: name });
  }

  private optionsOf({ name, profile, options }: DeclaredBridge, found: Item | undefined): Values {
    const [datapath, wanted] = [found?.values.datapath, options.datapath ?? PLAIN_BRIDGE.datapath];
    if (datapath === undefined || datapath === wanted) return definedValues(options);
    const mayRecreate = this.additions.base.links.get(name)?.mayRecreate;
    // The database would take the change, and the switch then fail to make the bridge again.
    const lack = mayRecreate ? this.lackFor(wanted) : undefined;
    if (mayRecreate && lack === undefined) return definedValues(options);
    const reason =
      lack === undefined
        ? `${name} would have to be recreated, and "recreate" is "refuse"`
        : `${name} keeps its datapath, since "${wanted}" needs ${lack}`;
    this.additions.waits.push({ profile, linkName: name, on: lack === undefined ? "conflict" : "helper", reason });
    return definedValues({ ...options, datapath });
  }

  private takeHeldKeys(name: string): Values {
    const settings = this.additions.base.links.get(name)?.settings;
    this.additions.to(name).helpersKeys = HELD_KEYS;
    return definedValues(Object.fromEntries(HELD_KEYS.map((key) => [key, settings?.get(key)])));
  }

  private obstacleToBridge(name: string): string | undefined {
    const { facts } = this;
    if (facts?.foreign.bridge.has(name)) return `${name} is an OVS bridge that netkeel did not make`;
    if (facts?.ports.has(name) || facts?.interfaces.has(name)) return `the name ${name} is still a port's`;
    return this.foreignRow(name, [name]) ?? this.rivalLink(name);
  }

  private obstacleToPort(port: DeclaredPort): string | undefined {
    const { name, type } = port;
    const interfaces = interfacesOf(port);
    const bridge = [name, ...interfaces].find((one) => this.facts?.bridges.has(one));
    if (bridge !== undefined) return `the name ${bridge} is still a bridge's`;
    const makesLink = type === "internal" && this.facts?.interfaces.get(name)?.type !== "internal";
    return this.foreignRow(name, interfaces) ?? (makesLink ? this.rivalLink(name) : undefined);
  }

  private foreignRow(port: string, interfaces: readonly string[]): string | undefined {
    if (this.facts?.foreign.port.has(port)) return `${port} is an OVS port that netkeel did not make`;
    const taken = interfaces.find((name) => this.facts?.foreign.interface.has(name));
    return taken && `${taken} is an OVS interface that netkeel did not make`;
  }

  /** The userspace datapath would take over a tap of that name. Without the rows, any tap may be one of its own. */
  private rivalLink(name: string): string | undefined {
    const link = this.observed.linkNamed(name);
    const mayBeOwn = !link || link.kind === "openvswitch" || (link.kind === "tap" && !this.facts);
    return mayBeOwn ? undefined : `Open vSwitch cannot make ${name} while a ${link.kind ?? "device"} has that name`;
  }

  private isUnmanaged(name: string): boolean {
    return this.additions.base.handsOff?.has(name) === true;
  }

  private add(item: Item, profile: string, implied: Values): void {
    if (this.facts) this.additions.addItem({ ...item, link: undefined, profile, implied });
  }
}

function vlansOf({ tag, trunks, vlanMode }: Partial<OvsPort> = {}): Values {
  return definedValues({ tag, trunks: trunks && formatTrunks(trunkIds(trunks)), vlanMode });
}
