/** As much of a shell as can be understood without running one. */
import type { Unit } from "./link.js";

export interface Command {
  /** Without its folder. */
  program: string;
  words: string[];
  /** The file that its output is written to. */
  output?: string;
}

const TOKEN =
  /(?<space>\s+)|(?<quiet>[12&]?>>?\s*\/dev\/null|[12]?>&[12])|(?<end>;|&&)|(?<forgive>\|\|\s*(?:(?:\/usr)?(?:\/bin\/)?true|:|exit 0)\s*(?=;|&&|$))|(?<output>>>?)|'(?<literal>[^']*)'|"(?<quoted>[^"`\\]*)"|(?<bare>[\w$%+,./:=@{}-]+)/y;
const SYSTEM_FOLDER = /^(\/usr)?\/s?bin\//;

/** Simple commands between `;` and `&&`. Undefined for a line with more in it, such as a pipe or an unknown variable. */
export function parseCommands(line: string, unit: Unit): Command[] | undefined {
  const commands: Command[] = [];
  let words: string[] = [];
  let word: string | undefined;
  let outputAt: number | undefined;
  const endWord = (): void => {
    if (word !== undefined) words.push(word);
    word = undefined;
  };
  const endCommand = (): void => {
    endWord();
    const [output] = outputAt === undefined ? [] : words.splice(outputAt, 1);
    const [program, ...rest] = words;
    if (program) commands.push({ program: program.replace(SYSTEM_FOLDER, ""), words: rest, ...(output && { output }) });
    [words, outputAt] = [[], undefined];
  };
  for (let at = 0; at < line.length && !(word === undefined && line[at] === "#"); at = TOKEN.lastIndex) {
    TOKEN.lastIndex = at;
    const token = TOKEN.exec(line)?.groups;
    if (!token) return undefined;
    const text = token.quoted ?? token.bare;
    if (text !== undefined || token.literal !== undefined) {
      const part = token.literal ?? expand(text ?? "", unit);
      if (part === undefined) return undefined;
      word = (word ?? "") + part;
    } else if (token.end) endCommand();
    else endWord();
    if (token.output) outputAt = words.length;
  }
  endCommand();
  return commands;
}

function expand(text: string, unit: Unit): string | undefined {
  const expanded = text.replace(
    /\$(?:(\w+)|\{(\w+)\})/g,
    (whole, bare, braced) => variable(bare ?? braced, unit) ?? whole,
  );
  return /[${}]/.test(expanded) ? undefined : expanded;
}

function variable(name: string, { device, stanza }: Unit): string | undefined {
  if (name === "IFACE") return device;
  if (name === "LOGICAL") return stanza.name;
  const key = name.startsWith("IF_") ? name.slice(3).toLowerCase().replaceAll("_", "-") : undefined;
  const value = stanza.options.find((option) => option.key === key)?.setting.value;
  // ifupdown moves the prefix length to the netmask.
  return key === "address" ? value?.split("/")[0] : value;
}
