import { canonicalDomain } from "../../model/dns-name.js";
import { linkKind } from "../../model/link-kinds.js";
import type { Ieee8021xSection, ProfileDocument } from "../generated/profile.js";
import type { Report } from "../report.js";
import { quote } from "../wording.js";
import type { Sifted } from "./schema.js";
import { checkSecret } from "./secret.js";

const PUBLIC_FILES = ["caCertificate", "clientCertificate"] as const;
const SECRETS = ["password", "privateKey", "privateKeyPassword"] as const;

export function checkIeee8021x(document: Sifted<ProfileDocument>, report: Report): void {
  const { ieee8021x, link } = document;
  if (!ieee8021x) return;
  if (!("link" in document))
    report.keyError(["ieee8021x"], "missing-key", '"ieee8021x" needs a "link" or a "match" to apply to');
  if (linkKind(link?.kind).withoutEthernet || link?.kind === "macsec" || link?.kind === "pppoe")
    report.keyError(["ieee8021x"], "wrong-kind", `"ieee8021x" does not apply to a ${link?.kind}`);
  report.within("ieee8021x", () => checkSection(ieee8021x, report));
}

function checkSection(section: Sifted<Ieee8021xSection>, report: Report): void {
  const { eap, phase2, systemCaCertificates, domains } = section;
  for (const key of [...PUBLIC_FILES, ...SECRETS]) {
    const source = section[key];
    if (source) report.within(key, () => checkSecret(source, report, { isPublic: key.endsWith("Certificate") }));
  }
  for (const key of eap === "tls" ? ["password", "phase2", "anonymousIdentity"] : [])
    if (key in section) report.keyError([key], "conflicting-keys", `"${key}" has no effect with "tls"`);
  if (eap === "tls" && !("privateKey" in section)) report.error(["eap"], "missing-key", '"tls" needs "privateKey"');
  for (const key of "privateKey" in section ? [] : ["clientCertificate", "privateKeyPassword"])
    if (key in section) report.keyError([key], "missing-key", `"${key}" needs "privateKey"`);
  if (eap === "peap" && phase2 && !["mschapv2", "gtc", "md5"].includes(phase2))
    report.error(["phase2"], "conflicting-keys", `"peap" cannot carry ${quote(phase2)}`);
  for (const key of ["identity", "anonymousIdentity"] as const)
    if (section[key]?.includes("\0") || Buffer.byteLength(section[key] ?? "") > 253)
      report.error([key], "invalid-value", "an identity has at most 253 bytes, and no zero byte");
  for (const [index, domain] of domains?.entries() ?? [])
    if (domain !== undefined && canonicalDomain(domain) === undefined)
      report.error(["domains", index], "invalid-value", `${quote(domain)} is not a domain name`);
  if (systemCaCertificates && "caCertificate" in section)
    report.keyError(["systemCaCertificates"], "conflicting-keys", 'give either this or "caCertificate"');
  else if (systemCaCertificates && !("domains" in section))
    report.keyError(
      ["systemCaCertificates"],
      "missing-key",
      'anyone can get such a certificate, so this needs "domains"',
    );
  else if (!systemCaCertificates && !("caCertificate" in section))
    report.warning([], "unchecked-server", "any server is trusted, and learns what it is sent", 'add "caCertificate"');
}
