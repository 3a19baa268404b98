import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { eventually } from "../support/index.js";
import { declare, device, hostWith } from "./helpers.js";

test.skipIf(existsSync("/usr/sbin/pppd"))("a PPPoE link says what it lacks, and the rest goes on", async () => {
  const host = await hostWith("eth0", "eth1");
  host.sh("ip link set eth1far down");
  const dialled = (name, parent, password) => ({
    link: { name, kind: "pppoe", parent },
    pppoe: { user: "alice", password },
  });
  declare(host, {
    eth0: { link: { name: "eth0" }, addresses: ["192.0.2.1/24"] },
    eth1: { link: { name: "eth1" } },
    a: dialled("a", "eth0"),
    b: dialled("b", "eth0", { value: "x" }),
    c: dialled("c", "eth1", { value: "x" }),
  });
  await host.startDaemon();
  const expectDevice = (name, state, reason) =>
    eventually(() => expect(device(host, name)).toMatchObject({ state, reason: expect.stringContaining(reason) }));
  await expectDevice("a", "need-auth", "up a --ask");
  await expectDevice("b", "failed", "package ppp");
  await expectDevice("c", "unavailable", "eth1 has no carrier");
  expect(device(host, "eth0").state).toBe("activated");
});
