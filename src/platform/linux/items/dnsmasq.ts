/** dnsmasq runs on its own, and outlives netkeel. One counts as there while the process that its files name is. */
import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { NetkeelError } from "../../../model/error.js";
import type { Item, Values } from "../../../model/items/item.js";
import { entriesOf } from "../../../model/options/option.js";
import { runProgram, textOf } from "../programs.js";
import { type Backend, type Places, stepByStep } from "./backend.js";

const STOP_PATIENCE_MS = 2000;
const POLL_MS = 5;
const CAP_SETGID_AND_SETUID = 0xc0;

/** `options` are its arguments without the dashes. `servers` it reads anew on SIGHUP. Neither has a space inside an entry. */
export const DNSMASQ: Backend = {
  read: ({ places }) => runningIn(places),
  write: stepByStep(({ op, item: { id, values }, keys }, { places }) => {
    const pid = pidOf(places, id);
    const isReload = op === "change" && pid !== undefined && !keys.includes("options");
    if (pid !== undefined && !isReload) stop(places, id, pid);
    if (op === "delete") {
      for (const ending of ["pid", "servers", "json"]) rmSync(fileOf(places, id, ending), { force: true });
      return;
    }
    mkdirSync(folderOf(places), { recursive: true, mode: 0o755 });
    put(
      fileOf(places, id, "servers"),
      entriesOf(values.servers ?? "")
        .map((server) => `server=${server}\n`)
        .join(""),
    );
    put(fileOf(places, id, "json"), JSON.stringify(values));
    if (isReload) process.kill(pid, "SIGHUP");
    else start(places, id, values);
  }),
};

/** For a network namespace that is about to end. */
export function stopAllDnsmasqs(places: Places): void {
  for (const pid of runningIn(places).flatMap(({ id }) => pidOf(places, id) ?? [])) process.kill(pid, "SIGTERM");
}

function runningIn(places: Places): Item[] {
  try {
    return readdirSync(folderOf(places)).flatMap((name): Item[] => {
      const id = decodeURIComponent(new RegExp(`^${places.namespace}-(.+)\\.json$`).exec(name)?.[1] ?? "");
      return id === "" || pidOf(places, id) === undefined
        ? []
        : [{ type: "dnsmasq", id, values: JSON.parse(textOf(fileOf(places, id, "json")) ?? "{}") }];
    });
  } catch {
    return [];
  }
}

function start(places: Places, id: string, { options = "" }: Values): void {
  const files = [`pid-file=${fileOf(places, id, "pid")}`, `servers-file=${fileOf(places, id, "servers")}`];
  const leases = String(options).includes("dhcp-range")
    ? [`dhcp-leasefile=${join(folderOf(places), `${encodeURIComponent(id)}.leases`)}`]
    : [];
  const user = canDropPrivileges() ? [] : ["user=root", "group="];
  runProgram(
    "dnsmasq",
    ["conf-file=/dev/null", ...files, ...leases, ...user, ...entriesOf(options)].map((option) => `--${option}`),
  );
}

/** Its successor needs its ports. */
function stop(places: Places, id: string, pid: number): void {
  process.kill(pid, "SIGTERM");
  for (let waited = 0; pidOf(places, id) === pid; waited += POLL_MS) {
    if (waited === STOP_PATIENCE_MS) process.kill(pid, "SIGKILL");
    if (waited > 2 * STOP_PATIENCE_MS)
      throw new NetkeelError("program-failed", `dnsmasq (process ${pid}) does not stop`);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, POLL_MS);
  }
}

/** The number may have passed to another process since. */
function pidOf(places: Places, id: string): number | undefined {
  const path = fileOf(places, id, "pid");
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

function put(path: string, text: string): void {
  writeFileSync(`${path}.new`, text, { mode: 0o644 });
  renameSync(`${path}.new`, path);
}

function folderOf({ stateDir }: Places): string {
  return resolve(stateDir, "dnsmasq");
}

function fileOf(places: Places, id: string, ending: string): string {
  return join(folderOf(places), `${places.namespace}-${encodeURIComponent(id)}.${ending}`);
}
