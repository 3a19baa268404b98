/** NetworkManager's, so that what its users expect to win does. */
const BY_KIND: Readonly<Record<string, number>> = {
  wireguard: 50,
  veth: 100,
  macsec: 125,
  bond: 300,
  team: 350,
  vlan: 400,
  macvlan: 410,
  macvtap: 410,
  ipvlan: 420,
  bridge: 425,
  tun: 450,
  tap: 450,
  ppp: 460,
  vxlan: 500,
  geneve: 525,
  dummy: 550,
};
const [ETHERNET, WIFI, OTHER] = [100, 600, 675];

/** The metric of the routes that the network gives a link of this type. */
export function uplinkMetric(kind: string | undefined, name: string): number {
  return kind === undefined ? (name.startsWith("wl") ? WIFI : ETHERNET) : (BY_KIND[kind] ?? OTHER);
}
