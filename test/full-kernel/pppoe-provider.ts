/** Debian's pppoe-server on another host, and Debian's pppd on this one. */
import { readFileSync } from "node:fs";
import { debianPackages } from "../support/unpacked.js";

const DEBIAN = debianPackages("ppp", "pppoe").pathOf("/");

export const ACCOUNT = { user: 'dsl "7"\nnoip #\\', password: "Sesäme' \"\nconnect /bin/false #\\" };
export const PLAIN_ACCOUNT = { user: "bob", password: "typed" };

/** As a word of pppd's secrets files. */
const quoted = (text) => `"${text.replace(/["\\]/g, "\\$&")}"`;
/** A serving pppd spells out the odd bytes of what it is sent before it looks that up. */
const visible = (text) => text.replace("\n", "^J").replace("ä", "M-CM-$$");

/** pppd looks for its plugin and its files in fixed places. `etc` is a folder to lay over /etc. Returns what undoes it. */
export function installPppd(host, etc) {
  const { PATH } = process.env;
  host.sh(`[ -e /dev/ppp ] || mknod /dev/ppp c 108 0; mkdir -p /dev/pts
    mount -t overlay -o lowerdir=${DEBIAN}/usr/lib:/usr/lib none /usr/lib
    mount -t overlay -o lowerdir=/etc,upperdir=${etc.path},workdir=${host.files.folder("work").path} none /etc`);
  process.env.PATH = `${DEBIAN}/usr/sbin:${PATH}`;
  return () => {
    process.env.PATH = PATH;
    host.sh("umount -l /etc /usr/lib");
  };
}

/** Two concentrators on VLAN 7 of `modem`. `east` is 10.1.0.1 and `west` 10.2.0.1, and each leases from .50 on. */
export function startProvider(host) {
  const sh = host.addPeer("modem");
  const files = host.files.folder("provider");
  const plain = `${PLAIN_ACCOUNT.user} * ${PLAIN_ACCOUNT.password} *\n`;
  files.write("chap-secrets", `${quoted(visible(ACCOUNT.user))} * ${quoted(ACCOUNT.password)} *\n${plain}`);
  files.write("pap-secrets", `${quoted(visible(ACCOUNT.user))} * ${quoted(visible(ACCOUNT.password))} *\n`);
  const log = files.write("log", "");
  files.write(
    "pppoe-server-options",
    `require-chap require-pap noccp +ipv6 ms-dns 10.0.0.53 ms-dns 10.0.0.54 logfile ${log}`,
  );
  const serve = (name, number) => `pppoe-server -I tagged -C ${name} -S internet -S "home tv" -L 10.${number}.0.1 \
    -R 10.${number}.0.50 -o ${number}00 -q ${DEBIAN}/usr/sbin/pppd -Q ${DEBIAN}/usr/sbin/pppoe`;
  sh(`mount --bind ${files.path} /etc/ppp; mount -t devpts none /dev/pts
    ip link set lo up; ip address add 198.51.100.1/32 dev lo
    ip link add link modem name tagged up type vlan id 7
    ${serve("east", 1)}
    ${serve("west", 2)}`);
  const namespace = sh("ip netns identify").trim();
  return {
    sh,
    /** The command lines of its processes. */
    commands: () => host.sh(`for pid in $(ip netns pids ${namespace}); do cat /proc/$pid/cmdline || true; done`),
    log: () => readFileSync(log, "utf8"),
    signal: (name) => host.sh(`kill -${name} $(ip netns pids ${namespace}) || true`),
  };
}
