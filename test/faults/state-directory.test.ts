import { expect, test } from "vitest";
import { link, withSettings } from "../kernel/helpers.js";
import { eventually } from "../support/index.js";
import { AT_LENGTH, dice, sized, tell } from "./campaign.js";
import { lookOf, newWorld } from "./world.js";

const STATE = "/var/lib/netkeel";
const PAGE = 4096;

const fill = (host, freePages = 0) =>
  host.sh(`cat /dev/zero > /var/lib/filler 2>/dev/null || truncate --size=-${freePages * PAGE} /var/lib/filler`);

/** How to spoil the directory, and how to mend it. */
const OUTAGES = {
  full: [fill, (host) => host.sh("rm /var/lib/filler")],
  "read-only": [(host) => host.sh("mount -o remount,ro /var/lib"), (host) => host.sh("mount -o remount,rw /var/lib")],
};

async function onSmallDisk() {
  const world = await newWorld();
  world.host.sh("mount -o remount,size=2m /var/lib");
  return world;
}

test.each(Object.keys(OUTAGES))("a %s directory stops apply before the first change", async (outage) => {
  const { host, want, goTo, applying, expectAt } = await onSmallDisk();
  const [spoil, mend] = OUTAGES[outage];
  for (const [from, to] of sized(
    [["empty", "one"]],
    [
      ["empty", "one"],
      ["one", "other"],
    ],
  )) {
    spoil(host);
    want(to);
    expect(host.netkeel(...applying)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`Cannot write ${STATE}`),
    });
    expectAt(from);
    mend(host);
    goTo(to);
    expectAt(to);
  }
});

test.runIf(AT_LENGTH)("a disk that fills up in the middle leaves the old state or the new", async () => {
  const { host, want, goTo, applying, expectAt } = await onSmallDisk();
  const statuses = [];
  for (const freePages of [1, 2, 3, 4, 8, 16]) {
    for (const [from, to] of [
      ["empty", "one"],
      ["one", "other"],
    ]) {
      goTo(from);
      fill(host, freePages);
      want(to);
      const { status } = host.netkeel(...applying);
      statuses.push(status);
      expectAt(status === 0 ? to : from, `${freePages} pages free, ${from} to ${to}, status ${status}`);
      host.sh("rm /var/lib/filler");
      goTo("empty");
      expectAt("empty", `${freePages} pages free, ${from} to ${to}, and back`);
    }
  }
  tell({ statuses: statuses.join("") });
});

test.each(sized(["read-only"], Object.keys(OUTAGES)))(
  "with a %s directory the daemon repairs, and takes a change once it can",
  async (outage) => {
    const { host, want, goTo, expectAt } = await onSmallDisk();
    const [spoil, mend] = OUTAGES[outage];
    want("one");
    const daemon = await host.startDaemon(host.profiles.path, ...withSettings(host, { recheckInterval: "1s" }));
    spoil(host);
    host.sh("ip link del br0; ip route del default; echo nameserver 192.0.2.66 >> /etc/resolv.conf");
    await eventually(() => expectAt("one"));
    want("other");
    await eventually(() => expect(daemon.stderr).toContain("cannot be recorded"));
    await eventually(() => expectAt("one"));
    mend(host);
    await eventually(() => expectAt("other"));
    await daemon.stop("SIGKILL");
    goTo("empty");
    expectAt("empty");
  },
);

test("a full run directory does not stop apply", async () => {
  const { host, want, applying, expectAt } = await newWorld();
  const runDir = host.files.folder("run").path;
  host.sh(`mount -t tmpfs -o size=4k tmpfs ${runDir}; echo > ${runDir}/filler`);
  want("one");
  expect(host.netkeel(...applying, "--run-dir", runDir)).toMatchObject({ status: 0, stderr: "" });
  expectAt("one");
});

test("a truncated ledger is reported and nothing is touched; the links that it named count as foreign, and stay", async () => {
  const { host, goTo, expectAt } = await newWorld();
  const { below } = dice("truncation");
  goTo("one");
  for (let round = 0; round < sized(1, 10); round++) {
    host.sh(`truncate --size=${round === 1 ? 0 : below(1000)} ${STATE}/ledger-*`);
    expect(goTo("one").stderr).toContain("is damaged");
    expectAt("one");
  }
  goTo("empty");
  expect([
    link(host, "br0").ifname,
    host.sh("ip route show table all proto 107"),
    host.sh("ip route show proto bgp"),
  ]).toEqual(["br0", "", expect.stringContaining("172.16.0.0/16")]);
});

test.each([
  ["namespace", "true"],
  ["boot", "mv ledger-* ledger-00000000-0000-0000-0000-000000000000-$NAMESPACE.json"],
])("a ledger of another %s claims nothing, though the names and indexes agree", async (_, disguise) => {
  const [there, here] = [await newWorld(), await newWorld()];
  there.goTo("one");
  const { ifindex } = link(there.host, "br0");
  here.host.sh(`ip link add br0 index ${ifindex} type bridge; ip address add 192.0.2.1/24 dev eth0`);
  const before = lookOf(here.host);
  here.goTo("empty");
  const NAMESPACE = /(\d+)\.json/.exec(here.host.sh(`ls ${STATE}/ledger-*; rm ${STATE}/ledger-*`))[1];
  const copy = here.host.files.folder("copy").path;
  there.host.sh(`cp ${STATE}/ledger-* ${copy}`);
  here.host.sh(`cd ${copy}; ${disguise}; cp * ${STATE}`, { env: { NAMESPACE } });
  here.goTo("empty");
  expect(lookOf(here.host)).toEqual(before);
});

test.each(sized(["ledger-*"], ["ledger-*", "source-*/last-good", "resolv-conf/*"]))(
  "%s in a newer format stops apply and the daemon, and is kept",
  async (name) => {
    const { host, want, goTo, expectAt } = await newWorld();
    goTo("one");
    const newer = host.sh(`cd ${STATE}; sed -i '1s/"format":1/"format":2/' ${name}; cat ${name}`);
    want("other");
    for (const command of ["apply", "run"])
      expect(host.netkeel(command, host.profiles.path)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining("from a newer netkeel"),
      });
    expectAt("one");
    expect(host.sh(`cat ${STATE}/${name}`)).toBe(newer);
  },
);

test("with every file but the ledger and the original resolv.conf damaged, each state is still reached", async () => {
  const { host, goTo, expectAt } = await newWorld();
  const damages = [
    "truncate --size=20",
    "truncate --size=0",
    `sed -i '1s/.*/{"format":1}/'`,
    "sed -i '1s/\\[/[null,/g'",
  ];
  goTo("one");
  for (const damage of sized(damages.slice(-1), damages)) {
    for (const name of sized(["other"], ["other", "one"])) {
      host.sh(`cd ${STATE}; ${damage} history.json source-*/*`);
      expect(host.netkeel("rollback").stderr, damage).not.toContain("fault in netkeel");
      goTo(name, damage);
      expectAt(name, damage);
    }
  }
  goTo("empty");
  expectAt("empty");
});
