import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { eventually, Folder, newFolder, newNamespace, outputOf, profile, run } from "../support/index.js";

// `npm test` tells its children where the checkout is. A user's shell does not.
const INHERITED =
  /^(npm_(package|lifecycle|command|config_(local_prefix|prefix|global_prefix))|INIT_CWD|GIT_(DIR|INDEX))/;
const env = {
  ...Object.fromEntries(Object.keys(process.env).flatMap((name) => (INHERITED.test(name) ? [[name, undefined]] : []))),
  PATH: process.env.PATH.split(":")
    .filter((dir) => !dir.includes("node_modules/.bin"))
    .join(":"),
  // A registry behind a private certificate authority needs it.
  NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS,
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
};

const must = (cwd, ...argv) => outputOf(argv.join(" "), run(argv, { cwd, env, limitMs: 500_000 }));
const scratch = Folder.temporary();
const repository = scratch.pathOf("repository");
const sources = {
  "npm pack": join(scratch.path, `${manifest.name}-${manifest.version}.tgz`),
  "a git URL": `git+${pathToFileURL(repository)}`,
};

beforeAll(() => {
  const files = must(".", "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files.filter((name) => name && existsSync(name))) cpSync(file, join(repository, file));
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
  must(repository, "git", "init", "--quiet");
  must(repository, "git", "add", "--all");
  must(repository, "git", ...identity, "commit", "--quiet", "--message", "The working tree");
  scratch.write("repository/dist/chunk-STALE.js", "");
  must(repository, "npm", "pack", "--pack-destination", scratch.path);
});

afterAll(() => scratch.remove());

async function expectMainJob(...command) {
  const host = await newNamespace();
  const addresses = () => host.ip("-4 address show br0")[0].addr_info.map((each) => `${each.local}/${each.prefixlen}`);
  const declare = (address) =>
    host.profiles.write("br0.json", profile({ link: { name: "br0", kind: "bridge" }, addresses: [address] }));
  const options = { cwd: host.files.path };
  expect(host.run([...command, "--version"], options).stdout).toContain(manifest.version);

  declare("192.0.2.1/24");
  outputOf("netkeel apply", host.run([...command, "apply", host.profiles.path], options));
  expect(host.ip("-d link show br0")).toMatchObject([{ linkinfo: { info_kind: "bridge" } }]);
  expect(addresses()).toEqual(["192.0.2.1/24"]);

  // The daemon loads packages that `apply` does not.
  host.start([...command, "run", host.profiles.path], options);
  for (const address of ["198.51.100.1/24", "203.0.113.1/24"]) {
    declare(address);
    await eventually(() => expect(addresses()).toEqual([address]));
  }
}

describe.each(Object.entries(sources))("installed from %s", (_name, source) => {
  test("into a project, it works as a command and as a typed library", async () => {
    const project = newFolder();
    project.write("package.json", { private: true, type: "module" });
    must(project.path, "npm", "install", source);
    expect(readdirSync(project.pathOf("node_modules/netkeel/dist"))).not.toContain("chunk-STALE.js");
    await expectMainJob(project.pathOf("node_modules/.bin/netkeel"));

    project.write(
      "use.ts",
      'import * as netkeel from "netkeel";\nimport { openCatalog } from "netkeel/catalog";\nexport const names = [...Object.keys(netkeel), ...(await openCatalog()).views.map(({ name }) => name)];\n',
    );
    const nodeTypes = ["--typeRoots", resolve("node_modules/@types"), "--types", "node"];
    must(project.path, resolve("node_modules/.bin/tsc"), "--strict", "--module", "nodenext", ...nodeTypes, "use.ts");
    const script = 'import("./use.js").then(({ names }) => console.log(JSON.stringify(names)))';
    expect(JSON.parse(must(project.path, process.execPath, "--eval", script))).toEqual(
      expect.arrayContaining(["apply", "core-1"]),
    );
  });

  test("globally, it works as a command", async () => {
    const prefix = newFolder();
    must(prefix.path, "npm", "install", "--global", "--prefix", prefix.path, source);
    await expectMainJob(prefix.pathOf("bin/netkeel"));
    expect(readFileSync(prefix.pathOf("share/man/man1/netkeel.1"), "utf8")).toContain(".TH NETKEEL 1");
  });
});

test("on Node 24, which the stored bytecode is not for, it works as a command and as a library", async () => {
  const project = newFolder();
  project.write("package.json", { private: true });
  must(project.path, "npm", "install", sources["npm pack"], `node-linux-${process.arch}@24`);
  const node = project.pathOf(`node_modules/node-linux-${process.arch}/bin/node`);
  expect(must(project.path, node, "--version")).toMatch(/^v24\./);
  const netkeel = project.pathOf("node_modules/.bin/netkeel");
  await expectMainJob(node, netkeel);

  const profiles = project.pathOf("node_modules/netkeel/profiles");
  // A newer Node must not warn of anything either.
  expect(run([node, netkeel, "validate", profiles])).toMatchObject({ status: 0, stderr: "" });
  const script = `require("netkeel").load("${profiles}/server").then(({ profiles }) => console.log(profiles[1].id))`;
  expect(must(project.path, node, "--eval", script)).toBe("eth0\n");
});
