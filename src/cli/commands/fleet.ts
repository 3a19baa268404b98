import { NetkeelError } from "../../model/error.js";
import { Board } from "../../services/fleet/board.js";
import { type CommonFlags, settingsOf } from "../input.js";
import { columns, EXIT, printJson, printText } from "../output.js";

export async function status(flags: CommonFlags): Promise<number> {
  const { fleet } = settingsOf(flags);
  if (!fleet)
    throw new NetkeelError("no-fleet", 'The settings name no "fleet".', {
      hint: "--config names another settings file.",
      invalidInput: true,
    });
  const { hosts, halted } = await new Board(fleet).status();
  const rows = hosts.map(({ name, revision, state, online, reason }) => [
    name,
    revision?.slice(0, 12) ?? "-",
    online ? state : `offline (was ${state})`,
    reason ?? "",
  ]);
  const halts = halted
    .slice(-5)
    .map(({ commit, host, reason }) => `${commit.slice(0, 12)} was halted by ${host}: ${reason}`);
  if (flags.json) printJson({ hosts, halted });
  else
    printText([...columns([["HOST", "REVISION", "STATE", ""], ...rows]), ...(halts.length > 0 ? ["", ...halts] : [])]);
  return EXIT.done;
}
