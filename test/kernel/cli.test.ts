import { describe, expect, test } from "vitest";
import { eventually, NETKEEL } from "../support/index.js";
import { addresses, apply, declare, hostWith, snapshot } from "./helpers.js";

const ETH0 = { link: { name: "eth0" }, addresses: ["192.0.2.1/24"] };
const WITHOUT_PRIVILEGES = ["setpriv", "--bounding-set=-all", "--inh-caps=-all"];

test("a plan reads like a diff", async () => {
  const host = await hostWith("eth0");
  apply(host, { eth0: { ...ETH0, routes: [{ to: "default", via: "192.0.2.9" }], rules: [{ priority: 5 }] } });
  const many = Array.from({ length: 1200 }, (_, n) => ({ to: `10.0.${n >> 8}.${n & 255}` }));
  declare(host, {
    eth0: { ...ETH0, link: { name: "eth0", mtu: 9000 }, routes: [{ to: "default", via: "192.0.2.8" }, ...many] },
    usb: { link: { name: "usb0" } },
  });
  expect(host.netkeel("plan", host.profiles.path).stdout).toBe(`eth0  (profile eth0)
  ~ link eth0: mtu 1500 -> 9000
${[0, 1, 2, 3, 4].map((n) => `  + route 10.0.0.${n}/32 dev eth0`).join("\n")}
  + ... and 1,195 more routes  (--json lists them all)
  ~ route default: via 192.0.2.9 dev eth0 -> via 192.0.2.8 dev eth0

host-wide  (profile eth0)
  - rule 5: from all lookup main

waiting
  usb: usb0 is not there

Plan: 1,200 to add, 2 to change, 1 to delete.
`);
  expect(host.run([...NETKEEL, "plan", host.profiles.path], { env: { FORCE_COLOR: "1" } }).stdout).toContain(
    "\x1b[31m- rule",
  );
});

test("any mistake stops apply before it changes anything, and all are shown", async () => {
  const host = await hostWith("eth0");
  const before = snapshot(host);
  declare(host, {
    good: ETH0,
    typo: { link: { name: "eth1", mut: 1 } },
    loop: [{ link: { name: "x0", controller: "x1" } }, { link: { name: "x1", controller: "x0" } }],
    rival: { link: { name: "eth0", up: false } },
  });
  host.sh(`cd ${host.profiles.path}; mkfifo fifo.json; ln -s self.json self.json; ln -s . here`);
  const { status, stderr } = host.netkeel("apply", host.profiles.path);
  expect([status, snapshot(host)]).toEqual([2, before]);
  for (const words of ['did you mean "mtu"', "x0 -> x1 -> x0", "a FIFO", "symbolic link", "5 errors"])
    expect(stderr).toContain(words);
  expect(stderr).toMatch(/rival.json:\d+:\d+: error: .*good.json:\d+:\d+/);
});

test.each(["apply", "run"])("%s refuses an empty directory and another directory", async (command) => {
  const host = await hostWith("eth0");
  apply(host, { eth0: ETH0 });
  const other = host.files.folder("other");
  other.write("none.json", { jsonSchemaVersions: ["core-1"] });
  expect(host.netkeel(command, other.path)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--take-over"),
  });
  declare(host, { eth0: undefined });
  expect(host.netkeel(command, host.profiles.path)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--allow-empty"),
  });
  expect(addresses(host, "eth0")).toEqual(["192.0.2.1/24"]);
});

test("without privileges, plan works and apply says what it lacks", async () => {
  const host = await hostWith("eth0");
  declare(host, { eth0: ETH0 });
  expect(host.run([...WITHOUT_PRIVILEGES, ...NETKEEL, "plan", "--check", host.profiles.path]).status).toBe(3);
  expect(host.run([...WITHOUT_PRIVILEGES, ...NETKEEL, "apply", host.profiles.path])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^error: Changing the network needs root.*\n.*hint.*\n$/),
  });
});

test("the library loads, plans and applies", async () => {
  const host = await hostWith("eth0");
  declare(host, { eth0: ETH0 });
  const script = `const { load, plan, apply } = await import("./dist/index.js"), dir = process.argv[1];
    console.log(JSON.stringify([(await load(dir)).profiles[0].id, (await plan(dir)).steps.length, (await apply(dir)).steps.length, (await plan(dir)).steps]))`;
  expect(
    JSON.parse(host.run([process.execPath, "--input-type=module", "-e", script, host.profiles.path]).stdout),
  ).toEqual(["eth0", 2, 2, []]);
  expect(addresses(host, "eth0")).toEqual(["192.0.2.1/24"]);
});

describe("sandbox", () => {
  test("runs a command among stand-ins, and leaves the host and its state alone", async () => {
    const host = await hostWith("eth0");
    const before = snapshot(host);
    declare(host, {
      eth0: ETH0,
      port: { link: { name: "fifteen-letters", controller: "docker0" } },
      wide: { routes: [{ to: "10.0.0.0/8", dev: "tun0" }] },
    });
    const script = `ip -j -d address; netkeel plan --check ${host.profiles.path} >&2 && ip route get 10.0.0.1 >&2 && exit 7`;
    const { status, stdout } = host.netkeel("sandbox", host.profiles.path, "--", "sh", "-c", script);
    expect(status).toBe(7);
    expect(JSON.parse(stdout)).toEqual(
      expect.arrayContaining([expect.objectContaining({ ifname: "fifteen-letters", master: "docker0" })]),
    );
    expect([snapshot(host), host.sh("ls --hide=etc /var/lib /run")]).toEqual([before, "/run:\n\n/var/lib:\n"]);
  });

  test("needs no root", async () => {
    const host = await hostWith();
    declare(host, { eth0: ETH0 });
    const outcome = host.run([
      "unshare",
      "--map-user=1000",
      "--map-group=1000",
      ...NETKEEL,
      "sandbox",
      "--json",
      host.profiles.path,
    ]);
    expect(JSON.parse(outcome.stdout).steps).toHaveLength(2);
  });

  test("says so when user namespaces are forbidden", async () => {
    const host = await hostWith();
    host.sh("echo 1 > /proc/sys/user/max_user_namespaces");
    expect(
      host.run(["unshare", "--map-user=1000", "--map-group=1000", ...NETKEEL, "sandbox", host.profiles.path]),
    ).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^error: This system forbids the user namespace.*\n.*hint.*\n$/),
    });
  });

  test("passes on what the kernel refuses, and invalid input", async () => {
    const host = await hostWith();
    declare(host, { eth0: { ...ETH0, routes: [{ to: "default", via: "203.0.113.1" }] } });
    expect(host.netkeel("sandbox", host.profiles.path, "--", "echo", "ran")).toMatchObject({ status: 1, stdout: "" });
    declare(host, { eth0: { lnk: {} } });
    expect(host.netkeel("sandbox", host.profiles.path).status).toBe(2);
  });

  test("with --watch follows edits, and ends with its launcher", async () => {
    const host = await hostWith();
    declare(host, { eth0: ETH0 });
    const sandbox = host.start([...NETKEEL, "sandbox", "--watch", host.profiles.path], {
      env: { TMPDIR: host.files.path },
    });
    const enter = await eventually(() => /nsenter .*/.exec(sandbox.stdout)[0]);
    declare(host, {
      eth0: { ...ETH0, link: { name: "eth0", kind: "bridge" } },
      eth5: { link: { name: "eth5", controller: "eth0" } },
    });
    await eventually(() => expect(host.sh(`${enter} ip link show master eth0`)).toContain("eth5"));
    // The output closes only when the inner process has gone too.
    expect(await sandbox.stop("SIGKILL")).toBe(137);
  });
});
