import { expect, test } from "vitest";
import { Repository } from "../support/git.js";
import { eventually, profile } from "../support/index.js";
import { addresses, history, hostWith, routes, status, withSettings } from "./helpers.js";

const eth0 = (last, more) => profile({ link: { name: "eth0" }, addresses: [`192.0.2.${last}/24`], ...more });
const BLACKHOLE = profile({ routes: [{ to: "10.0.0.0/8", type: "blackhole" }] });

async function following(...flags) {
  const host = await hostWith("eth0");
  const repository = new Repository(host.files.folder("repository"));
  const first = repository.commit({ "net/eth0.json": eth0(1) });
  const start = (...more) =>
    host.startDaemon("--git", repository.folder.path, "--path", "net", "--poll", "100ms", ...flags, ...more);
  const reaches = (revision) =>
    eventually(() => expect(status(host)).toMatchObject({ source: { revision, offered: null }, pending: null }));
  const setsAside = (revision, state, words) =>
    eventually(() =>
      expect(status(host).source.offered).toEqual({ revision, state, reason: expect.stringContaining(words) }),
    );
  return { host, repository, first, start, reaches, setsAside };
}

test("a commit is applied whole or not at all, and the last good one stands", async () => {
  const { host, repository, first, start, reaches, setsAside } = await following();
  await start();
  await reaches(first);
  await setsAside(
    repository.commit({ "net/more.json": BLACKHOLE, "net/eth0.json": eth0(2, { rutes: [] }) }),
    "invalid",
    "net/eth0.json:",
  );
  expect(status(host).diagnostics).toMatchObject([{ code: "unknown-key" }]);
  await setsAside(
    repository.commit({ "net/eth0.json": eth0(2, { routes: [{ to: "default", via: "203.0.113.1" }] }) }),
    "rolled-back",
    "invalid gateway",
  );
  await setsAside(repository.commit({ net: undefined }), "invalid", "no folder net");
  await setsAside(repository.commit({ "net/README": "empty" }), "invalid", "no profile");
  expect([status(host).source.revision, addresses(host, "eth0"), routes(host)]).toEqual([first, ["192.0.2.1/24"], []]);
  expect(history(host).map(({ outcome }) => outcome)).toEqual([
    "confirmed",
    "invalid",
    "refused",
    "invalid",
    "invalid",
  ]);

  repository.sh(`git reset -q --hard ${first}`);
  await reaches(repository.commit({ "net/eth0.json": eth0(3) }, "--amend"));
  expect(addresses(host, "eth0")).toEqual(["192.0.2.3/24"]);
  expect(host.netkeel("apply", host.profiles.path).stderr).toContain("keeps this network from");
});

test.each([
  "rm -r repository",
  "echo junk > repository/HEAD",
  "find repository/objects -type f -exec truncate -s 9 {} +",
  "touch repository/refs/netkeel/fetched.lock",
  "echo '[' > repository/config",
])("a clone is made anew after %s", async (damage) => {
  const { host, repository, first, start, reaches } = await following();
  await start();
  await reaches(first);
  host.sh(`cd /var/lib/netkeel/source-*; ${damage}`);
  await reaches(repository.commit({ "net/more.json": BLACKHOLE }));
  expect(routes(host)).toHaveLength(1);
});

test("at boot the last good commit comes from disk while the remote hangs, and credentials reach no log or file", async () => {
  const host = await hostWith("eth0");
  const repository = new Repository(host.files.folder("repository"));
  const revision = repository.commit({ "eth0.json": eth0(1) });
  repository.sh("git update-server-info");
  const serve = async (handler) => {
    const server = host.start(
      [
        process.execPath,
        "-e",
        `require("http").createServer(${handler}).listen(80, "127.0.0.1", () => console.log("ready"))`,
      ],
      { cwd: repository.folder.path },
    );
    await eventually(() => expect(server.stdout).toContain("ready"));
    return server;
  };
  const git = { url: "http://deploy:s3%2Fcret@127.0.0.1/.git", poll: "100ms", timeout: "1s" };
  const start = () => host.startDaemon(...withSettings(host, { git }));
  const server =
    await serve(`({ url, headers }, response) => headers.authorization !== "Basic " + btoa("deploy:s3/cret")
    ? response.writeHead(401, { "www-authenticate": "Basic" }).end()
    : require("fs").readFile("." + url.split("?")[0], (error, bytes) => response.writeHead(error ? 404 : 200).end(bytes))`);
  const first = await start();
  await eventually(() => expect(status(host)).toMatchObject({ source: { revision }, pending: null }));
  await server.stop();
  await eventually(() => expect(first.stderr).toContain("Cannot follow http://127.0.0.1/.git#HEAD"));
  await first.stop();
  host.sh("ip address flush dev eth0");
  await serve("() => {}");
  git.ref = "renamed";
  const second = await start();
  expect(addresses(host, "eth0")).toEqual(["192.0.2.1/24"]);
  await eventually(() => expect(status(host).source.problem).toContain("no answer within 1s"));
  expect(await second.stop()).toBe(0);
  expect(first.stderr + second.stderr + host.sh("grep -rs cret /var/lib/netkeel || true")).not.toContain("cret");
  expect(host.run(["pgrep", "--ns", String(host.pid), "--nslist", "net", "-r", "R,S", "git"]).stdout).toBe("");
});

test("only commits signed by a listed key are taken, from a tag too", async () => {
  const { host, repository, first, start, reaches, setsAside } = await following("--ref", "live");
  host.sh(`cd ${host.files.path}; for key in listed other; do ssh-keygen -q -t ed25519 -N '' -f $key; done`);
  const tagged = (revision) => repository.sh(`git tag -f -a -m live live ${revision} >/dev/null; echo ${revision}`);
  const signed = (key, last) =>
    tagged(repository.commit({ "net/eth0.json": eth0(last) }, `-S${host.files.pathOf(key)}`));
  repository.sh("git config gpg.format ssh");
  tagged(first);
  await start(
    ...withSettings(host, { git: { allowedSigners: [host.sh(`cat ${host.files.pathOf("listed.pub")}`).trim()] } }),
  );
  await setsAside(first, "invalid", "no SSH signature");
  await setsAside(signed("other", 2), "invalid", "not signed by a listed key");
  expect(addresses(host, "eth0")).toEqual([]);
  await reaches(signed("listed", 3));
});

test("one repository serves many hosts, and its links stay inside it", async () => {
  const { host, repository, start, reaches, setsAside } = await following("--path", "hosts/{hostname}");
  host.sh(`hostname web-1; mount --bind ${host.files.write("machine-id", "0123abcd\n")} /etc/machine-id`);
  const outside = host.files.write("outside.json", BLACKHOLE);
  repository.sh(`mkdir -p hosts/web-1; ln -s ../../common hosts/web-1/common; ln -s . hosts/web-1/loop`);
  const revision = repository.commit({
    "common/web.json": eth0(5, { when: { hostname: ["WEB-*", "!web-2"], machineId: ["0123*"] } }),
    "common/db.json": eth0(6, { when: { hostname: ["db-?"] }, link: { name: "eth0", up: false } }),
    "hosts/web-2/own.json": BLACKHOLE,
    ".gitattributes": "* filter=evil",
  });
  await start();
  await reaches(revision);
  expect([addresses(host, "eth0"), routes(host)]).toEqual([["192.0.2.5/24"], []]);
  expect(status(host).profiles.map(({ id, state }) => `${id} ${state}`)).toEqual([
    "common/web active",
    "common/db inactive",
  ]);
  for (const target of [outside, "../../../outside.json", "common/../../outside.json"]) {
    repository.sh(`ln -sfn ${target} hosts/web-1/escape.json`);
    await setsAside(repository.commit({}), "invalid", "leads out of the repository");
  }
});

test("rollback holds a commit off, also after a restart, until another comes", async () => {
  const { host, repository, first, start, reaches, setsAside } = await following();
  const daemon = await start();
  await reaches(first);
  const second = repository.commit({ "net/eth0.json": eth0(2) });
  await reaches(second);
  host.netkeel("rollback");
  await daemon.stop();
  await start();
  await setsAside(second, "rolled-back", "netkeel rollback");
  await setsAside(repository.commit({ README: "unrelated" }), "rolled-back", "netkeel rollback");
  expect([status(host).source.revision, addresses(host, "eth0")]).toEqual([first, ["192.0.2.1/24"]]);
  await reaches(repository.commit({ "net/eth0.json": eth0(3) }));
});

test.each([
  ["--git=--upload-pack=touch marker"],
  ["--git=ssh://-oProxyCommand=touch marker/x"],
  ["--git=ext::touch marker"],
  ["--git=.", "--ref=--upload-pack=touch marker"],
  ["--git=.", "--ref=main:refs/x"],
  ["--git=.", "--path=../x"],
  ["--git=.", "--poll=30"],
  ["--ref=main"],
])("run %s %s is refused as usage", async (...flags) => {
  const host = await hostWith();
  expect(host.netkeel("run", ...flags).status).toBe(2);
});

test("wait-online waits for the first commit", async () => {
  const { host, repository, start } = await following();
  repository.commit({ "net/eth0.json": "{" });
  await start();
  const { status, stdout, stderr } = host.netkeel("wait-online", "--timeout", "200ms");
  expect([status, stdout + stderr]).toEqual([1, expect.stringContaining("no commit is in force yet")]);
  repository.commit({ "net/eth0.json": eth0(1) });
  expect(host.netkeel("wait-online").status).toBe(0);
});
