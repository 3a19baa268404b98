const OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
const IPV4_PREFIX = new RegExp(`^${OCTET}(?:\\.${OCTET}){3}(?:/(?:3[0-2]|[12]?\\d))?$`);
const DOT = 0x2e;
const SLASH = 0x2f;
const ZERO = 0x30;

/** Whether the text is an IPv4 address, or a prefix without host bits. Unlike `parsePrefix`, it allocates nothing. */
export function isIpv4Network(text: string): boolean {
  if (!IPV4_PREFIX.test(text)) return false;
  let address = 0;
  let number = 0;
  let hasLength = false;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === DOT || code === SLASH) {
      address = (address << 8) | number;
      number = 0;
      hasLength = code === SLASH;
    } else {
      number = number * 10 + code - ZERO;
    }
  }
  return !hasLength || number === 32 || address << number === 0;
}
