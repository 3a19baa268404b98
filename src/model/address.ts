import { type Family, networkOf, prefixContains } from "./ip.js";
import type { Lifetimes } from "./lease.js";
import { nameOf, SCOPES } from "./numbers.js";

export interface Address {
  /** Its identity on a link, which is also how it is printed. */
  key: string;
  family: Family;
  address: string;
  length: number;
  /** The other end of a point-to-point link; `length` then belongs to it. */
  peer: string | undefined;
}

export interface AddressAttributes {
  /** "" stands for the link's own name. */
  label: string;
  scope: number;
  prefixRoute: boolean;
  dad: boolean;
  deprecated: boolean;
  /** Of the route to its subnet. No profile gives one, and an adopted address keeps it. */
  metric?: number;
}

export type AddressAttribute = keyof AddressAttributes;

export interface DesiredAddress extends Address {
  profile: string;
  /** An absent attribute is not managed. */
  attributes: Partial<AddressAttributes>;
  /** For a new address, in place of the kernel's own defaults. */
  initial?: Partial<AddressAttributes>;
  /** Present if it is leased. The kernel then removes it in time, whatever becomes of netkeel. */
  lifetimes?: Lifetimes;
  /** An IPv4 address that must not be used before ARP probes have gone unanswered. */
  isProbed?: true;
  /** The MAC of another host that has it. */
  rival?: string;
}

export interface ObservedAddress extends Address {
  linkIndex: number;
  attributes: AddressAttributes;
  /** False while a lifetime runs, as on a leased or autoconfigured address. */
  permanent: boolean;
  lifetimes?: Lifetimes;
  /** IPv4: not the first of its subnet on the link. */
  secondary: boolean;
  tentative: boolean;
  dadFailed: boolean;
  /** The loopback addresses and automatic link-local ones. */
  madeByKernel: boolean;
  /** Made from a router's prefix. Some programs that do that leave no mark. */
  isAdvertised?: true;
}

export function makeAddress(family: Family, address: string, length: number, peer: string | undefined): Address {
  const key = peer === undefined ? `${address}/${length}` : `${address} peer ${peer}/${length}`;
  return { key, family, address, length, peer };
}

/** Whether `other` is in its subnet, which on a point-to-point link is the peer's. */
export function covers({ address, peer, length }: Address, other: string): boolean {
  return prefixContains({ address: peer ?? address, length }, other);
}

export function subnetOf({ address, peer, length }: Address): string {
  return `${networkOf({ address: peer ?? address, length })}/${length}`;
}

export function initialAttributes({ family, address }: Address): AddressAttributes {
  const scope = family === "ipv4" && address.startsWith("127.") ? SCOPES.host : SCOPES.global;
  return { label: "", scope, prefixRoute: true, dad: true, deprecated: false };
}

/** The attributes that differ from a plain address, in a profile's words. */
export function describeAttributes(address: Address, attributes: AddressAttributes): string[] {
  return [
    attributes.label !== "" && `label ${attributes.label}`,
    attributes.scope !== initialAttributes(address).scope && `scope ${nameOf(SCOPES, attributes.scope)}`,
    !attributes.prefixRoute && "prefixRoute false",
    !attributes.dad && "dad false",
    attributes.deprecated && "preferredLifetime 0s",
  ].filter((words) => words !== false);
}
