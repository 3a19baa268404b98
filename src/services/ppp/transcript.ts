/** How far one run of pppd has come, by what it has printed. */
import { canonicalAddress, isRemoteUnicast } from "../../model/ip.js";
import type { PppEnds, PppSession } from "../../model/items/helpers/ppp.js";
import { printable } from "../../model/text.js";
import { MARKS } from "./options.js";

export interface Transcript extends Pick<PppSession, "ipv4" | "ipv6"> {
  /** The peer has said no to the user name and password. */
  isRefused?: true;
  /** The first thing that went wrong. */
  trouble?: string;
}

const LONGEST_TROUBLE = 200;
const ADDRESS = /^(local|remote|primary|secondary) +(IP|LL|DNS) address (\S+)$/;
const REFUSAL = /^(PAP|CHAP) authentication failed$/;
const END = /^(Connection terminated\.|Modem hangup|Terminating on signal|LCP terminated by peer)/;
const TROUBLES: readonly (readonly [RegExp, string?])[] = [
  [/^Timeout waiting for PADO/, "no access concentrator has made an offer"],
  [/^No response to \d+ echo-requests/, "the peer has stopped answering"],
  [/^(Couldn't open the \/dev\/ppp|Failed to create PPPoE|Timeout waiting for PADS|PADS: \S+-Error)/],
  [/^(No response to PAP|LCP terminated by peer|\w+: timeout sending|Could not determine local|Modem hangup)/],
];

/** `earlier` is what was known of this run before. It counts where the log has lost its beginning. */
export function readTranscript(log: string, earlier: Transcript = {}): Transcript {
  let state = { ...earlier };
  let listed: Record<string, string | undefined> = {};
  // The last line may be half written.
  for (const line of log.split("\n").slice(0, -1)) {
    const [, side, protocol, address = ""] = ADDRESS.exec(line) ?? [];
    if (side) listed[`${side} ${protocol}`] = canonicalAddress(address);
    // During discovery pppd prints what any neighbour sends, line ends and all. Both of these come after that.
    if (line.startsWith("Connect: ")) [state, listed] = [{}, {}];
    else if (line.startsWith("Unable to complete PPPoE Discovery")) state = { trouble: state.trouble };
    else if (line.includes(MARKS.up)) state.ipv4 = ipv4Of(listed);
    else if (line.includes(MARKS.down)) [state.ipv4, listed] = [undefined, {}];
    else if (side === "remote" && protocol === "LL") state.ipv6 = endsOf(listed, "LL");
    else if (line.startsWith("IPV6CP terminated by peer")) state.ipv6 = undefined;
    else if (REFUSAL.test(line)) state = { isRefused: true, trouble: line };
    else if (END.test(line)) [state.ipv4, state.ipv6] = [undefined, undefined];
    state.trouble ??= troubleIn(line);
  }
  return state;
}

function endsOf(listed: Record<string, string | undefined>, protocol: "IP" | "LL"): PppEnds | undefined {
  const [address, peer] = [listed[`local ${protocol}`], listed[`remote ${protocol}`]];
  return address && peer ? { address, peer } : undefined;
}

function ipv4Of(listed: Record<string, string | undefined>): PppSession["ipv4"] {
  const ends = endsOf(listed, "IP");
  const servers = [listed["primary DNS"], listed["secondary DNS"]].flatMap((server) => server ?? []);
  return ends && { ...ends, servers: servers.filter(isRemoteUnicast) };
}

function troubleIn(line: string): string | undefined {
  const known = TROUBLES.find(([pattern]) => pattern.test(line));
  return known && (known[1] ?? printable(line).slice(0, LONGEST_TROUBLE));
}
