/** One teamd for each team. It takes over the link that the planner has made, and adds no port by itself. */
import { rmSync } from "node:fs";
import { join } from "node:path";
import { NetkeelError } from "../../model/error.js";
import type { Item } from "../../model/items/item.js";
import type { Observed } from "../../model/state.js";
import { printable } from "../../model/text.js";
import { type Backend, type Kernel, rejected } from "../../platform/linux/items/backend.js";
import { textOf } from "../../platform/linux/lenient-files.js";
import { decodeLink, requestLinks } from "../../platform/linux/link-codec.js";
import { runProgram } from "../../platform/linux/programs.js";
import { isAlive, type Process, pause, signal } from "../processes/process.js";
import { Supervised } from "../processes/supervised.js";
import { type PortConfig, teamdConfig } from "./config.js";

const START_PATIENCE_MS = 10_000;
const POLL_MS = 10;
/** From linux/if_team.h. */
const TEAM = { OPTIONS_SET: 1, IFINDEX: 1, OPTIONS: 2, OPTION: 1 } as const;
const OPTION = { NAME: 1, TYPE: 3, DATA: 4 } as const;
const NLA_STRING = 5;

export class Teamds {
  readonly processes: Supervised;
  readonly backend: Backend;

  constructor(
    folder: string,
    private readonly observed: Observed,
    private readonly portsOf: (team: string) => Record<string, PortConfig>,
    onNews: () => void,
  ) {
    this.processes = new Supervised(
      {
        name: "teamd",
        type: "teamd",
        launch: (item, own) => this.launch(item, own),
        started: ({ id }, _, running) => this.awaitStart(id, running),
      },
      folder,
      onNews,
    );
    this.backend = {
      read: (...what) =>
        this.processes.backend
          .read(...what)
          .map((item) => ({ ...item, values: { ...item.values, edited: !this.isOnItsLink(item.id) } })),
      write: (kernel, steps) =>
        steps.flatMap((step) => {
          const { op, item } = step;
          // teamd would make a missing link by itself, and it ends with its link before the kernel tells of the deletion.
          if (op !== "delete" && !isInKernel(kernel, item.id)) return rejected(step, 0, `${item.id} is not there`);
          this.kill(item.id);
          if (op !== "delete") setMode(kernel, item);
          return this.processes.backend.write(kernel, [step]);
        }),
    };
  }

  /** Whether a teamd of netkeel's runs the link of that name. */
  runs(team: string): boolean {
    return this.processes.processOf(team) !== undefined && this.isOnItsLink(team);
  }

  control(team: string, ...words: string[]): string {
    return runProgram("teamdctl", ["--force-usock", "--", team, ...words]);
  }

  /** Undefined if it does not run or does not answer. */
  ask(team: string, ...words: string[]): string | undefined {
    try {
      return this.runs(team) ? this.control(team, ...words) : undefined;
    } catch (error) {
      if (!(error instanceof NetkeelError)) throw error;
      return undefined;
    }
  }

  /** teamd goes by ifindex, so a team that is made anew needs a new one. */
  private isOnItsLink(team: string): boolean {
    return textOf(join(this.processes.folderOf(team), "ifindex")) === String(this.observed.linkNamed(team)?.index);
  }

  private launch({ id, values }: Item, folder: string): { args: string[]; files: Record<string, string> } {
    const paths = [`--config-file=${join(folder, "teamd.conf")}`, `--pid-file=${join(folder, "pid")}`];
    return {
      args: ["--take-over", "--no-quit-destroy", "--no-ports", "--usock-enable", ...paths],
      files: {
        "teamd.conf": teamdConfig(id, values, this.portsOf(id)),
        ifindex: String(this.observed.linkNamed(id)?.index),
      },
    };
  }

  private awaitStart(team: string, running: Process): void {
    for (let waited = 0; !this.processes.logOf(team).includes("successfully started"); waited += POLL_MS) {
      if (!isAlive(running) || waited >= START_PATIENCE_MS) {
        this.kill(team);
        const [cause = "it says nothing"] = /^.*(fail|error).*$/im.exec(this.processes.logOf(team)) ?? [];
        throw new NetkeelError("program-failed", `teamd does not start: ${printable(cause)}`);
      }
      pause(POLL_MS);
    }
  }

  /** On any signal that it can catch, teamd takes the ports out of the team, even with --no-quit-destroy. */
  private kill(team: string): void {
    const running = this.processes.processOf(team);
    if (!running) return;
    signal(running, "SIGKILL");
    rmSync(`/run/teamd/${team}.sock`, { force: true });
  }
}

function isInKernel({ requests, indexOf }: Kernel, name: string): boolean {
  return requests.read((writer) => requestLinks(writer, indexOf(name)), decodeLink)[0]?.name === name;
}

/** teamd would do it. But should it fail to start, the ports may still join, and the kernel then sets no mode any more. */
function setMode({ generic, indexOf, observed }: Kernel, { id, values: { runner } }: Item): void {
  const index = indexOf(id);
  if ([...observed.links.values()].some(({ controllerIndex }) => controllerIndex === index)) return;
  generic.write("team", [runner === "lacp" ? "loadbalance" : String(runner)], (begin, mode) => {
    const writer = begin(TEAM.OPTIONS_SET).number(TEAM.IFINDEX, index);
    writer.nested(TEAM.OPTIONS, () =>
      writer.nested(TEAM.OPTION, () =>
        writer.string(OPTION.NAME, "mode").number(OPTION.TYPE, NLA_STRING, 1).string(OPTION.DATA, mode),
      ),
    );
  });
}
