import assert from "node:assert/strict";
import { CERTIFICATES, certificate, eapServer, ODD_PASSWORD, WIRELESS_PATH } from "../../support/authenticator.js";
import { withPath } from "./programs.js";

const [CKN, CAK] = ["ab".repeat(16), "12".repeat(16)];

export const WIRED_CASES = {
  "802.1X passes against hostapd, and MACsec carries packets to a peer with the same key": withPath(
    WIRELESS_PATH,
    async (host) => {
      const peer = host.addPeer("eth0", "eth1");
      const { files } = host;
      const hostapd = files.write(
        "hostapd.conf",
        `interface=eth0\ndriver=wired\nuse_pae_group_addr=1\nctrl_interface=${files.pathOf("hostapd")}\n${eapServer(files)}`,
      );
      const mka = files.write(
        "mka.conf",
        `ap_scan=0\neapol_version=3\nnetwork={\nkey_mgmt=NONE\neapol_flags=0\nmacsec_policy=1\nmka_cak=${CAK}\nmka_ckn=${CKN}\n}\n`,
      );
      peer(`hostapd -B -P ${files.pathOf("1.pid")} ${hostapd}; ip link add link eth1 far type macsec; ip address add 10.0.0.2/24 dev far
      wpa_supplicant -B -P ${files.pathOf("2.pid")} -D macsec_linux -i eth1 -c ${mka}`);
      host.settings.secrets = { directories: [CERTIFICATES] };
      try {
        const { waiting } = await host.apply([
          {
            link: { name: "eth0" },
            ieee8021x: {
              eap: "peap",
              identity: "alice",
              password: { value: ODD_PASSWORD },
              caCertificate: certificate("ca.pem"),
            },
          },
          { link: { name: "eth1" } },
          {
            link: { name: "sec0", kind: "macsec", parent: "eth1" },
            macsec: { ckn: CKN, cak: { value: CAK } },
            addresses: ["10.0.0.1/24"],
          },
        ]);
        assert.deepEqual(waiting, []);
        assert.match(peer(`hostapd_cli -s /run -p ${files.pathOf("hostapd")} -i eth0 all_sta`), /AUTHORIZED/);
        assert.match(host.sh("ping -c1 -w30 10.0.0.2; ip -s macsec show"), /^\d+: sec0: .* encrypt on /m);
        await host.apply([]);
        assert.deepEqual([host.sh("ip macsec show"), host.sh("ss -H -0")], ["", ""]);
      } finally {
        peer(`kill $(cat ${files.path}/?.pid)`);
      }
    },
  ),
};
