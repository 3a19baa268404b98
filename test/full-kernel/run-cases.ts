import { existsSync, readFileSync } from "node:fs";
import { buildSync } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { Folder } from "../support/folder.js";
import { runInGuest } from "../support/virtual-machine.js";

export function testInGuest(cases, entry = "guest.ts") {
  // FULL_KERNEL_CASES=bond runs only the cases whose names have that word, and prints how long each took.
  const names = Object.keys(cases).filter((name) => name.includes(process.env.FULL_KERNEL_CASES ?? ""));
  if (names.length === 0) return void test.skip("no case is chosen");
  let failures = {};
  let output = "";

  // Booting and starting Node are slow under emulation, so one process runs every case.
  beforeAll(async () => {
    const job = Folder.temporary();
    buildSync({
      entryPoints: [`test/full-kernel/${entry}`],
      outfile: job.pathOf("guest.mjs"),
      bundle: true,
      platform: "node",
      format: "esm",
    });
    job.write("names.json", names);
    // As udev would: opening the node loads the module.
    const tunNode = "mkdir /dev/net; mknod /dev/net/tun c 10 200";
    const variables = `NODE_PATH=$PWD/node_modules FULL_KERNEL_EXPORTS=${process.env.FULL_KERNEL_EXPORTS ?? ""}`;
    output = await runInGuest(job, `${tunNode}; ${variables} ${process.execPath} /run/job/guest.mjs`);
    if (process.env.FULL_KERNEL_CASES !== undefined) console.log(output);
    if (existsSync(job.pathOf("failures.json")))
      failures = JSON.parse(readFileSync(job.pathOf("failures.json"), "utf8"));
    job.remove();
  });

  test.each(names)("%s", (name) => {
    expect(failures[name], failures[name] ?? output).toBeNull();
  });
}
