/** The units in deploy/, installed as docs/service.md says, under a real systemd. Each test builds on those before it. */
import { readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { eventually } from "../support/eventually.js";
import { Folder } from "../support/folder.js";
import { SystemdGuest } from "../support/systemd-guest.js";

const PATIENCE_MS = 120_000;
const MANUAL = readFileSync("docs/service.md", "utf8");
/** Each is another host's, behind one of the links in systemd-site.ts. */
const PEERS = "192.0.2.2 10.10.0.2 10.31.0.2 10.9.0.1";
const PEERS_OF_HELPERS = "10.8.0.1 10.7.0.1 10.1.0.1 10.6.0.2";
const ALL_PEERS = `${PEERS} ${PEERS_OF_HELPERS}`;

/** Like cloud-init, it wants the network before the system bus can start. */
const EARLY_USER = `[Unit]
DefaultDependencies=no
Wants=network-online.target
After=network-online.target
Before=sysinit.target
[Service]
Type=oneshot
RemainAfterExit=yes
ExecStart=/bin/sh -ec 'for peer in ${ALL_PEERS}; do ping -c1 -W10 $$peer; done'
[Install]
WantedBy=sysinit.target`;

const write = (path: string, text: string): string =>
  `mkdir -p $(dirname ${path}); cat > ${path} <<'END'\n${text}\nEND\n`;
const dummy = (name: string): string =>
  JSON.stringify({ jsonSchemaVersions: ["core-1"], link: { name, kind: "dummy" } });
const ping = (peers: string): string => `for peer in ${peers}; do ping -c1 -W10 $peer; done`;

/** The manual's commands that have these words. */
function fromManual(words: string): string {
  const block = MANUAL.match(/(?<=```sh\n)[^`]*/g)?.find((one) => one.includes(words));
  return `sudo() { "$@"; }; export npm_config_prefix=/usr/local\n${block}`;
}

describe.runIf(process.env.SYSTEMD)("under systemd", () => {
  let job: Folder;
  let guest: SystemdGuest;
  const sh = (script: string): Promise<string> => guest.sh(script);
  const soon = (script: string): Promise<string> => eventually(() => sh(script), PATIENCE_MS);
  const journal = (): Promise<string> => sh("journalctl --identifier netkeel --output cat");
  const helpers = (): Promise<string> =>
    sh(
      "ps -o comm=,pid= --sort comm,pid $(cat /sys/fs/cgroup/system.slice/netkeel.service/cgroup.procs) | grep -v ^node",
    );

  beforeAll(async () => {
    // Importing it fetches packages.
    const { layOutSite } = await import("./systemd-site.js");
    job = Folder.temporary();
    layOutSite(job.folder("files"));
    guest = new SystemdGuest(job);
    await sh("systemctl is-system-running --wait");
  });

  afterAll(async () => {
    await guest?.stop();
    job?.remove();
  });

  test("the units start on a host without profiles", async () => {
    await sh(fromManual("enable --now"));
    expect(await sh("systemctl is-active netkeel netkeel-wait-online")).toBe("active\nactive");
  });

  test("the profiles are up by network-online.target, with a credential, a lease, NAT and a hook", async () => {
    await sh(`systemctl stop netkeel; cp /opt/profiles/basic.json /etc/netkeel/profiles
      ${write("/etc/systemd/system/netkeel.service.d/key.conf", "[Service]\nLoadCredential=wg0:/etc/credstore/wg0")}
      ${write("/etc/netkeel/dispatcher.d/report", '#!/bin/sh\nlogger -t hook "$1 $2 $IP4_ADDRESS_0"')}
      chmod 755 /etc/netkeel/dispatcher.d/report; systemctl daemon-reload; systemctl start network-online.target
      ${ping(PEERS)}; ip netns exec client ping -c1 -W10 10.9.0.1`);
    expect(
      await sh(`hostname; cat /etc/hostname; grep ^nameserver /etc/resolv.conf; sysctl -n net.core.somaxconn
        ip route show 198.51.100.0/24; netkeel status`),
    ).toMatch(/^web-1\nweb-1\nnameserver 10.9.0.53\n1234\n198.51.100.0\/24 via 192.0.2.2 .*wan \(veth\) {2}activated/s);
    expect(await journal()).toContain("basic#br0: added bridge br0: up");
    await soon("journalctl --identifier hook | grep 'wan up 10.9.0.50/24'");
  });

  test("the helpers connect, and pppd outlasts the wait for udev", async () => {
    const slowRule = 'SUBSYSTEM=="net", ACTION=="add", KERNEL=="ppp*", PROGRAM="/bin/sleep 15"';
    await sh(`${write("/run/udev/rules.d/slow.rules", slowRule)} udevadm control --reload
      cp /opt/profiles/helpers.json /etc/netkeel/profiles; netkeel apply; netkeel wait-online --timeout 2min
      ${ping(PEERS_OF_HELPERS)}`);
    expect(await journal()).not.toContain("deleted pppd");
  });

  test("a reload, a restart, a stop and SIGKILL change nothing, lose no ping and start no second helper", async () => {
    const before = await helpers();
    expect(before.match(/^\S+/gm)).toEqual(["dnsmasq", "pppd", "teamd", "wpa_supplicant", "wpa_supplicant"]);
    await sh(`for peer in ${ALL_PEERS}; do ping -n -i 0.5 -c 600 $peer > /run/ping-$peer & done
      ip monitor link address route > /run/changes &
      for verb in reload restart stop start "kill --signal KILL --kill-whom main"; do
        systemctl $verb netkeel; [ "$verb" = stop ] || netkeel wait-online
      done
      kill $(jobs -p)`);
    expect(await sh("systemctl show netkeel --property NRestarts --value")).toBe("1");
    expect(await helpers()).toBe(before);
    expect(await sh("cat /run/changes")).not.toMatch(/Deleted|DOWN/);
    for (const peer of ALL_PEERS.split(" ")) {
      const answered = (await sh(`grep -oP 'icmp_seq=\\K\\d+(?= ttl)' /run/ping-${peer}`)).split("\n").map(Number);
      expect(answered.length, peer).toBe(Math.max(...answered));
    }
  });

  test("what is not confirmed is undone, also by the daemon that follows a killed one", async () => {
    await sh(`netkeel checkpoint 30s; ${write("/etc/netkeel/profiles/trial.json", dummy("trial"))}`);
    await soon("ip link show trial");
    await sh("systemctl kill --signal KILL --kill-whom main netkeel");
    await soon("! ip link show trial");
    expect(await sh("netkeel apply --confirm-within 10s")).toContain("+ dummy trial");
    await soon("! ip link show trial");
    await sh("rm /etc/netkeel/profiles/trial.json");
  });

  test("it moves to a repository, and follows that", async () => {
    const commit = (name: string): string =>
      `cd /srv/network; ${write(`./${name}.json`, dummy(name))}
      git add .; git -c user.name=test -c user.email=test@example.com commit -m ${name}`;
    const before = await helpers();
    await sh(`git init -b main /srv/network; cp /opt/profiles/* /srv/network; ${commit("first")}
      ${write("/etc/netkeel/config.json", '{ "git": { "url": "file:///srv/network", "ref": "main" } }')}
      ${fromManual("--take-over")}`);
    await sh(`ip link show first; systemctl restart netkeel; ${commit("second")}; systemctl reload netkeel`);
    await soon("ip link show second");
    await soon("netkeel history | tail -n 3 | grep confirmed");
    expect(await helpers()).toBe(before);
  });

  test("a boot brings it all back before the system bus, and without the repository", async () => {
    await sh(`${write("/etc/systemd/system/early.service", EARLY_USER)} systemctl enable early
      echo localhost > /etc/hostname`);
    guest = await guest.reboot("/etc/netkeel", "/etc/systemd/system", "/var/lib/netkeel", "/var/cache/netkeel");
    expect(await sh("systemctl is-system-running --wait || journalctl"), "its state").toBe("running");
    await sh("systemctl is-active early; ip link show second; ip address show ens16 | grep 10.5.0.1");
    expect(await sh("hostname")).toBe("web-1");
    await soon("grep web-1 /etc/hostname");
  });
});
