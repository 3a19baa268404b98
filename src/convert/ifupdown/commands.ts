/** The `up` and `down` lines of a stanza. They are parsed, and never run. */
import { parseSysctlKey } from "../../model/items/sysctl.js";
import { ethtoolOfWords } from "../vocabulary/ethtool.js";
import { rowOf, spelt, Words } from "../vocabulary/words.js";
import { Invocation, type Program, reportCommand } from "./invocation.js";
import { ip } from "./ip.js";
import type { Unit } from "./link.js";
import { brctl, ifconfig, route } from "./net-tools.js";
import type { Network } from "./network.js";
import { type Command, parseCommands } from "./shell.js";
import { wg } from "./wireguard.js";

const PROGRAMS = spelt<Program>({
  ip,
  route,
  ifconfig,
  brctl,
  wg,
  sysctl,
  echo,
  ethtool,
  // selection.ts has seen to it, if the link comes up by itself.
  ifup: (call) => (call.unit.link.start && call.isAlone ? undefined : call.lacks()),
  // netkeel waits for what it needs.
  "sleep true :": () => undefined,
});

const PHASES = { before: ["pre-up"], after: ["up", "post-up"], down: ["down", "pre-down", "post-down"] };

/** What netkeel does anyway when a profile goes. */
const UNDOES =
  /^(ip (-\S+ )*\S+ (d|del|delete|flush)\b|ip (-\S+ )*l\S* set .*\b(down|nomaster)$|route (\S+ ){0,2}del|brctl del|ifconfig .*down$|ifdown |sysctl |sleep |true$|echo \S+ \/proc\/sys\/net\/)/;

export function readCommands(unit: Unit, phase: keyof typeof PHASES, network: Network): void {
  for (const { key, setting } of unit.stanza.options) {
    if (!PHASES[phase].includes(key) || unit.link.isLeftOut) continue;
    const commands = parseCommands(setting.value, unit);
    // One command may be the condition of the next, so a line is taken whole or not at all.
    if (!commands?.every((command) => (phase === "down" ? undoes(command) : rowOf(PROGRAMS, command.program)))) {
      reportCommand(setting);
      continue;
    }
    if (phase === "down") continue;
    const isAlone = commands.every(({ program }) => program === commands[0]?.program);
    for (const { program, words, output } of commands) {
      const call = new Invocation(new Words(setting, words), unit, network, output, isAlone);
      if (output && program !== "echo") call.lacks();
      else rowOf(PROGRAMS, program)?.(call);
    }
  }
}

function undoes({ program, words, output }: Command): boolean {
  return UNDOES.test([program, ...words, ...(output ? [output] : [])].join(" "));
}

function sysctl(call: Invocation): undefined {
  for (let word = call.words.next(); word !== undefined; word = call.words.next()) {
    const at = word.indexOf("=");
    if (at > 0) setSysctl(call, word.slice(0, at), word.slice(at + 1));
    else if (!/^(-[qwe]+|--(quiet|write|ignore))$/.test(word)) return call.lacks();
  }
}

function echo(call: Invocation): undefined {
  const path = /^\/proc\/sys\/(.+)/.exec(call.output ?? "")?.[1];
  if (!path) return call.lacks();
  call.words.accept("-n");
  setSysctl(call, path, call.words.rest().join(" "));
}

/** A key with slashes keeps the dots of a link's name; one with dots spells them as slashes. */
function setSysctl(call: Invocation, written: string, text: string): undefined {
  const key = written.startsWith("net/") ? written.replace(/[./]/g, (sign) => (sign === "." ? "/" : ".")) : written;
  const parsed = parseSysctlKey(key);
  if (!parsed || parsed.isShort || parsed.id.endsWith("stable_secret")) return call.lacks();
  const value = /^-?\d{1,15}$/.test(text.trim()) ? Number(text) : text.trim();
  const { link } = call.unit;
  link.draft.merge(call.source, {
    sysctl: { [parsed.link && parsed.link === link.section.name ? parsed.id : key]: value },
  });
}

function ethtool(call: Invocation): void {
  const { dev, patches } = ethtoolOfWords(call.words);
  const link = patches.length > 0 ? call.linkNamed(dev) : undefined;
  for (const patch of patches) link?.draft.merge(call.source, patch);
}
