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

test("profiles contradict each other only on a host that both are for", () => {
  const folder = newFolder();
  folder.write("a.json", profile({ link: { name: "eth0", mtu: 1400 }, when: { hostname: ["db-*"] } }));
  folder.write("b.json", profile({ link: { name: "eth0", mtu: 1500 }, when: { hostname: ["*-1"] } }));
  expect(
    ["db-2", "web-1", "db-1"].map((name) => run([...NETKEEL, "validate", folder.path, "--hostname", name]).status),
  ).toEqual([0, 0, 2]);
});
