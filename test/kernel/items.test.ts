import { describe, expect, test } from "vitest";
import { Repository } from "../support/git.js";
import { eventually, NETKEEL, newFolder, profile, run, traceWrites } from "../support/index.js";
import { apply, declare, hostWith, withSettings } from "./helpers.js";
import { SAMPLES } from "./item-samples.js";

const REFUSED = { routes: [{ to: "10.9.0.0/16", via: "203.0.113.1" }] };

function stepsBetween(before, after) {
  const repository = new Repository(newFolder());
  repository.commit({ "net/item.json": profile(before) });
  repository.folder.write("net/item.json", profile(after));
  const argv = [...NETKEEL, "plan", "net", "--against", "HEAD", "--json"];
  return JSON.parse(run(argv, { cwd: repository.folder.path }).stdout).steps;
}

test("plan --against shows that a key has changed, and not the key", () => {
  const [before, after] = [1, 2].map((byte) => ({
    link: { name: "wg0", kind: "wireguard" },
    wireguard: { privateKey: { value: Buffer.alloc(32, byte).toString("base64") } },
  }));
  expect(stepsBetween(before, after).map(({ summary }) => summary)).toEqual([
    "wireguard on wg0: privateKey from the profile -> privateKey from the profile",
  ]);
});

describe.each(SAMPLES)(
  "$type, sample %#",
  ({ type, setUp = "", declared, look, shown, byHand, theirs = "", drifts, isSilent }) => {
    const shows = (host, form) => expect(host.sh(look)).toMatch(RegExp(shown(form), "s"));
    async function prepared(script = "") {
      const host = await hostWith();
      host.sh(`ip link add eth0 up numrxqueues 4 type veth peer name far numtxqueues 4; ip link set far up
      ip address add 192.0.2.2/24 dev eth0\n${setUp}\n${script}`);
      return host;
    }

    test("is set, written only once, changed, and removed, beside another program's", async () => {
      const host = await prepared(theirs);
      const before = host.sh(look);
      apply(host, { item: declared(1) });
      shows(host, 1);
      const again = traceWrites(host, "apply", "--json", host.profiles.path);
      expect([JSON.parse(again.stdout).steps, again.writes]).toEqual([[], []]);
      expect(apply(host, { item: declared(2) }).steps.map((step) => step.type)).toContain(type);
      shows(host, 2);
      apply(host, { item: undefined });
      expect(host.sh(look)).toBe(before);
    });

    test("comes back after a refused change, and by rollback", async () => {
      const host = await prepared(theirs);
      const states = [host.sh(look)];
      const refuse = (item) => {
        declare(host, { item, refused: REFUSED });
        const { stdout } = host.netkeel("apply", "--json", host.profiles.path);
        expect(JSON.parse(stdout)).toMatchObject({ rolledBack: true, failures: [{ profile: "refused" }] });
        expect(host.sh(look)).toBe(states.at(-1));
      };
      refuse(declared(1));
      apply(host, { item: declared(1), refused: undefined });
      states.push(host.sh(look));
      refuse(declared(2));
      apply(host, { item: declared(2), refused: undefined });
      states.push(host.sh(look));
      apply(host, { item: undefined });
      for (const state of states.toReversed()) {
        expect(host.netkeel("rollback")).toMatchObject({ status: 0 });
        expect(host.sh(look)).toBe(state);
      }
    });

    test.runIf(byHand)("is adopted without a step, released by a rollback, and goes with its profile", async () => {
      const host = await prepared();
      const before = host.sh(look);
      host.sh(byHand);
      const itemSteps = () => apply(host, { item: declared(1) }).steps.filter((step) => step.type !== "address");
      expect(itemSteps()).toEqual([]);
      expect(host.netkeel("rollback").status).toBe(0);
      apply(host, { item: undefined });
      shows(host, 1);
      expect(itemSteps()).toEqual([]);
      apply(host, { item: undefined });
      expect(host.sh(look)).toBe(before);
    });

    test(`is repaired ${isSilent ? "on the slow timer" : "by event"}`, async () => {
      const host = await prepared();
      declare(host, { item: declared(1) });
      const daemon = await host.startDaemon(
        host.profiles.path,
        ...withSettings(host, { recheckInterval: isSilent ? "100ms" : "1h" }),
      );
      const state = host.sh(look);
      for (const drift of drifts) {
        host.sh(drift);
        await eventually(() => expect(host.sh(look), `${drift}\n${daemon.stderr}`).toBe(state));
      }
      await eventually(() => expect(daemon.stderr).toContain("(drift"));
      expect(daemon.stderr).not.toContain("error");
    });

    test("shows in plan --against", () => {
      expect([...new Set(stepsBetween(declared(1), declared(2)).map((step) => step.type))]).toEqual([type]);
    });
  },
);
