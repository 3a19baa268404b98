/** 802.1X, by NetworkManager's names for wpa_supplicant's settings. */
import { quote } from "../../profile/wording.js";
import type { Draft } from "../draft.js";
import type { Job } from "../import/format.js";
import type { Setting } from "../import/setting.js";
import type { Lack } from "./lack.js";
import { certificateOf, noteMissing, passwordOf } from "./secrets.js";

export interface Eap {
  /** What asks for 802.1X. */
  at: Setting;
  one(key: string): Setting | undefined;
}

const METHODS = ["tls", "peap", "ttls"] as const;
const INNER_EAP = ["mschapv2", "gtc", "md5"] as const;
const INNER = { peap: INNER_EAP, ttls: [...INNER_EAP, "pap", "chap", "mschap"] } as const;
/** A smart card, a fingerprint, or a blob of wpa_supplicant's. */
const NO_FILE = /^(pkcs11:|hash:\/\/|blob:\/\/|probe:\/\/)/;
const SYSTEM_AUTHORITIES = /^\/etc\/(ssl|pki\/tls)\/certs\/?$/;

/** Also where an import would trust a server that the original does not. */
export function eapLack(eap: Eap): Lack | undefined {
  const { at, one } = eap;
  const [listed, folder, method] = [one("eap"), one("ca-path"), methodOf(eap)];
  if (!listed) return { at, feature: "802.1X without a method" };
  if (!method) return { at: listed, feature: `the EAP method ${quote(wordsOf(listed)[0]?.value ?? "")}` };
  const inner = one("phase2-auth") ?? one("phase2-autheap");
  if (method !== "tls" && inner && !innerOf(inner, method))
    return { at: inner, feature: `the inner method ${quote(inner.value)} in ${method}` };
  if (!one("identity")) return { at: listed, feature: "802.1X without an identity" };
  if (method === "tls" && !one("private-key")) return { at: listed, feature: "EAP-TLS without a key file" };
  const foreign = ["ca-cert", "client-cert", "private-key"].map(one).find((file) => NO_FILE.test(file?.value ?? ""));
  if (foreign) return { at: foreign, feature: "a certificate or a key that is not in a file" };
  if (one("ca-cert")) return undefined;
  const system = systemAuthoritiesOf(eap);
  if (folder && !system) return { at: folder, feature: "a folder of authorities" };
  if (system && domainsOf(eap).length === 0)
    return { at: system, feature: "trust in the host's authorities without a domain for the server" };
  return undefined;
}

/** A wired link stays without its authentication, since it works wherever the switch allows that. */
export function addWiredEap(draft: Draft, eap: Eap, job: Job): boolean {
  const lack = eapLack(eap);
  if (lack) job.notes.lacks(lack.at.place, lack.feature.replace(/^(?!802)/, "802.1X with "));
  else addEap(draft, eap, job);
  return !lack;
}

/** Only for one in which `eapLack` finds nothing. */
export function addEap(draft: Draft, eap: Eap, job: Job): void {
  const { at, one } = eap;
  const method = methodOf(eap);
  const listed = one("eap") ?? at;
  draft.merge(listed, { ieee8021x: { eap: method } });
  if (wordsOf(listed).length > 1)
    job.notes.differs(listed.place, `netkeel uses only ${method} of the methods in ${listed.name}`);
  draft.take(one("identity"), ({ value }) => ({ ieee8021x: { identity: value } }));
  if (method === "peap" || method === "ttls") addInnerMethod(draft, eap, method, job);
  else {
    one("anonymous-identity")?.lacks("With tls, netkeel sends the identity itself.");
    passOver(["password", "phase2-auth", "phase2-autheap"].map(one), "with tls", job);
  }
  addServerChecks(draft, eap, job);
  addKey(draft, eap, job);
}

/** wpa_supplicant's `phase2`, such as `auth=MSCHAPV2`, as `phase2-auth` or `phase2-autheap`. */
export function innerMethods(phase2: Setting | undefined, key: string): Setting | undefined {
  const isWrapped = ({ value }: Setting): boolean => /^(autheap=|eap-)/i.test(value);
  const own = wordsOf(phase2).filter((word) => isWrapped(word) === (key === "phase2-autheap"));
  return own[0]?.with(own.map(({ value }) => value.replace(/^(auth(eap)?=|eap-)/i, "")).join(" "));
}

function addInnerMethod(draft: Draft, { at, one }: Eap, method: "peap" | "ttls", { drafts, notes }: Job): void {
  const [plain, wrapped] = [one("phase2-auth"), one("phase2-autheap")];
  const inner = plain ?? wrapped;
  const phase2 = inner && innerOf(inner, method);
  draft.take(inner, () => ({ ieee8021x: { phase2 } }));
  if (!inner) notes.differs((one("eap") ?? at).place, "no inner method is named, so netkeel uses only MSCHAPv2");
  else if (plain && wrapped) wrapped.lacks();
  else if (wordsOf(inner).length > 1)
    notes.differs(inner.place, `netkeel uses only ${phase2} of the methods in ${inner.name}`);
  else if (wrapped && method === "ttls" && phase2 === "mschapv2")
    notes.differs(wrapped.place, "netkeel uses MSCHAPv2 in ttls without EAP around it, which the server must allow");
  draft.take(one("anonymous-identity"), ({ value }) => ({ ieee8021x: { anonymousIdentity: value } }));
  if (!one("password")) noteMissing(one("identity") ?? at, "the password for 802.1X", notes);
  draft.take(one("password"), (from) =>
    /^hash:[\da-f]{32}$/i.test(from.value)
      ? from.with("", `a hash in ${from.name}`).lacks("`netkeel up --ask` prompts for the password.")
      : { ieee8021x: { password: passwordOf(from, `${draft.name}.password`, drafts) } },
  );
}

function addServerChecks(draft: Draft, eap: Eap, job: Job): void {
  const [authority, folder, system] = [eap.one("ca-cert"), eap.one("ca-path"), systemAuthoritiesOf(eap)];
  draft.take(authority, (from) => ({ ieee8021x: { caCertificate: certificateOf(from, `${draft.name}-ca`, job) } }));
  const further = authority && (system ?? folder);
  if (further) job.notes.differs(further.place, `netkeel trusts only ${authority.name}, and not ${further.name} too`);
  else draft.take(system, () => ({ ieee8021x: { systemCaCertificates: true } }));
  const domains = domainsOf(eap);
  for (const from of domains) draft.merge(from, { ieee8021x: { domains: [from.value] } });
  for (const check of ["domain-match", "altsubject-matches", "domain-suffix-match", "subject-match"]) {
    const from = eap.one(check);
    if (!from) continue;
    if (domains[0]?.name !== from.name) from.lacks('"ieee8021x.domains" limits the names of the server.');
    else if (check !== "domain-suffix-match")
      job.notes.differs(from.place, `netkeel takes the DNS names in ${from.name}, and also accepts those below them`);
  }
}

function addKey(draft: Draft, { one }: Eap, job: Job): void {
  const [key, certificate, password] = ["private-key", "client-cert", "private-key-password"].map(one);
  if (!key) return void passOver([certificate, password], "without a private key", job);
  draft.merge(key, { ieee8021x: { privateKey: certificateOf(key, `${draft.name}-key`, job) } });
  // NetworkManager names a PKCS#12 file twice.
  if (certificate && certificate.value !== key.value)
    draft.merge(certificate, {
      ieee8021x: { clientCertificate: certificateOf(certificate, `${draft.name}-cert`, job) },
    });
  draft.take(password, (from) => ({
    ieee8021x: { privateKeyPassword: passwordOf(from, `${draft.name}-key.password`, job.drafts) },
  }));
}

function passOver(settings: readonly (Setting | undefined)[], reason: string, { notes }: Job): void {
  for (const one of settings) if (one) notes.ineffective(one.place, `${one.name} has no effect ${reason}`);
}

function wordsOf(setting: Setting | undefined): Setting[] {
  return setting?.split(/[;,\s]+/) ?? [];
}

function firstKnown<Name extends string>(setting: Setting | undefined, names: readonly Name[]): Name | undefined {
  return wordsOf(setting).flatMap(({ value }) => names.filter((name) => name === value.toLowerCase()))[0];
}

function methodOf({ one }: Eap): (typeof METHODS)[number] | undefined {
  return firstKnown(one("eap"), METHODS);
}

function innerOf(setting: Setting, method: "peap" | "ttls"): (typeof INNER.ttls)[number] | undefined {
  return firstKnown(setting, INNER[method]);
}

function systemAuthoritiesOf({ one }: Eap): Setting | undefined {
  const [flag, folder] = [one("system-ca-certs"), one("ca-path")];
  return flag?.boolean() ? flag : SYSTEM_AUTHORITIES.test(folder?.value ?? "") ? folder : undefined;
}

/** A server must pass all of the checks, while `domains` is one check. The narrowest is taken. */
function domainsOf({ one }: Eap): Setting[] {
  const alternatives = wordsOf(one("altsubject-matches")).filter(({ value }) => value.startsWith("DNS:"));
  const lists = [
    wordsOf(one("domain-match")),
    alternatives.map((name) => name.with(name.value.slice("DNS:".length))),
    wordsOf(one("domain-suffix-match")),
  ];
  return lists.find((list) => list.length > 0) ?? [];
}
