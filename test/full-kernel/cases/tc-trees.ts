import assert from "node:assert/strict";
import { assertHas } from "../guest-host.js";
import { assertCovers, schemaOf } from "../schema-fields.js";

const TOP = { classid: "1:1", rate: "80mbit" };
const VOICE = {
  classid: "1:10",
  parent: "1:1",
  rate: "8mbit",
  ceil: "16mbit",
  burst: 5000,
  cburst: 6000,
  prio: 2,
  quantum: 3000,
};
const REST = { classid: "1:20", parent: "1:1", rate: "16mbit" };
const TO_VOICE = { parent: "1:", priority: 1, kind: "u32", match: { dst: "10.0.0.10/32" }, classid: "1:10" };
const HTB = { kind: "htb", handle: "1:", default: "1:20" };
const LEAF = { kind: "fq_codel", parent: "1:10", handle: "10:" };

const shaped = (tc, kind = "dummy") => [
  {
    link: { name: "wan", kind },
    sysctl: { "ipv6.disable_ipv6": 1 },
    addresses: ["10.0.0.1/24"],
    tc: { qdiscs: [HTB, LEAF], classes: [VOICE, REST, TOP], filters: [TO_VOICE], ...tc },
  },
];
const send = (host, ...lasts) =>
  host.sh(`bash -c '${lasts.map((last) => `echo > /dev/udp/10.0.0.${last}/9`).join(";")}'`);
const summaries = ({ steps }) => steps.map(({ op, summary }) => `${op} ${summary.split(" on ")[0]}`);
const reasons = ({ waiting }) => waiting.map(({ reason }) => reason).join("; ");
/** iproute2 6.1 has no JSON for classes. */
const classes = (host) => host.sh("tc -s -d class show dev wan");
const packetsOf = (text, classid) => Number(new RegExp(`htb ${classid} .*\\n Sent \\d+ bytes (\\d+)`).exec(text)?.[1]);
const tree = (host) =>
  host
    .sh("tc qdisc show dev wan; tc class show dev wan; tc filter show dev wan")
    .replace(/ (refcnt|direct_packets_stat|order) \d+|\b80\d\b/g, "")
    .split("\n")
    .sort();

export const TC_TREE_CASES = {
  async "tc: an htb's classes take their packets, and a change to one disturbs nothing else"(host) {
    assertCovers([VOICE], schemaOf("tc-class"));
    await host.apply(shaped());
    send(host, 10, 10, 20);
    const voice = "htb 1:10 parent 1:1 leaf 10:";
    assert.match(
      classes(host),
      RegExp(`${voice} prio 2 quantum 3000 rate 8Mbit ceil 16Mbit .*burst 5000b.* cburst 6000b`),
    );
    const change = (entry) => host.apply(shaped({ classes: [entry, REST, TOP] }));
    const faster = { ...VOICE, rate: "32mbit", ceil: "64mbit", burst: 8000, cburst: 4000, prio: 3, quantum: 4000 };
    assert.deepEqual(summaries(await change(faster)), ["change class 1:10"]);
    assert.match(
      classes(host),
      RegExp(`${voice} prio 3 quantum 4000 rate 32Mbit ceil 64Mbit .*burst 8000b.* cburst 4000b`),
    );
    await change({ classid: "1:10", parent: "1:1", rate: "40gbit" });
    const text = classes(host);
    assert.match(text, RegExp(`${voice} prio 0 quantum 200000 rate 40Gbit ceil 40Gbit`));
    assert.deepEqual([packetsOf(text, "1:10"), packetsOf(text, "1:20")], [2, 1]);

    await change({ ...VOICE, parent: undefined });
    send(host, 10);
    const moved = classes(host);
    assert.match(moved, /htb 1:10 root leaf 10:/);
    assert.deepEqual([packetsOf(moved, "1:10"), packetsOf(moved, "1:20")], [1, 1]);
  },

  async "tc: a tree is the same whichever tree it grew from, also on a link that is made anew"(host) {
    const split = {
      qdiscs: [HTB, { ...LEAF, parent: "1:11" }],
      classes: [TOP, REST, { ...REST, classid: "1:10" }, { ...VOICE, classid: "1:11", parent: "1:10" }],
      filters: [{ ...TO_VOICE, classid: "1:11" }],
    };
    const banded = (bands, kind) => ({
      qdiscs: [
        { kind: "prio", handle: "1:", bands },
        { kind: "tbf", handle: "10:", parent: `1:${bands}`, rate: "1mbit", burst: 4000, limit: 1000 * bands },
        { kind, handle: "20:", parent: "10:1", limit: 77 },
      ],
      classes: [],
      filters: [{ ...TO_VOICE, classid: `1:${bands}` }],
    });
    const forms = [{}, split, { ...split, qdiscs: [HTB] }, banded(5, "pfifo"), banded(3, "pfifo"), banded(3, "netem")];
    const seen = new Map();
    for (const index of [0, 1, 0, 2, 0, 3, 4, 5, 3, 1, 2, 4, 0]) {
      await host.apply(shaped(forms[index]));
      const now = tree(host);
      assert.deepEqual(now, seen.get(index) ?? now, `form ${index}`);
      seen.set(index, now);
    }
    const { steps } = await host.apply(shaped({}, "ifb"));
    assert.ok(steps.some(({ type, impact }) => type === "link" && impact === "recreate"));
    const withoutQueue = (lines) => lines.map((line) => line.replace(/ direct_qlen \d+/, ""));
    assert.deepEqual(withoutQueue(tree(host)), withoutQueue(seen.get(0)));
    const refused = await host.attempt([...shaped(forms[3]), { routes: [{ to: "10.9.0.0/16", via: "203.0.113.1" }] }]);
    assertHas(refused, { rolledBack: true });
    assert.deepEqual(withoutQueue(tree(host)), withoutQueue(seen.get(0)));
  },

  async "tc: each queue of an mq takes a qdisc"(host) {
    host.sh("ip link add wan up numtxqueues 3 type dummy");
    const leaves = () =>
      host
        .sh("tc qdisc show dev wan")
        .match(/(cake|fq) \S+ parent \S+/g)
        .sort();
    for (const kinds of [["fq", "cake"], ["cake"]]) {
      const children = kinds.map((kind, index) => ({ kind, parent: `1:${index + 1}`, handle: `${index + 2}:` }));
      await host.apply([{ link: { name: "wan" }, tc: { qdiscs: [...children, { kind: "mq", handle: "1:" }] } }]);
      assert.deepEqual(
        leaves(),
        children.map(({ kind, handle, parent }) => `${kind} ${handle} parent ${parent}`).sort(),
      );
    }
  },

  async "tc: another program's qdisc or filter is never deleted, wherever it stands"(host) {
    const bare = { qdiscs: [], classes: [], filters: [] };
    const otherDefault = { qdiscs: [{ ...HTB, default: "1:10" }, LEAF] };
    const children = { ...otherDefault, qdiscs: [{ kind: "htb", handle: "1:" }] };
    const withChild = { ...children, classes: [TOP, VOICE, REST, { ...REST, classid: "1:21", parent: "1:20" }] };
    const prio = (bands) => ({ ...bare, qdiscs: [{ kind: "prio", handle: "1:", bands }] });
    for (const [own, theirs, attempts] of [
      [{}, "qdisc add dev wan parent 1:20 handle 99: pfifo", [bare, otherDefault]],
      [{}, "filter add dev wan parent 1: priority 99 matchall classid 1:20", [bare]],
      [{}, "filter add dev wan parent 1: priority 1 chain 99 matchall classid 1:20", [bare]],
      [{}, "filter add dev wan parent 1:1 priority 1 protocol ip u32 match ip tos 0x99 0xff classid 1:20", [bare]],
      [children, "qdisc add dev wan parent 1:20 handle 99: pfifo", [withChild]],
      [prio(5), "qdisc add dev wan parent 1:5 handle 99: pfifo", [prio(4)]],
      [bare, "qdisc add dev wan root handle 99: pfifo", [{}]],
    ]) {
      await host.apply(shaped(own));
      host.sh(`tc ${theirs}`);
      for (const tc of attempts) {
        const report = await host.apply(shaped(tc));
        assert.match(
          host.sh("tc qdisc show dev wan; tc filter show dev wan; tc filter show dev wan parent 1:1"),
          /99/,
          theirs,
        );
        assert.match(reasons(report), /another program/, theirs);
      }
      host.sh("tc qdisc del dev wan root");
    }
  },
};
