/** Sysctls and ethtool. */
import { canonicalSysctl, parseSysctlKey } from "../../model/items/sysctl.js";
import type { ProfileDocument } from "../../profile/generated/profile.js";
import type { DeclaredItem } from "./declared.js";

export function declaredSysctls({ sysctl = {} }: ProfileDocument, link: string | undefined): DeclaredItem[] {
  return Object.entries(sysctl).map(([key, written]) => {
    const { id = key, link: named, isShort } = parseSysctlKey(key) ?? {};
    const value = canonicalSysctl(String(typeof written === "boolean" ? Number(written) : written));
    return { type: "sysctl", id, link: isShort ? link : named, path: ["sysctl", key], values: { value } };
  });
}

export function declaredEthtool({ ethtool = {} }: ProfileDocument, link: string | undefined): DeclaredItem[] {
  return Object.entries(ethtool).map(([id, values]) => ({ type: "ethtool", id, link, path: ["ethtool", id], values }));
}
