import type { Values } from "./item.js";

/** A VXLAN floods such a MAC to any number of remotes; any other has one. */
export function isFlooded(mac: string): boolean {
  return mac === "00:00:00:00:00:00" || (Number.parseInt(mac.slice(0, 2), 16) & 1) === 1;
}

export function fdbId({ "#mac": mac, "#vlan": vlan, dst, vni, port }: Values): string {
  if (dst === undefined) return `${mac}${vlan ? ` vlan ${vlan}` : ""}`;
  return isFlooded(String(mac))
    ? `${mac} to ${dst}${vni ? ` vni ${vni}` : ""}${port ? ` port ${port}` : ""}`
    : `${mac} self`;
}
