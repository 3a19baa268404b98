import {
  addressBits,
  canonicalAddress,
  type Family,
  familyOf,
  networkOf,
  type Prefix,
  parsePrefix,
} from "../../model/ip.js";
import type { Report } from "../report.js";
import { suggest } from "../suggest.js";
import { quote } from "../wording.js";
import { isIpv4Network } from "./ipv4-network.js";

const FAMILY_NAMES = { ipv4: "IPv4", ipv6: "IPv6" } as const;

/** Long runs of routes share a gateway, which need not be parsed for each. */
let lastHost: { text: string; address: string; family: Family } | undefined;

/** Reads the addresses of one route, rule or address entry, and holds them to one family. */
export class AddressReader {
  private told: Family | undefined;
  private teller = "";
  private doubtful = false;

  constructor(
    private readonly entry: object & { family?: Family },
    private readonly report: Report,
  ) {
    if (entry.family) this.agree(entry.family, "family");
  }

  /** Undefined if an earlier mistake leaves it open. */
  get family(): Family | undefined {
    if (this.doubtful) return undefined;
    // A value that the schema rejected might have told another family than the default.
    return this.told ?? (Object.values(this.entry).some((value) => value === undefined) ? undefined : "ipv4");
  }

  /** An address with or without a length. `key` is undefined where the entry is that string itself. */
  prefix(text: string, key: string | undefined, word?: string): Prefix | undefined {
    const prefix = parsePrefix(text);
    if (prefix) return this.agree(familyOf(text), key) ? prefix : undefined;
    const hint = word && suggest(text, [word, "any"]) ? `did you mean "${word}"?` : hintForAddress(text);
    return this.refuse(key, `${quote(text)} is not an IP address or prefix`, hint);
  }

  /** A prefix without host bits, or the `word` that stands for every address. */
  network(text: string | undefined, key: string, word?: string): void {
    if (text === undefined || text === word) return;
    if (isIpv4Network(text)) {
      this.agree("ipv4", key);
      return;
    }
    const prefix = this.prefix(text, key, word);
    if (!prefix) return;
    const network = networkOf(prefix);
    if (network === prefix.address) return;
    const hint = `the network is "${network}/${prefix.length}"; the one host is "${prefix.address}"`;
    this.report.error([key], "host-bits", `${quote(text)} has bits set beyond its prefix length`, hint);
  }

  /** One host's address, in canonical spelling. */
  host(text: string | undefined, key: string): string | undefined {
    if (text === undefined) return undefined;
    if (text === lastHost?.text) return this.agree(lastHost.family, key) ? lastHost.address : undefined;
    const address = canonicalAddress(text);
    if (address === undefined) {
      const hint = parsePrefix(text) ? "leave out the prefix length" : hintForAddress(text);
      return this.refuse(key, `${quote(text)} is not an IP address`, hint);
    }
    const family = familyOf(address);
    if (!this.agree(family, key) || !this.isUnicast(address, key)) return undefined;
    lastHost = { text, address, family };
    return address;
  }

  isUnicast(address: string, key: string | undefined): boolean {
    const unspecified = address === "0.0.0.0" || address === "::";
    if (!unspecified && !/^(?:2(?:2[4-9]|3\d)\.|ff[0-9a-f]{2}:)/.test(address)) return true;
    const kind = unspecified ? "the unspecified address" : "a multicast address";
    this.refuse(key, `${address} is ${kind}, and one host's address is needed here`);
    return false;
  }

  /** Reports a key, or with `what` one of its values, that the other family does not have. */
  onlyFor(family: Family, key: string, what = `"${key}"`): void {
    if (this.family === undefined || this.family === family) return;
    const hint = this.told ? undefined : `add "family": "${family}"`;
    this.report.keyError([key], "wrong-family", `${what} is for ${FAMILY_NAMES[family]} only`, hint);
  }

  private agree(family: Family, key: string | undefined): boolean {
    if (this.told === undefined) {
      this.told = family;
      this.teller = key ?? "";
    }
    if (this.told === family) return true;
    const teller = this.teller === key ? `an earlier "${key}"` : `"${this.teller}"`;
    const message = `"${key}" is ${FAMILY_NAMES[family]}, but ${teller} is ${FAMILY_NAMES[this.told]}`;
    this.report.error(pathTo(key), "mixed-families", message, "write one entry for each family");
    this.doubtful = true;
    return false;
  }

  private refuse(key: string | undefined, message: string, hint?: string): undefined {
    this.report.error(pathTo(key), "invalid-address", message, hint);
    this.doubtful = true;
    return undefined;
  }
}

export function pathTo(key: string | undefined): string[] {
  return key === undefined ? [] : [key];
}

function hintForAddress(text: string): string {
  const [address = "", length = ""] = text.split("/", 2);
  if (/\s/.test(text)) return "remove the white space";
  if (address.includes("%")) return 'leave out the "%" and the zone; the link tells it';
  if (/(?:^|\.)0\d/.test(address) && !address.includes(":"))
    return "remove the leading zeros, which some tools read as octal";
  if (canonicalAddress(address) === undefined) return 'addresses look like "192.0.2.1" or "2001:db8::1"';
  const range = `the prefix length is a number from 0 to ${addressBits(familyOf(address))}`;
  return length.includes(".") ? `${range}, not a netmask` : range;
}
