/** The files of a host that has netkeel and its helpers installed, and of the other hosts on its links. */
import { chmodSync } from "node:fs";
import manifest from "../../package.json" with { type: "json" };
import { CERTIFICATES, ODD_PASSWORD } from "../support/authenticator.js";
import type { Folder } from "../support/folder.js";
import { outputOf, run } from "../support/processes.js";
import { debianPackages } from "../support/unpacked.js";

const HELPERS = [["ppp", "pppoe"], ["libteam-utils"], ["wpasupplicant", "hostapd", "iw"]];
const PASSWORD = "open sesame";

const sh = (script: string): string => outputOf(script, run(["sh", "-ec", script], { limitMs: 300_000 })).trim();
const keyPair = (): string[] => sh('key=$(wg genkey); echo "$key"; echo "$key" | wg pubkey').split("\n");

const PEERS_SCRIPT = `ip netns add far; ip netns add client
for name in lan wan secured modem port0 port1; do echo "link add $name type veth peer name $name netns far"; done | ip -batch -
ip link add inside type veth peer name inside netns client
ip -n client -batch - <<END
link set inside up
address add 192.168.1.9/24 dev inside
route add default via 192.168.1.1
END
modprobe mac80211_hwsim radios=2; iw phy phy1 set netns name far
ip -n far -batch - <<END
$(for name in lo lan wan secured modem port0 port1; do echo "link set $name up"; done)
link add link lan name tagged up type vlan id 10
link add wg0 up type wireguard
link add switch up type bridge
link set port0 master switch
link set port1 master switch
address add 192.0.2.2/24 dev lan
address add 10.10.0.2/24 dev tagged
address add 10.31.0.2/24 dev wg0
address add 10.9.0.1/24 dev wan
address add 10.8.0.1/24 dev secured
address add 10.7.0.1/24 dev wlan1
address add 10.6.0.2/24 dev switch
END
cd /opt/peers
ip netns exec far sh -ec 'wg setconf wg0 wg0.conf; mount --bind ppp /etc/ppp
  dnsmasq -C /dev/null -p0 --bind-dynamic --no-ping --leasefile-ro -x /run/far.pid -F 10.9.0.50,10.9.0.50 -F 10.8.0.50,10.8.0.50 \\
    -F 10.7.0.50,10.7.0.50 -O 6,10.9.0.53
  hostapd -B wired.conf wifi.conf
  pppoe-server -I modem -L 10.1.0.1 -R 10.1.0.50'`;

const PEERS_UNIT = `[Unit]
DefaultDependencies=no
After=local-fs.target systemd-udevd.service
Before=network-pre.target
Wants=network-pre.target
[Service]
Type=oneshot
RemainAfterExit=yes
TimeoutStartSec=infinity
ExecStart=/bin/sh -e /opt/peers/start
`;

const secret = (name: string): { file: string } => ({ file: `/etc/netkeel/secrets/${name}` });
const SIDE_LEASE = { dad: false, useDns: false, neverDefault: true };

/** The profiles are left in /opt/profiles. */
export function layOutSite(files: Folder): void {
  install(files);
  const [[ownKey, ownPublicKey], [farKey, farPublicKey]] = [keyPair(), keyPair()];
  const secrets = { wg0: ownKey, desk: ODD_PASSWORD, dsl: PASSWORD, wifi: PASSWORD };
  for (const [name, text] of Object.entries(secrets))
    chmodSync(files.write(name === "wg0" ? "etc/credstore/wg0" : `etc/netkeel/secrets/${name}`, text), 0o600);
  sh(
    `cd '${CERTIFICATES}'; cp ca.pem '${files.path}/etc/netkeel/secrets'; cp server.* '${files.folder("opt/peers").path}'`,
  );

  const peers = {
    start: PEERS_SCRIPT,
    "wg0.conf": `[Interface]\nPrivateKey=${farKey}\nListenPort=51820\n[Peer]\nPublicKey=${ownPublicKey}\nAllowedIPs=10.31.0.1\n`,
    "wired.conf": `interface=secured\ndriver=wired\nuse_pae_group_addr=1\nieee8021x=1\neap_server=1\neap_user_file=users\nserver_cert=server.pem\nprivate_key=server.key\n`,
    users: `* PEAP\n"alice" MSCHAPV2 ${Buffer.from(ODD_PASSWORD).toString("hex")} [2]\n`,
    "wifi.conf": `interface=wlan1\nchannel=1\nbeacon_int=400\nssid=home\nwpa=2\nrsn_pairwise=CCMP\nwpa_passphrase=${PASSWORD}\n`,
    "ppp/chap-secrets": `bob * "${PASSWORD}" *\n`,
    "ppp/pppoe-server-options": "require-chap noccp\n",
  };
  for (const [name, text] of Object.entries(peers)) files.write(`opt/peers/${name}`, text);
  files.write("usr/lib/systemd/system/peers.service", PEERS_UNIT);
  sh(`ln -s ../peers.service '${files.folder("usr/lib/systemd/system/sysinit.target.wants").path}'`);

  const wgPeer = { publicKey: farPublicKey, endpoint: "192.0.2.2:51820", allowedIps: ["10.31.0.0/24"] };
  const profiles = {
    basic: [
      { link: { name: "lan", controller: "br0" } },
      {
        link: { name: "br0", kind: "bridge" },
        addresses: ["192.0.2.1/24"],
        routes: [{ to: "198.51.100.0/24", via: "192.0.2.2" }],
        sysctl: { "ipv4.rp_filter": 2, "net.core.somaxconn": 1234 },
      },
      { link: { name: "br0.10", kind: "vlan", parent: "br0" }, vlan: { id: 10 }, addresses: ["10.10.0.1/24"] },
      {
        link: { name: "wg0", kind: "wireguard" },
        addresses: ["10.31.0.1/24"],
        wireguard: { privateKey: { credential: "wg0" }, peers: [wgPeer] },
      },
      { link: { name: "tap0", kind: "tap" }, optional: true },
      { link: { name: "ens16" }, addresses: ["10.5.0.1/24"] },
      { link: { name: "wan" }, dhcp4: true },
      { link: { name: "inside" }, addresses: ["192.168.1.1/24"], shared: true },
      { id: "host", hostname: "web-1" },
    ],
    helpers: [
      {
        link: { name: "secured" },
        ieee8021x: { eap: "peap", identity: "alice", password: secret("desk"), caCertificate: secret("ca.pem") },
        dhcp4: SIDE_LEASE,
      },
      { link: { name: "wlan0" }, wifi: { ssid: "home", channel: 1, password: secret("wifi") }, dhcp4: SIDE_LEASE },
      { link: { name: "modem" } },
      {
        link: { name: "dsl", kind: "pppoe", parent: "modem" },
        pppoe: { user: "bob", password: secret("dsl"), neverDefault: true },
      },
      { link: { name: "team0", kind: "team" }, team: { runner: "activebackup" }, addresses: ["10.6.0.1/24"] },
      { link: { name: "port0", controller: "team0" } },
      { link: { name: "port1", controller: "team0" } },
    ],
  };
  for (const [name, list] of Object.entries(profiles))
    files.write(
      `opt/profiles/${name}.json`,
      list.map((profile) => ({ jsonSchemaVersions: ["core-1"], ...profile })),
    );
}

/** Where `npm install --global` and dpkg would put things, since the unit cannot see a checkout below /tmp. */
function install(files: Folder): void {
  const [usr, home] = [files.folder("usr").path, files.folder("usr/local/lib/node_modules/netkeel").path];
  const dependencies = sh("npm ls --omit=dev --all --parseable").match(/node_modules\/.*/g) ?? [];
  sh(`cp -r --parents package.json ${[...manifest.files, ...dependencies].join(" ")} '${home}'
    ln -s ../lib/node_modules/netkeel/${manifest.bin.netkeel} '${files.folder("usr/local/bin").pathOf("netkeel")}'`);
  for (const packages of HELPERS)
    sh(`cd '${debianPackages(...packages).pathOf("/")}'
      for folder in usr/* lib sbin; do [ ! -d $folder ] || cp -r $folder '${usr}'; done
      [ ! -d etc/ppp ] || cp -r etc/ppp '${files.folder("etc").path}'`);
}
