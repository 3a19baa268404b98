import type { Diagnostic } from "../model/diagnostic.js";
import { isSecret, objectionTo, type Secret, type SecretPolicy } from "../model/secret.js";
import type { ProfileDocument, WifiSection } from "./generated/profile.js";
import type { JsonPath, Profile } from "./profile.js";

export function securityOf(wifi: Pick<WifiSection, "security"> & { password?: unknown }, ieee8021x: unknown): string {
  return wifi.security ?? (ieee8021x ? "wpa-eap" : wifi.password ? "wpa-psk" : "open");
}

/** By key, the secrets of a profile that a person could type, with their sources. */
export function askableSecrets(document: ProfileDocument): Map<string, Secret | undefined> {
  const { wifi, ieee8021x, macsec, pppoe, wireguard } = document;
  const security = wifi && securityOf(wifi, ieee8021x);
  const all: [string, unknown, Secret | undefined][] = [
    ["wifi.password", security === "wpa-psk" || security === "sae", wifi?.password],
    ["ieee8021x.password", ieee8021x && ieee8021x.eap !== "tls", ieee8021x?.password],
    ["ieee8021x.privateKeyPassword", ieee8021x?.privateKey, ieee8021x?.privateKeyPassword],
    ["macsec.cak", macsec, macsec?.cak],
    ["pppoe.password", pppoe, pppoe?.password],
    ["wireguard.privateKey", wireguard?.privateKey, wireguard?.privateKey],
  ];
  return new Map(all.flatMap(([key, isUsed, source]) => (isUsed ? [[key, source] as const] : [])));
}

/** The sources that a host with this policy would not read. */
export function forbiddenSecrets(profile: Profile, policy: SecretPolicy): Diagnostic[] {
  const visit = (value: unknown, path: JsonPath): Diagnostic[] => {
    if (typeof value !== "object" || value === null) return [];
    if (!isSecret(value))
      return Object.entries(value).flatMap(([key, inner]) =>
        visit(inner, [...path, Array.isArray(value) ? Number(key) : key]),
      );
    const message = objectionTo(value, policy);
    return message === undefined
      ? []
      : [{ ...profile.locate(path), severity: "error", code: "forbidden-secret", message }];
  };
  const { wifi, ieee8021x, macsec, pppoe, wireguard } = profile.document;
  return visit({ wifi, ieee8021x, macsec, pppoe, wireguard }, []);
}
