import type { ProfileDocument } from "../../profile/generated/profile.js";

export const HELPER_NAMES = ["supplicant", "ppp", "ovs", "team", "slb", "firewall"] as const;

export type HelperName = (typeof HELPER_NAMES)[number];

const IS_NEEDED: Record<HelperName, (document: ProfileDocument) => unknown> = {
  supplicant: ({ wifi, ieee8021x, macsec }) => wifi ?? ieee8021x ?? macsec,
  ppp: ({ pppoe }) => pppoe,
  ovs: ({ link }) => link?.kind === "ovs",
  team: ({ link, teamPort }) => teamPort ?? link?.kind === "team",
  slb: ({ bond }) => bond?.mode === "balance-slb",
  firewall: ({ firewall }) => firewall,
};

export function helpersOf(document: ProfileDocument): HelperName[] {
  return HELPER_NAMES.filter((name) => IS_NEEDED[name](document));
}
