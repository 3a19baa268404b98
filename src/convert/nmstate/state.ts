/** Documents applied one after the other, as nmstate would to a host that has nothing. */
import type { Notes } from "../import/notes.js";
import type { YamlNode } from "../import/yaml.js";
import { Entries } from "./entries.js";
import { lacksFeature, PORT_KEYS, portName, portsOf, required } from "./nodes.js";

/** Where the resources of kubernetes-nmstate, and nmstate's own policies, hold a state. */
const WRAPPERS = [
  ["spec", "desiredState"],
  ["spec", "config"],
  ["status", "currentState"],
  ["desiredState"],
  ["desired"],
];
const ONLY_SHOWN = ["min-mtu", "max-mtu", "permanent-mac-address", "driver"];

export class State {
  /** By name. An Open vSwitch bridge may share its name with a link, and has a space before it. */
  readonly interfaces = new Map<string, YamlNode>();
  /** Those that `nmstatectl show` printed, which hold every value, whether someone set it or not. */
  readonly shown = new WeakSet<YamlNode>();
  /** By the port's name: the controller's, at the place that says so. */
  readonly controllers = new Map<string, { name: string; node: YamlNode }>();
  readonly routes = new Entries("destination");
  readonly rules = new Entries("priority");
  readonly sections = new Map<string, YamlNode>();
  /** The ports to which the document in hand has given a controller. */
  private readonly claimed = new Map<string, string>();
  private readonly ports = new Map<string, Set<string>>();

  constructor(private readonly notes: Notes) {}

  apply(document: YamlNode): void {
    const root = this.unwrapped(document);
    if (!root) return;
    const interfaces = root.get("interfaces")?.items() ?? [];
    const isShown =
      ["routes", "dns-resolver"].some((key) => root.get(key)?.has("running")) ||
      interfaces.some((node) => ONLY_SHOWN.some((key) => node.has(key)));
    this.claimed.clear();
    for (const node of interfaces) this.applyInterface(node, isShown);

    for (const [key, entries] of Object.entries({ routes: this.routes, "route-rules": this.rules })) {
      const section = root.get(key);
      entries.apply(section?.get("config")?.items() ?? []);
      section?.skip("running", "config");
    }
    for (const removal of this.routes.takeIdleRemovals())
      this.notes.lacks(removal.place, "the removal of a route", "netkeel removes only the routes of its own profiles");

    for (const key of ["dns-resolver", "hostname"]) {
      const section = root.get(key);
      // What is only running came from a lease, or was never stored.
      if (isShown && section?.content instanceof Map) section.content.delete("running");
      if (section) this.sections.set(key, merged(this.sections.get(key), section));
    }
    lacksFeature(root.get("ovs-db"), "an entry in the database of Open vSwitch");
    lacksFeature(root.get("ovn"), "OVN");
    // They are read once all documents are in.
    const members = root.content instanceof Map ? root.content : undefined;
    for (const key of ["interfaces", "dns-resolver", "hostname"]) members?.delete(key);
    root.skip("description");
    root.reportRest();
  }

  private unwrapped(document: YamlNode): YamlNode | undefined {
    const below = (path: readonly string[]): YamlNode | undefined =>
      path.reduce<YamlNode | undefined>((node, key) => (node?.has(key) ? node.get(key) : undefined), document);
    const capture = below(["capture"]) ?? below(["spec", "capture"]);
    if (capture)
      return capture.error(
        "a policy with a capture depends on the host's current state",
        "import what `nmstatectl policy` makes of it",
      );
    below(["spec", "nodeSelector"])?.lacks('choose the hosts with "when" in the profiles');
    return WRAPPERS.map(below).find(Boolean) ?? document;
  }

  private applyInterface(node: YamlNode, isShown: boolean): void {
    const name = required(node, "name")?.value;
    if (name === undefined) return;
    const key = node.one("type")?.value === "ovs-bridge" ? ` ${name}` : name;
    const earlier = this.interfaces.get(key);
    if (node.one("state")?.value.toLowerCase() === "absent") {
      if (!this.interfaces.delete(key))
        this.notes.lacks(node.place, `the removal of ${name}`, "netkeel leaves a link without a profile alone");
      this.controllers.delete(key);
      this.releasePorts(key);
      this.routes.removeThrough(key);
      return;
    }
    // Without a state an interface is to be up, whatever it was.
    if (earlier?.content instanceof Map) earlier.content.delete("state");
    const ports = portsOf(node);
    if (ports) this.releasePorts(key);
    for (const port of ports ?? []) this.attach(portName(port)?.value, key, port);
    const controller = node.one("controller");
    if (controller) this.attach(name, controller.value, controller);

    const whole = merged(earlier, node);
    this.interfaces.set(key, whole);
    if (isShown) this.shown.add(whole);
  }

  private attach(port: string | undefined, name: string, node: YamlNode): void {
    if (port === undefined) return;
    if ((this.claimed.get(port) ?? name).trim() !== name.trim())
      node.error(`this document gives ${port} another controller too`);
    this.claimed.set(port, name);
    if (name === "") this.controllers.delete(port);
    else this.controllers.set(port, { name, node });
    this.ports.set(name, (this.ports.get(name) ?? new Set()).add(port));
  }

  private releasePorts(name: string): void {
    for (const port of this.ports.get(name) ?? [])
      if (this.controllers.get(port)?.name === name) this.controllers.delete(port);
    this.ports.delete(name);
  }
}

/** Mappings merge. Anything else replaces, and so does an empty mapping. */
function merged(earlier: YamlNode | undefined, later: YamlNode): YamlNode {
  const [members, changes] = [earlier?.content, later.content];
  if (!earlier || !(members instanceof Map && changes instanceof Map) || changes.size === 0) return later;
  if (PORT_KEYS.some((key) => changes.has(key))) for (const key of PORT_KEYS) members.delete(key);
  for (const [key, change] of changes) members.set(key, merged(members.get(key), change));
  return earlier;
}
