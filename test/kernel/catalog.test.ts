import { expect, test } from "vitest";
import { eventually, NETKEEL, outputOf } from "../support/index.js";
import { addresses, declare, hostWith, profileStatus } from "./helpers.js";

const URL = "http://127.0.0.1:8080/";
const SERVE = `require("http").createServer((request, response) =>
  require("fs").readFile("site" + request.url, (error, bytes) => response.writeHead(error ? 404 : 200).end(bytes)),
).listen(8080, "127.0.0.1", () => console.log("ready"))`;

test("an older daemon applies what it knows of a newer profile, and status lists the rest", async () => {
  const host = await hostWith("eth0");
  declare(host, {
    eth0: { jsonSchemaVersions: ["core-1", "newer-1"], link: { name: "eth0" }, addresses: ["192.0.2.1/24"], newer: {} },
  });
  await host.startDaemon();
  expect([addresses(host, "eth0"), profileStatus(host, "eth0")]).toMatchObject([
    ["192.0.2.1/24"],
    { state: "active", ignoredFields: ["newer"] },
  ]);
  expect(host.netkeel("status").stdout).toContain("ignored: newer");
});

test("a catalog at a URL is verified by hash, and cached for use offline", async () => {
  const host = await hostWith("eth0");
  const options = { cwd: host.files.path, env: { NETKEEL_CACHE_DIR: host.files.pathOf("cache") } };
  const netkeel = (...args) => host.run([...NETKEEL, ...args], options);
  const publish = (maximum) => {
    host.files.remove("catalog");
    host.files.write("draft.json", { version: "policy", properties: { link: { properties: { mtu: { maximum } } } } });
    for (const args of [
      ["init"],
      ["publish", "draft.json", "--mandatory"],
      ["build", "--out", "site", "--base-url", URL],
    ]) {
      outputOf(args[0], netkeel("catalog", ...args, "--catalog", "catalog"));
    }
  };
  const expectPlan = (status, words) =>
    expect(netkeel("plan", "profiles", "--catalog", URL)).toMatchObject({
      status,
      stderr: expect.stringMatching(words),
    });
  declare(host, { eth0: { link: { name: "eth0", mtu: 9001 } } });
  publish(9000);
  expectPlan(1, /cannot fetch .*ECONNREFUSED/);

  const server = host.start([process.execPath, "-e", SERVE], options);
  await eventually(() => expect(server.stdout).toContain("ready"));
  host.sh("sed -i s/9000/9999/ site/views/policy.json", options);
  expectPlan(2, /the view policy was edited/);
  publish(9000);
  expectPlan(2, /needs at most 9000/);
  publish(9999);
  expectPlan(2, /no longer has the view policy as it was first fetched/);
  await server.stop();
  expectPlan(2, /stands in[\s\S]*needs at most 9000/);
});
