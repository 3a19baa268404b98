/** Fills in the values that no profile holds: secrets, and the addresses of names. */
import type { DesiredItem } from "../../model/items/item.js";
import { subjectOf } from "../../model/items/traits.js";
import { canonicalKey, clampedKey, formatEndpoint, parseEndpoint } from "../../model/items/wireguard.js";
import type { Lookup, Secret } from "../../model/secret.js";
import type { Desired } from "../../model/state.js";

export interface LookedUp {
  secret(source: Secret): Lookup;
  addressOf(host: string): Lookup;
}

export function withLookups(desired: Desired, facts: LookedUp): Desired {
  const open = [...desired.items].filter(([, item]) => item.secrets || hostNameOf(item));
  if (open.length === 0) return desired;
  const items = new Map(desired.items);
  for (const [key, item] of open) items.set(key, completed(item, facts));
  return { ...desired, items };
}

/** The name in a peer's endpoint, unless that is an address. */
export function hostNameOf({ values }: DesiredItem): string | undefined {
  const { host, address } = parseEndpoint(String(values["#endpoint"] ?? "")) ?? {};
  return address === undefined ? host : undefined;
}

function completed(item: DesiredItem, facts: LookedUp): DesiredItem {
  const values = { ...item.values };
  let lack: DesiredItem["lack"];
  const host = hostNameOf(item);
  if (host !== undefined) {
    const found = facts.addressOf(host);
    if ("value" in found)
      values.endpoint = formatEndpoint(found.value, parseEndpoint(String(values["#endpoint"]))?.port ?? 0);
    else lack = { key: "endpoint", on: "name", reason: `${host} has no address: ${found.problem}` };
  }
  for (const [key, source] of Object.entries(item.secrets ?? {})) {
    const found = facts.secret(source);
    const text = "value" in found ? canonicalKey(found.value.trim()) : undefined;
    const problem = "problem" in found ? found.problem : "it is not 32 bytes in base64";
    if (text === undefined)
      lack = { key, on: "secret", reason: `${subjectOf(item, item.link)} lacks its ${key}: ${problem}` };
    else values[key] = key === "privateKey" ? clampedKey(text) : text;
  }
  return { ...item, values, lack };
}
