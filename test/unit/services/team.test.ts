import { expect, test } from "vitest";
import { teamdItem } from "../../../src/desired/helpers/team.js";
import { teamdConfig } from "../../../src/services/team/config.js";

function configOf(name, team) {
  const { implied, values } = teamdItem(name, "p", team, undefined);
  return JSON.parse(teamdConfig(name, { ...implied, ...values }, {}));
}

test("what a profile leaves out is left to teamd, and a name stays data", () => {
  expect(configOf('a"},', {})).toEqual({
    device: 'a"},',
    runner: { name: "roundrobin" },
    link_watch: { name: "ethtool" },
    ports: {},
  });
});

test("false and zero reach teamd, and times do in milliseconds", () => {
  const linkWatch = { kind: "nsna_ping", target: "2001:DB8::0:1", interval: "2s", missedMax: 0 };
  expect(configOf("team0", { runner: "lacp", lacpRate: "slow", lacpActive: false, linkWatch })).toMatchObject({
    runner: { fast_rate: false, active: false },
    link_watch: { name: "nsna_ping", target_host: "2001:db8::1", interval: 2000, missed_max: 0 },
  });
});
