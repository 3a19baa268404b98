import { Argument, type Command } from "commander";

export function defineWifiCommands(program: Command): void {
  const wifi = program.command("wifi").description("list Wi-Fi networks, and switch radios");
  wifi
    .command("list")
    .summary("list the networks in range")
    .argument("[device]", "(default: every Wi-Fi device)")
    .option("--no-scan", "show what the kernel remembers; needs no root")
    .option("--json", "print the networks as JSON")
    .action(async (device: string | undefined, _, command: Command) => {
      const { list } = await import("./commands/wifi.js");
      process.exitCode = await list(device, command.optsWithGlobals());
    });
  wifi
    .command("radio")
    .summary("show or set the rfkill state")
    .addArgument(new Argument("[state]", "(default: only show it)").choices(["on", "off"]))
    .argument("[device]", "(default: every Wi-Fi device)")
    .option("--json", "print the states as JSON")
    .action(async (state: "on" | "off" | undefined, device: string | undefined, _, command: Command) => {
      const { radio } = await import("./commands/wifi.js");
      process.exitCode = await radio(state, device, command.optsWithGlobals());
    });
}
