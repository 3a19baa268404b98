import { Argument, type Command } from "commander";
import { lazily } from "./action.js";

const load = () => import("./commands/completion.js");

export function defineCompletionCommands(program: Command): void {
  program
    .command("completion")
    .description("print the script that completes netkeel's commands in a shell")
    .addArgument(new Argument("<shell>", "the shell").choices(["bash", "zsh", "fish"]))
    .action(lazily(load, "completion"));
  program
    .command("complete [word...]", { hidden: true })
    .action(async (words: string[]) => (await load()).complete(program, words));
}
