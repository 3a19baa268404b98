const DOMAIN = /^(?=.{1,253}$)[a-z0-9_][a-z0-9_-]{0,62}(\.[a-z0-9_][a-z0-9_-]{0,62})*$/;
const HOSTNAME = /^(?=.{1,64}$)[a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?(\.[a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?)*$/i;

/** Lower case, without a final dot. Undefined if it holds anything that a file or a shell could take for syntax. */
export function canonicalDomain(text: string): string | undefined {
  const name = /^[\x21-\x7e]+$/.test(text) ? text.toLowerCase().replace(/\.$/, "") : "";
  return DOMAIN.test(name) ? name : undefined;
}

export function isHostname(text: string): boolean {
  return HOSTNAME.test(text);
}

/** What a host is called before anyone has named it. */
export function isPlaceholderName(hostname: string): boolean {
  return /^(|\(none\)|localhost6?(\.localdomain6?)?)$/.test(hostname);
}
