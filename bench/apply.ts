import { type Namespace, NETKEEL } from "../test/support/namespace.js";
import { type Argv, outputOf } from "../test/support/processes.js";
import { batchText, megabytesOf, onNewHost, profileText, requireRoutes } from "./workload.js";

const PRINT_STATUS_AT_EXIT = `
  const fs = require("node:fs");
  process.on("exit", () => fs.writeSync(2, fs.readFileSync("/proc/self/status")));`;

export function timeApply(routeCount: number): Promise<{ ms: number; peakMb: number }> {
  return onNewHost((host) => {
    host.profiles.write("v0.json", profileText(routeCount));
    const [node, ...cli] = NETKEEL;
    const hook = host.files.write("status-at-exit.cjs", PRINT_STATUS_AT_EXIT);
    const { ms, stderr } = time(host, [node, "--require", hook, ...cli, "apply", host.profiles.path], routeCount);
    return { ms, peakMb: megabytesOf(stderr, "VmHWM") };
  });
}

export function timeIpBatch(routeCount: number): Promise<number> {
  return onNewHost(
    (host) => time(host, ["ip", "-batch", host.files.write("batch", batchText(routeCount))], routeCount).ms,
  );
}

function time(host: Namespace, argv: Argv, routeCount: number): { ms: number; stderr: string } {
  const start = performance.now();
  const outcome = host.run(argv);
  const ms = performance.now() - start;
  outputOf(argv.join(" "), outcome);
  requireRoutes(host, routeCount);
  return { ms, stderr: outcome.stderr };
}
