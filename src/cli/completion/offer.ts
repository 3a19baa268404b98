/** What may be typed next, by the commands' own definitions. */
import { existsSync, readdirSync } from "node:fs";
import type { Command, Option } from "commander";

export interface Candidate {
  word: string;
  description?: string;
}

/** The shell lists paths itself, since it knows how to quote them. */
export type Offer = "files" | "directories" | Candidate[];

interface Position {
  command: Command;
  operands: number;
  /** The flag whose value comes next. */
  flag: Option | undefined;
  isHelp: boolean;
}

const DEVICES = "/sys/class/net";

/** `words` follow the program's name, and the last is the one being typed. For `--flag=te`, the candidates are values. */
export function offerFor(program: Command, words: readonly string[]): Offer {
  if (words.slice(0, -1).includes("--")) return "files";
  const parts = words.flatMap((word) => /^(--[^=]+)=(.*)$/s.exec(word)?.slice(1) ?? word);
  const typed = parts.pop() ?? "";
  const offer = offerAt(positionAfter(program, parts), typed);
  return Array.isArray(offer) ? offer.filter(({ word }) => word.startsWith(typed)) : offer;
}

function positionAfter(program: Command, words: readonly string[]): Position {
  const at: Position = { command: program, operands: 0, flag: undefined, isHelp: false };
  for (const word of words) {
    const subcommand = at.operands === 0 ? at.command.commands.find((one) => one.name() === word) : undefined;
    if (at.flag) at.flag = undefined;
    else if (word.startsWith("--")) at.flag = flagsOf(at.command).find((one) => one.long === word && one.required);
    else if (subcommand) at.command = subcommand;
    else if (word === "help" && at.command.commands.length > 0) at.isHelp = true;
    else at.operands++;
  }
  return at;
}

function offerAt({ command, operands, flag, isHelp }: Position, typed: string): Offer {
  if (flag) return valuesOf(/<(.*)>/.exec(flag.flags)?.[1] ?? "", flag.argChoices);
  const help = command.createHelp();
  if (typed.startsWith("-")) return flagsOf(command).map(({ long = "", description }) => ({ word: long, description }));
  if (command.commands.length > 0) {
    const subcommands = operands === 0 ? help.visibleCommands(command) : [];
    return subcommands.map((one) => ({ word: one.name(), description: help.subcommandDescription(one) }));
  }
  const last = command.registeredArguments.at(-1);
  const operand = command.registeredArguments[operands] ?? (last?.variadic ? last : undefined);
  return operand && !isHelp ? valuesOf(operand.name(), operand.argChoices) : [];
}

function flagsOf(command: Command): Option[] {
  const help = command.createHelp();
  return [...help.visibleOptions(command), ...help.visibleGlobalOptions(command)];
}

/** The name that the usage gives a value tells what it is. */
function valuesOf(name: string, choices: readonly string[] | undefined): Offer {
  if (/^dir\b/.test(name)) return "directories";
  if (["file", "path", "first", "second"].includes(name)) return "files";
  const words = choices ?? (name === "device" && existsSync(DEVICES) ? readdirSync(DEVICES) : []);
  return words.map((word) => ({ word }));
}
