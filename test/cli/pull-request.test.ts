import { expect, test } from "vitest";
import { Repository } from "../support/git.js";
import { NETKEEL, newFolder, profile, run } from "../support/index.js";

test("validate --format github annotates the line, and a key cannot issue a command", () => {
  const folder = newFolder();
  folder.write("profiles/a,b.json", profile({ link: { name: "eth0", mut: 1 }, "%0A\n::add-mask::x": 1 }));
  const { status, stdout } = run([...NETKEEL, "validate", "--format", "github", "./profiles"], { cwd: folder.path });
  expect([status, ...stdout.split("\n")]).toEqual([
    2,
    '::error file=profiles/a%2Cb.json,line=7,col=5,title=unknown-key::unknown key "mut" in link%0Adid you mean "mtu"?',
    expect.stringContaining('::unknown key "%250A\\n::add-mask::x"'),
    "2 errors in 1 file checked.",
    "",
  ]);
});

test("plan --against shows what a change does to the declared state of every host", () => {
  const repository = new Repository(newFolder());
  const eth0 = (mtu, via, address) =>
    profile({ link: { name: "eth0", mtu }, addresses: [address], routes: [{ to: "default", via }] });
  repository.commit({ README: "no profiles yet" });
  repository.commit({ "net/eth0.json": eth0(1500, "192.0.2.1", "192.0.2.10/24") });
  const plan = (...flags) => run([...NETKEEL, "plan", "net", ...flags], { cwd: repository.folder.path });
  expect(plan("--against", "HEAD", "--check")).toMatchObject({
    status: 0,
    stdout: "No changes to the declared state.\n",
  });
  expect(JSON.parse(plan("--against", "HEAD~", "--json").stdout).steps).toHaveLength(4);
  repository.folder.write("net/eth0.json", eth0(9000, "192.0.2.2", "192.0.2.11/24"));
  repository.folder.write("net/db.json", profile({ when: { hostname: ["db-*"] }, rules: [{ priority: 5 }] }));
  expect(plan("--against", "HEAD", "--check")).toMatchObject({
    status: 3,
    stdout: `eth0  (profile eth0)
  ~ link eth0: mtu 1500 -> mtu 9000
  + address 192.0.2.11/24 on eth0
  ~ route default: via 192.0.2.1 dev eth0 -> via 192.0.2.2 dev eth0
  - address 192.0.2.10/24 on eth0

host-wide  (profile db)
  + rule 5: from all lookup main  (when hostname db-*)

Plan: 2 to add, 2 to change, 1 to delete.
`,
  });
  expect(plan("--against", "HEAD", "--hostname", "web-1").stdout).not.toContain("rule");
  for (const ref of ["nowhere", "--all"]) expect(plan(`--against=${ref}`).status).toBe(2);
});

test("plan --against shows a change to any helper's section, and no secret", () => {
  const repository = new Repository(newFolder());
  const files = (word, number) =>
    Object.entries({
      wlan0: { wifi: { ssid: word, password: { value: `hunter-${word}` } } },
      eth0: { ieee8021x: { eap: "peap", identity: "me", password: { file: `/${word}` } }, firewall: { zone: word } },
      sec0: { link: { kind: "macsec", parent: "eth1" }, macsec: { ckn: `0${number}`, cak: { file: "/k" } } },
      ppp0: { link: { kind: "pppoe", parent: "eth2" }, pppoe: { user: word, password: { file: "/p" } } },
      team0: { link: { kind: "team" }, team: { runner: ["roundrobin", "activebackup"][number - 1] } },
      eth3: { link: { controller: "team0" }, teamPort: { priority: number }, optional: number === 2 },
      br0: { link: { kind: "ovs" }, ovs: { stp: number === 2, ports: [{ name: "eth4", tag: number }] } },
      bond0: { link: { kind: "bond" }, bond: { mode: ["balance-xor", "balance-slb"][number - 1] } },
    }).map(([name, { link, ...keys }]) => profile({ link: { name, ...link }, ...keys }));
  repository.commit({ "net/all.json": files("one", 1) });
  repository.folder.write("net/all.json", files("two", 2));
  const { stdout, stderr } = run([...NETKEEL, "plan", "net", "--against", "HEAD", "--json"], {
    cwd: repository.folder.path,
  });
  expect(
    JSON.parse(stdout).steps.map(({ summary }) => summary),
    stderr,
  ).toEqual([
    "link bond0: bond.miimon 100ms",
    "link bond0: bond.xmitHashPolicy vlan+srcmac",
    'wifi on wlan0: ssid: "one" -> "two"',
    "wifi on wlan0: password: from the profile -> from the profile",
    "ieee8021x on eth0: password: from /one -> from /two",
    'firewall on eth0: zone: "one" -> "two"',
    'macsec on sec0: ckn: "01" -> "02"',
    'pppoe on ppp0: user: "one" -> "two"',
    'team on team0: runner: "roundrobin" -> "activebackup"',
    "teamPort on eth3: priority: 1 -> 2",
    "ovs on br0: stp: false -> true",
    'ovs on br0: port eth4: {"tag":1} -> {"tag":2}',
    "slb on bond0: nftables rules",
    "profile all#eth3: optional: false -> true",
  ]);
});

test("validate tells of two zones for a link, and of a secret that the settings forbid", () => {
  const folder = newFolder();
  const wifi = (name, password) => profile({ link: { name }, wifi: { ssid: "home", password } });
  folder.write("p/a.json", [
    ...["dmz", "home"].map((zone) => profile({ id: zone, link: { name: "eth0" }, firewall: { zone } })),
  ]);
  folder.write("p/b.json", [
    wifi("wlan0", { file: "/keys/../etc/shadow" }),
    wifi("wlan1", { command: ["/bin/vault"] }),
    wifi("wlan2", { file: "/keys/home" }),
  ]);
  const settings = folder.write("config.json", { secrets: { directories: ["/keys"] } });
  const { stdout } = run([...NETKEEL, "validate", "--json", "--config", settings, folder.pathOf("p")]);
  expect(JSON.parse(stdout).diagnostics.map(({ message }) => message)).toEqual([
    expect.stringContaining("The firewall of eth0 is set in two different ways"),
    "/keys/../etc/shadow is outside the settings' secrets.directories (/keys)",
    "/bin/vault is not among the settings' secrets.commands",
  ]);
});

test.each(['"password": "hunter2"', '"psk": "0xhunter2"', '"passphrase": "hunter2"', '"password": 22222222'])(
  "a diagnostic does not show the secret in %s",
  (entry) => {
    const folder = newFolder();
    folder.write(
      "a.json",
      `{"jsonSchemaVersions": ["core-1"], "link": {"name": "w"}, "wifi": {"ssid": "x", ${entry}}}`,
    );
    const { status, stdout } = run([...NETKEEL, "validate", "."], { cwd: folder.path });
    expect([status, stdout.includes("*******"), /hunter|2222/.test(stdout)], stdout).toEqual([2, true, false]);
  },
);

test("profiles contradict each other only on a host that both are for", () => {
  const folder = newFolder();
  folder.write("a.json", profile({ link: { name: "eth0", mtu: 1400 }, when: { hostname: ["db-*"] } }));
  folder.write("b.json", profile({ link: { name: "eth0", mtu: 1500 }, when: { hostname: ["*-1"] } }));
  expect(
    ["db-2", "web-1", "db-1"].map((name) => run([...NETKEEL, "validate", folder.path, "--hostname", name]).status),
  ).toEqual([0, 0, 2]);
});
