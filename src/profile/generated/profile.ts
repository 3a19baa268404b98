// Generated from schemas/ and catalog/ by `npm run generate`. Do not edit.

/**
 * One link with all that is on it, or what is host-wide. A key that is absent is not managed.
 */
export interface ProfileDocument {
  /**
   * Where an editor finds the schema of this file. netkeel ignores it.
   */
  $schema?: string;
  /**
   * The catalog views that this profile satisfies. `["core-1"]` is enough for any profile.
   *
   * @minItems 1
   */
  jsonSchemaVersions: string[];
  /**
   * The views that a reader must know, or else refuse the profile.
   */
  requiredViews?: string[];
  /**
   * The profile's name. Default: the file's path without `.json`; inside an array, followed by `#` and the link's name or, without a link, the index.
   */
  id?: string;
  /**
   * What the profile is for, in your own words.
   */
  description?: string;
  /**
   * Anything that your own tools want to know. netkeel ignores it.
   */
  metadata?: {
    [k: string]: unknown;
  };
  when?: WhenSection;
  match?: MatchSection;
  /**
   * Of the profiles that fit a device, the one with the highest gets it. Default: 0.
   */
  priority?: number;
  /**
   * Whether the profile comes up by itself, or only by `netkeel up` or as a secondary. Default: true.
   */
  autoconnect?: boolean;
  /**
   * Profiles that come up once this one is up, and go down with it.
   */
  secondaries?: string[];
  /**
   * `wait-online` does not wait for this profile to be up. Default: false.
   */
  optional?: boolean;
  /**
   * `wait-online` waits for a device that fits until this long after the daemon's start, and then goes on without it.
   */
  waitDeviceTimeout?: string;
  link?: LinkSection;
  bridge?: BridgeSection;
  bridgePort?: BridgePortSection;
  veth?: VethSection;
  bond?: BondSection;
  bondPort?: BondPortSection;
  vlan?: VlanSection;
  vrf?: VrfSection;
  macvlan?: MacvlanSection;
  macvtap?: MacvtapSection;
  ipvlan?: IpvlanSection;
  tun?: TunSection;
  tap?: TapSection;
  vxlan?: VxlanSection;
  geneve?: GeneveSection;
  gre?: GreSection;
  gretap?: GretapSection;
  ipip?: IpipSection;
  sit?: SitSection;
  ip6tnl?: Ip6tnlSection;
  wireguard?: WireguardSection;
  macsec?: MacsecSection;
  pppoe?: PppoeSection;
  team?: TeamSection;
  teamPort?: TeamPortSection;
  ovs?: OvsSection;
  wifi?: WifiSection;
  ieee8021x?: Ieee8021xSection;
  firewall?: FirewallSection;
  /**
   * The link's IPv4 and IPv6 addresses.
   */
  addresses?: (string | AddressEntry)[];
  /**
   * Take an IPv4 address, routes and name servers from a DHCP server.
   */
  dhcp4?: boolean | Dhcp4Options;
  /**
   * Take an IPv6 address, a prefix and name servers from a DHCPv6 server.
   */
  dhcp6?: boolean | Dhcp6Options;
  /**
   * Take IPv6 addresses, routes and name servers from router advertisements. With false, the kernel makes no addresses from them, and without `dhcp6` ignores them.
   */
  slaac?: boolean | SlaacOptions;
  delegatedPrefix?: DelegatedPrefix;
  /**
   * Routes, in any table.
   */
  routes?: RouteEntry[];
  /**
   * Policy routing rules.
   */
  rules?: RuleEntry[];
  /**
   * Nexthop objects and groups.
   */
  nexthops?: NexthopObject[];
  /**
   * Static neighbours.
   */
  neighbours?: NeighbourEntry[];
  /**
   * Static forwarding entries.
   */
  fdb?: FdbEntry[];
  tc?: TcSection;
  sysctl?: SysctlSection;
  ethtool?: EthtoolSection;
  mptcp?: MptcpSection;
  dns?: DnsSection;
  /**
   * The host's name.
   */
  hostname?: string;
  /**
   * Serve the link's LAN with DHCP, DNS and router advertisements, and forward its traffic. It needs an IPv4 address, and dnsmasq.
   */
  shared?: boolean | SharedOptions;
  /**
   * Listen to LLDP, and show the neighbours in `status`.
   */
  lldp?: boolean;
  /**
   * The profile is up only once its default gateway has answered a ping.
   */
  pingGateway?: boolean;
}
/**
 * The hosts that this profile is for: every list that is given must match. Elsewhere the profile is validated, and does nothing. An entry is a shell glob. It may start with `&`, if it must match, and then with `!` to invert it; `!` alone means `&!`. Of the other entries, which may start with a vertical bar, one must match. A backslash after those signs makes the rest the glob.
 */
export interface WhenSection {
  /**
   * The kernel's hostname, in any case.
   *
   * @minItems 1
   */
  hostname?: string[];
  /**
   * The content of `/etc/machine-id`.
   *
   * @minItems 1
   */
  machineId?: string[];
  /**
   * A word of the kernel's command line, or the name before its `=`.
   *
   * @minItems 1
   */
  kernelCommandLine?: string[];
}
/**
 * Which devices: every list that is given must match. The entries are globs with signs, as in `when`.
 */
export interface MatchSection {
  /**
   * The name that the device had before netkeel renamed it.
   *
   * @minItems 1
   */
  name?: string[];
  /**
   * Its permanent MAC or, if it has none, the one that it had before netkeel set another.
   *
   * @minItems 1
   */
  mac?: string[];
  /**
   * Its driver, as `ethtool -i` shows it.
   *
   * @minItems 1
   */
  driver?: string[];
  /**
   * Its place in the hardware: udev's `ID_PATH`, such as `pci-0000:00:02.0`.
   *
   * @minItems 1
   */
  path?: string[];
}
/**
 * The link that this profile configures. Without this section or `match` the profile is host-wide.
 */
export interface LinkSection {
  /**
   * The link's name: at most 15 bytes, without white space, `/`, `:` or `%`. Required without `match`; beside it, the device is renamed to this.
   */
  name?: string;
  /**
   * What to create. Without a kind, netkeel waits for a link of this name to appear.
   */
  kind?:
    | "bridge"
    | "veth"
    | "dummy"
    | "ifb"
    | "bond"
    | "vrf"
    | "vlan"
    | "macvlan"
    | "macvtap"
    | "ipvlan"
    | "tun"
    | "tap"
    | "vxlan"
    | "geneve"
    | "gre"
    | "gretap"
    | "ipip"
    | "sit"
    | "ip6tnl"
    | "wireguard"
    | "macsec"
    | "pppoe"
    | "team"
    | "ovs";
  /**
   * Whether the link is administratively up. Default: true.
   */
  up?: boolean;
  /**
   * The largest packet, in bytes. A bridge or veth takes 68 to 65535; IPv6 needs at least 1280.
   */
  mtu?: number;
  /**
   * The link's hardware address; neither multicast nor all zeros.
   */
  mac?: string;
  /**
   * The bridge, bond, team or VRF that this link is a port of.
   */
  controller?: string;
  /**
   * The link that a VLAN, macvlan, macvtap, ipvlan, MACsec or PPPoE link stands on, or that a tunnel other than Geneve is bound to.
   */
  parent?: string;
  /**
   * Whether netkeel may delete its link and create it anew for a change that cannot be made live. Default: `allow`.
   */
  recreate?: "allow" | "refuse";
}
/**
 * Options of a bridge. Timers are whole multiples of 10ms.
 */
export interface BridgeSection {
  /**
   * Run the spanning tree protocol.
   */
  stp?: boolean;
  /**
   * How long a port listens, and then learns, before it forwards. With `stp`, 2s to 30s.
   */
  forwardDelay?: string;
  /**
   * The time between STP hello packets, 1s to 10s.
   */
  helloTime?: string;
  /**
   * How long STP trusts the last hello from the root bridge, 6s to 40s.
   */
  maxAge?: string;
  /**
   * The bridge's STP priority; the lowest becomes the root.
   */
  priority?: number;
  /**
   * How long a learnt MAC address is kept after its last frame.
   */
  ageingTime?: string;
  /**
   * The most MAC addresses to learn; 0 sets no limit.
   */
  fdbMaxLearned?: number;
  /**
   * Learn no MAC addresses from link-local frames.
   */
  noLinkLocalLearn?: boolean;
  /**
   * Bit N forwards frames sent to 01:80:c2:00:00:0N. The kernel reserves bits 0 to 2.
   */
  groupForwardMask?: number;
  /**
   * Where STP frames are sent: 01:80:c2:00:00:00, or 01:80:c2:00:00:04 to 01:80:c2:00:00:0f.
   */
  groupAddress?: string;
  /**
   * Send a multicast group only to the ports that joined it by IGMP or MLD. When false, every port gets it.
   */
  multicastSnooping?: boolean;
  /**
   * Whether the host itself gets all multicast as a router would: never (`disabled`, 0), when it sends queries (`auto`, 1) or always (`enabled`, 2).
   */
  multicastRouter?: "disabled" | "auto" | "enabled" | 0 | 1 | 2;
  /**
   * Send IGMP and MLD queries when no other querier does.
   */
  multicastQuerier?: boolean;
  /**
   * Send IGMP queries from the bridge's own address instead of 0.0.0.0.
   */
  multicastQueryUseIfaddr?: boolean;
  /**
   * The most groups that the multicast database holds.
   */
  multicastHashMax?: number;
  /**
   * How many queries go unanswered after a leave before a port loses the group.
   */
  multicastLastMemberCount?: number;
  /**
   * The time between the queries that follow a leave.
   */
  multicastLastMemberInterval?: string;
  /**
   * How long a port keeps a group without a new report.
   */
  multicastMembershipInterval?: string;
  /**
   * How long another querier may be silent before it counts as gone.
   */
  multicastQuerierInterval?: string;
  /**
   * The time between general queries, 1s to 24h.
   */
  multicastQueryInterval?: string;
  /**
   * The time that a query gives hosts to answer.
   */
  multicastQueryResponseInterval?: string;
  /**
   * How many queries are sent at the faster start-up pace.
   */
  multicastStartupQueryCount?: number;
  /**
   * The time between start-up queries, 1s to 24h.
   */
  multicastStartupQueryInterval?: string;
  /**
   * Count IGMP and MLD packets.
   */
  multicastStatsEnabled?: boolean;
  /**
   * The IGMP version that the bridge speaks.
   */
  multicastIgmpVersion?: 2 | 3;
  /**
   * The MLD version that the bridge speaks.
   */
  multicastMldVersion?: 1 | 2;
  /**
   * Pass bridged IPv4 packets through the IPv4 firewall hooks.
   */
  nfCallIptables?: boolean;
  /**
   * Pass bridged IPv6 packets through the IPv6 firewall hooks.
   */
  nfCallIp6tables?: boolean;
  /**
   * Pass bridged ARP packets through the ARP firewall hooks.
   */
  nfCallArptables?: boolean;
  /**
   * Keep VLANs apart. Without this, the lists of VLANs have no effect.
   */
  vlanFiltering?: boolean;
  /**
   * The kind of tag that the bridge heeds.
   */
  vlanProtocol?: "802.1Q" | "802.1ad";
  /**
   * The VLAN that a new port gets, untagged; 0 is none.
   */
  vlanDefaultPvid?: number;
  /**
   * Count the traffic of each VLAN.
   */
  vlanStatsEnabled?: boolean;
  /**
   * The VLANs that reach the host itself.
   */
  vlans?: BridgeVlanEntry[];
}
/**
 * A VLAN, or a range of them, on a bridge or a port.
 */
export interface BridgeVlanEntry {
  /**
   * The VLAN id, or a range of them.
   */
  id: number | string;
  /**
   * Frames that arrive without a tag belong to this VLAN. Not for a range.
   */
  pvid?: boolean;
  /**
   * Frames leave without their tag.
   */
  untagged?: boolean;
}
/**
 * Options of a link as a port of a bridge.
 */
export interface BridgePortSection {
  /**
   * The port's STP priority; the lowest wins between equal paths.
   */
  priority?: number;
  /**
   * The port's STP path cost. The kernel's default follows the link's speed.
   */
  cost?: number;
  /**
   * Disable the port when an STP frame arrives on it.
   */
  guard?: boolean;
  /**
   * Never let this port become the STP root port.
   */
  rootBlock?: boolean;
  /**
   * Let a frame leave by the port that it came in on.
   */
  hairpin?: boolean;
  /**
   * Exchange no traffic with other isolated ports.
   */
  isolated?: boolean;
  /**
   * Learn the source MAC addresses of frames that arrive here.
   */
  learning?: boolean;
  /**
   * Drop frames whose source MAC address is not in the forwarding database for this port.
   */
  locked?: boolean;
  /**
   * MAC authentication bypass: record the unknown sources that a locked port drops. Needs `locked` and `learning`.
   */
  mab?: boolean;
  /**
   * Send this port unicast frames whose destination is unknown.
   */
  flood?: boolean;
  /**
   * Send this port broadcast frames.
   */
  broadcastFlood?: boolean;
  /**
   * Send this port multicast frames of groups that nobody joined.
   */
  multicastFlood?: boolean;
  /**
   * Whether the port gets all multicast as a router would: never (`disabled`, 0), when queries arrive on it (`auto`, 1) or always (`enabled`, 2).
   */
  multicastRouter?: "disabled" | "auto" | "enabled" | 0 | 1 | 2;
  /**
   * Deliver multicast as one unicast frame for each listener.
   */
  multicastToUnicast?: boolean;
  /**
   * The most groups that the port may join; 0 sets no limit.
   */
  multicastMaxGroups?: number;
  /**
   * Drop a group at the first leave, without asking for other listeners.
   */
  fastLeave?: boolean;
  /**
   * Answer ARP requests from this port on behalf of known hosts.
   */
  proxyArp?: boolean;
  /**
   * Answer ARP requests for the hosts on this port, as a Wi-Fi access point does.
   */
  proxyArpWifi?: boolean;
  /**
   * Keep ARP and neighbour discovery off this port where the bridge knows the answer.
   */
  neighSuppress?: boolean;
  /**
   * Bit N forwards frames that arrive here for 01:80:c2:00:00:0N. The kernel reserves bit 1.
   */
  groupForwardMask?: number;
  /**
   * Another port of the same bridge that takes this port's traffic while it has no carrier.
   */
  backupPort?: string;
  /**
   * The VLANs that the port carries.
   */
  vlans?: BridgeVlanEntry[];
}
/**
 * The other end of a link of kind `veth`.
 */
export interface VethSection {
  /**
   * The name of the other end, which is created with this one. It stays down, so that there is no carrier, until a profile or another program brings it up.
   */
  peer: string;
}
/**
 * Options of a bond. A change to `mode`, `failOverMac`, `lacpRate`, `lacpActive`, `adSelect`, `adUserPortKey` or `tlbDynamicLb` needs a new link.
 */
export interface BondSection {
  /**
   * How the ports share the traffic. Default: `balance-rr`. `balance-slb` needs nft, and watches its ports every 100ms unless `miimon` says otherwise.
   */
  mode?:
    | "balance-rr"
    | "active-backup"
    | "balance-xor"
    | "broadcast"
    | "802.3ad"
    | "balance-tlb"
    | "balance-alb"
    | "balance-slb";
  /**
   * The time between looks at the ports' carrier.
   */
  miimon?: string;
  /**
   * `miimon` goes by the driver's carrier, instead of asking the hardware. Linux 6.18 and later take only true, the default.
   */
  useCarrier?: boolean;
  /**
   * How long a port must have a carrier before it is used; a multiple of `miimon`.
   */
  updelay?: string;
  /**
   * How long a port must lack a carrier before it is dropped; a multiple of `miimon`.
   */
  downdelay?: string;
  /**
   * The time between announcements after a failover; a multiple of `miimon`.
   */
  peerNotifyDelay?: string;
  /**
   * The time between ARP or neighbour probes, instead of `miimon`.
   */
  arpInterval?: string;
  /**
   * The IPv4 addresses to probe.
   *
   * @maxItems 16
   */
  arpIpTargets?: string[];
  /**
   * The IPv6 addresses to probe.
   *
   * @maxItems 16
   */
  nsIp6Targets?: string[];
  /**
   * On which ports only an answer to a probe counts as a sign of life.
   */
  arpValidate?: "none" | "active" | "backup" | "all" | "filter" | "filter_active" | "filter_backup";
  /**
   * How many targets must answer.
   */
  arpAllTargets?: "any" | "all";
  /**
   * How many probes may go unanswered before a port is dropped.
   */
  arpMissedMax?: number;
  /**
   * The port that is preferred.
   */
  primary?: string;
  /**
   * When the primary takes over again after it has come back.
   */
  primaryReselect?: "always" | "better" | "failure";
  /**
   * Whose MAC address is used in `active-backup` mode.
   */
  failOverMac?: "none" | "active" | "follow";
  /**
   * Which headers choose a packet's port.
   */
  xmitHashPolicy?: "layer2" | "layer3+4" | "layer2+3" | "encap2+3" | "encap3+4" | "vlan+srcmac";
  /**
   * How many IGMP reports follow a failover.
   */
  resendIgmp?: number;
  /**
   * How many announcements follow a failover.
   */
  numGratArp?: number;
  /**
   * Deliver frames that arrive on an inactive port too.
   */
  allPortsActive?: boolean;
  /**
   * How many ports an 802.3ad bond needs for a carrier.
   */
  minLinks?: number;
  /**
   * The time between learning packets in `balance-tlb` and `balance-alb`, in whole seconds.
   */
  lpInterval?: string;
  /**
   * How many packets `balance-rr` sends before it moves on; 0 picks at random.
   */
  packetsPerPort?: number;
  /**
   * Whether the partner is asked for LACP frames every 30 seconds or every second.
   */
  lacpRate?: "slow" | "fast";
  /**
   * Send LACP frames without being spoken to. Default: true.
   */
  lacpActive?: boolean;
  /**
   * How 802.3ad chooses among aggregators.
   */
  adSelect?: "stable" | "bandwidth" | "count";
  /**
   * The LACP system priority.
   */
  adActorSysPrio?: number;
  /**
   * The upper ten bits of the LACP port key.
   */
  adUserPortKey?: number;
  /**
   * The LACP system id. Default: the bond's MAC address.
   */
  adActorSystem?: string;
  /**
   * Move flows between ports by load. Default: true.
   */
  tlbDynamicLb?: boolean;
}
/**
 * Options of a link as a port of a bond.
 */
export interface BondPortSection {
  /**
   * The bond's transmit queue that leads to this port; 0 is none.
   */
  queueId?: number;
  /**
   * The highest is preferred at a failover.
   */
  priority?: number;
}
/**
 * Options of a VLAN on `link.parent`. A change to `id` or `protocol` needs a new link.
 */
export interface VlanSection {
  /**
   * The VLAN id.
   */
  id: number;
  /**
   * The kind of tag. Default: `802.1Q`.
   */
  protocol?: "802.1Q" | "802.1ad";
  /**
   * Take the tag off before a packet socket sees the frame. Default: true.
   */
  reorderHeader?: boolean;
  /**
   * Register the VLAN by GVRP.
   */
  gvrp?: boolean;
  /**
   * Register the VLAN by MVRP.
   */
  mvrp?: boolean;
  /**
   * Stay up when the parent goes down.
   */
  looseBinding?: boolean;
  /**
   * On a bridge, have a carrier only while a port in this VLAN has.
   */
  bridgeBinding?: boolean;
  /**
   * Priorities of outgoing frames.
   *
   * @maxItems 256
   */
  egressQosMap?: EgressMapping[];
  /**
   * Priorities of incoming frames.
   *
   * @maxItems 256
   */
  ingressQosMap?: IngressMapping[];
}
/**
 * One mapping.
 */
export interface EgressMapping {
  /**
   * The packet's priority inside the host.
   */
  from: number;
  /**
   * The priority in the VLAN tag.
   */
  to: number;
}
/**
 * One mapping.
 */
export interface IngressMapping {
  /**
   * The priority in the VLAN tag.
   */
  from: number;
  /**
   * The packet's priority inside the host.
   */
  to: number;
}
/**
 * Options of a VRF. Give the routes of its ports the same `table`. A change needs a new link.
 */
export interface VrfSection {
  /**
   * The VRF's routing table.
   */
  table: number;
}
/**
 * Options of a macvlan on `link.parent`. A change needs a new link.
 */
export interface MacvlanSection {
  /**
   * How it reaches others on the same parent: never, through the switch, or directly; or it takes the parent whole. Default: `vepa`.
   */
  mode?: "private" | "vepa" | "bridge" | "passthru";
}
/**
 * Options of a macvtap on `link.parent`. A change needs a new link.
 */
export interface MacvtapSection {
  /**
   * How it reaches others on the same parent: never, through the switch, or directly; or it takes the parent whole. Default: `vepa`.
   */
  mode?: "private" | "vepa" | "bridge" | "passthru";
}
/**
 * Options of an ipvlan on `link.parent`. All on one parent share them.
 */
export interface IpvlanSection {
  /**
   * The layer at which it works; `l3s` passes the host's firewall. Default: `l3`.
   */
  mode?: "l2" | "l3" | "l3s";
  /**
   * How it reaches others on the same parent: directly, never, or through the switch.
   */
  flags?: "bridge" | "private" | "vepa";
}
/**
 * Options of a tun, through which a program exchanges IP packets. A change needs a new link.
 */
export interface TunSection {
  /**
   * The id of the user who may attach without privileges. With neither `owner` nor `group`, any user may.
   */
  owner?: number;
  /**
   * The id of the group that may attach. Beside `owner`, a program needs both.
   */
  group?: number;
  /**
   * Several descriptors may attach, each of which must ask for that too. Default: false.
   */
  multiQueue?: boolean;
}
/**
 * Options of a tap, through which a program exchanges Ethernet frames. A change needs a new link.
 */
export interface TapSection {
  /**
   * The id of the user who may attach without privileges. With neither `owner` nor `group`, any user may.
   */
  owner?: number;
  /**
   * The id of the group that may attach. Beside `owner`, a program needs both.
   */
  group?: number;
  /**
   * Several descriptors may attach, each of which must ask for that too. Default: false.
   */
  multiQueue?: boolean;
}
/**
 * Options of a VXLAN. `link.parent` binds it to an underlay link. A change to `id`, `remote`, `local`, `dstPort`, `proxy`, `l2miss`, `l3miss` or `udpChecksum` needs a new link.
 */
export interface VxlanSection {
  /**
   * The network identifier.
   */
  id: number;
  /**
   * Where unknown destinations go: a host, or a multicast group.
   */
  remote?: string;
  /**
   * This end's outer address.
   */
  local?: string;
  /**
   * The UDP port. Linux's default is 8472; the standard's is 4789.
   */
  dstPort?: number;
  /**
   * The outer packets' TTL; 0, the default, leaves it to the kernel.
   */
  ttl?: number;
  /**
   * The outer packets' type of service; 1 copies the inner packet's.
   */
  tos?: number;
  /**
   * Learn which host a MAC address is behind. Default: true.
   */
  learning?: boolean;
  /**
   * How long a learnt address is kept, in whole seconds.
   */
  ageing?: string;
  /**
   * Answer ARP and neighbour discovery from the neighbour table.
   */
  proxy?: boolean;
  /**
   * Report unknown MAC addresses over netlink.
   */
  l2miss?: boolean;
  /**
   * Report unknown IP addresses over netlink.
   */
  l3miss?: boolean;
  /**
   * Send UDP checksums over IPv4. Default: true.
   */
  udpChecksum?: boolean;
}
/**
 * Options of a Geneve tunnel. A change to `id`, `remote` or `dstPort` needs a new link.
 */
export interface GeneveSection {
  /**
   * The network identifier.
   */
  id: number;
  /**
   * The far end's outer address.
   */
  remote: string;
  /**
   * The UDP port. Default: 6081.
   */
  dstPort?: number;
  /**
   * The outer packets' TTL; 0, the default, leaves it to the kernel.
   */
  ttl?: number;
  /**
   * The outer packets' type of service; 1 copies the inner packet's.
   */
  tos?: number;
}
/**
 * Options of a GRE tunnel over IPv4. A change to `local`, `remote` or `key` needs a new link.
 */
export interface GreSection {
  /**
   * This end's outer address.
   */
  local?: string;
  /**
   * The far end's outer address.
   */
  remote: string;
  /**
   * The key, in both directions.
   */
  key?: number;
  /**
   * The outer packets' TTL; 0, the default, leaves it to the kernel.
   */
  ttl?: number;
  /**
   * The outer packets' type of service; 1 copies the inner packet's.
   */
  tos?: number;
}
/**
 * Options of a GRE tunnel over IPv4 that carries Ethernet. A change to `local`, `remote` or `key` needs a new link.
 */
export interface GretapSection {
  /**
   * This end's outer address.
   */
  local?: string;
  /**
   * The far end's outer address.
   */
  remote: string;
  /**
   * The key, in both directions.
   */
  key?: number;
  /**
   * The outer packets' TTL; 0, the default, leaves it to the kernel.
   */
  ttl?: number;
  /**
   * The outer packets' type of service; 1 copies the inner packet's.
   */
  tos?: number;
}
/**
 * Options of a tunnel for IPv4 over IPv4. A change to `local` or `remote` needs a new link.
 */
export interface IpipSection {
  /**
   * This end's outer address.
   */
  local?: string;
  /**
   * The far end's outer address.
   */
  remote: string;
  /**
   * The outer packets' TTL; 0, the default, leaves it to the kernel.
   */
  ttl?: number;
  /**
   * The outer packets' type of service; 1 copies the inner packet's.
   */
  tos?: number;
}
/**
 * Options of a tunnel for IPv6 over IPv4. A change to `local` or `remote` needs a new link.
 */
export interface SitSection {
  /**
   * This end's outer address.
   */
  local?: string;
  /**
   * The far end's outer address.
   */
  remote: string;
  /**
   * The outer packets' TTL; 0 copies the inner packet's. Default: 64.
   */
  ttl?: number;
  /**
   * The outer packets' type of service; 1 copies the inner packet's.
   */
  tos?: number;
}
/**
 * Options of a tunnel over IPv6. A change to `local`, `remote` or `mode` needs a new link.
 */
export interface Ip6tnlSection {
  /**
   * This end's outer address.
   */
  local?: string;
  /**
   * The far end's outer address.
   */
  remote: string;
  /**
   * What it carries: both families, IPv4 or IPv6. Default: `any`.
   */
  mode?: "any" | "ipip6" | "ip6ip6";
  /**
   * The outer packets' hop limit. Default: 64.
   */
  hopLimit?: number;
  /**
   * How many more tunnels a packet may enter. Default: 4.
   */
  encapLimit?: number;
}
/**
 * A WireGuard link. Without `link.kind` it adds peers to a link that something else creates.
 */
export interface WireguardSection {
  privateKey?: SecretSource;
  /**
   * The UDP port. Default: any.
   */
  listenPort?: number;
  /**
   * The mark on the encrypted packets. Default: none, or 51820 if a peer is allowed a `/0`.
   */
  fwmark?: number | string;
  /**
   * Route this profile's `allowedIps` to the link. Default: true.
   */
  routeAllowedIps?: boolean;
  /**
   * The table of those routes. Default: `main`; and for a `/0`, a table numbered as the mark, with two rules that lead to it.
   */
  routeTable?: number | ("main" | "local" | "default");
  /**
   * Their metric.
   */
  routeMetric?: number;
  /**
   * The peers. Those that another program adds stay.
   */
  peers?: PeerEntry[];
}
/**
 * 32 bytes in base64. Required with `link.kind`.
 */
export interface SecretSource {
  /**
   * An absolute path below one of the settings' `secrets.directories`.
   */
  file?: string;
  /**
   * The name of a systemd credential of the service.
   */
  credential?: string;
  /**
   * A program that prints it, with its arguments. The settings' `secrets.commands` must list the program.
   *
   * @minItems 1
   */
  command?: string[];
  /**
   * The secret itself, for anyone who can read the profile. It earns a warning.
   */
  value?: string;
}
/**
 * A peer.
 */
export interface PeerEntry {
  /**
   * 32 bytes in base64.
   */
  publicKey: string;
  presharedKey?: SecretSource;
  /**
   * `HOST:PORT`, with an IPv6 address in brackets. A name is looked up again while there are no handshakes.
   */
  endpoint?: string;
  /**
   * What is sent to the peer, and accepted from it.
   */
  allowedIps?: string[];
  /**
   * The time between packets that keep a NAT open, in whole seconds.
   */
  persistentKeepalive?: string;
}
/**
 * MACsec on `link.parent`, with a pre-shared key. It needs wpa_supplicant.
 */
export interface MacsecSection {
  /**
   * The key's name.
   */
  ckn: string;
  cak?: SecretSource;
  /**
   * With false, frames are only signed. Default: true.
   */
  encrypt?: boolean;
}
/**
 * A PPPoE session on `link.parent`. It needs pppd.
 */
export interface PppoeSection {
  /**
   * The user name.
   */
  user: string;
  password?: SecretSource;
  /**
   * The methods that may be used. Default: both.
   *
   * @minItems 1
   */
  authentication?: ("pap" | "chap")[];
  /**
   * The service to ask for. Default: any.
   */
  service?: string;
  /**
   * The name of the concentrator to use. Default: the first that answers.
   */
  accessConcentrator?: string;
  /**
   * Take the peer's name servers. Default: true.
   */
  useDns?: boolean;
  /**
   * Make no default route.
   */
  neverDefault?: boolean;
  /**
   * The metric of the default route. Default: 460.
   */
  routeMetric?: number;
  /**
   * The time between LCP echo requests, in whole seconds. Default: 10s.
   */
  echoInterval?: string;
  /**
   * How many may go unanswered before the session is dialled anew. Default: 3.
   */
  echoFailures?: number;
}
/**
 * Options of a team. It needs teamd.
 */
export interface TeamSection {
  /**
   * How the ports share the traffic. Default: `roundrobin`.
   */
  runner?: "roundrobin" | "activebackup" | "broadcast" | "random" | "loadbalance" | "lacp";
  /**
   * `loadbalance`, `lacp`: the headers that choose a packet's port. Default: `eth`, `ipv4`, `ipv6`.
   *
   * @minItems 1
   */
  txHash?: ("eth" | "vlan" | "ipv4" | "ipv6" | "ip" | "l3" | "tcp" | "udp" | "sctp" | "l4")[];
  /**
   * `lacp`: whether the partner is asked for LACP frames every 30 seconds or every second. Default: `slow`.
   */
  lacpRate?: "slow" | "fast";
  /**
   * `lacp`: send LACP frames without being spoken to. Default: true.
   */
  lacpActive?: boolean;
  /**
   * `lacp`: how many ports the team needs for a carrier. Default: 1.
   */
  minPorts?: number;
  linkWatch?: LinkWatch;
}
/**
 * How a port is found to be alive.
 */
export interface LinkWatch {
  /**
   * By its carrier, by ARP, or by neighbour discovery. Default: `ethtool`.
   */
  kind?: "ethtool" | "arp_ping" | "nsna_ping";
  /**
   * The address to probe. Required unless the kind is `ethtool`.
   */
  target?: string;
  /**
   * The time between probes. Default: 1s.
   */
  interval?: string;
  /**
   * How many probes may go unanswered. Default: 3.
   */
  missedMax?: number;
  /**
   * `ethtool`: how long a port must have a carrier before it is used.
   */
  delayUp?: string;
  /**
   * `ethtool`: how long a port must lack one before it is dropped.
   */
  delayDown?: string;
}
/**
 * Options of a link as a port of a team.
 */
export interface TeamPortSection {
  /**
   * `activebackup`: the highest is preferred. Default: 0.
   */
  priority?: number;
  /**
   * `activebackup`: once it is active it stays so, as long as it is alive.
   */
  sticky?: boolean;
}
/**
 * An Open vSwitch bridge, on a link of kind `ovs`. It needs a running ovsdb-server and ovs-vswitchd.
 */
export interface OvsSection {
  /**
   * The kernel's, or the one in ovs-vswitchd. Default: `system`.
   */
  datapath?: "system" | "netdev";
  /**
   * With `secure`, nothing is forwarded that no flow allows. Default: `standalone`.
   */
  failMode?: "standalone" | "secure";
  /**
   * Run the spanning tree protocol.
   */
  stp?: boolean;
  /**
   * Run the rapid one.
   */
  rstp?: boolean;
  /**
   * Send a multicast group only to the ports that joined it.
   */
  multicastSnooping?: boolean;
  /**
   * Its ports. Those that another program adds stay.
   */
  ports?: OvsPort[];
}
/**
 * A port. By default it is the link of that name, which is brought up.
 */
export interface OvsPort {
  /**
   * The port's name.
   */
  name: string;
  /**
   * `internal` is a new link of the host's, which a profile of its own may configure. `patch` is a cable to another bridge. Default: `system`.
   */
  type?: "system" | "internal" | "patch";
  /**
   * `patch`: the name of the interface at the other end.
   */
  peer?: string;
  /**
   * The links of a bond.
   *
   * @minItems 2
   */
  interfaces?: string[];
  /**
   * Default: `active-backup`.
   */
  bondMode?: "active-backup" | "balance-slb" | "balance-tcp";
  /**
   * Default: `off`.
   */
  lacp?: "off" | "active" | "passive";
  /**
   * The VLAN of untagged frames.
   */
  tag?: number;
  /**
   * The VLANs that pass with their tag. Default: all, on a port without `tag`.
   *
   * @minItems 1
   */
  trunks?: (number | string)[];
  /**
   * Default: `access` with a `tag`, else `trunk`.
   */
  vlanMode?: "access" | "trunk" | "native-tagged" | "native-untagged";
}
/**
 * A Wi-Fi network for the link to join, or to be the access point of. It needs wpa_supplicant.
 */
export interface WifiSection {
  /**
   * The network's name: at most 32 bytes of UTF-8. This or `ssidHex` is required.
   */
  ssid?: string;
  /**
   * A name that is not plain text, as bytes.
   */
  ssidHex?: string;
  /**
   * None, WPA2 or WPA3 with a `password`, or enterprise with `ieee8021x`. Default: `wpa-psk` beside a password, `wpa-eap` beside `ieee8021x`, else `open`.
   */
  security?: "open" | "wpa-psk" | "sae" | "wpa-eap";
  password?: SecretSource;
  /**
   * The network does not announce its name. Default: false.
   */
  hidden?: boolean;
  /**
   * `ap` makes the link the access point, to which `shared` adds DHCP and NAT. Default: `station`.
   */
  mode?: "station" | "ap";
  /**
   * Default: any for a station, `2.4GHz` for an access point.
   */
  band?: "2.4GHz" | "5GHz";
  /**
   * Default: any for a station, the band's first for an access point.
   */
  channel?: number;
  /**
   * Join only this access point.
   */
  bssid?: string;
}
/**
 * 802.1X, on a wire or for a `wpa-eap` network. It needs wpa_supplicant. Certificates are read as secrets are.
 */
export interface Ieee8021xSection {
  /**
   * The method.
   */
  eap: "tls" | "peap" | "ttls";
  /**
   * The user's or the host's name.
   */
  identity: string;
  /**
   * `peap`, `ttls`: the name that is sent in the clear. Default: `identity`.
   */
  anonymousIdentity?: string;
  password?: SecretSource;
  /**
   * `peap` (the first three), `ttls`: the inner method. Default: `mschapv2`.
   */
  phase2?: "mschapv2" | "gtc" | "md5" | "pap" | "chap" | "mschap";
  caCertificate?: SecretSource;
  /**
   * Trust the host's authorities instead. It needs `domains`.
   */
  systemCaCertificates?: boolean;
  /**
   * The server's certificate must be for one of these, or for a name below.
   *
   * @minItems 1
   */
  domains?: string[];
  clientCertificate?: SecretSource;
  privateKey?: SecretSource;
  privateKeyPassword?: SecretSource;
}
/**
 * The link's place in firewalld.
 */
export interface FirewallSection {
  /**
   * The zone to put the link in.
   */
  zone: string;
}
/**
 * An address with options.
 */
export interface AddressEntry {
  /**
   * The link's own address. The prefix length is required, except with `peer`.
   */
  address: string;
  /**
   * The far end of a point-to-point link. The prefix length may stand here or on `address`; without one it is the host length.
   */
  peer?: string;
  /**
   * A name for the address, at most 15 bytes, such as `eth0:1`. IPv4 only.
   */
  label?: string;
  /**
   * How far the address is valid. IPv4 only.
   */
  scope?: "global" | "site" | "link" | "host";
  /**
   * Whether the kernel adds a route to the address's subnet. Default: true.
   */
  prefixRoute?: boolean;
  /**
   * Whether the address is checked for duplicates before it is used: by the kernel for IPv6, where that is the default, and by ARP probes for IPv4.
   */
  dad?: boolean;
  /**
   * `0s` deprecates the address: it still receives, and new connections avoid it. Default: `forever`.
   */
  preferredLifetime?: "forever" | "0s";
}
/**
 * Options of the DHCPv4 client.
 */
export interface Dhcp4Options {
  /**
   * The metric of the lease's routes. Default: by the link's type.
   */
  routeMetric?: number;
  /**
   * Take no default route.
   */
  neverDefault?: boolean;
  /**
   * Take name servers and search domains. Default: true.
   */
  useDns?: boolean;
  /**
   * The profile is up without this. Default: false.
   */
  optional?: boolean;
  /**
   * The table of the lease's routes. Default: `main`, or that of the link's VRF.
   */
  routeTable?: number | ("main" | "local" | "default");
  /**
   * Take classless static routes. Default: true.
   */
  useRoutes?: boolean;
  /**
   * Take the MTU, unless `link.mtu` is set. Default: true.
   */
  useMtu?: boolean;
  /**
   * Take the hostname, unless a profile sets one. Default: only if the host has none but `localhost`.
   */
  useHostname?: boolean;
  /**
   * What the server knows the client by. Default: `mac`.
   */
  clientId?: ("mac" | "duid" | "none") | string;
  /**
   * The name to tell the server. Default: true, for the host's own.
   */
  hostname?: string | boolean;
  /**
   * The `https:` URL of the device's usage description (RFC 8520), or `none`. Default: the settings' `defaults.mudUrl`.
   */
  mudUrl?: string;
  /**
   * The vendor class identifier.
   */
  vendorClass?: string;
  /**
   * Ask the server to answer by broadcast. Default: only on an ipvlan.
   */
  requestBroadcast?: boolean;
  /**
   * Probe the address by ARP before it is used, and decline it if it is taken. Default: true.
   */
  dad?: boolean;
  /**
   * How long `apply` without a daemon waits for a lease. The daemon never gives up. Default: 30s.
   */
  timeout?: string;
}
/**
 * Options of the DHCPv6 client. Routes come from router advertisements, which it turns on.
 */
export interface Dhcp6Options {
  /**
   * The metric of routes from router advertisements. Default: by the link's type.
   */
  routeMetric?: number;
  /**
   * Take no default route.
   */
  neverDefault?: boolean;
  /**
   * Take name servers and search domains. Default: true.
   */
  useDns?: boolean;
  /**
   * The profile is up without this. Default: false.
   */
  optional?: boolean;
  /**
   * Ask for an address. With false, and no `prefixDelegation`, only name servers are asked for. Default: unless the router advertises only those.
   */
  address?: boolean;
  /**
   * Ask for a prefix, for links with a `delegatedPrefix`. A number is the length to ask for.
   */
  prefixDelegation?: boolean | number;
  /**
   * What the server knows the client by. Default: made from the link's MAC.
   */
  duid?: string;
  /**
   * The name to tell the server. Default: true, for the host's own.
   */
  hostname?: string | boolean;
  /**
   * The `https:` URL of the device's usage description (RFC 8520), or `none`. Default: the settings' `defaults.mudUrl`.
   */
  mudUrl?: string;
  /**
   * How long `apply` without a daemon waits for a lease. Default: 30s.
   */
  timeout?: string;
}
/**
 * Options of IPv6 autoconfiguration, which the kernel does.
 */
export interface SlaacOptions {
  /**
   * The metric of routes from router advertisements. Default: by the link's type.
   */
  routeMetric?: number;
  /**
   * Take no default route.
   */
  neverDefault?: boolean;
  /**
   * Take name servers and search domains. Default: true.
   */
  useDns?: boolean;
  /**
   * The profile is up without this. Default: false.
   */
  optional?: boolean;
  /**
   * Add temporary addresses, and prefer them.
   */
  privacy?: boolean;
  /**
   * Make the address from the MAC, or from a secret that follows from `/etc/machine-id` and the link's name.
   */
  stableAddress?: "eui64" | "stable-privacy";
  /**
   * The lower 64 bits of the address, such as `::1`.
   */
  token?: string;
}
/**
 * Gives the link one /64 of a prefix that an uplink has been delegated, and the address `::1` in it.
 */
export interface DelegatedPrefix {
  /**
   * The uplink. Default: every link with `prefixDelegation`.
   */
  from?: string;
  /**
   * Which /64, from 0. Default: 0.
   */
  subnet?: number;
}
/**
 * A route. Its addresses are all of one family.
 */
export interface RouteEntry {
  /**
   * The destination: a prefix without host bits, one address, or `default`.
   */
  to: string;
  /**
   * The gateway.
   */
  via?: string;
  /**
   * The link to send on. Default: the profile's link. A host-wide profile gives it where no gateway implies it.
   */
  dev?: string;
  /**
   * The source address that the host prefers for this destination.
   */
  src?: string;
  /**
   * Among routes to the same destination, the lowest metric wins. Default: 0 for IPv4, 1024 for IPv6.
   */
  metric?: number;
  /**
   * The routing table. Default: `main`.
   */
  table?: number | ("main" | "local" | "default");
  /**
   * What happens to a packet. `blackhole`, `unreachable`, `prohibit` and `throw` take no gateway and no link; `broadcast` is IPv4 only. Default: `unicast`.
   */
  type?:
    "unicast" | "local" | "broadcast" | "anycast" | "multicast" | "blackhole" | "unreachable" | "prohibit" | "throw";
  /**
   * How far away the destination is. IPv6 knows only `global`.
   */
  scope?: "global" | "site" | "link" | "host";
  /**
   * Treat the gateway as directly reachable on the link, whatever its subnet.
   */
  onlink?: boolean;
  /**
   * The address family, where no address tells it. Default: `ipv4`.
   */
  family?: "ipv4" | "ipv6";
  /**
   * The router preference among routes of equal metric. IPv6 only. Default: `medium`.
   */
  preference?: "low" | "medium" | "high";
  /**
   * The paths of a multipath route, instead of `via`, `dev` and `onlink`.
   *
   * @minItems 1
   */
  nexthops?: NexthopEntry[];
  /**
   * The nexthop object to use, instead of `via`, `dev` and `nexthops`.
   */
  nhid?: number;
  /**
   * The path MTU, in bytes.
   */
  mtu?: number;
  /**
   * The segment size that TCP announces, in bytes.
   */
  advmss?: number;
  /**
   * The TTL or hop limit of packets sent.
   */
  hoplimit?: number;
  /**
   * The largest window that TCP announces, in bytes.
   */
  window?: number;
  /**
   * TCP's first estimate of the round-trip time.
   */
  rtt?: string;
  /**
   * TCP's first estimate of how much the round-trip time varies.
   */
  rttvar?: string;
  /**
   * TCP's shortest retransmission timeout.
   */
  rtoMin?: string;
  /**
   * TCP's first slow-start threshold, in segments.
   */
  ssthresh?: number;
  /**
   * TCP's largest congestion window, in segments. It acts only when named in `lock`.
   */
  cwnd?: number;
  /**
   * TCP's first congestion window, in segments.
   */
  initcwnd?: number;
  /**
   * TCP's first receive window, in segments.
   */
  initrwnd?: number;
  /**
   * How many segments may arrive out of order before TCP assumes a loss.
   */
  reordering?: number;
  /**
   * Ask for explicit congestion notification on TCP connections.
   */
  ecn?: boolean;
  /**
   * Send TCP acknowledgements without delay.
   */
  quickack?: boolean;
  /**
   * TCP's congestion control algorithm.
   */
  congctl?: string;
  /**
   * Use TCP Fast Open without a cookie.
   */
  fastopenNoCookie?: boolean;
  /**
   * The metrics that the kernel must keep as given instead of learning them.
   */
  lock?: (
    | "mtu"
    | "advmss"
    | "hoplimit"
    | "window"
    | "rtt"
    | "rttvar"
    | "rtoMin"
    | "ssthresh"
    | "cwnd"
    | "initcwnd"
    | "initrwnd"
    | "reordering"
    | "ecn"
    | "quickack"
    | "congctl"
    | "fastopenNoCookie"
  )[];
}
/**
 * One path of a multipath route.
 */
export interface NexthopEntry {
  /**
   * The gateway. Required for IPv6.
   */
  via?: string;
  /**
   * The link to send on. Default: the profile's link.
   */
  dev?: string;
  /**
   * This path's share of the flows, relative to the others. Default: 1.
   */
  weight?: number;
  /**
   * Treat the gateway as directly reachable on the link, whatever its subnet.
   */
  onlink?: boolean;
}
/**
 * A policy routing rule. A packet must fit every selector that is given.
 */
export interface RuleEntry {
  /**
   * Rules are tried from the lowest priority up. The kernel's own stand at 0, 32766 and 32767.
   */
  priority: number;
  /**
   * The address family, where `from` and `to` do not tell it. Default: `ipv4`.
   */
  family?: "ipv4" | "ipv6";
  /**
   * Select by source: a prefix without host bits, one address, or `all`.
   */
  from?: string;
  /**
   * Select by destination: a prefix without host bits, one address, or `all`.
   */
  to?: string;
  /**
   * Select packets that arrived on this link; `lo` selects the host's own.
   */
  iif?: string;
  /**
   * Select packets from sockets that are bound to this link.
   */
  oif?: string;
  /**
   * Select by firewall mark.
   */
  fwmark?: number | string;
  /**
   * The bits of the mark that are compared. Default: all.
   */
  fwmask?: number | string;
  /**
   * Select by the type-of-service byte, without its two ECN bits. IPv4 takes at most 28.
   */
  tos?: number;
  /**
   * Select by IP protocol.
   */
  ipProto?:
    | number
    | (
        | "icmp"
        | "igmp"
        | "ipip"
        | "tcp"
        | "udp"
        | "dccp"
        | "gre"
        | "esp"
        | "ah"
        | "ipv6-icmp"
        | "ospf"
        | "vrrp"
        | "sctp"
        | "udplite"
      );
  /**
   * Select by source port, 1 to 65534.
   */
  sport?: number | string;
  /**
   * Select by destination port, 1 to 65534.
   */
  dport?: number | string;
  /**
   * Select by the user id that owns the socket.
   */
  uidRange?: number | string;
  /**
   * Look in the table of the VRF that the packet belongs to, instead of `table`.
   */
  l3mdev?: boolean;
  /**
   * Act on the packets that the selectors do not fit.
   */
  invert?: boolean;
  /**
   * Ignore the lookup's result if its prefix is this long or shorter; 0 ignores default routes.
   */
  suppressPrefixLength?: number;
  /**
   * The table to look in. Default: `main`.
   */
  table?: number | ("main" | "local" | "default");
  /**
   * What to do with a selected packet. Default: `lookup`, or `goto` when that key is given.
   */
  action?: "lookup" | "goto" | "nop" | "blackhole" | "unreachable" | "prohibit";
  /**
   * The priority to go on at, above this rule's own.
   */
  goto?: number;
  /**
   * Keep this rule out of the kernel while the profile stands, and put it back afterwards.
   */
  absent?: boolean;
}
/**
 * A nexthop object, which routes name by `nhid`: a path, a blackhole or a group.
 */
export interface NexthopObject {
  /**
   * Its number.
   */
  id: number;
  /**
   * The gateway.
   */
  via?: string;
  /**
   * The link to send on. Default: the profile's link.
   */
  dev?: string;
  /**
   * Treat the gateway as directly reachable on the link.
   */
  onlink?: boolean;
  /**
   * Drop the packets.
   */
  blackhole?: boolean;
  /**
   * Where no `via` tells it. Default: `ipv4`.
   */
  family?: "ipv4" | "ipv6";
  /**
   * The nexthops that share the flows.
   *
   * @minItems 1
   * @maxItems 1024
   */
  group?: GroupMember[];
}
/**
 * A nexthop that is no group itself.
 */
export interface GroupMember {
  /**
   * Its number.
   */
  id: number;
  /**
   * Its share of the flows. Default: 1.
   */
  weight?: number;
}
/**
 * A permanent ARP or NDP entry.
 */
export interface NeighbourEntry {
  /**
   * The neighbour.
   */
  address: string;
  /**
   * Its hardware address.
   */
  mac: string;
  /**
   * The link that it is on. Default: the profile's link.
   */
  dev?: string;
  /**
   * IPv6: it is a router.
   */
  router?: boolean;
}
/**
 * A static forwarding entry: in the bridge that the link is a port of or, with `dst`, in the VXLAN itself.
 */
export interface FdbEntry {
  /**
   * The destination. In a VXLAN, all zeros stands for whatever is flooded, and may have several entries.
   */
  mac: string;
  /**
   * Bridge: the VLAN. Default: all that the port has at the time.
   */
  vlan?: number;
  /**
   * Bridge: the entry stays when the MAC shows up on another port.
   */
  sticky?: boolean;
  /**
   * VXLAN: the remote end.
   */
  dst?: string;
  /**
   * VXLAN: another id than the link's.
   */
  vni?: number;
  /**
   * VXLAN: another UDP port than the link's.
   */
  port?: number;
}
/**
 * Traffic control on the link.
 */
export interface TcSection {
  /**
   * Queueing disciplines.
   */
  qdiscs?: QdiscEntry[];
  /**
   * The classes of its htb qdiscs.
   */
  classes?: ClassEntry[];
  /**
   * Filters, with their actions.
   */
  filters?: FilterEntry[];
}
/**
 * A queueing discipline. Each option names the kinds that take it.
 */
export interface QdiscEntry {
  /**
   * Which discipline.
   */
  kind:
    | "fq_codel"
    | "fq"
    | "cake"
    | "sfq"
    | "tbf"
    | "htb"
    | "prio"
    | "netem"
    | "pfifo"
    | "bfifo"
    | "pfifo_head_drop"
    | "pfifo_fast"
    | "mq"
    | "ingress"
    | "clsact";
  /**
   * Where it is attached. Default: `root`, or `ingress` for an ingress or clsact.
   */
  parent?: ("root" | "ingress" | "clsact") | string;
  /**
   * What its classes and filters call it. Default: the kernel picks one.
   */
  handle?: string;
  /**
   * The length of the queue: in bytes for tbf and bfifo; in packets for fq_codel, fq, sfq, netem and the other fifos.
   */
  limit?: number;
  /**
   * fq_codel, cake: the standing delay to aim for. cake's default is a twentieth of `rtt`.
   */
  target?: string;
  /**
   * fq_codel: the time over which the delay is judged.
   */
  interval?: string;
  /**
   * fq_codel: mark packets instead of dropping them, where they allow it.
   */
  ecn?: boolean;
  /**
   * fq_codel, sfq: the number of queues. A change needs a new qdisc.
   */
  flows?: number;
  /**
   * fq_codel (from 256), fq, sfq: the bytes that a flow may send in its turn.
   */
  quantum?: number;
  /**
   * fq_codel, fq: mark every packet that has waited this long.
   */
  ceThreshold?: string;
  /**
   * fq_codel: apply `ceThreshold` only to packets with this traffic class, under the mask.
   */
  ceThresholdSelector?: number;
  /**
   * fq_codel: the bits of the traffic class that `ceThresholdSelector` looks at.
   */
  ceThresholdMask?: number;
  /**
   * fq_codel: the most packets dropped at once when a limit is reached.
   */
  dropBatch?: number;
  /**
   * fq_codel, cake: the most bytes queued.
   */
  memoryLimit?: number;
  /**
   * fq: the most packets queued for one flow.
   */
  flowLimit?: number;
  /**
   * fq: the bytes that a new flow may send at once.
   */
  initialQuantum?: number;
  /**
   * fq: pace each flow.
   */
  pacing?: boolean;
  /**
   * fq: the highest rate of one flow.
   */
  maxRate?: string;
  /**
   * fq: the size of the hash table; a power of two.
   */
  buckets?: number;
  /**
   * fq: the bits of the hash that tell apart flows without a socket.
   */
  orphanMask?: number;
  /**
   * fq: below this rate, pace packet by packet.
   */
  lowRateThreshold?: string;
  /**
   * fq: how far ahead a packet's departure may lie.
   */
  horizon?: string;
  /**
   * fq: drop packets beyond the horizon, instead of sending them at it.
   */
  horizonDrop?: boolean;
  /**
   * cake: the rate to shape to. Default: unlimited.
   */
  bandwidth?: string;
  /**
   * cake: estimate the bandwidth from what arrives. `bandwidth` is then only the start.
   */
  autorateIngress?: boolean;
  /**
   * cake: how DSCP maps to priorities.
   */
  diffserv?: "diffserv3" | "diffserv4" | "diffserv8" | "besteffort" | "precedence";
  /**
   * cake: between what the link is shared fairly.
   */
  flowMode?:
    "flowblind" | "srchost" | "dsthost" | "hosts" | "flows" | "dual-srchost" | "dual-dsthost" | "triple-isolate";
  /**
   * cake: the framing of the line.
   */
  atm?: "noatm" | "atm" | "ptm";
  /**
   * cake: the bytes that the line adds to each packet.
   */
  overhead?: number;
  /**
   * cake: the least size that a packet counts as.
   */
  mpu?: number;
  /**
   * cake: the round trip to tune for.
   */
  rtt?: string;
  /**
   * cake: tell hosts apart by their addresses before NAT.
   */
  nat?: boolean;
  /**
   * cake: clear DSCP after use.
   */
  wash?: boolean;
  /**
   * cake: count dropped packets too, as befits traffic that has crossed the line already.
   */
  ingress?: boolean;
  /**
   * cake: thin out TCP acknowledgements.
   */
  ackFilter?: "off" | "on" | "aggressive";
  /**
   * cake: split merged packets.
   */
  splitGso?: boolean;
  /**
   * cake: the bits of the firewall mark that choose the priority.
   */
  fwmark?: number | string;
  /**
   * sfq: the time between changes of the hash, in whole seconds.
   */
  perturb?: string;
  /**
   * sfq: the size of the hash table; a power of two.
   */
  divisor?: number;
  /**
   * htb: the class of what no filter takes. Default: such packets are not shaped.
   */
  default?: string;
  /**
   * htb: a class's default quantum is its rate in bytes a second divided by this. Default: 10.
   */
  r2q?: number;
  /**
   * tbf (required), netem: the rate to shape to.
   */
  rate?: string;
  /**
   * tbf (required): the size of the bucket, in bytes.
   */
  burst?: number;
  /**
   * tbf: the longest wait, instead of `limit`.
   */
  latency?: string;
  /**
   * tbf: the rate at which the bucket may drain.
   */
  peakRate?: string;
  /**
   * tbf: the size of the bucket for `peakRate`, in bytes; at least one frame.
   */
  minBurst?: number;
  /**
   * prio: the number of classes. Default: 3.
   */
  bands?: number;
  /**
   * prio: for each of the 16 packet priorities its band, from 0.
   *
   * @maxItems 16
   */
  priomap?: number[];
  /**
   * netem: added to each packet.
   */
  delay?: string;
  /**
   * netem: how much the delay varies.
   */
  jitter?: string;
  /**
   * netem: the share of packets dropped.
   */
  loss?: string;
  /**
   * netem: the share sent twice.
   */
  duplicate?: string;
  /**
   * netem: the share sent without the delay.
   */
  reorder?: string;
  /**
   * netem: the share with a bit flipped.
   */
  corrupt?: string;
}
/**
 * A class of an htb.
 */
export interface ClassEntry {
  /**
   * The qdisc's handle, and the class's own number.
   */
  classid: string;
  /**
   * The class above it. Default: the qdisc. A change needs a new class.
   */
  parent?: string;
  /**
   * What the class is guaranteed.
   */
  rate: string;
  /**
   * What it may reach by borrowing. Default: `rate`.
   */
  ceil?: string;
  /**
   * The bytes that it may send at once within `rate`. Default: a millisecond's worth, plus 1600.
   */
  burst?: number;
  /**
   * The same for `ceil`.
   */
  cburst?: number;
  /**
   * Of a class without children: lower ones borrow first. Default: 0.
   */
  prio?: number;
  /**
   * Of a class without children: the bytes that it may borrow in its turn.
   */
  quantum?: number;
}
/**
 * A filter. It is the only one of its parent and priority.
 */
export interface FilterEntry {
  /**
   * A qdisc's handle; `ingress`, with an ingress or clsact qdisc; or `egress`, with a clsact.
   */
  parent: ("ingress" | "egress") | string;
  /**
   * Lower ones are tried first.
   */
  priority: number;
  /**
   * What it looks at: nothing, the packet's bytes, or its firewall mark.
   */
  kind: "matchall" | "u32" | "fw";
  /**
   * The packets that it sees. Default: the family of the addresses in `match`, or else `all`.
   */
  protocol?: "all" | "ip" | "ipv6" | "arp" | "802.1Q" | "802.1ad";
  match?: FilterMatch;
  /**
   * fw (required): the mark.
   */
  mark?: number | string;
  /**
   * The class that the packet goes to.
   */
  classid?: string;
  police?: PoliceAction;
  mirred?: MirredAction;
}
/**
 * u32: all of these must hold. Ports are looked for right behind a header without options.
 */
export interface FilterMatch {
  /**
   * The source.
   */
  src?: string;
  /**
   * The destination.
   */
  dst?: string;
  /**
   * The protocol above IP.
   */
  ipProto?: number | ("icmp" | "tcp" | "udp" | "gre" | "esp" | "ipv6-icmp" | "sctp");
  /**
   * The source port.
   */
  sport?: number;
  /**
   * The destination port.
   */
  dport?: number;
  /**
   * The differentiated services code point.
   */
  dscp?: number;
  /**
   * Anything else.
   *
   * @maxItems 64
   */
  words?: MatchedWord[];
}
/**
 * Four bytes of the packet, in network order.
 */
export interface MatchedWord {
  /**
   * The offset from the network header.
   */
  at: number;
  /**
   * What they must be.
   */
  value: number | string;
  /**
   * The bits that count. Default: all.
   */
  mask?: number | string;
}
/**
 * Limits the rate, before any `mirred`.
 */
export interface PoliceAction {
  /**
   * The rate.
   */
  rate: string;
  /**
   * The size of the bucket, in bytes.
   */
  burst: number;
  /**
   * What happens to the excess; `continue` tries the next filter. Default: `drop`.
   */
  exceed?: "drop" | "pass" | "continue";
}
/**
 * Hands the packet to another link.
 */
export interface MirredAction {
  /**
   * That link.
   */
  dev: string;
  /**
   * `mirror` hands over a copy. Default: `redirect`.
   */
  action?: "redirect" | "mirror";
  /**
   * Whether that link sends it or receives it. Default: `egress`.
   */
  direction?: "egress" | "ingress";
}
/**
 * Network sysctls by name, such as `net.ipv4.ip_forward`. The profile's own link's have a short name too: `ipv4.rp_filter`, `ipv6.accept_ra`, `ipv4.neigh.gc_stale_time`. A value is a number, a string, or true or false.
 */
export interface SysctlSection {
  [k: string]: number | string | boolean;
}
/**
 * The device's driver settings.
 */
export interface EthtoolSection {
  features?: FeatureSwitches;
  rings?: RingSizes;
  channels?: ChannelCounts;
  coalesce?: Coalescing;
}
/**
 * True or false by name: the kernel's, such as `rx-gro-list`, or the short ones of `ethtool -K`: `rx`, `tx`, `sg`, `tso`, `gso`, `gro`, `lro`, `rxvlan`, `txvlan`, `ntuple`, `rxhash`.
 */
export interface FeatureSwitches {
  [k: string]: boolean;
}
/**
 * The sizes of the rings, in descriptors.
 */
export interface RingSizes {
  /**
   * Receive.
   */
  rx?: number;
  /**
   * Receive, small frames.
   */
  rxMini?: number;
  /**
   * Receive, jumbo frames.
   */
  rxJumbo?: number;
  /**
   * Transmit.
   */
  tx?: number;
}
/**
 * The numbers of queues.
 */
export interface ChannelCounts {
  /**
   * Receive only.
   */
  rx?: number;
  /**
   * Transmit only.
   */
  tx?: number;
  /**
   * For other purposes.
   */
  other?: number;
  /**
   * For both directions.
   */
  combined?: number;
}
/**
 * How long, in microseconds or frames, the device holds back an interrupt.
 */
export interface Coalescing {
  /**
   * On receipt, in microseconds.
   */
  rxUsecs?: number;
  /**
   * On receipt, in frames.
   */
  rxFrames?: number;
  /**
   * On receipt, in microseconds, while an interrupt is served.
   */
  rxUsecsIrq?: number;
  /**
   * On receipt, in frames, while an interrupt is served.
   */
  rxFramesIrq?: number;
  /**
   * After sending, in microseconds.
   */
  txUsecs?: number;
  /**
   * After sending, in frames.
   */
  txFrames?: number;
  /**
   * After sending, in microseconds, while an interrupt is served.
   */
  txUsecsIrq?: number;
  /**
   * After sending, in frames, while an interrupt is served.
   */
  txFramesIrq?: number;
  /**
   * Let the driver choose on receipt.
   */
  adaptiveRx?: boolean;
  /**
   * Let the driver choose after sending.
   */
  adaptiveTx?: boolean;
}
/**
 * The kernel's MPTCP path manager.
 */
export interface MptcpSection {
  /**
   * The most additional subflows of a connection.
   */
  subflows?: number;
  /**
   * The most addresses taken from a peer.
   */
  addAddrAccepted?: number;
  /**
   * The endpoints.
   */
  endpoints?: MptcpEndpoint[];
}
/**
 * A local address for further subflows.
 */
export interface MptcpEndpoint {
  /**
   * The address.
   */
  address: string;
  /**
   * The link that its subflows use. Default: the profile's link.
   */
  dev?: string;
  /**
   * Announce it to peers.
   */
  signal?: boolean;
  /**
   * Open a subflow from it.
   */
  subflow?: boolean;
  /**
   * Use it only when the others fail.
   */
  backup?: boolean;
  /**
   * Open a subflow to each of the peer's addresses.
   */
  fullmesh?: boolean;
}
/**
 * Name resolution, for the link or the whole host.
 */
export interface DnsSection {
  /**
   * Name servers, ahead of those that the network offers.
   */
  servers?: string[];
  /**
   * Domains to search. One that starts with `~` is not searched, but its names are sent to these servers, and no others are; `~.` stands for all names.
   */
  search?: string[];
  /**
   * Lower ones come first, and a negative one shuts out all higher ones. Default: 50 on a WireGuard link, else 100.
   */
  priority?: number;
  /**
   * With systemd-resolved: whether LLMNR is used to `resolve`, or also answered. Default: the settings' `defaults.llmnr`.
   */
  llmnr?: "no" | "resolve" | "yes";
  /**
   * The same for multicast DNS.
   */
  mdns?: "no" | "resolve" | "yes";
}
/**
 * Options of a link that serves its LAN.
 */
export interface SharedOptions {
  /**
   * The first address to lease. Default: the larger part of the subnet beside the link's own address.
   */
  rangeStart?: string;
  /**
   * The last one.
   */
  rangeEnd?: string;
  /**
   * At least 2min. Default: 1h.
   */
  leaseTime?: string;
  /**
   * Masquerade the IPv4 subnet. Default: true.
   */
  nat?: boolean;
}
