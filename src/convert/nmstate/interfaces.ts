/** What every interface has, and which ones get a profile. */

import type { Job } from "../import/format.js";
import type { Setting } from "../import/setting.js";
import type { YamlNode } from "../import/yaml.js";
import { looseMac } from "../vocabulary/addresses.js";
import { addWiredEap } from "../vocabulary/eap.js";
import { importAddressing } from "./addressing.js";
import { importHardware } from "./hardware.js";
import { importKind, lackingFeatureOf, parentOf, typeOf } from "./kinds.js";
import { type Link, Links } from "./link.js";
import { filled, isEmpty, lacksFeature, lacksUnless, required, revealed } from "./nodes.js";
import { importSwitches, isLink, isSwitch, rankInternalPort } from "./ovs.js";
import type { State } from "./state.js";

const READ_ONLY = ["min-mtu", "max-mtu", "permanent-mac-address", "driver", "pci-address", "profile-name"];
const FEATURES: Readonly<Record<string, [name: string, hint?: string]>> = {
  "ovs-db": ["an entry in the database of Open vSwitch"],
  dispatch: ["a script", "make it a hook in /etc/netkeel/dispatcher.d"],
};
const WITHOUT_MAC = ["ipvlan", "ipip", "sit", "ip6tnl", "macsec"];

export function importInterfaces(state: State, job: Job): Links {
  const links = new Links(job.notes);
  omit(state, links, job);
  const all = [...state.interfaces]
    .filter(([name, node]) => !links.omitted.has(name) && isLink(node))
    .map(([name, node]) => begin(name, node, state.shown.has(node), job));
  for (const link of all) links.byName.set(link.node.one("profile-name")?.value ?? link.name, link);
  for (const link of all) links.byName.set(link.name, link);

  const ports = new Map<Link | undefined, string>();
  for (const [port, { name, node }] of state.controllers) {
    if (links.omitted.has(port) || links.omitted.get(name) === "left out" || isSwitch(name, state)) continue;
    const link = links.byName.get(port);
    const controller = links.byName.get(name)?.name ?? name;
    (link?.draft ?? job.drafts.link(port, node.place)).merge(node, { link: { controller } });
    ports.set(link, controller);
  }
  for (const link of all) importKind(link, { links, state, ...job });
  const switched = importSwitches({ links, state, ...job });
  for (const link of all) {
    const { node, draft } = link;
    const controller = links.byName.get(ports.get(link) ?? "");
    importMac(link, controller, state);
    importHardware(link);
    const isPort = switched.has(link) || (controller !== undefined && typeOf(controller.node) !== "vrf");
    importAddressing(link, isPort, job.notes);
    if (typeOf(node) === "ovs-interface") rankInternalPort(link);
    importEap(link, job);
    draft.take(node.get("lldp")?.one("enabled"), (enabled) => ({ lldp: enabled.boolean() }));
    node.get("lldp")?.skip("neighbors");
    lacksUnless(node.one("accept-all-mac-addresses"), false);
    for (const [key, [feature, hint]] of Object.entries(FEATURES)) lacksFeature(node.get(key), feature, hint);
    // udev gives a device its alternative names.
    if (link.isShown) node.skip("alt-names");
    node.skip("name", "controller", ...READ_ONLY);
    node.reportRest();
    if (typeOf(node) === "loopback" && isEmptyProfile(link)) job.drafts.remove(draft);
  }
  return links;
}

/** Finds those without a profile, and all that stands on one that is left out. */
function omit({ interfaces }: State, { omitted }: Links, { notes }: Job): void {
  const children = new Map<string | undefined, string[]>();
  for (const [key, node] of interfaces) {
    const state = node.one("state")?.choice(["up", "down", "absent", "ignore", "unknown"]);
    if (state === "ignore" || state === "unknown") {
      omitted.set(key, "ignored");
      continue;
    }
    const feature = lackingFeatureOf(node);
    if (feature) {
      omitted.set(key, "left out");
      notes.lacks(node.place, `${key.trim()}, which needs ${feature},`);
    }
    const parent = parentOf(node)?.value;
    const siblings = children.get(parent) ?? [];
    children.set(parent, siblings);
    siblings.push(key);
  }
  // A map's iterator also visits what is added meanwhile.
  for (const [parent, why] of omitted)
    for (const name of why === "left out" ? (children.get(parent) ?? []) : []) {
      const node = interfaces.get(name);
      if (!node || omitted.has(name)) continue;
      omitted.set(name, "left out");
      notes.lacks(node.place, `${name}, which stands on ${parent},`);
    }
}

function begin(name: string, node: YamlNode, isShown: boolean, { drafts }: Job): Link {
  const identifier = node.one("identifier")?.choice(["name", "mac-address", "pci-address"]) ?? "name";
  // Beside another identifier the name is only the profile's, except where nmstate has filled in the device's.
  const draft = identifier === "name" || isShown ? drafts.link(name, node.place) : drafts.add(name, node.place);
  if (identifier === "mac-address") {
    const mac = filled(node, "permanent-mac-address") ?? required(node, identifier);
    draft.take(mac, () => ({ match: { mac: [mac?.mac()] } }));
    node.skip(identifier);
  } else if (identifier === "pci-address") {
    draft.take(required(node, identifier), ({ value }) => ({ match: { path: [`pci-${value.toLowerCase()}`] } }));
  }
  draft.take(filled(node, "description"), ({ value }) => ({ description: value }));
  draft.take(node.one("state"), ({ value }) => ({ link: { up: value.toLowerCase() !== "down" } }));
  draft.take(node.one("mtu"), (setting) => {
    const usual = { loopback: 65_536, ethernet: isShown ? 1500 : 0 }[typeOf(node)];
    const mtu = setting.integer();
    return mtu && mtu !== usual ? { link: { mtu } } : undefined;
  });
  return { name, node, draft, isShown, subnets: [] };
}

function importEap({ node, draft }: Link, job: Job): void {
  const section = node.get("802.1x");
  if (!section || isEmpty(section)) return void section?.skip();
  const list = section.get("eap-methods");
  const methods = list?.with(
    list
      .scalars()
      .map(({ value }) => value)
      .join(" "),
  );
  const one = (key: string): Setting | undefined => (key === "eap" ? methods : revealed(section, key));
  if (!addWiredEap(draft, { at: section, one }, job)) section.skip();
}

function importMac({ node, draft, isShown }: Link, controller: Link | undefined, { interfaces }: State): void {
  const macOf = (other: YamlNode | undefined, ...keys: string[]): string | undefined =>
    looseMac(filled(other, ...keys)?.value ?? "");
  const source = filled(node, "copy-mac-from");
  if (source) {
    const mac = macOf(interfaces.get(source.value), "permanent-mac-address", "mac-address");
    if (mac) draft.merge(source, { link: { mac } });
    else source.lacks(`put the MAC address of ${source.value} in "link.mac"`);
  }
  const setting = filled(node, "mac-address");
  if (!setting || source || node.one("identifier")?.value === "mac-address") return;
  const hasNone =
    ["loopback", "infiniband"].includes(typeOf(node)) || WITHOUT_MAC.includes(draft.document.link?.kind ?? "");
  if (hasNone && !isShown && /[^0:]/.test(setting.value)) setting.lacks();
  if (hasNone) return;
  const mac = setting.mac();
  const isBorrowed =
    isShown &&
    (typeOf(controller?.node) === "bond" || mac === macOf(interfaces.get(parentOf(node)?.value ?? ""), "mac-address"));
  if (mac !== macOf(node, "permanent-mac-address") && !isBorrowed) draft.merge(setting, { link: { mac } });
}

function isEmptyProfile({ draft }: Link): boolean {
  const { link: { name: _name, up = true, ...link } = {}, lldp, ...rest } = draft.document;
  return up && !lldp && Object.keys({ ...link, ...rest }).length === 0;
}
