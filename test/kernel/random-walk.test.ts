import fc from "fast-check";
import { expect, test } from "vitest";
import { eventually, newNamespace } from "../support/index.js";
import { outputOf } from "../support/processes.js";
import { expectFaithfulExport } from "./exported.js";
import { observe } from "./walk/observe.js";
import { BLOCKABLE_RULE, worlds } from "./walk/worlds.js";

// WALK_SEEDS=100-199 runs a longer campaign.
const [firstSeed, lastSeed = firstSeed] = (process.env.WALK_SEEDS ?? "1-2").split("-").map(Number);
const SEEDS = Array.from({ length: lastSeed - firstSeed + 1 }, (_, index) => firstSeed + index);
const STEPS = 20;
const EXPORTS = 6;
const KINDS = ["addresses", "routes", "rules"];

/** Other programs' doings, most of them on links that netkeel manages and beside its objects. */
const PLANTINGS = [
  "address add 172.16.0.1/24 dev p0",
  "address add 10.0.0.77/24 dev p0",
  "address add 10.1.0.77/24 dev p1",
  "address add 2001:db8:aa::1/64 dev p1 nodad",
  "route add 172.20.0.0/16 dev p1 proto static",
  "route add 172.21.0.0/16 dev p0",
  "route add 10.100.0.0/16 dev p0 metric 55 proto bgp",
  "route add blackhole default table 100 metric 999 proto static",
  "-6 route add 2001:db8:f1::/48 dev p1 metric 55 proto bird",
  "rule add priority 100 from 10.0.0.0/8 fwmark 9 table 100",
  "rule add priority 110 fwmark 7 table 102",
  "-6 rule add priority 100 from 2001:db8::/32 to 2001:db8:aa::/48 table 100",
];

const moves = fc.record({
  world: worlds,
  plantings: fc.subarray(PLANTINGS, { maxLength: 4 }),
  drift: fc.array(fc.nat(), { maxLength: 3 }),
  restarts: fc.integer({ min: 0, max: 5 }).map((number) => number === 0),
});

test.each(SEEDS)("apply leaves exactly the declared and the foreign objects, seed %i", (seed) =>
  walk(seed, async (host) => ({
    pause() {},
    converge: () => outputOf("apply", host.netkeel("apply", host.profiles.path)),
    patienceMs: 0,
    log: () => "",
  })),
);

test.each(SEEDS)("the daemon leaves exactly the declared and the foreign objects, seed %i", (seed) =>
  walk(seed + 1_000_000, async (host) => {
    let daemon = await host.startDaemon();
    return {
      pause: () => daemon.signal("SIGSTOP"),
      async converge({ restarts, removesFiles }) {
        if (restarts) {
          await daemon.stop("SIGKILL");
          daemon = await host.startDaemon();
        }
        daemon.signal("SIGCONT");
        // This spares the second for which a vanished file lingers.
        if (removesFiles) daemon.signal("SIGHUP");
      },
      patienceMs: 10_000,
      log: () => daemon.stderr.slice(-3000),
    };
  }),
);

test.each(SEEDS)("the export of each state plans nothing, and builds the same network, seed %i", async (seed) => {
  const host = await hostWithCables();
  for (const [step, { world, plantings }] of fc.sample(moves, { seed, numRuns: EXPORTS, unbiased: true }).entries()) {
    attempt(host, plantings);
    host.sh(`rm -f ${host.profiles.path}/*`);
    for (const [name, content] of Object.entries(world.files)) host.profiles.write(`${name}.json`, content);
    outputOf("apply", host.netkeel("apply", host.profiles.path));
    // Every other time, it is all somebody else's work.
    await expectFaithfulExport(host, step % 2 === 0 ? [] : ["--state-dir", "/run/elsewhere"]);
  }
});

async function hostWithCables() {
  const host = await newNamespace();
  for (const name of ["p0", "p1"]) {
    host.sh(
      `ip link add name ${name} type veth peer name ${name}far; ip link set ${name} up; ip link set ${name}far up`,
    );
  }
  return host;
}

async function walk(seed, startDriver) {
  const host = await hostWithCables();
  const pristine = observe(host);
  const driver = await startDriver(host);
  let world = { files: {}, links: {}, addresses: [], routes: [], rules: [], blocks: false };
  const foreign = Object.fromEntries(KINDS.map((kind) => [kind, [...pristine[kind]]]));

  const settle = async (label, options) => {
    await driver.converge(options);
    const context = () => `${label}\n${JSON.stringify(world.files)}\n${driver.log()}`;
    await eventually(() => {
      expectState(observe(host), world, foreign, pristine, context());
      const plan = host.netkeel("plan", "--json", host.profiles.path);
      expect(JSON.parse(plan.stdout).steps, context()).toEqual([]);
    }, driver.patienceMs);
  };

  for (const [step, move] of fc.sample(moves, { seed, numRuns: STEPS, unbiased: true }).entries()) {
    driver.pause();
    const before = observe(host);
    attempt(host, move.plantings);
    const planted = observe(host);
    for (const kind of KINDS) foreign[kind].push(...planted[kind].filter((line) => !before[kind].includes(line)));
    const gone = Object.keys(world.files).filter((name) => !move.world.files[name]);
    for (const name of gone) host.profiles.remove(`${name}.json`);
    world = move.world;
    for (const [name, content] of Object.entries(world.files)) host.profiles.write(`${name}.json`, content);
    await settle(`step ${step}`, { restarts: move.restarts, removesFiles: gone.length > 0 });

    driver.pause();
    const possible = driftCommands(world);
    const drift = possible.length === 0 ? [] : move.drift.map((pick) => possible[pick % possible.length]);
    attempt(host, drift);
    // The drift itself may have cost other programs something.
    const drifted = observe(host);
    for (const kind of ["addresses", "routes"])
      foreign[kind] = foreign[kind].filter((line) => drifted[kind].includes(line));
    await settle(`step ${step}, after ${drift.join("; ")}`, {});
  }
}

function attempt(host, commands) {
  host.sh(commands.map((command) => `ip ${command} 2>/dev/null || true`).join("\n"));
}

function driftCommands({ links, addresses, routes, rules, blocks }) {
  const onLinks = Object.entries(links).flatMap(([name, { controller, mtu, up }]) => [
    !name.startsWith("p") && `link del dev ${name}`,
    up && `link set dev ${name} down`,
    mtu && `link set dev ${name} mtu 1200`,
    controller && `link set dev ${name} nomaster`,
  ]);
  const onRoutes = routes.flatMap((line) => {
    const [family, to, table, metric] = line.split(" ");
    const place = `${to} table ${table} metric ${metric}`;
    return [`-${family} route del ${place}`, family === "4" && `route replace prohibit ${place}`];
  });
  return [
    ...onLinks,
    ...onRoutes,
    ...addresses.map((line) => `address del ${line.split(" ")[1]} dev ${line.split(" ")[0]}`),
    ...rules.map((line) => `-${line[0]} rule del priority ${line.split(" ")[1]} protocol 107`),
    blocks && "rule add priority 32767 table default protocol kernel",
  ].filter(Boolean);
}

function expectState(found, world, foreign, pristine, context) {
  for (const kind of KINDS) {
    const expected = [...world[kind], ...foreign[kind]].filter((line) => !(world.blocks && line === BLOCKABLE_RULE));
    expect(found[kind], context).toEqual(expected.sort());
  }
  expect(Object.keys(found.links).sort(), context).toEqual(Object.keys({ ...pristine.links, ...world.links }).sort());
  for (const [name, link] of Object.entries(found.links)) {
    const declared = Object.entries(world.links[name] ?? {}).filter(([, value]) => value !== undefined);
    // What is not declared is as it was before netkeel came, or as on a new link.
    const fresh = name.startsWith("br") ? { snooping: true } : { mtu: 1500 };
    const { cost: _, ...initial } = pristine.links[name] ?? fresh;
    const expected = { ...initial, controller: undefined, ...Object.fromEntries(declared) };
    expect(link, `${name}, ${context}`).toMatchObject(expected);
  }
}
