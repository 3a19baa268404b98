/** What no part of the importer has asked for. */
import { rowOf, spelt } from "../vocabulary/words.js";
import type { Connection } from "./connection.js";

/** Sections that are reported once, by the name of their feature. */
const LACKING_SECTIONS = spelt({
  sriov: "SR-IOV",
  dcb: "Data Center Bridging",
  "ethernet-s390-options": "the setup of an s390 device",
  "ovs-external-ids ovs-other-config": "an entry in the database of Open vSwitch",
});

const LACKING_KEYS = {
  "connection.secondaries": "a VPN that starts with the link",
  "connection.permissions": "a connection for some users only",
  "ethernet.wake-on-lan": "Wake-on-LAN",
};

/** These say nothing of the network, or of nothing that this connection has. */
const SKIPPED = spelt({
  connection:
    "id uuid timestamp stable-id read-only port-type slave-type autoconnect-ports autoconnect-slaves mud-url mdns llmnr",
  hostname: "from-dhcp",
  proxy: "browser-only",
  infiniband: "parent",
  wifi: "security seen-bssids",
  "wifi-security": "psk-flags wep-key-flags leap-password-flags",
  "802-1x": "password-flags password-raw-flags private-key-password-flags phase2-private-key-password-flags pin-flags",
  macsec: "mka-cak-flags",
  pppoe: "password-flags",
  // Compression and framing, which PPPoE does without.
  ppp: "noauth nobsdcomp nodeflate no-vj-comp baud crtscts",
});

/** The values that ask for no more than netkeel does anyway. False and true count as 0 and 1. */
const IDLE = spelt({
  "connection.autoconnect-retries connection.auth-retries connection.dns-over-tls connection.wait-activation-delay":
    "-1 0",
  "connection.down-on-poweroff connection.ip-ping-timeout connection.ip-ping-addresses-require-all": "-1 0",
  "ethernet.accept-all-mac-addresses": "-1 0",
  "connection.metered": "0 2",
  "connection.mptcp-flags": "0 1 disabled",
  "ethernet.speed ethernet.auto-negotiate proxy.method hostname.priority": "0 none",
  "ethernet.wake-on-lan": "1 32768 default ignore",
  "infiniband.transport-mode": "datagram",
  "hostname.from-dns-lookup hostname.only-from-default": "-1 0",
  "link.tx-queue-length link.gso-max-size link.gso-max-segments link.gro-max-size": "-1",
  "ip.required-timeout ip.dhcp-send-release ip.auto-route-ext-gw ip.routed-dns ip.dhcp-ipv6-only-preferred": "-1 0",
  "ip.dhcp-hostname-flags": "0",
  "ip.ra-timeout": "0 2147483647",
  "ip.temp-valid-lifetime ip.temp-preferred-lifetime": "0",
  "ip.link-local": "0 1 2 default auto disabled",
  "vxlan.source-port-min vxlan.source-port-max vxlan.limit vxlan.rsc": "0",
  "ip-tunnel.flags ip-tunnel.flow-label ip-tunnel.fwmark": "0",
  "ip-tunnel.path-mtu-discovery macvlan.promiscuous": "1",
  "wifi.rate wifi.tx-power wifi.channel-width wifi-security.pmf wifi-security.fils": "0",
  "wifi.powersave wifi.mac-address-randomization wifi-security.wps-method": "0 1",
  "wifi.wake-on-wlan": "1 32768",
  "wifi.ap-isolation": "-1 0",
  "wifi-security.auth-alg": "open",
  "wifi-security.proto": "rsn rsn;",
  "wifi-security.pairwise wifi-security.group": "ccmp ccmp;",
  "802-1x.optional 802-1x.auth-timeout 802-1x.phase1-auth-flags": "0",
  "ppp.refuse-eap ppp.refuse-mschap ppp.refuse-mschapv2 ppp.require-mppe ppp.require-mppe-128 ppp.mppe-stateful": "0",
  "ppp.mru ovs-port.bond-updelay ovs-port.bond-downdelay ovs-port.fake-bridge ovs-interface.ofport-request": "0",
  "wireguard-peer.preshared-key-flags": "0 4",
});

export function reportLeftovers({ sections, notes }: Connection): void {
  for (const [name, section] of sections) {
    const feature = rowOf(LACKING_SECTIONS, name);
    if (feature && section.keys().length > 0) notes.lacks(section.place, feature);
    if (feature || name === ".nmmeta") continue;
    section.skip("", ...(rowOf(SKIPPED, name)?.split(" ") ?? []));
    const group = name.replace(/^ipv[46]$/, "ip").replace(/\..*/, "");
    for (const key of section.keys()) {
      const idle = rowOf(IDLE, `${group}.${key}`)?.split(" ");
      const subject = rowOf(LACKING_KEYS, `${group}.${key}`);
      const setting = idle || subject ? section.one(key) : undefined;
      const value = setting?.value.replace(/^(false|no|off)$/i, "0").replace(/^(true|yes|on)$/i, "1") ?? "";
      if (setting && !idle?.includes(value))
        notes.lacks(setting.place, subject ? `${subject} (${setting.name})` : setting.name);
    }
    section.reportRest();
  }
}
