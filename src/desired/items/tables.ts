/** Nexthops, neighbours, FDB entries and MPTCP endpoints. */
import { familyOf } from "../../model/ip.js";
import { fdbId } from "../../model/items/fdb.js";
import { definedValues } from "../../model/items/item.js";
import { formatMembers } from "../../model/items/nexthop.js";
import { canonicalMac } from "../../model/mac.js";
import type { ProfileDocument } from "../../profile/generated/profile.js";
import { validPrefix } from "../link.js";
import type { DeclaredItem } from "./declared.js";

const KERNELS_VXLAN_PORT = 8472;

export function declaredNexthops({ nexthops = [] }: ProfileDocument, link: string | undefined): DeclaredItem[] {
  return nexthops.map(({ id, via, dev = link, onlink, blackhole, family, group }, index) => ({
    type: "nexthop",
    id: String(id),
    link: undefined,
    path: ["nexthops", index],
    values: definedValues({
      via: via && validPrefix(via).address,
      dev: group || blackhole ? undefined : dev,
      onlink,
      blackhole,
      group: group && formatMembers(group.map((member) => ({ weight: 1, ...member }))),
    }),
    implied: {
      via: "",
      dev: "",
      onlink: false,
      blackhole: false,
      group: "",
      family: group ? "" : (family ?? familyOf(via ?? "")),
    },
  }));
}

export function declaredNeighbours({ neighbours = [] }: ProfileDocument, link: string | undefined): DeclaredItem[] {
  return neighbours.map(({ address, mac, dev = link, router }, index) => ({
    type: "neighbour",
    id: validPrefix(address).address,
    link: dev,
    path: ["neighbours", index],
    values: definedValues({ mac: canonicalMac(mac), router }),
    implied: { router: false },
  }));
}

export function declaredFdb({ fdb = [], vxlan }: ProfileDocument, link: string | undefined): DeclaredItem[] {
  return fdb.map(({ mac, vlan, sticky, dst, vni, port }, index) => {
    const values = definedValues({
      "#mac": canonicalMac(mac),
      "#vlan": vlan,
      sticky,
      dst: dst && validPrefix(dst).address,
      // The kernel reports these only where they differ from the link's.
      vni: vni === vxlan?.id ? undefined : vni,
      port: vxlan && port === (vxlan.dstPort ?? KERNELS_VXLAN_PORT) ? undefined : port,
    });
    return {
      type: "fdb",
      id: fdbId(values),
      link,
      path: ["fdb", index],
      values,
      implied: definedValues(dst ? { vni: "", port: "" } : { sticky: false }),
    };
  });
}

export function declaredMptcp({ mptcp = {} }: ProfileDocument, link: string | undefined): DeclaredItem[] {
  const { endpoints = [], ...limits } = mptcp;
  const items = endpoints.map(
    ({ address, ...rest }, index): DeclaredItem => ({
      type: "mptcp",
      id: validPrefix(address).address,
      link: undefined,
      path: ["mptcp", "endpoints", index],
      values: definedValues({ dev: link, ...rest }),
      implied: { dev: "", signal: false, subflow: false, backup: false, fullmesh: false },
    }),
  );
  if (Object.keys(limits).length > 0)
    items.push({ type: "mptcp-limits", id: "", link: undefined, path: ["mptcp"], values: limits });
  return items;
}
