/** `access-points`, and `auth` with or without them. */
import type { Draft } from "../draft.js";
import type { Setting } from "../import/setting.js";
import type { YamlNode } from "../import/yaml.js";
import { addWiredEap, type Eap, innerMethods } from "../vocabulary/eap.js";
import { isAccessPoint, profileFor, usableNetworks, type WifiNetwork, wifiLack } from "../vocabulary/wifi.js";
import { rowOf } from "../vocabulary/words.js";
import type { Definition } from "./definitions.js";
import { type Link, passedThrough } from "./link.js";

/** By NetworkManager's name, netplan's. */
const EAP_KEYS = {
  eap: "method",
  identity: "identity",
  "anonymous-identity": "anonymous-identity",
  password: "password",
  "ca-cert": "ca-certificate",
  "client-cert": "client-certificate",
  "private-key": "client-key",
  "private-key-password": "client-key-password",
};
const SHARED_ADDRESS = "10.42.0.1/24";

type Network = WifiNetwork & { node: YamlNode };

/** NetworkManager writes a definition for each network, and keeps what it passes through below that network. */
export function liftPassthrough({ node }: Definition): void {
  const [only, other] = node.get("access-points")?.entries() ?? [];
  const section = other ? undefined : only?.[1].get("networkmanager");
  if (!section?.has("passthrough") || !(node.content instanceof Map)) return;
  if (!node.get("networkmanager")?.has("passthrough")) node.content.set("networkmanager", section);
}

/** What keeps netkeel from all of its networks. */
export function radioShortfall(definition: Definition): string | undefined {
  const lacks = networksOf(definition).map((network) => wifiLack(network, definition.membership !== undefined));
  if (lacks.includes(undefined)) return undefined;
  return lacks[0]?.feature ?? "a radio without access-points";
}

export function importNetworks(link: Link): void {
  const { definition, draft, notes } = link;
  const all = networksOf(definition);
  const usable = usableNetworks(all, definition.membership !== undefined, notes);
  for (const { node } of all.filter((one) => !usable.includes(one))) node.skip();
  for (const network of usable) {
    const own = profileFor(network, draft, link);
    network.node.get("networkmanager")?.skip("name", "uuid");
    if (isAccessPoint(network) && link.isNetworkManagers && !definition.membership) share(own, network.at);
  }
}

export function importWiredEap(link: Link): void {
  const auth = link.node.get("auth");
  const management = auth?.one("key-management")?.value;
  if (!auth || (management === "none" && !auth.has("method"))) return;
  if (!addWiredEap(link.draft, eapOf(link.definition, auth), link)) auth.skip();
}

/** netplan has NetworkManager share IPv4 on an access point. */
function share(draft: Draft, at: Setting): void {
  delete draft.document.dhcp4;
  const hasAddress = JSON.stringify(draft.document.addresses ?? []).includes(".");
  draft.merge(at, { shared: true, addresses: hasAddress ? undefined : [{ address: SHARED_ADDRESS }] });
}

function networksOf(definition: Definition): Network[] {
  return (definition.node.get("access-points")?.entries() ?? []).map(([ssid, node]) => {
    const auth = node.get("auth") ?? definition.node.get("auth");
    const [short, method] = [node.one("password"), auth?.one("method", "identity")];
    const stated = passedThrough(definition, "wifi-security.key-mgmt");
    // To NetworkManager that word means WEP, and to netplan no security.
    const told = stated?.value === "none" ? stated.with("wep") : (stated ?? auth?.one("key-management"));
    const implied = method?.with("eap") ?? (short ?? auth?.one("password"))?.with("psk");
    const security = told?.value === "none" ? undefined : (told ?? implied);
    const [mode, hidden, band, channel, bssid] = ["mode", "hidden", "band", "channel", "bssid"].map((key) =>
      node.one(key),
    );
    const password = /eap/.test(security?.value ?? "") ? short : (short ?? auth?.one("password"));
    const eap = eapOf(definition, auth ?? node);
    return { node, at: node, ssid: Buffer.from(ssid), security, password, eap, mode, hidden, band, channel, bssid };
  });
}

function eapOf(definition: Definition, auth: YamlNode): Eap {
  const own = (key: string): Setting | undefined => {
    if (key.startsWith("phase2-auth")) return innerMethods(auth.one("phase2-auth"), key);
    const name = rowOf(EAP_KEYS, key);
    const setting = name === undefined ? undefined : auth.one(name);
    return setting?.value ? setting : undefined;
  };
  return {
    at: auth,
    one(key) {
      const written = own(key);
      return passedThrough(definition, `802-1x.${key}`) ?? written;
    },
  };
}
