// Prints netkeel(1), from the commands' own definitions.
import type { Command, Option } from "commander";
import { defineProgram, EXIT_STATUS } from "../src/cli/program.js";
import {
  DEFAULT_HOOK_DIR,
  DEFAULT_PROFILE_DIR,
  DEFAULT_SETTINGS_FILE,
  defaultLocations,
  LOCATION_VARIABLES,
} from "../src/daemon/locations.js";

// They would show as the defaults.
for (const name of Object.values(LOCATION_VARIABLES)) delete process.env[name];
const program = defineProgram();
const help = program.createHelp();

const FILES = {
  [DEFAULT_PROFILE_DIR]: "The profiles: every *.json file in it or below it.",
  [DEFAULT_SETTINGS_FILE]: "The host's settings. It is optional.",
  "/etc/netkeel/secrets": "Keys, passwords and certificates that profiles refer to.",
  [DEFAULT_HOOK_DIR]: "Hooks, which the daemon runs when a device goes up or down.",
  [defaultLocations().stateDir]: "What netkeel owns, its leases, and the ways back.",
  [defaultLocations().runDir]: "Locks, and the daemon's control socket.",
};

const ENVIRONMENT = {
  [Object.values(LOCATION_VARIABLES).join(", ")]: "The defaults of --state-dir and --run-dir.",
  NETKEEL_CACHE_DIR: "Where a catalog from a URL is kept.",
  NETKEEL_DEBUG: "Shows where a fault in netkeel arose.",
  "NO_COLOR, FORCE_COLOR": "Turn colour off or on.",
};

const EXAMPLE = `netkeel export --out ${DEFAULT_PROFILE_DIR}
netkeel plan
netkeel apply --confirm-within 60s
netkeel confirm`;

const sections = {
  NAME: [`netkeel \\- ${roff(program.description().replace(/^K(.*)\.$/, "k$1"))}`],
  SYNOPSIS: [".B netkeel", roff(program.usage())],
  DESCRIPTION: [
    "A profile is a JSON file that describes one link, or routes and rules for the whole host.",
    "netkeel compares the profiles with the kernel and takes the steps between them.",
    "It changes and removes only what is its own.",
    "Results go to standard output, logs to standard error.",
  ],
  OPTIONS: help.visibleOptions(program).flatMap(flagEntry),
  COMMANDS: commandsBelow(program).flatMap(commandSection),
  "EXIT STATUS": [...EXIT_STATUS.matchAll(/(\d) {2}(.*)/g)].flatMap(([, status = "", text = ""]) =>
    entry(status, text),
  ),
  ENVIRONMENT: Object.entries(ENVIRONMENT).flatMap(([name, text]) => entry(name, text)),
  FILES: Object.entries(FILES).flatMap(([path, text]) => entry(path, text)),
  EXAMPLES: ["Take over the running network, with a way back:", ".PP", ".EX", roff(EXAMPLE), ".EE"],
  "SEE ALSO": [
    ".BR ip (8)",
    ".PP",
    roff("In $(npm root --global)/netkeel, docs/ has the manual and profiles/ has examples."),
  ],
};

const body = Object.entries(sections).flatMap(([title, lines]) => [`.SH ${title}`, ...lines]);
// Without a date, the page changes only when the commands do.
const head = ['.\\" Written by "npm run generate".', '.TH NETKEEL 1 "" netkeel', ".nh", ".ad l"];
console.log([...head, ...body].join("\n"));

function commandsBelow(parent: Command): Command[] {
  const visible = parent.commands.filter((command) => help.visibleCommands(parent).includes(command));
  return visible.flatMap((command) => (command.commands.length > 0 ? commandsBelow(command) : command));
}

function commandSection(command: Command): string[] {
  const operands = command.registeredArguments.filter((one) => one.description);
  return [
    `.SS ${roff(help.commandUsage(command))}`,
    roff(command.description().replace(/^[a-z].*/, (text) => `${text.charAt(0).toUpperCase()}${text.slice(1)}.`)),
    ...operands.flatMap((one) => entry(one.name(), help.argumentDescription(one))),
    ...command.options.filter((option) => !option.hidden).flatMap(flagEntry),
  ];
}

function flagEntry(option: Option): string[] {
  return entry(option.flags, help.optionDescription(option));
}

function entry(term: string, text: string): string[] {
  return [".TP", `\\fB${roff(term)}\\fR`, roff(text)];
}

/** A bare hyphen or quote would be typeset, and could then not be pasted into a shell. */
function roff(text: string): string {
  const escapes: Record<string, string> = { "\\": "\\e", "-": "\\-", "'": "\\(aq", "`": "\\(ga", '"': "\\(dq" };
  return text.replace(/[\\\-'`"]/g, (sign) => escapes[sign] ?? sign).replace(/^\./gm, "\\&.");
}
