import { join } from "node:path";
import type { Additions } from "../../desired/dynamic/additions.js";
import { addOvsBridges } from "../../desired/helpers/ovs.js";
import { type DeclaredBridge, mergeOvsBridges } from "../../desired/helpers/ovs-bridges.js";
import { NetkeelError } from "../../model/error.js";
import type { InterfaceFacts, SwitchFacts } from "../../model/items/helpers/ovs.js";
import type { Wait } from "../../model/step.js";
import type { Backends } from "../../platform/linux/items/backend.js";
import { lackFor, needOf } from "../../services/ovs/datapaths.js";
import { OpenVswitch } from "../../services/ovs/open-vswitch.js";
import { isMarkedAt, MARKER, removeStateFile, writeRecord } from "../../storage/records.js";
import type { Resolved } from "../resolved.js";
import type { Helped, Helper, HelperContext } from "./helper.js";

/** ovs-vswitchd tries an interface again whenever a link changes, so an error may be about to end. */
const ERROR_GRACE_MS = 1500;
/** A restarted database lacks what ovs-vswitchd reports, until that connects again after up to 8 s. */
const SILENCE_GRACE_MS = 10_000;

/** For `graceMs` it counts as a connection that is being made. */
type Trouble = Pick<Wait, "on" | "reason"> & { graceMs?: number };

export function create(context: HelperContext): Helper {
  return new OvsHelper(context);
}

class OvsHelper implements Helper {
  readonly backends: Backends;
  private readonly ovs: OpenVswitch;
  /** It exists while netkeel has bridges, which cannot be asked of a database that is out of reach. */
  private readonly inUse: string;
  private hasWarned = false;
  /** By their text, the errors of the latest look. */
  private errors = new Map<string, { since: number; isFresh: boolean }>();
  private graceTimer: NodeJS.Timeout | undefined;

  constructor(private readonly context: HelperContext) {
    this.ovs = new OpenVswitch(context.places.stateDir, () => context.forget(["ovs-bridge", "ovs-port"]));
    this.backends = { "ovs-bridge": this.ovs.backend("bridges"), "ovs-port": this.ovs.backend("ports") };
    this.inUse = join(this.ovs.folder, "in-use");
  }

  /** It goes by all the profiles in force, since the bridge of an unmanaged link has to stay. */
  complete(additions: Additions, _: readonly Helped[], { wishes }: Resolved): void {
    const bridges = mergeOvsBridges(wishes?.helped ?? []);
    this.ovs.look();
    // An ovs-vswitchd that ends may take its links along.
    if ([...bridges.keys()].some((name) => !this.context.observed.linkNamed(name))) this.ovs.findDaemons();
    const facts = this.ovs.holdings?.facts;
    addOvsBridges(additions, bridges.values(), facts, this.context.observed, lackFor);
    const trouble = this.troubleOfSwitch(facts);
    if (facts && !trouble) additions.waits.push(...this.waitsOfInterfaces(bridges, facts));
    if (!trouble) return;
    this.errors.clear();
    for (const { name, profile } of bridges.values()) additions.waits.push({ profile, linkName: name, ...trouble });
  }

  serve(helped: readonly Helped[]): void {
    this.ovs.follow(this.context.onNews);
    const { holdings, problem } = this.ovs;
    const isStranded = !holdings && helped.length === 0 && isMarkedAt(this.inUse);
    if (isStranded && !this.hasWarned) this.context.log.warn(`netkeel's OVS bridges stay for now: ${problem}`);
    this.hasWarned = isStranded;
    if (holdings) this.noteUse(holdings.facts.bridges.size > 0);
    clearTimeout(this.graceTimer);
    if ([...this.errors.values()].some(({ isFresh }) => isFresh))
      this.graceTimer = setTimeout(this.context.onNews, ERROR_GRACE_MS).unref();
  }

  doubt(): void {
    this.ovs.findDaemons();
  }

  stop(): void {
    clearTimeout(this.graceTimer);
    this.ovs.close();
  }

  private troubleOfSwitch(facts: SwitchFacts | undefined): Trouble | undefined {
    const { problem, isSwitching, isBehind } = this.ovs;
    if (problem !== undefined) return { on: "helper", reason: problem };
    // One whose control socket is elsewhere shows only once it has a bridge.
    if (!isSwitching && facts?.bridges.size !== 0) {
      const reason =
        "ovs-vswitchd is not running; it comes with the package openvswitch-switch (on Debian) or openvswitch";
      return { on: "helper", reason };
    }
    return isBehind && isSwitching
      ? { on: "connection", reason: "ovs-vswitchd has yet to take up the change" }
      : undefined;
  }

  private waitsOfInterfaces(bridges: ReadonlyMap<string, DeclaredBridge>, facts: SwitchFacts): Wait[] {
    const earlier = this.errors;
    this.errors = new Map();
    return [...facts.interfaces].flatMap(([name, found]) => {
      const bridge = bridges.get(found.bridge);
      const trouble = bridge && this.troubleOfInterface(name, found, facts);
      if (!trouble) return [];
      const { on, reason, graceMs } = trouble;
      const wait = { profile: bridge.ports.get(name)?.profile ?? bridge.profile, linkName: name, on, reason };
      if (graceMs === undefined) return wait;
      const since = earlier.get(reason)?.since ?? performance.now();
      const isFresh = performance.now() - since < graceMs;
      this.errors.set(reason, { since, isFresh });
      return isFresh ? { ...wait, on: "connection" as const } : wait;
    });
  }

  private troubleOfInterface(name: string, found: InterfaceFacts, facts: SwitchFacts): Trouble | undefined {
    const { bridge, type, peer, isTried, error } = found;
    if (facts.interfaces.get(bridge)?.isTried === false)
      return name === bridge ? this.troubleOfBridge(bridge, facts) : undefined;
    // The planner tells of a link that is missing.
    if (type === "system" && !this.context.observed.linkNamed(name)) return undefined;
    if (type === "patch" && !facts.interfaces.has(peer) && !facts.foreign.interface.has(peer))
      return { on: "device", reason: `the peer ${peer} of ${name} is not there` };
    if (error !== undefined)
      return { on: "helper", reason: `Open vSwitch cannot use ${name}: ${error}`, graceMs: ERROR_GRACE_MS };
    return isTried ? undefined : { on: "connection", reason: `ovs-vswitchd has yet to take up ${name}` };
  }

  /** No column tells of a bridge that could not be made. Its interfaces are just never tried. */
  private troubleOfBridge(name: string, { bridges }: SwitchFacts): Trouble {
    const need = needOf(bridges.get(name)?.values.datapath);
    return {
      on: "helper",
      reason: `ovs-vswitchd has not taken up ${name}, whose datapath needs ${need}; see its log`,
      graceMs: this.ovs.hasAnswered ? ERROR_GRACE_MS : SILENCE_GRACE_MS,
    };
  }

  private noteUse(isInUse: boolean): void {
    try {
      if (isInUse === isMarkedAt(this.inUse)) return;
      if (!isInUse) removeStateFile(this.inUse);
      else writeRecord(this.inUse, { ...MARKER, durable: true }, {});
    } catch (error) {
      // The ledger is in the same directory, and reports it.
      if (!(error instanceof NetkeelError)) throw error;
    }
  }
}
