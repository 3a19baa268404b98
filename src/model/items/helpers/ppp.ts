import type { Field, ItemTraits } from "../item.js";

/** The values of a `pppd` item, whose id is the name of the link that it makes. "" is none. */
export type Dial = {
  parent: string;
  user: string;
  password: string;
  /** "pap", "chap", or both with a space between them. */
  authentication: string;
  service: string;
  accessConcentrator: string;
  /** The most that is asked for. */
  mtu: number;
  ipv6: boolean;
  /** In microseconds. */
  echoInterval: number;
  echoFailures: number;
};

/** pppd cuts off the rest of a name or password without a word. */
export const MOST_PPP_TEXT_BYTES = 255;

const UNITS: Readonly<Record<string, Field["unit"]>> = { parent: "link", password: "secret", echoInterval: "time" };

export const PPP_TRAITS = {
  pppd: {
    subject: ({ id }) => `pppd for ${id}`,
    servedLink: (id) => id,
    isSelfEvident: true,
    // pppd reads its options once.
    fieldOf: (key) => ({ unit: UNITS[key], fixed: true }),
  },
} satisfies Record<string, ItemTraits>;

/** What a session has been given. Each part is there while its protocol is open. */
export interface PppSession {
  ipv4?: PppEnds & { servers: string[] };
  /** Link-local addresses. */
  ipv6?: PppEnds;
  mtu?: number;
}

export interface PppEnds {
  address: string;
  peer: string;
}
