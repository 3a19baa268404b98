/** A link's DNS in systemd-resolved, over D-Bus. */
import { addressBytes, familyOf, formatAddress } from "../../../model/ip.js";
import { entriesOf } from "../../../model/options/option.js";
import { listensHere, runProgram, textOf } from "../programs.js";
import { AF } from "../wire.js";
import { type Backend, ownerOf, stepByStep } from "./backend.js";

const SERVICE = "org.freedesktop.resolve1";
const PATH = "/org/freedesktop/resolve1";
const OWN_SOCKET = "/run/systemd/resolve/io.systemd.Resolve";

interface LinkProperties {
  DNS: { data: [family: number, bytes: number[]][] };
  Domains: { data: [name: string, isRoutingOnly: boolean][] };
  DefaultRoute: { data: boolean };
  LLMNR: { data: string };
  MulticastDNS: { data: string };
}

/** It goes by ifindex, so one in another network namespace would get it all wrong. */
export function resolvedRunsHere(): boolean {
  return listensHere(OWN_SOCKET);
}

export function pointsAtResolved(resolvConf: string): boolean {
  return /^nameserver\s+127\.0\.0\.5[34]\s*$|^# This is \/run\/systemd\/resolve\//m.test(textOf(resolvConf) ?? "");
}

export const RESOLVED: Backend = {
  read(_, linkIndex) {
    const found = resolvedRunsHere() ? propertiesOf(linkIndex) : undefined;
    if (!found) return [];
    const values = {
      servers: found.DNS.data.map(([, bytes]) => formatAddress(Uint8Array.from(bytes), 0, bytes.length)).join(" "),
      domains: found.Domains.data.map(([name, isRoutingOnly]) => (isRoutingOnly ? `~${name}` : name)).join(" "),
      defaultRoute: found.DefaultRoute.data,
      llmnr: found.LLMNR.data,
      mdns: found.MulticastDNS.data,
    };
    return [{ type: "resolved", id: "", values }];
  },
  write: stepByStep((step, kernel) => {
    const call = (method: string, signature: string, ...args: (string | number | boolean)[]): string =>
      runProgram("busctl", [
        "call",
        "--",
        SERVICE,
        PATH,
        `${SERVICE}.Manager`,
        method,
        `i${signature}`,
        ...[ownerOf(kernel, step), ...args].map(String),
      ]);
    const { values } = step.item;
    const [servers, domains] = [entriesOf(values.servers ?? ""), entriesOf(values.domains ?? "")];
    if (step.keys.includes("domains"))
      call(
        "SetLinkDomains",
        "a(sb)",
        domains.length,
        ...domains.flatMap((name) => [name.replace("~", ""), name.startsWith("~")]),
      );
    if (step.keys.includes("defaultRoute")) call("SetLinkDefaultRoute", "b", values.defaultRoute === true);
    if (step.keys.includes("servers"))
      call(
        "SetLinkDNS",
        "a(iay)",
        servers.length,
        ...servers.flatMap((server) => [AF[familyOf(server)], addressBytes(server).length, ...addressBytes(server)]),
      );
    if (step.keys.includes("llmnr")) call("SetLinkLLMNR", "s", String(values.llmnr));
    if (step.keys.includes("mdns")) call("SetLinkMulticastDNS", "s", String(values.mdns));
  }),
};

function propertiesOf(linkIndex: number): LinkProperties | undefined {
  // A part of an object's path cannot start with a digit.
  const path = `${PATH}/link/_3${linkIndex}`;
  try {
    return JSON.parse(
      runProgram("busctl", [
        "--json=short",
        "call",
        SERVICE,
        path,
        "org.freedesktop.DBus.Properties",
        "GetAll",
        "s",
        `${SERVICE}.Link`,
      ]),
    ).data[0];
  } catch {
    // Writing will tell why.
    return undefined;
  }
}
