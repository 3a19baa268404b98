/** A link's DNS in systemd-resolved, over D-Bus. */
import { NetkeelError } from "../../../model/error.js";
import { addressBytes, familyOf, formatAddress } from "../../../model/ip.js";
import { entriesOf } from "../../../model/options/option.js";
import { listensHere, runProgram } from "../programs.js";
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

export const RESOLVED: Backend = {
  read(_, linkIndex) {
    // A part of an object's path cannot start with a digit.
    const found = resolvedRunsHere() ? propertiesOf<LinkProperties>(`${PATH}/link/_3${linkIndex}`, "Link") : undefined;
    if (!found) return [];
    const limits = propertiesOf<Pick<LinkProperties, "LLMNR" | "MulticastDNS">>(PATH, "Manager");
    const values = {
      servers: found.DNS.data.map(([, bytes]) => formatAddress(Uint8Array.from(bytes), 0, bytes.length)).join(" "),
      domains: found.Domains.data.map(([name, isRoutingOnly]) => (isRoutingOnly ? `~${name}` : name)).join(" "),
      defaultRoute: found.DefaultRoute.data,
      llmnr: found.LLMNR.data,
      mdns: found.MulticastDNS.data,
      "#llmnr": limits?.LLMNR.data ?? "",
      "#mdns": limits?.MulticastDNS.data ?? "",
    };
    return [{ type: "resolved", id: "", values }];
  },
  write: stepByStep((step, kernel) => {
    if (!resolvedRunsHere())
      throw new NetkeelError(
        "no-program",
        "systemd-resolved does not run in this network namespace; it comes with the package systemd-resolved",
      );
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
    // Only this takes back that the link is no default route.
    if (servers.length + domains.length === 0 && step.keys.some((key) => key === "servers" || key === "domains"))
      return void call("RevertLink", "");
    if (step.keys.includes("domains"))
      call(
        "SetLinkDomains",
        "a(sb)",
        domains.length,
        ...domains.flatMap((name) => [name.replace("~", ""), name.startsWith("~")]),
      );
    // Until it is told, resolved guesses this from the servers and domains.
    if (step.keys.some((key) => ["defaultRoute", "servers", "domains"].includes(key)))
      call("SetLinkDefaultRoute", "b", values.defaultRoute === true);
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

function propertiesOf<Properties>(path: string, kind: "Link" | "Manager"): Properties | undefined {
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
        `${SERVICE}.${kind}`,
      ]),
    ).data[0];
  } catch {
    // Writing will tell why.
    return undefined;
  }
}
