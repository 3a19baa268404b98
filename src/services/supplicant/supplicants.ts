/** One wpa_supplicant a link. Its networks come and go through the control interface, so one never disturbs another. */
import { createHash } from "node:crypto";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sinceBoot } from "../../model/duration.js";
import { NetkeelError } from "../../model/error.js";
import type { Item, Values } from "../../model/items/item.js";
import { type Backends, stepByStep } from "../../platform/linux/items/backend.js";
import { namesIn, textOf } from "../../platform/linux/lenient-files.js";
import { isAlive, pause } from "../processes/process.js";
import { Supervised } from "../processes/supervised.js";
import { CONTROL_FOLDER, Control, fieldsOf } from "./control.js";
import { blockOf, GLOBAL_SETTINGS } from "./network-block.js";

const START_PATIENCE_MS = 20_000;
/** One that hangs is not waited for at every plan. */
const SILENCE_MS = 30_000;

/** `number` is the supplicant's for it. */
export interface Network extends Item {
  number: number;
}

interface Listener {
  /** A process has come or gone. */
  onProcesses(): void;
  onEvent(linkName: string, text: string): void;
}

export class Supplicants {
  readonly processes: Supervised;
  readonly backends: Backends;
  private readonly monitors = new Map<string, { pid: number; control: Control }>();
  private readonly silentUntil = new Map<number, number>();

  constructor(
    folder: string,
    private readonly listener: Listener,
  ) {
    this.processes = new Supervised(
      {
        name: "wpa_supplicant",
        type: "supplicant",
        launch: ({ values: { driver = "", device } }, own) => ({
          args: ["-D", String(driver), "-i", String(device), "-c", join(own, "config")],
          files: {
            config: [`ctrl_interface=${CONTROL_FOLDER}`, ...(GLOBAL_SETTINGS[String(driver)] ?? []), ""].join("\n"),
          },
        }),
        started: ({ id }, _, running) => {
          const deadline = sinceBoot() + START_PATIENCE_MS;
          while (isAlive(running) && sinceBoot() < deadline && this.ask(id, "PING") === undefined) pause(10);
        },
      },
      folder,
      () => listener.onProcesses(),
    );
    const { backend } = this.processes;
    this.backends = {
      supplicant: {
        read: backend.read,
        write(kernel, steps) {
          const rejections = backend.write(kernel, steps);
          listener.onProcesses();
          return rejections;
        },
      },
      "supplicant-network": {
        read: (...what) =>
          backend.read(...what).flatMap(({ id }) => this.networksOf(id).map(({ number: _, ...item }) => item)),
        write: stepByStep(({ op, item }) => this.write(op, item)),
      },
    };
  }

  /** Undefined unless one runs for that link, and answers. */
  ask(linkName: string, command: string): string | undefined {
    const pid = this.processes.processOf(linkName)?.pid;
    const control =
      pid === undefined || sinceBoot() < (this.silentUntil.get(pid) ?? 0) ? undefined : this.open(linkName);
    const answer = control?.ask(command);
    control?.close();
    if (pid !== undefined && control && answer === undefined) this.silentUntil.set(pid, sinceBoot() + SILENCE_MS);
    return answer;
  }

  statusOf(linkName: string): Map<string, string> {
    return fieldsOf(this.ask(linkName, "STATUS"));
  }

  /** Those that netkeel has given it, and that nobody has removed or disabled since. */
  networksOf(linkName: string): Network[] {
    const listing = this.ask(linkName, "LIST_NETWORKS");
    const isEnabled = ({ number, id }: Network): boolean =>
      listing === undefined ||
      (this.ask(linkName, `GET_NETWORK ${number} id_str`) === `"${tagOf(id)}"` &&
        this.ask(linkName, `GET_NETWORK ${number} disabled`) === "0");
    return this.recordsOf(linkName).filter(isEnabled);
  }

  /** The same as of when they were written. */
  recordsOf(linkName: string): Network[] {
    const folder = this.processes.folderOf(linkName);
    return namesIn(folder)
      .filter((name) => name.endsWith(".network"))
      .flatMap((name) => JSON.parse(textOf(join(folder, name)) || "[]"));
  }

  /** Hears the events of these links' supplicants, and of no others. */
  listenTo(linkNames: readonly string[]): void {
    for (const [name, { pid, control }] of this.monitors) {
      if (linkNames.includes(name) && this.processes.processOf(name)?.pid === pid) continue;
      control.close();
      this.monitors.delete(name);
    }
    for (const name of linkNames.filter((one) => !this.monitors.has(one))) {
      const pid = this.processes.processOf(name)?.pid;
      const control = pid !== undefined && this.ask(name, "PING") ? this.open(name) : undefined;
      if (pid !== undefined && control?.listen((text) => this.listener.onEvent(name, text)))
        this.monitors.set(name, { pid, control });
      else control?.close();
    }
  }

  private open(linkName: string): Control | undefined {
    return Control.open(this.processes.folderOf(linkName), String(this.processes.valuesOf(linkName)?.device));
  }

  private write(op: "add" | "change" | "delete", item: Item): void {
    const { id, values } = item;
    const linkName = String(values.link);
    // It has ended, which the next plan will see. That must not undo the revision.
    if (this.ask(linkName, "PING") === undefined) return;
    const order = (command: string, subject = command): string => {
      const answer = this.ask(linkName, command);
      if (answer !== undefined && !answer.startsWith("FAIL")) return answer.trim();
      throw new NetkeelError("program-failed", `wpa_supplicant refuses ${subject}`);
    };
    const stem = join(this.processes.folderOf(linkName), tagOf(id));
    const earlier = this.recordsOf(linkName).find((one) => one.id === id);
    const record = (number: number): void =>
      writeFileSync(`${stem}.network`, JSON.stringify({ ...item, number }), { mode: 0o600 });
    if (op === "change" && earlier) {
      order(`SET_NETWORK ${earlier.number} priority ${values.priority}`);
      record(earlier.number);
    } else {
      if (earlier) this.ask(linkName, `REMOVE_NETWORK ${earlier.number}`);
      for (const ending of ["network", "caCertificate", "clientCertificate", "privateKey"])
        rmSync(`${stem}.${ending}`, { force: true });
      if (op === "delete") return;
      const { fields, files } = blockOf(values, stem);
      for (const [path, bytes] of files) writeFileSync(path, bytes, { mode: 0o600 });
      const number = Number(order("ADD_NETWORK"));
      record(number);
      for (const [name, value] of Object.entries({ id_str: `"${tagOf(id)}"`, ...fields }))
        if (value !== undefined) order(`SET_NETWORK ${number} ${name} ${value}`, `the setting ${name}`);
      this.listenTo([...new Set([...this.monitors.keys(), linkName])]);
      order(`${isStation(values) ? "ENABLE" : "SELECT"}_NETWORK ${number}`);
    }
    // A station that has joined a network looks for a better one only after a scan.
    if (isStation(values) && this.statusOf(linkName).get("wpa_state") === "COMPLETED") this.ask(linkName, "SCAN");
  }
}

function isStation({ mode }: Values): boolean {
  return mode === "station";
}

function tagOf(id: string): string {
  return createHash("sha256").update(id).digest("hex").slice(0, 16);
}
