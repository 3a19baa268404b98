import { timerMs } from "../../model/duration.js";
import { canonicalAddress, isLinkLocal6 } from "../../model/ip.js";
import type { ProbeEntry, Settings } from "../generated/settings.js";
import type { JsonPath } from "../profile.js";
import type { Report } from "../report.js";
import { checkMatchLists } from "./match.js";
import type { Sifted } from "./schema.js";
import { checkMudUrl } from "./services.js";

export function checkSettings(
  {
    confirmWithin,
    probeTimeout,
    probes,
    git,
    fleet,
    metrics,
    recheckInterval,
    secrets,
    unmanaged,
    dns,
    connectivity,
    defaults,
    dispatcher,
  }: Sifted<Settings>,
  report: Report,
): void {
  const times: [JsonPath, string | undefined, leastMs: number][] = [
    [["confirmWithin"], confirmWithin, 100],
    [["probeTimeout"], probeTimeout, 100],
    [["connectivity", "interval"], connectivity?.interval, 100],
    [["dispatcher", "timeout"], dispatcher?.timeout, 100],
    [["recheckInterval"], recheckInterval, 100],
    [["git", "poll"], git?.poll, 100],
    [["git", "timeout"], git?.timeout, 100],
    [["fleet", "lease"], fleet?.lease, 2000],
  ];
  for (const [path, text, least] of times) {
    if (text !== undefined && (timerMs(text) ?? 0) < least)
      report.error(path, "invalid-value", `${path.join(".")} must be from ${least / 1000}s to 24 days`);
  }
  for (const key of ["directories", "commands"] as const) {
    for (const [index, path] of secrets?.[key]?.entries() ?? [])
      if (path?.startsWith("/") === false)
        report.error(["secrets", key, index], "invalid-value", "this needs an absolute path");
  }
  report.each("unmanaged", unmanaged, (entry) => typeof entry === "string" || checkMatchLists(entry, report));
  checkMudUrl(defaults?.mudUrl, ["defaults", "mudUrl"], report);
  for (const [path, text] of [
    [["dns", "resolvConf"], dns?.resolvConf],
    [["dispatcher", "directory"], dispatcher?.directory],
  ] as const)
    if (text?.startsWith("/") === false) report.error(path, "invalid-value", "this needs an absolute path");
  if (connectivity?.url !== undefined && !(/^https?:\/\//.test(connectivity.url) && URL.canParse(connectivity.url)))
    report.error(["connectivity", "url"], "invalid-value", "url must start with http:// or https://");
  report.each("probes", probes, (probe) => checkProbe(probe, report));
  if (fleet && "cert" in fleet !== "key" in fleet)
    report.keyError(["fleet"], "missing-key", 'a client certificate needs both "cert" and "key"');
  const isPlain = fleet?.endpoints?.some((url) => url?.startsWith("http:"));
  if (isPlain && (fleet?.ca ?? fleet?.cert))
    report.error(
      ["fleet", "endpoints"],
      "conflicting-keys",
      "an http:// endpoint would not use the certificates",
      "use https://",
    );
  if (typeof metrics === "object" && metrics.address !== undefined && !canonicalAddress(metrics.address)) {
    report.error(["metrics", "address"], "invalid-address", "metrics.address must be an IP address");
  }
}

function checkProbe(probe: Sifted<ProbeEntry>, report: Report): void {
  const { ping, tcp, http } = probe;
  if (Object.keys(probe).filter((key) => ["ping", "tcp", "dns", "http"].includes(key)).length !== 1) {
    report.error([], "conflicting-keys", 'a probe has exactly one of "ping", "tcp", "dns" and "http"');
  }
  const [target = "", link] = ping?.split("%") ?? [];
  const address = canonicalAddress(target);
  if (ping !== undefined && (!address || isLinkLocal6(address) !== Boolean(link))) {
    report.error(["ping"], "invalid-address", 'ping takes an IP address, such as "192.0.2.1" or "fe80::1%eth0"');
  }
  const port = Number(/^(?:\[[0-9a-f:.]+\]|[^\s:/]+):(\d{1,5})$/i.exec(tcp ?? "")?.[1]);
  if (tcp !== undefined && !(port >= 1 && port <= 65_535))
    report.error(
      ["tcp"],
      "invalid-value",
      'tcp takes a host and a port, such as "example.com:22" or "[2001:db8::1]:22"',
    );
  if (http !== undefined && !(/^https?:\/\//.test(http) && URL.canParse(http)))
    report.error(["http"], "invalid-value", "http takes a URL that starts with http:// or https://");
}
