/** dnsmasq runs on its own, and outlives netkeel. One counts as there while the process that its files name is. */

import { chmodSync, mkdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { NetkeelError, systemCode } from "../../../model/error.js";
import { canonicalAddress } from "../../../model/ip.js";
import { definedValues, type Values } from "../../../model/items/item.js";
import { entriesOf } from "../../../model/options/option.js";
import { isObject, peekRecord, type RecordKind, writeRecord } from "../../../storage/records.js";
import { namesIn, textOf } from "../lenient-files.js";
import { runProgram } from "../programs.js";
import { replaceFile } from "../replace-file.js";
import { type Backend, type Places, stepByStep } from "./backend.js";
import { wordsAfter } from "./resolv-conf-original.js";

const STOP_PATIENCE_MS = 2000;
const POLL_MS = 5;
const CAP_SETGID_AND_SETUID = 0xc0;

/** What it was started with. Its DHCP socket is tied to the ifindex, so a link that is made anew needs a new dnsmasq. */
interface Started {
  values: Values;
  linkIndex?: number;
}

export const STARTED: RecordKind<Started> = { format: 1, mode: 0o644, isSound: ({ values }) => isObject(values) };

/**
 * `options` are its arguments without the dashes. `servers` it reads anew on SIGHUP. Neither has a space inside an entry.
 * One without `servers` is handed those of resolv.conf: left to itself it would miss a symbolic link being replaced.
 */
export const DNSMASQ: Backend = {
  read: ({ places, observed }) =>
    runningIn(places).map((id) => {
      const { values, linkIndex } = startedWith(places, id);
      const edited =
        linkIndex !== observed.linkNamed(id)?.index ||
        textOf(fileOf(places, id, "servers")) !== serverLines(places, values);
      return { type: "dnsmasq", id, values: { ...values, edited } };
    }),
  write: stepByStep(({ op, item: { id, values: wanted }, keys }, { places, observed }) => {
    const [pid, linkIndex] = [pidOf(places, id), observed.linkNamed(id)?.index];
    const earlier = startedWith(places, id);
    const isReload = op === "change" && !keys.includes("options") && earlier.linkIndex === linkIndex;
    if (pid !== undefined && !isReload) stop(places, id, pid);
    if (op === "delete") {
      for (const ending of ["pid", "servers", "json"]) rmSync(fileOf(places, id, ending), { force: true });
      return;
    }
    const values = definedValues({ options: wanted.options, servers: wanted.servers });
    mkdirSync(folderOf(places), { recursive: true });
    // It reads its servers when it is no longer root.
    chmodSync(folderOf(places), 0o755);
    replaceFile(fileOf(places, id, "servers"), Buffer.from(serverLines(places, values)));
    writeRecord(fileOf(places, id, "json"), STARTED, { values, linkIndex });
    if (pid !== undefined && isReload) signal(pid, "SIGHUP");
    else start(places, id, values);
  }),
};

/** After resolv.conf has changed. */
export function reloadDnsmasqs(places: Places): void {
  for (const id of runningIn(places)) {
    const [path, lines] = [fileOf(places, id, "servers"), serverLines(places, startedWith(places, id).values)];
    const pid = pidOf(places, id);
    if (pid === undefined || textOf(path) === lines) continue;
    replaceFile(path, Buffer.from(lines));
    signal(pid, "SIGHUP");
  }
}

/** Of every namespace, for a state directory that is about to go. */
export function stopAllDnsmasqs(stateDir: string): void {
  const folder = folderOf({ stateDir });
  for (const name of namesIn(folder).filter((one) => one.endsWith(".pid"))) {
    const pid = pidIn(join(folder, name));
    if (pid !== undefined) signal(pid, "SIGKILL");
  }
}

function runningIn(places: Places): string[] {
  return namesIn(folderOf(places))
    .flatMap((name) => new RegExp(`^${places.namespace}-(.+)\\.json$`).exec(name)?.[1] ?? [])
    .map(decodeURIComponent)
    .filter((id) => pidOf(places, id) !== undefined);
}

function startedWith(places: Places, id: string): Started {
  return peekRecord(fileOf(places, id, "json"), STARTED) ?? { values: {} };
}

function serverLines({ resolvConf }: Places, { servers }: Values): string {
  const isAddress = (word: string): boolean => canonicalAddress(word.replace(/%[\w.-]+$/, "")) !== undefined;
  const entries =
    servers === undefined ? wordsAfter("nameserver", textOf(resolvConf) ?? "").filter(isAddress) : entriesOf(servers);
  return entries.map((server) => `server=${server}\n`).join("");
}

function start(places: Places, id: string, { options = "" }: Values): void {
  const files = [`pid-file=${fileOf(places, id, "pid")}`, `servers-file=${fileOf(places, id, "servers")}`];
  const leases = String(options).includes("dhcp-range")
    ? [`dhcp-leasefile=${join(folderOf(places), `${encodeURIComponent(id)}.leases`)}`]
    : [];
  const user = canDropPrivileges() ? [] : ["user=root", "group="];
  runProgram(
    "dnsmasq",
    ["conf-file=/dev/null", "no-resolv", "strict-order", ...files, ...leases, ...user, ...entriesOf(options)].map(
      (option) => `--${option}`,
    ),
  );
}

/** Its successor needs its ports. */
function stop(places: Places, id: string, pid: number): void {
  signal(pid, "SIGTERM");
  for (let waited = 0; pidOf(places, id) === pid; waited += POLL_MS) {
    if (waited === STOP_PATIENCE_MS) signal(pid, "SIGKILL");
    if (waited > 2 * STOP_PATIENCE_MS)
      throw new NetkeelError("program-failed", `dnsmasq (process ${pid}) does not stop`);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, POLL_MS);
  }
}

function signal(pid: number, name: NodeJS.Signals): void {
  try {
    process.kill(pid, name);
  } catch (error) {
    if (systemCode(error) !== "ESRCH") throw error;
  }
}

function pidOf(places: Places, id: string): number | undefined {
  return pidIn(fileOf(places, id, "pid"));
}

/** The number may have passed to another process since. */
function pidIn(path: string): number | undefined {
  const pid = Number(textOf(path));
  return pid > 1 && textOf(`/proc/${pid}/cmdline`)?.includes(`\0--pid-file=${path}\0`) ? pid : undefined;
}

/** A user namespace may have no user but root. */
function canDropPrivileges(): boolean {
  const capabilities = Number.parseInt(
    /^CapEff:\s*\w*(\w\w)$/m.exec(textOf("/proc/self/status") ?? "")?.[1] ?? "0",
    16,
  );
  return (
    (capabilities & CAP_SETGID_AND_SETUID) === CAP_SETGID_AND_SETUID &&
    textOf("/proc/self/setgroups") !== "deny\n" &&
    !/^\s*\d+\s+\d+\s+1\n$/.test(textOf("/proc/self/uid_map") ?? "")
  );
}

function folderOf({ stateDir }: Pick<Places, "stateDir">): string {
  return resolve(stateDir, "dnsmasq");
}

function fileOf(places: Places, id: string, ending: string): string {
  return join(folderOf(places), `${places.namespace}-${encodeURIComponent(id)}.${ending}`);
}
