/** A workload in each program's own words. The peers are spared all that the workload does not ask for. */
import { ADDRESS, bridgesOf, destination, GATEWAY, times, type Workload } from "./workload.js";

/** Texts by file name. */
export type Files = Record<string, string>;

export function profile(keys: object): string {
  return JSON.stringify({ jsonSchemaVersions: ["core-1"], ...keys });
}

export function profiles(work: Workload): Files {
  const routes = times(work.routes, (index) => ({ to: `${destination(index)}/32`, via: GATEWAY }));
  const files: Files = { "v0.json": profile({ link: { name: "v0" }, addresses: [ADDRESS], routes }) };
  for (const { name, address } of bridgesOf(work)) {
    files[`${name}.json`] = profile({ link: { name, kind: "bridge" }, addresses: [address] });
  }
  return files;
}

export function batch(work: Workload): string[] {
  return [
    "link set dev v0 up",
    `address add ${ADDRESS} dev v0`,
    ...times(work.routes, (index) => `route add ${destination(index)}/32 via ${GATEWAY}`),
    ...bridgesOf(work).flatMap(({ name, address }) => [
      `link add name ${name} up type bridge`,
      `address add ${address} dev ${name}`,
    ]),
  ];
}

export function networkdUnits(work: Workload, routeKeys = ""): Files {
  const network = (name: string, address: string) =>
    `[Match]\nName=${name}\n[Network]\nAddress=${address}\nConfigureWithoutCarrier=yes\nLinkLocalAddressing=no\nIPv6AcceptRA=no\nLLDP=no\n`;
  const routes = times(
    work.routes,
    (index) => `[Route]\nDestination=${destination(index)}/32\nGateway=${GATEWAY}\n${routeKeys}`,
  );
  const files: Files = { "v0.network": network("v0", ADDRESS) + routes.join("") };
  for (const { name, address } of bridgesOf(work)) {
    files[`${name}.netdev`] = `[NetDev]\nName=${name}\nKind=bridge\n`;
    files[`${name}.network`] = network(name, address);
  }
  return files;
}

export function keyfiles(work: Workload): Files {
  const connection = (name: string, type: string, address: string) =>
    `[connection]\nid=${name}\ntype=${type}\ninterface-name=${name}\n[ipv6]\nmethod=disabled\n[ipv4]\nmethod=manual\ndad-timeout=0\naddress1=${address}\n`;
  const routes = times(work.routes, (index) => `route${index + 1}=${destination(index)}/32,${GATEWAY}\n`);
  const files: Files = { "v0.nmconnection": connection("v0", "ethernet", ADDRESS) + routes.join("") };
  for (const { name, address } of bridgesOf(work)) {
    files[`${name}.nmconnection`] = `${connection(name, "bridge", address)}[bridge]\nstp=false\n`;
  }
  return files;
}
