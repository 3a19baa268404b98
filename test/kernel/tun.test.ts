import { expect, test } from "vitest";
import { eventually } from "../support/index.js";
import { addresses, apply, declare, hostWith, link, plan, snapshot } from "./helpers.js";

const made = (kind, options) => ({ link: { name: "t0", kind }, [kind]: options, addresses: ["192.0.2.1/24"] });

test.each(["tun", "tap"])("a %s is made, made anew for other options, and removed", async (kind) => {
  const host = await hostWith();
  const before = snapshot(host);
  apply(host, { t0: made(kind, { owner: 0, group: 0, multiQueue: true }) });
  const shown = { type: kind, persist: true, multi_queue: true, user: "root", group: "root" };
  expect(link(host, "t0").linkinfo.info_data).toMatchObject(shown);
  expect(apply(host, { t0: made(kind) }).steps.map(({ impact }) => impact)).toContain("recreate");
  const { multi_queue, user, group } = link(host, "t0").linkinfo.info_data;
  expect([multi_queue, user, group, addresses(host, "t0")]).toEqual([false, undefined, undefined, ["192.0.2.1/24"]]);
  apply(host, { t0: undefined });
  expect(snapshot(host)).toEqual(before);
});

test("a program that attaches gets the link's packets, and its header flags are no drift", async () => {
  const host = await hostWith();
  apply(host, { t0: made("tun") });
  const program = host.start(["socat", "-u", "TUN,tun-name=t0", "STDOUT"]);
  await eventually(() => expect(link(host, "t0").flags).toContain("LOWER_UP"));
  expect([link(host, "t0").linkinfo.info_data.pi, plan(host).steps]).toEqual([true, []]);
  await eventually(() => {
    host.sh("echo through-the-tun | socat -u STDIN UDP-SENDTO:192.0.2.2:9");
    expect(program.stdout).toContain("through-the-tun");
  });
});

test("the daemon brings a deleted tap back, on its bridge and with its MAC", async () => {
  const host = await hostWith();
  const tap = { name: "t0", kind: "tap", controller: "br0", mac: "02:00:00:00:00:07" };
  declare(host, { br0: { link: { name: "br0", kind: "bridge" } }, t0: { link: tap } });
  await host.startDaemon(host.profiles.path);
  host.sh("ip link del t0");
  await eventually(() => expect(link(host, "t0")).toMatchObject({ master: "br0", address: tap.mac }));
});

test("another program's tun does not pass for a tap, and a refused owner leaves no link", async () => {
  const host = await hostWith();
  host.sh("ip tuntap add t0 mode tun");
  expect(apply(host, { t0: made("tap") })).toMatchObject({ steps: [], waiting: [{ on: "conflict" }] });
  host.sh("ip link del t0");
  // The test's user namespace maps no such user.
  declare(host, { t0: made("tap", { owner: 4_000_000_000 }) });
  const { status, stdout } = host.netkeel("apply", "--json", host.profiles.path);
  expect([status, JSON.parse(stdout).failures[0].reason, link(host, "t0")]).toEqual([
    1,
    "owner: Invalid argument",
    undefined,
  ]);
});
