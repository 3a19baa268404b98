import { expect } from "vitest";
import { newNamespace, profile } from "../support/index.js";

/** A host with links that netkeel did not make. Each is down, with its cable plugged in. */
export async function hostWith(...links) {
  const host = await newNamespace();
  for (const name of links) plug(host, name);
  return host;
}

export function plug(host, name) {
  host.sh(`ip link add name ${name} type veth peer name ${name}far; ip link set dev ${name}far up`);
}

/** Writes a file for each key, or with `undefined` removes it. A list is a list of profiles. */
export function declare(host, files) {
  for (const [name, keys] of Object.entries(files)) {
    if (keys === undefined) host.profiles.remove(`${name}.json`);
    else host.profiles.write(`${name}.json`, Array.isArray(keys) ? keys.map(profile) : profile(keys));
  }
}

/** Declares and applies, which must succeed and leave nothing to plan. Returns the report. */
export function apply(host, files = {}, ...flags) {
  declare(host, files);
  const outcome = host.netkeel("apply", "--json", "--allow-empty", host.profiles.path, ...flags);
  expect(outcome).toMatchObject({ status: 0, stderr: "" });
  expect(plan(host, ...flags).steps).toEqual([]);
  return JSON.parse(outcome.stdout);
}

export function plan(host, ...flags) {
  return JSON.parse(host.netkeel("plan", "--json", "--allow-empty", host.profiles.path, ...flags).stdout);
}

export function status(host) {
  return JSON.parse(host.netkeel("status", "--json").stdout);
}

export function profileStatus(host, id) {
  return status(host).profiles.find((one) => one.id === id);
}

export function device(host, name) {
  return status(host).devices.find((one) => one.name === name);
}

export function link(host, name) {
  return host.ip("-d link show").find(({ ifname }) => ifname === name);
}

/** Without link-local ones. */
export function addresses(host, name) {
  const found = host.ip("address show").find(({ ifname }) => ifname === name)?.addr_info ?? [];
  return found
    .filter(({ local }) => !local.startsWith("fe80:"))
    .map((one) => `${one.local}/${one.prefixlen}`)
    .sort();
}

/** As `ip route` prints them, without the kernel's own. */
export function routes(host, family = 4) {
  return lines(host.sh(`ip -${family} -oneline route show table all`)).filter((line) => !line.includes("proto kernel"));
}

export function rules(host, family = 4) {
  return lines(host.sh(`ip -${family} rule show`));
}

/** All that a change and its undoing must leave as it was. */
export function snapshot(host) {
  const links = host.ip("-d link show").map(({ ifname, flags, mtu, master, address, linkinfo }) => ({
    ifname,
    mtu,
    master,
    up: flags.includes("UP"),
    mac: linkinfo?.info_kind === "bridge" ? undefined : address,
    priority: (linkinfo?.info_slave_data ?? linkinfo?.info_data)?.priority,
    addresses: addresses(host, ifname),
  }));
  links.sort((one, other) => one.ifname.localeCompare(other.ifname));
  const byFamily = [4, 6].map((family) => [routes(host, family), rules(host, family)]);
  return { links, byFamily };
}

function lines(text) {
  return text
    .split("\n")
    .map((line) =>
      line
        .replace(/[\s\\]+/g, " ")
        .replace(/ (linkdown|pref medium)/g, "")
        .trim(),
    )
    .filter(Boolean);
}

export function history(host) {
  return JSON.parse(host.netkeel("history", "--json").stdout).revisions;
}

/** The flags that give a command these settings. */
export function withSettings(host, settings) {
  return ["--config", host.files.write("config.json", settings)];
}
