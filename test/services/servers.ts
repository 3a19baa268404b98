/** Servers that others wrote, each on a test host, and what the addressing tests share. */
import { existsSync, readFileSync } from "node:fs";
import { eventually, Namespace, outputOf } from "../support/index.js";
import { unpacked, unpackedPath } from "../support/unpacked.js";

/** The MAC of the host's link with that number. */
export const macOf = (number) => `02:00:00:00:00:0${number}`;

/**
 * A host, and a peer with a cable to it for each number: `eth1` faces `lan1`, which has 10.0.1.1/24 and
 * 2001:db8:1::1/64. It takes the test's context, since these tests spend their time waiting, and so run side by side.
 */
export async function network({ onTestFinished, task }, ...numbers) {
  const host = await Namespace.create();
  const daemons = [];
  const startDaemon = host.startDaemon.bind(host);
  host.startDaemon = async (...args) => daemons[daemons.push(await startDaemon(...args)) - 1];
  onTestFinished(() => {
    if (task.result?.state === "fail") for (const { stderr } of daemons) console.error(stderr);
    return host.destroy();
  });
  const peer = await host.addPeer();
  peer.sh("sysctl -qw net.ipv6.conf.default.accept_dad=0 net.ipv6.conf.all.forwarding=1");
  const each = (script) => numbers.map(script).join("\n");
  host.sh(
    each(
      (n) =>
        `ip link add eth${n} address ${macOf(n)} type veth peer lan${n} address 02:00:00:00:01:0${n} netns ${peer.pid}`,
    ),
  );
  // Kea and radvd want a link that runs, and a link-local address on it.
  host.sh(each((n) => `sysctl -qw net.ipv6.conf.eth${n}.accept_ra=0; ip link set eth${n} up`));
  peer.sh(
    each(
      (n) => `ip link set lan${n} addrgenmode none; ip link set lan${n} up; ip address add 10.0.${n}.1/24 dev lan${n}
        ip address add fe80::${n}/64 dev lan${n}; ip address add 2001:db8:${n}::1/64 dev lan${n}`,
    ),
  );
  await eventually(() => {
    if (peer.ip("link show type veth").some(({ operstate }) => operstate !== "UP")) throw new Error("no carrier yet");
  });
  return { host, peer };
}

function textOf(path) {
  return existsSync(path) ? readFileSync(path, "utf8") : "";
}

export function resolvConf(host) {
  return host.sh("cat /etc/resolv.conf");
}

export function reaches(host, address) {
  return host.run(["ping", "-c1", "-W0.3", address]).status === 0;
}

async function logs(server, log, words) {
  await eventually(() => {
    if (!log().includes(words)) throw new Error(`no "${words}" in:\n${log()}${server.stderr}`);
  });
}

export async function dnsmasq(peer, ...options) {
  const server = peer.start([
    "dnsmasq",
    ...["--no-daemon", "--conf-file=/dev/null", "--user=root", "--group=", "--port=0", "--no-ping", "--log-dhcp"],
    ...["--leasefile-ro", "--log-facility=-", ...options],
  ]);
  await logs(server, () => server.stderr, "started");
  return server;
}

/** Kea logs every packet in full. `subnets` are by the cable's number. */
export async function kea(peer, family, subnets, globals = {}) {
  const name = `kea-dhcp${family}`;
  const logPath = peer.files.pathOf(`${name}.log`);
  const log = () => textOf(logPath);
  const write = (byNumber) =>
    peer.files.write(`${name}.json`, {
      [`Dhcp${family}`]: {
        "interfaces-config": { interfaces: Object.keys(byNumber).map((n) => `lan${n}`) },
        "lease-database": { type: "memfile", name: `/run/${name}.csv`, "lfc-interval": 0 },
        loggers: [{ name, severity: "DEBUG", debuglevel: 55, output_options: [{ output: logPath }] }],
        ...(family === 4 ? { authoritative: true } : { "server-id": { type: "LL", persist: false } }),
        ...globals,
        [`subnet${family}`]: Object.entries(byNumber).map(([n, subnet]) => ({
          id: Number(n),
          interface: `lan${n}`,
          subnet: family === 4 ? `10.0.${n}.0/24` : `2001:db8:${n}::/64`,
          ...subnet,
        })),
      },
    });
  const server = peer.start([...unpacked(name), "-c", write(subnets)], {
    env: { KEA_PIDFILE_DIR: "/run", KEA_LOCKFILE_DIR: "none" },
  });
  await logs(server, log, `DHCP${family}_STARTED`);
  return {
    log,
    stop: () => server.stop(),
    /** The clients' packets so far, as Kea describes them. */
    queries: () =>
      log()
        .split(/^(?=\d{4}-\d\d-\d\d )/m)
        .filter((entry) => entry.includes("_QUERY_DATA")),
    reconfigure(byNumber) {
      write(byNumber);
      server.signal("SIGHUP");
    },
  };
}

export function pool(first, last = first) {
  return { pools: [{ pool: `${first} - ${last}` }] };
}

/** Kea's options, by name. */
export function options(byName) {
  return { "option-data": Object.entries(byName).map(([name, data]) => ({ name, data })) };
}

/** `sections` are by the cable's number. */
export async function radvd(peer, sections) {
  const text = Object.entries(sections).map(
    ([n, more]) => `interface lan${n} { AdvSendAdvert on; MinRtrAdvInterval 3; MaxRtrAdvInterval 4;
      AdvDefaultLifetime 600; ${more} };\n`,
  );
  const config = peer.files.write("radvd.conf", text.join(""));
  const server = peer.start([...unpacked("radvd"), "-n", "-m", "stderr", "-p", "/run/radvd.pid", "-C", config]);
  await logs(server, () => server.stderr, "started");
  return server;
}

export async function lldpd(peer, ...options) {
  peer.sh(`cp --remove-destination /etc/.host/passwd /etc/passwd; cp --remove-destination /etc/.host/group /etc/group
    sed -i /^_lldpd:/d /etc/passwd /etc/group
    echo _lldpd:x:0:0::/run/lldpd:/bin/false >> /etc/passwd; echo _lldpd:x:0: >> /etc/group`);
  // It insists on dropping its groups, which a user namespace does not let it do.
  const server = peer.start([
    ...["strace", "-f", "-o", "/dev/null", "--trace=setgroups", "--inject=setgroups:retval=0"],
    ...[...unpacked("lldpd"), "-d", "-L", unpackedPath("usr/sbin/lldpcli"), ...options],
  ]);
  await logs(server, () => server.stderr, "resume operations");
  return (...words) => outputOf("lldpcli", peer.run([...unpacked("lldpcli"), ...words]));
}

/** Puts whole Ethernet frames on a peer's link, each padded to one size. */
export function sendFrames(peer, link, frames, rounds = 1) {
  const size = Math.max(...frames.map(({ length }) => length));
  const path = peer.files.write(`frames-${link}`, Buffer.concat(frames.map((frame) => Buffer.concat([frame], size))));
  const script = `for _ in $(seq ${rounds}); do socat -u -b ${size} OPEN:${path} INTERFACE:${link}; done`;
  return peer.start(["sh", "-ec", script]).exited;
}
