import type { ObservedLink } from "../../model/link.js";
import { TABLES } from "../../model/numbers.js";
import type { Survey } from "../../model/survey.js";

/** The names that container runtimes, their network plugins and hypervisors give to their links. */
const PLUMBING_NAMES = [
  /^(docker\d+|docker_gwbridge|br-[0-9a-f]{12}|podman\d+|cni-podman\d+|nerdctl\d+)$/,
  /^(cni\d+|cbr\d+|flannel[.-].+|cali[0-9a-f]{11}|.+\.calico|wireguard\.cali|cilium_.+|lxc([0-9a-f]{12}|_health))$/,
  /^(kube-(bridge|ipvs\d+|dummy-if)|nodelocaldns|weave|vethwe-.+|antrea-.+|ovn-k8s-.+)$/,
  /^((lxc|lxd|incus|vir)br\d+(-nic)?|vnet\d+|(fwbr|fwln|tap|veth)\d+i\d+|fwpr\d+p\d+)$/,
];
/** People name their own pairs so too, but keep both ends at hand, and give them no random name. */
const CONTAINER_CABLE = /^(veth|cali|lxc|ve-|vb-)/;
const RANDOM_CABLE = /^veth[0-9a-f]{7,8}$/;

/** The links that another program makes and removes as it needs them. The way out of the host is never among them. */
export function plumbingOf({ observed, routes, ledger }: Survey): Set<number> {
  const uplinks = routes
    .filter(({ to, table }) => to.endsWith("/0") && table === TABLES.main)
    .flatMap(({ target }) => target.hops.map(({ link }) => link));
  const kept = new Set([...uplinks, ...ledger.links.map(({ index }) => index)]);
  const isPlumbing = (link: ObservedLink | undefined): boolean => {
    if (!link) return false;
    if (link.isTransient || link.kind === "ppp") return true;
    if (kept.has(link.index) || link.kind === undefined) return false;
    if (PLUMBING_NAMES.some((pattern) => pattern.test(link.name)) || RANDOM_CABLE.test(link.name)) return true;
    const leadsAway = (link.kind === "veth" || link.kind === "netkit") && link.parentIndex === undefined;
    return (leadsAway && CONTAINER_CABLE.test(link.name)) || isPlumbing(observed.links.get(link.controllerIndex ?? 0));
  };
  const found = [...observed.links.values()].filter(isPlumbing);
  const otherEnds = found.flatMap(({ kind, parentIndex }) => (kind === "veth" && parentIndex) || []);
  return new Set([...found.map(({ index }) => index), ...otherEnds.filter((index) => !kept.has(index))]);
}
