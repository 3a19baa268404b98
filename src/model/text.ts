// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters to be made harmless
const UNPRINTABLE = /[\u0000-\u001f\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

/** Spells out control characters, so that a name cannot forge a log line or steer a terminal. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export function counted(count: number, singular: string, plural = `${singular}s`): string {
  // toLocaleString would load ICU data, which costs more than a small apply.
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${count === 1 ? singular : plural}`;
}

/** Takes user, password and query out of every URL in the text, and those of `url` wherever else they stand. */
export function withoutCredentials(text: string, url = ""): string {
  const [, userInfo = "", query = ""] = /^https?:\/\/(?:(.*)@)?[^?]*(?:\?(.*))?/s.exec(url) ?? [];
  const secrets = [userInfo, userInfo.slice(userInfo.indexOf(":") + 1), query].flatMap((secret) => [
    secret,
    percentDecoded(secret),
  ]);
  const bare = text.replace(/(?<=:\/\/)\S*@/g, "").replace(/(?<=:\/\/\S*)\?[^\s']*/g, "");
  return secrets.filter((secret) => secret.length > 3).reduce((rest, secret) => rest.replaceAll(secret, "***"), bare);
}

function percentDecoded(text: string): string {
  return text.replace(/%([0-9a-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
}

const SECRET_TEXT =
  /(?<=(?:"value|"privateKey|"presharedKey|[Pp]assword|[Pp]assphrase|"psk|"cak|"secret|\.stable_secret|\.tcp_fastopen_key)"\s{0,40}:\s{0,40}")(?!0x[0-9a-fA-F]{1,8}")(?:[^"\\\n]|\\.)+|(?<=(?:[Pp]assword|"psk)"\s{0,40}:\s{0,40})\d+|(?<!"publicKey"\s{0,40}:\s{0,40}"[\w+/]{0,60})(?:[A-Za-z0-9+/]{20,}=|(?<![\w+/])[A-Za-z0-9+/]{43}(?![\w+/]))/g;

/** Stars out whatever stands where a secret does, or looks like a key. The length stays. */
export function withoutSecrets(text: string): string {
  return text.replace(SECRET_TEXT, (secret) => "*".repeat(secret.length));
}
