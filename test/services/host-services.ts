/** Name servers, a system bus and its services, for the tests of what netkeel does to a host beyond the kernel. */
import { expect } from "vitest";
import { declare, withSettings } from "../kernel/helpers.js";
import { eventually, Namespace } from "../support/index.js";
import { unpacked } from "../support/unpacked.js";

export const ORIGINAL = "nameserver 127.0.0.1\n";

const BUS = `<busconfig>
  <listen>unix:path=/run/dbus/system_bus_socket</listen>
  <auth>EXTERNAL</auth>
  <policy context="default"><allow user="*"/><allow own="*"/><allow send_destination="*"/><allow receive_sender="*"/></policy>
</busconfig>`;

/** For tests that mostly wait for protocols, and so run side by side. */
export async function hostFor(onTestFinished) {
  const host = await Namespace.create();
  onTestFinished(() => host.destroy());
  return host;
}

/** A neighbour on the host's link `eth<n>`, at 10.0.<n>.1. Its name server answers every name with that address. */
export async function upstream(host, n, ...options) {
  const peer = await host.addPeer({ here: `eth${n}`, there: "eth0" });
  peer.sh(`ip address add 10.0.${n}.1/24 dev eth0`);
  startDnsmasq(peer, `--address=/#/10.0.${n}.1`, ...options);
  return peer;
}

/** It is ready when this returns. */
export function startDnsmasq(peer, ...options) {
  const fixed = ["--conf-file=/dev/null", "--user=root", "--group=", "--no-resolv", "--no-hosts", "--no-ping"];
  expect(peer.run(["dnsmasq", ...fixed, "--pid-file=/run/dnsmasq.pid", "--leasefile-ro", ...options])).toMatchObject({
    status: 0,
  });
}

/** The profile of the link to `upstream(host, n)`. With a `metric` it has a default route. */
export function uplink(n, metric?, keys = {}) {
  const routes = metric === undefined ? [] : [{ to: "default", via: `10.0.${n}.1`, metric }];
  return { link: { name: `eth${n}` }, addresses: [`10.0.${n}.2/24`], routes, ...keys };
}

export async function hostWithUpstreams(count, onTestFinished) {
  const host = await hostFor(onTestFinished);
  const peers = await Promise.all(Array.from({ length: count }, (_, index) => upstream(host, index + 1)));
  return { host, peers };
}

/** A daemon that looks every 200 ms at what changes without an event. */
export function startWith(host, settings = {}) {
  return host.startDaemon(
    host.profiles.path,
    "--allow-empty",
    ...withSettings(host, { recheckInterval: "200ms", ...settings }),
  );
}

/** With or without a daemon, the change is made when this returns. */
export function change(host, files) {
  declare(host, files);
  expect(host.netkeel("apply", "--allow-empty", host.profiles.path)).toMatchObject({ status: 0 });
}

let queries = 0;

/** What the C library makes of a name in that domain which no cache has seen. */
export function answerFor(host, domain) {
  return lookUp(host, `name${++queries}.${domain}.`);
}

export function lookUp(host, name, seconds = 3) {
  const { stdout } = host.run(["getent", "ahostsv4", name], { env: { RES_OPTIONS: `timeout:${seconds} attempts:1` } });
  return stdout.split(" ")[0];
}

/** Without comments. */
export function resolvConf(host, path = "/etc/resolv.conf") {
  return host.sh(`grep -v '^#' ${path}`).trim().split("\n");
}

/** The process ids of those in the host's network namespace. */
export function dnsmasqsOf(host) {
  const script = `for name in $(grep -lx dnsmasq /proc/[0-9]*/comm 2>/dev/null); do
    if [ "\${name%comm}ns/net" -ef /proc/self/ns/net ]; then echo "$name"; fi; done`;
  return (host.sh(script).match(/\d+/g) ?? []).map(Number);
}

export async function startBus(host) {
  host.sh("mkdir -p /run/dbus /run/systemd/resolve");
  host.start(["dbus-daemon", "--nofork", `--config-file=${host.files.write("bus.conf", BUS)}`]);
  await eventually(() => host.sh("busctl list"));
}

/** As root it would want a user of its own to turn into, which the namespace lacks. */
export function startResolved(host) {
  host.sh("sysctl -qw net.ipv4.ip_unprivileged_port_start=0");
  const argv = ["unshare", "--map-user=1000", "--map-group=1000", "--keep-caps", ...unpacked("systemd-resolved")];
  return startService(host, argv, "org.freedesktop.resolve1");
}

export function startHostnamed(host) {
  return startService(host, ["/lib/systemd/systemd-hostnamed"], "org.freedesktop.hostname1");
}

/** What follows the link's name in the answer of `resolvectl VERB LINK`. */
export function resolvectl(host, verb, link) {
  return host
    .run([...unpacked("resolvectl"), verb, link])
    .stdout.replace(/^.*?\):/, "")
    .trim();
}

async function startService(host, argv, name) {
  const service = host.start(argv);
  await eventually(() => expect(host.sh("busctl list --acquired"), service.stderr).toContain(name));
  return service;
}

export const HOOKS = "/etc/netkeel/dispatcher.d";

/** What it prints goes to the log that `hookLog` reads. */
export function addHook(host, path, script, mode = "755") {
  const input = `#!/bin/sh\nexec >> /run/hooks.log\n${script}\n`;
  host.run(["sh", "-ec", 'mkdir -p -m 755 "$(dirname "$1")"; cat > "$1"; chmod $2 "$1"', "sh", path, mode], { input });
}

/** Adds a hook, and returns what gives the lines that all hooks have printed. */
export function hookLog(host, script) {
  addHook(host, `${HOOKS}/50-log`, script);
  return () => host.sh("touch /run/hooks.log; cat /run/hooks.log").split("\n").filter(Boolean);
}
