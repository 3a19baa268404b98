import assert from "node:assert/strict";
import { CERTIFICATES, certificate, eapServer, KEY_PASSWORD, WIRELESS_PATH } from "../../support/authenticator.js";
import { eventually } from "../../support/eventually.js";
import { withPath } from "./programs.js";

const PASSWORD = 'a "long" password';
const ODD_SSID = "e90a2200ff";
const password = { value: PASSWORD };
const WPA2 = `wpa=2\nrsn_pairwise=CCMP\nwpa_passphrase=${PASSWORD}\nwpa_key_mgmt=`;

/** wlan0 stays. wlan1 serves several networks from another host, each with a subnet of its own, and wlan2 is that host's too. */
function startAir(host) {
  const { files } = host;
  const networks = [
    `ssid=home\n${WPA2}WPA-PSK`,
    `ssid2=${ODD_SSID}\nignore_broadcast_ssid=1\nieee80211w=2\n${WPA2}SAE`,
    `ssid=work\n${WPA2}WPA-EAP\n${eapServer(files)}`,
    "ssid=cafe",
  ];
  const sections = networks.map(
    (text, index) => `${index > 0 ? `bss=ap${index}\nbssid=02:00:00:00:01:0${index}\n` : ""}${text}\n`,
  );
  const config = files.write("hostapd.conf", `interface=ap0\nchannel=1\nbeacon_int=400\n${sections.join("")}`);
  const peer = host.addPeer("unused");
  const ranges = networks.map((_, index) => `-F 10.${index}.0.9,10.${index}.0.9`).join(" ");
  host.sh(
    `modprobe mac80211_hwsim radios=3; for phy in phy1 phy2; do iw phy $phy set netns name ${peer("ip netns identify").trim()}; done`,
  );
  peer(`ip link set wlan1 name ap0; hostapd -B -P ${files.pathOf("1.pid")} ${config}
    for n in 0 1 2 3; do ip address add 10.$n.0.1/24 dev ap$n; done
    dnsmasq -C /dev/null -p0 --no-ping --leasefile-ro -x ${files.pathOf("2.pid")} ${ranges}`);
  return peer;
}

const station = (id, wifi, rest) => ({
  id,
  match: { name: ["*"] },
  wifi: { channel: 1, ...wifi },
  dhcp4: { dad: false, useHostname: false },
  ...rest,
});

export const WIFI_CASES = {
  "Wi-Fi: the best network in range is joined and gives a lease, whatever its security": withPath(
    WIRELESS_PATH,
    async (host) => {
      const peer = startAir(host);
      host.settings.secrets = { directories: [CERTIFICATES] };
      const joins = async (subnet, profiles) => {
        const report = JSON.stringify(await host.apply(profiles));
        assert.match(
          host.sh("ip -4 -o address"),
          new RegExp(`^\\d+: wlan0 +inet 10.${subnet}.0.9/24[^\\n]*\\n$`),
          report + host.sh(`cat ${host.files.path}/run/helpers*/supplicant/*/log || true`),
        );
        host.sh(`ping -c1 -w30 10.${subnet}.0.1`);
      };
      try {
        await joins(0, [
          station("cafe", { ssid: "cafe" }),
          station("home", { ssid: "home", password }, { priority: 1 }),
          station("away", { ssid: "away" }, { priority: 2 }),
        ]);
        await joins(1, [station("odd", { ssidHex: ODD_SSID, hidden: true, security: "sae", password })]);
        const ieee8021x = {
          eap: "tls",
          identity: "client",
          privateKey: certificate("client.p12"),
          privateKeyPassword: { value: KEY_PASSWORD },
          caCertificate: certificate("ca.pem"),
        };
        await joins(2, [station("work", { ssid: "work", bssid: "02:00:00:00:01:02" }, { ieee8021x })]);
        await joins(3, [
          station("cafe", { ssid: "cafe" }),
          station("home", { ssid: "home", password: { value: "not this one" } }, { priority: 1 }),
        ]);

        const { networks } = JSON.parse(host.sh(host.command("wifi list --json")));
        const named = networks
          .filter(({ ssid }) => ssid)
          .map(({ ssid, security, joined }) => `${ssid} ${security} ${joined}`);
        assert.deepEqual(named.sort(), ["cafe open true", "home wpa-psk false", "work wpa-eap false"]);

        await host.apply([
          { link: { name: "br0", kind: "bridge" } },
          { link: { name: "wlan0", controller: "br0" }, wifi: { ssid: "own", mode: "ap", security: "sae", password } },
        ]);
        assert.equal(host.links().wlan0.master, "br0");

        const hotspot = [
          {
            link: { name: "wlan0" },
            wifi: { ssid: "own", mode: "ap", channel: 6, password },
            addresses: ["10.9.0.1/24"],
            shared: { nat: false },
          },
        ];
        assert.deepEqual((await host.apply(hotspot)).waiting, []);
        const guest = host.files.write("guest.conf", `network={\nssid="own"\nscan_freq=2437\npsk="${PASSWORD}"\n}\n`);
        peer(`wpa_supplicant -B -P ${host.files.pathOf("3.pid")} -i wlan2 -c ${guest}`);
        assert.match(
          peer("ip link set wlan2 up; busybox udhcpc -i wlan2 -q -n -t 30 -T 1 -s /bin/true 2>&1"),
          /lease of 10.9.0.\d+ obtained/,
        );

        assert.match(host.sh(host.command("wifi radio off wlan0")), /wlan0 +soft-blocked/);
        await eventually(() => assert.ok(!host.links().wlan0.flags.includes("UP")));
        assert.match((await host.apply(hotspot)).waiting[0].reason, /radio of wlan0 is blocked in software/);
        await host.apply([]);
        assert.equal(host.sh("ss -H -0"), "");
      } finally {
        peer(`kill $(cat ${host.files.path}/?.pid); sleep 1`);
        host.sh("modprobe -r mac80211_hwsim || true");
      }
    },
  ),
};
