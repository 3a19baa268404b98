import type { Command } from "commander";

type Handler = (...operandsAndFlags: never[]) => number | Promise<number>;

/** An action that loads its code only when it runs. The handler gets the operands, then the flags, and gives the exit status. */
export function lazily<Name extends string>(load: () => Promise<Record<NoInfer<Name>, Handler>>, name: Name) {
  return async function (this: Command): Promise<void> {
    const handler = (await load())[name];
    process.exitCode = await handler(...([...this.processedArgs, this.optsWithGlobals()] as never[]));
  };
}
