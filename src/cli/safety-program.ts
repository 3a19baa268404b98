import { type Command, InvalidArgumentError } from "commander";
import { timerMs } from "../model/duration.js";
import { lazily } from "./action.js";

const safety = () => import("./commands/safety.js");

/** In milliseconds. */
export function parseTime(text: string): number {
  const milliseconds = timerMs(text);
  if (milliseconds === undefined)
    throw new InvalidArgumentError('Give a time with its unit, such as "60s" or "5min", of at most 24 days.');
  return milliseconds;
}

export function defineSafetyCommands(program: Command): void {
  const command = (name: string, summary: string, parent = program): Command =>
    parent.command(name).description(summary).option("--json", "print JSON");
  command("checkpoint", "undo what changes from now on, unless it is confirmed in time")
    .argument("<duration>", 'such as "5min"', parseTime)
    .action(lazily(safety, "checkpoint"));
  command("confirm", "keep the change that is waiting for it").action(lazily(safety, "confirm"));
  command("rollback", "return to the revision before, until the source changes").action(lazily(safety, "rollback"));
  command("history", "list revisions, with their steps and outcome").action(
    lazily(() => import("./commands/history.js"), "history"),
  );
  const fleet = program.command("fleet").description("look at the hosts that take turns through etcd");
  command("status", "show each host's revision and state", fleet).action(
    lazily(() => import("./commands/fleet.js"), "status"),
  );
  program.command("guard <orders>", { hidden: true }).action(lazily(safety, "guard"));
}
