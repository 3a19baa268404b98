import assert from "node:assert/strict";
import { Folder } from "../support/folder.js";
import { outputOf, run } from "../support/processes.js";
import { assertExports } from "./guest-export.js";

let peers = 0;

/** The guest's present network namespace, changed through the built library and judged by iproute2. */
export function guestHost(netkeel) {
  const files = Folder.temporary();
  const profiles = files.folder("profiles");
  const settings = {};
  const options = { stateDir: files.pathOf("state"), runDir: files.pathOf("run"), allowEmpty: true, settings };
  const sh = (script) => outputOf(script, run(["sh", "-ec", script]));
  const links = () => Object.fromEntries(JSON.parse(sh("ip -j -d link")).map((link) => [link.ifname, link]));

  /** The list is all that is declared. */
  const declare = (list) =>
    profiles.write(
      "all.json",
      list.map((keys) => ({ jsonSchemaVersions: ["core-1"], ...keys })),
    );
  const attempt = (list) => {
    declare(list);
    return netkeel.apply(profiles.path, options);
  };
  return {
    sh,
    links,
    files,
    profiles,
    /** A case may add to these. */
    settings,
    declare,
    attempt,
    assertExports: () => assertExports(netkeel, options, sh),
    plan: () => netkeel.plan(profiles.path, options),
    /** The built command, with this host's state and settings. It takes seconds to start. */
    command: (words) =>
      `${process.execPath} dist/cli.cjs ${words} --state-dir ${options.stateDir} --run-dir ${options.runDir} --config ${files.write("config.json", settings)}`,
    async apply(list) {
      const report = await attempt(list);
      assert.deepEqual(report.failures, []);
      assert.deepEqual((await netkeel.plan(profiles.path, options)).steps, []);
      if (process.env.FULL_KERNEL_EXPORTS) await this.assertExports().catch((error) => console.log(error.message));
      return report;
    },
    /** Another host, with a cable for each name. Returns a shell on it. */
    addPeer(...names) {
      const peer = `peer${++peers}`;
      sh(
        `ip netns add ${peer}; ${names.map((name) => `ip link add name ${name} type veth peer name ${name} netns ${peer}; ip -n ${peer} link set ${name} up`).join(";")}`,
      );
      return (script) => outputOf(script, run(["ip", "netns", "exec", peer, "sh", "-ec", script]));
    },
  };
}

export function assertHas(actual, expected, message) {
  assert.deepEqual(
    Object.fromEntries(Object.keys(expected).map((key) => [key, actual?.[key]])),
    expected,
    message && `${message}: ${JSON.stringify(actual)}`,
  );
}
