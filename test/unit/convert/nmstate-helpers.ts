import { expect } from "vitest";
import { imported } from "./helpers.js";

export const read = (...states) =>
  imported("nmstate", Object.fromEntries(states.map((state, n) => [`${n}.yml`, state])));
export function profilesOf(...states) {
  const { profiles, errors, warnings } = read(...states);
  expect([...errors, ...warnings]).toEqual([]);
  return profiles;
}
export const having = (...interfaces) => ({ interfaces });
export const one = (keys) => having({ name: "x", ...keys });
export const link = (name, more = {}) => ({ link: { name, ...more } });
export const address = (ip, length, more = {}) => ({ ip, "prefix-length": length, ...more });
export const lan = (name, ip) => ({ name, ipv4: { enabled: true, address: [address(ip, 24)] } });
export const route = (destination, dev, via, more = {}) => ({
  destination,
  "next-hop-interface": dev,
  "next-hop-address": via,
  ...more,
});
export const routes = (...config) => ({ routes: { config } });
export const rules = (...config) => ({ "route-rules": { config } });
export const NO_IPV6 = { sysctl: { "ipv6.disable_ipv6": 1 } };
export const MAC = "02:00:00:00:00:0a";
