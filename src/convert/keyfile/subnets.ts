import { familyOf, networkOf, parsePrefix } from "../../model/ip.js";

/** Prefixes with a value each. A look-up costs one step for each length that is in use. */
export class Subnets<Value> {
  private readonly byPrefix = new Map<string, Value>();
  private readonly lengths = { ipv4: new Set<number>(), ipv6: new Set<number>() };

  /** Host bits are ignored. The first value of a prefix stays. */
  add(text: string | undefined, value: Value): void {
    const prefix = parsePrefix(text ?? "");
    if (!prefix) return;
    const key = `${networkOf(prefix)}/${prefix.length}`;
    if (!this.byPrefix.has(key)) this.byPrefix.set(key, value);
    this.lengths[familyOf(key)].add(prefix.length);
  }

  /** That of the narrowest prefix that holds the address. */
  holding(address: string): Value | undefined {
    return [...this.lengths[familyOf(address)]]
      .sort((one, other) => other - one)
      .map((length) => this.byPrefix.get(`${networkOf({ address, length })}/${length}`))
      .find((value) => value !== undefined);
  }
}
