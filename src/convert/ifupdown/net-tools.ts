/** `route`, `ifconfig` and `brctl`, each put in the words of `ip`. */

import { classfulLength, looseAddress, netmaskLength } from "../vocabulary/addresses.js";
import { rowOf, spelt, Words } from "../vocabulary/words.js";
import { Invocation } from "./invocation.js";
import { ip } from "./ip.js";

const ROUTE_WORDS = spelt({
  "gw gateway": "via",
  "dev device": "dev",
  metric: "metric",
  mss: "advmss",
  window: "window",
});

export function route(call: Invocation): undefined {
  const { words } = call;
  const flags: string[] = [];
  const passFlags = (): void => {
    while (/^(-[46nvA]|inet6?|--inet6|-net|-host)$/.test(words.peek() ?? "")) flags.push(words.next() ?? "");
  };
  passFlags();
  const verb = words.next() ?? "";
  passFlags();
  let to = words.next() ?? "";
  const rest: string[] = [];
  let type = "unicast";
  for (let word = words.next(); word !== undefined; word = words.next()) {
    const keyword = rowOf(ROUTE_WORDS, word);
    if (keyword) rest.push(keyword, words.next() ?? "");
    else if (word === "netmask") to = `${to}/${words.next()}`.replace(/^default.*/, "default");
    else if (word === "reject") type = "unreachable";
    else if (words.peek() === undefined) rest.push("dev", word);
    else return call.lacks();
  }
  // route looks names up.
  const hosts = [to.split("/")[0], ...rest.filter((_, index) => rest[index - 1] === "via")];
  if (!/^(add|del|delete)$/.test(verb) || hosts.some((host = "") => host !== "default" && !looseAddress(host)))
    return call.lacks();
  const family = flags.some((flag) => flag.endsWith("6")) ? "-6" : "-4";
  // Without a metric route asks for 1 over IPv6, where ip leaves it to the kernel.
  if (family === "-6" && !rest.includes("metric")) rest.push("metric", "1");
  asIp(call, [family, "route", verb, type, to === "0.0.0.0" ? "default" : to, ...rest]);
}

export function ifconfig(call: Invocation): undefined {
  const { words } = call;
  const device = words.next() ?? "";
  const link: string[] = [];
  const address: string[] = [];
  let own: string | undefined;
  let length: number | undefined;
  for (let word = words.next(); word !== undefined; word = words.next()) {
    if (word === "up" || word === "down") link.push(word);
    else if (word === "mtu" || word === "txqueuelen") link.push(word, words.next() ?? "");
    else if (word === "hw" && words.accept("ether")) link.push("address", words.next() ?? "");
    else if (word === "promisc") link.push(word, "on");
    else if (word === "netmask") length = netmaskLength(words.next() ?? "");
    else if (word === "broadcast" || word === "pointopoint")
      address.push(word === "broadcast" ? word : "peer", words.next() ?? "");
    else if (word === "inet6" && words.accept("add")) own = words.next();
    else if (/^[\d./]+$/.test(word)) own = word;
    else if (word !== "inet") return call.lacks();
  }
  const isAlias = device.includes(":");
  if (own && !/^0(\.0\.0\.0)?$/.test(own)) {
    // On the link itself it would replace the first address.
    if (!isAlias && !own.includes(":") && call.linkNamed(device)?.draft.document.addresses) return call.lacks();
    const prefix = own.includes("/") ? own : `${own}/${length ?? classfulLength(own)}`;
    asIp(call, ["address", "add", prefix, ...address, "dev", device, "label", device]);
  }
  if (isAlias && link.includes("down")) return call.lacks();
  asIp(call, ["link", "set", "dev", device, ...link]);
}

export function brctl(call: Invocation): void {
  const [verb, bridge = "", ...rest] = call.words.rest();
  if (verb === "addbr") asIp(call, ["link", "add", "name", bridge, "type", "bridge"]);
  else if (verb === "addif") for (const port of rest) asIp(call, ["link", "set", "dev", port, "master", bridge]);
  else if (verb === "stp") asIp(call, ["link", "set", "dev", bridge, "type", "bridge", "stp_state", ...rest]);
  else call.lacks();
}

function asIp({ source, unit, network }: Invocation, words: string[]): void {
  ip(new Invocation(new Words(source, words), unit, network, undefined, true));
}
