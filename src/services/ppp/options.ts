/** What pppd is told. */
import type { Dial } from "../../model/items/helpers/ppp.js";

/** Its name since 2.4.9. The older `rp-pppoe.so` is gone from 2.5. */
export const PLUGIN = "pppoe.so";

/**
 * Scripts that cannot exist. pppd logs their names as it fails to run them, which marks the end of its list of
 * addresses, and is all that it says when IPCP closes. A real script would not run from a `noexec` /run.
 */
export const MARKS = { up: "/dev/null/netkeel-ipv4-is-up", down: "/dev/null/netkeel-ipv4-is-down" } as const;

const SECOND = 1_000_000;

/** Each run dials once, and leaves the routes and name servers to the planner. */
const ALWAYS = [
  ...["nodetach", "logfd 1", "nopersist", "idle 0", "maxconnect 0"],
  ...["noauth", "refuse-eap", "hide-password", "noccp"],
  ...["noipdefault", "nodefaultroute", "noproxyarp", "usepeerdns"],
  `ip-up-script ${MARKS.up}`,
  `ip-down-script ${MARKS.down}`,
];

export function optionsFile(linkName: string, dial: Dial): string {
  const methods = dial.authentication.split(" ");
  const texts = {
    ifname: linkName,
    user: dial.user,
    password: dial.password,
    "pppoe-service": dial.service,
    "pppoe-ac": dial.accessConcentrator,
  };
  const lines = [
    asWord(`nic-${dial.parent}`),
    ...ALWAYS,
    ...Object.entries(texts).flatMap(([option, text]) => (text === "" ? [] : `${option} ${asWord(text)}`)),
    ...(methods.includes("pap") ? [] : ["refuse-pap"]),
    ...(methods.includes("chap") ? [] : ["refuse-chap", "refuse-mschap", "refuse-mschap-v2"]),
    ...(dial.ipv6 ? ["+ipv6", "ipv6cp-accept-local"] : ["noipv6"]),
    `mtu ${dial.mtu}`,
    `mru ${dial.mtu}`,
    `lcp-echo-interval ${dial.echoInterval / SECOND}`,
    `lcp-echo-failure ${dial.echoFailures}`,
  ];
  return `${lines.join("\n")}\n`;
}

/** Every byte that could mean something to pppd is written in octal. */
function asWord(text: string): string {
  return Buffer.from(text)
    .toString("latin1")
    .replace(/[^\w@.-]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`);
}
