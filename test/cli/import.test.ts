import { existsSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { NETKEEL, newFolder, run } from "../support/index.js";

const KEY = Buffer.alloc(32, 72).toString("base64");
const keyfile = (id, rest = "") =>
  `[connection]\nid=${id}\ntype=wireguard\ninterface-name=wg0\n[wireguard]\nprivate-key=${KEY}\n[ipv4]\nmethod=disabled\n[ipv6]\nmethod=ignore\n${rest}`;

function importer(files) {
  const folder = newFolder();
  for (const [name, text] of Object.entries(files)) folder.write(`in/${name}`, text);
  const netkeel = (...args) => run([...NETKEEL, ...args], { cwd: folder.path });
  const tree = () => readdirSync(folder.path, { recursive: true }).filter((path) => !path.startsWith("in"));
  return { folder, netkeel, tree, attempt: (...flags) => netkeel("import", "in", "--out", "out", ...flags) };
}

test.each([
  ["netplan", "a.yaml", "network:\n  ethernets:\n    eth0:\n      addresses: [192.0.2.1/24]\n"],
  ["keyfile", "a", "[connection]\ntype=ethernet\ninterface-name=eth0\n[ipv4]\nmethod=manual\naddress1=192.0.2.1/24\n"],
  ["networkd", "a.network", "[Match]\nName=eth0\n[Network]\nAddress=192.0.2.1/24\n"],
  ["ifupdown", "interfaces", "auto eth0\niface eth0 inet static\n\taddress 192.0.2.1\n\tnetmask 255.255.255.0\n"],
  ["ifcfg", "ifcfg-eth0", "DEVICE='eth0'\nIPADDR=\"192.0.2.1\"\nNETMASK=255.255.255.0\nONBOOT=True\n"],
  [
    "nmstate",
    "a.yml",
    "interfaces:\n- name: eth0\n  type: ethernet\n  ipv4:\n    enabled: on\n    address: [{ip: 192.0.2.1, prefix-length: 24}]\n",
  ],
  ["cmdline", "a.conf", "quiet ip=192.0.2.1:::255.255.255.0::eth0:none\n"],
])("%s is told from its files, and a worn file gives the same valid, stamped profile", (from, name, text) => {
  const worn = Buffer.concat([
    Buffer.from("\ufeff"),
    Buffer.from(`# caf\xe9\n${text}`.replaceAll("\n", "\r\n"), "latin1"),
  ]);
  const [clean, other] = [text, worn].map((content) => {
    const { folder, netkeel, attempt } = importer({ [name]: content });
    const report = JSON.parse(attempt("--json", "--strict").stdout);
    expect(report).toMatchObject({ from, profiles: [expect.any(String)] });
    if (content === text)
      expect([netkeel("validate", "out").status, netkeel("stamp", "--check", "out").status]).toEqual([0, 0]);
    return JSON.parse(readFileSync(folder.pathOf(report.profiles[0]), "utf8"));
  });
  expect(clean).toMatchObject({ link: { name: "eth0" }, addresses: ["192.0.2.1/24"] });
  expect(other).toEqual(clean);
});

test("a secret goes to a file that only its owner can read, and no name leads out of --out", () => {
  const { folder, tree, attempt } = importer({ a: keyfile("../../escape") });
  const { status, stdout, stderr } = attempt();
  expect(status).toBe(0);
  const written = tree().filter((path) => statSync(folder.pathOf(path)).isFile());
  expect(written.filter((path) => !path.startsWith("out/"))).toEqual([]);
  const text = readFileSync(folder.pathOf(written.find((path) => path.endsWith(".json"))), "utf8");
  const { file } = JSON.parse(text).wireguard.privateKey;
  expect([statSync(file).mode & 0o777, readFileSync(file, "utf8").trim()]).toEqual([0o600, KEY]);
  expect(text + stdout + stderr).not.toContain(KEY);
});

test("a file that is there is replaced only with --force, and a link to one is never followed", () => {
  const { folder, tree, attempt } = importer({ a: keyfile("vpn") });
  const [profile] = JSON.parse(attempt("--json").stdout).profiles;
  folder.remove("out");
  folder.folder("out");
  symlinkSync(folder.write("precious", "mine"), folder.pathOf(profile));
  expect(attempt()).toMatchObject({ status: 2, stderr: expect.stringContaining("--force") });
  expect(tree().sort()).toEqual(["out", profile, "precious"]);
  expect(attempt("--force").status).toBe(0);
  expect(readFileSync(folder.pathOf("precious"), "utf8")).toBe("mine");
});

test("a setting without an equivalent is reported with its line, and fails --strict", () => {
  const { folder, attempt } = importer({ a: keyfile("vpn", "[proxy]\npac-url=http://wpad.example/\n") });
  expect(attempt("--strict")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/in\/a:12:\d+: warning: .*pac-url/),
  });
  expect(existsSync(folder.pathOf("out"))).toBe(false);
  expect(attempt().status).toBe(0);
});

test("a broken file gets its line and cause, and nothing is written", () => {
  const { tree, attempt } = importer({ "a.network": "[Match]\nName=eth0\n[Network]\nAddress=192.0.2.300/24\n" });
  expect(attempt()).toMatchObject({ status: 2, stderr: expect.stringMatching(/a.network:4:\d+: error: .*IP address/) });
  expect(tree()).toEqual([]);
});
