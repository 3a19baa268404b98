import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { eventually } from "../support/index.js";
import { AT_LENGTH, dice, sized, tell } from "./campaign.js";
import { momentsOf, signalledAt } from "./moments.js";
import { lookOf, newWorld, STATE_NAMES } from "./world.js";

const REFUSED = [{ routes: [{ to: "10.200.0.0/16", via: "198.18.0.1", dev: "eth0" }] }];
const ON_TRIAL = ["--confirm-within", "1h"];
const hasTrial = (host) => host.run(["sh", "-c", "ls /var/lib/netkeel/source-*/trial.json"]).status === 0;

/** `prepare` starts in one state, with another in mind, and gives the command to kill. `recover` must lead back. */
const VICTIMS = [
  {
    name: "an apply",
    kills: sized(2, 80),
    prepare({ want, applying }, to) {
      want(to);
      return applying;
    },
  },
  {
    name: "an apply that the kernel refuses, and its undoing",
    kills: sized(0, 40),
    prepare({ want, applying }, to) {
      want(to, REFUSED);
      return applying;
    },
  },
  {
    name: "a rollback",
    kills: sized(1, 40),
    prepare({ goTo }, to) {
      goTo(to);
      return ["rollback"];
    },
  },
  {
    name: "an apply on trial",
    kills: sized(1, 20),
    prepare({ want, applying }, to) {
      want(to);
      return [...applying, ...ON_TRIAL];
    },
    // The guard undoes a change that is half made. One that is whole awaits a word.
    async recover({ host }) {
      if (host.run(["sh", "-c", `grep '"isSettled":true' /var/lib/netkeel/source-*/trial.json`]).status === 0)
        host.netkeel("rollback");
      await eventually(() => expect(hasTrial(host)).toBe(false));
    },
  },
  {
    name: "the rollback of a trial",
    kills: sized(0, 20),
    prepare({ host, want, applying }, to) {
      want(to);
      host.netkeel(...applying, ...ON_TRIAL);
      return ["rollback"];
    },
    recover: ({ host }) => hasTrial(host) && host.netkeel("rollback"),
  },
];

test.each(VICTIMS.filter(({ kills }) => kills > 0).map((victim) => [victim.name, victim]))(
  "SIGKILL in %s leaves nothing that the next netkeel cannot set right",
  async (_, victim) => {
    const world = await newWorld();
    const { host, looks, goTo, expectAt } = world;
    const { pick } = dice(victim.name);
    const rehearsed = new Map();
    const tally = { killed: 0, halfWay: 0, inFiles: 0 };
    const others = (name) => STATE_NAMES.filter((other) => other !== name);
    let from = "one";
    goTo(from);
    for (let round = 0; tally.killed < victim.kills && round < 2 * victim.kills + 3; round++) {
      const to = pick(others(from));
      if (!rehearsed.has(from + to)) {
        rehearsed.set(from + to, momentsOf(host, victim.prepare(world, to)));
        await victim.recover?.(world);
        goTo(from);
      }
      const changes = rehearsed.get(from + to).filter(({ isChange }) => isChange);
      const sends = changes.filter(({ call }) => call === "sendto");
      // The first kill leaves nothing to chance, since a brief run has no other.
      const moment = round === 0 ? sends[sends.length >> 1] : pick(changes);
      const story = `round ${round}, ${from} to ${to}, killed at ${moment.call} ${moment.count}`;
      if (host.run(signalledAt(host, moment, "KILL", victim.prepare(world, to))).status === 137) {
        const look = lookOf(host);
        tally.killed++;
        if (![from, to].some((name) => isDeepStrictEqual(look, looks[name]))) tally.halfWay++;
        if (moment.call !== "sendto") tally.inFiles++;
      }
      if (victim.recover) {
        await victim.recover(world);
        expectAt(from, story);
      }
      from = pick(STATE_NAMES);
      expect(goTo(from, story).stderr, story).toBe("");
      expectAt(from, `${story}, then to ${from}`);
    }
    goTo("empty");
    expectAt("empty");
    expect(tally.killed).toBe(victim.kills);
    if (victim.kills > 1) expect(tally.halfWay).toBeGreaterThan(0);
    tell({ victim: victim.name, ...tally });
  },
);

test.runIf(AT_LENGTH)("a daemon that is killed as it starts finishes the work at its next start", async () => {
  const { host, want, goTo, applying, expectAt } = await newWorld();
  const { pick } = dice("daemon");
  const running = ["--allow-empty", host.profiles.path];
  goTo("one");
  want("other");
  // A daemon has no end to rehearse to, and makes at least the sends of an apply.
  const moments = momentsOf(host, applying).filter(({ call }) => call === "sendto");
  for (let round = 0; round < 20; round++) {
    goTo("one");
    want("other");
    const [moment, next] = [pick(moments.slice(0, -10)), pick(STATE_NAMES)];
    expect(host.run(signalledAt(host, moment, "KILL", ["run", ...running])).status).toBe(137);
    want(next);
    const daemon = await host.startDaemon(...running);
    expectAt(next, `killed at send ${moment.count}, then to ${next}`);
    await daemon.stop();
  }
  goTo("empty");
  expectAt("empty");
});

const SHARED = { link: { name: "eth2" }, addresses: ["100.64.0.1/24"], shared: true, dns: { servers: ["192.0.2.53"] } };
const ADDRESSED = { link: { name: "eth3" }, addresses: ["100.65.0.1/24"] };

/** `isRisky` picks the moments for a brief run; at length each one is tried. */
test.each([
  ["adding DNS and sharing", [], [SHARED], ({ line }) => line.includes('"/etc/resolv.conf")')],
  ["removing DNS and sharing", [SHARED], [], ({ line }) => line.includes("/nat-")],
  ["removing the last address under a foreign route", [ADDRESSED], [], ({ line }) => line.includes("RTM_NEWROUTE")],
])(
  "a kill at any change of %s leaves no file, process or table, and loses no route",
  async (name, from, to, isRisky) => {
    const { host, want, goTo, applying, expectAt } = await newWorld();
    const prepare = () => {
      want("empty", from);
      expect(host.netkeel(...applying).status).toBe(0);
      want("empty", to);
    };
    prepare();
    const changes = momentsOf(host, applying).filter(({ isChange }) => isChange);
    const moments = sized(changes.filter(isRisky).slice(-1), changes);
    goTo("empty");
    for (const moment of moments) {
      prepare();
      host.run(signalledAt(host, moment, "KILL", applying));
      goTo("empty", moment.line);
      expectAt("empty", moment.line);
      expect(host.sh("nft list tables; ss -Hlun"), moment.line).toBe("");
    }
    expect(moments.length).toBeGreaterThan(0);
    tell({ name, killed: moments.length });
  },
);
