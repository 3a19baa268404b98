import { createServer } from "node:http";
import { plainReason } from "../model/error.js";
import type { MetricsSettings } from "../profile/generated/settings.js";
import type { Log } from "./log.js";
import type { Meter } from "./meter.js";
import type { Status } from "./status.js";

const PROFILE_STATES = ["active", "waiting", "failed", "held", "invalid", "inactive"] as const;

type Sample = [suffixAndLabels: string, value: number];

/** Returns the function that ends it. A port that is taken must not keep the network down, so that is only logged. */
export function serveMetrics(
  { address = "127.0.0.1", port = 9478 }: MetricsSettings,
  meter: Meter,
  status: () => Status,
  log: Log,
): () => void {
  const server = createServer({ requestTimeout: 10_000 }, (request, response) => {
    if (request.url?.split("?")[0] !== "/metrics") response.writeHead(404).end();
    else
      response
        .writeHead(200, { "content-type": "text/plain; version=0.0.4; charset=utf-8" })
        .end(exposition(meter, status()));
  });
  server.maxConnections = 32;
  server
    .on("error", (error) => log.error(`cannot serve metrics on ${address} port ${port}: ${plainReason(error)}`))
    .listen(port, address);
  return () => server.close().closeAllConnections();
}

function exposition(meter: Meter, { source, profiles, pending, dropped }: Status): string {
  const label = (name: string, value: string): string =>
    `{${name}="${value.replace(/[\\"]/g, "\\$&").replaceAll("\n", "\\n")}"}`;
  const one = (value: number | boolean): Sample[] => [["", Number(value)]];
  const families: [name: string, type: string, help: string, samples: Sample[]][] = [
    [
      "reconcile_seconds",
      "summary",
      "Time spent planning and changing the kernel.",
      [
        ["_sum", meter.reconcileSeconds],
        ["_count", meter.reconciles],
      ],
    ],
    ["last_reconcile_seconds", "gauge", "How long the latest reconciliation took.", one(meter.lastReconcileSeconds)],
    ["drift_repairs_total", "counter", "Steps taken to repair drift.", one(meter.driftRepairs)],
    ["failures_total", "counter", "Steps that the kernel refused.", one(meter.failures)],
    [
      "dropped_packets_total",
      "counter",
      "Malformed packets.",
      Object.entries(dropped).map(([protocol, count]) => [label("protocol", protocol), count]),
    ],
    ["rollbacks_total", "counter", "Revisions that were undone.", one(meter.rollbacks)],
    [
      "revision_info",
      "gauge",
      "The revision in force.",
      source.revision === null ? [] : [[label("revision", source.revision), 1]],
    ],
    ["source_up", "gauge", "Whether the source can be read.", one(source.problem === null)],
    ["source_in_force", "gauge", "Whether the source's latest revision is in force.", one(source.offered === null)],
    ["change_pending", "gauge", "Whether a change awaits confirmation.", one(pending !== null)],
    [
      "profiles",
      "gauge",
      "Profiles by state.",
      PROFILE_STATES.map((state) => [
        label("state", state),
        profiles.filter((profile) => profile.state === state).length,
      ]),
    ],
  ];
  return families
    .flatMap(([name, type, help, samples]) => [
      `# HELP netkeel_${name} ${help}`,
      `# TYPE netkeel_${name} ${type}`,
      ...samples.map(([rest, value]) => `netkeel_${name}${rest} ${value}`),
    ])
    .map((line) => `${line}\n`)
    .join("");
}
