/** route-, route6-, rule- and rule6- files, and the rules among the variables. */
import type { Family } from "../../model/ip.js";
import type { InputFile } from "../import/input-file.js";
import { Setting } from "../import/setting.js";
import type { Connection } from "../keyfile/connection.js";
import { gatewayOf, numbered } from "../keyfile/ip-lists.js";
import { classfulLength } from "../vocabulary/addresses.js";
import { routeOfWords, ruleOfWords } from "../vocabulary/ip-command.js";
import type { IpTables } from "../vocabulary/ip-tables.js";
import { Words } from "../vocabulary/words.js";
import type { Interface } from "./folder.js";
import { readVariables } from "./shell.js";

/** NetworkManager's own word, which `ip` takes only after `nexthop`. */
const WEIGHT = /\sweight\s+(\d+)/;

export function addRoutesAndRules(
  connection: Connection,
  { variables, routeFiles, ruleFiles }: Interface,
  tables: IpTables,
): void {
  // Beside a rule file NetworkManager leaves the routes to the scripts too.
  const isVerbatim = connection.isForScripts || ruleFiles.length > 0;
  const own = connection.get("connection.interface-name")?.value;
  for (const file of routeFiles) {
    const hasVariables = file.lines.some((line) => /^\s*(export\s+)?ADDRESS\d+=/.test(line));
    for (const from of hasVariables ? numberedRoutes(file, connection) : commandsOf(file, connection)) {
      const weight = from.value.includes("nexthop") ? undefined : WEIGHT.exec(from.value)?.[1];
      const words = new Words(weight ? from.with(from.value.replace(WEIGHT, "")) : from);
      const value = routeOfWords(words, { tables, family: familyOfFile(file) });
      // An alias is no link.
      const dev = value?.dev?.replace(/:.*/, "") ?? (hasVariables ? own : undefined);
      if (!value) continue;
      const via = value.via === "0.0.0.0" || value.via === "::" ? undefined : value.via;
      const route = { ...value, via, dev: dev === own && !isVerbatim ? undefined : dev };
      connection.routes.push({ from, value: route, weight: Number(weight) || undefined, isVerbatim });
    }
  }
  const addRule = (from: Setting, family: Family): void => {
    const value = ruleOfWords(new Words(from), { tables, family });
    if (value) connection.rules.push({ from, value });
  };
  for (const file of ruleFiles) for (const from of commandsOf(file, connection)) addRule(from, familyOfFile(file));
  for (const [name, from] of numbered(variables, /^ROUTING_RULE6?_(\d+)$/)) {
    if (ruleFiles.length === 0) addRule(from, name.includes("6_") ? "ipv6" : "ipv4");
    else connection.notes.ineffective(from.place, `${name} has no effect beside a rule file`);
  }
}

function familyOfFile({ name }: InputFile): Family {
  return /^[a-z]+6-/.test(name) ? "ipv6" : "ipv4";
}

/** Each line is what follows `ip route add` or `ip rule add`. */
function commandsOf(file: InputFile, { notes }: Connection): Setting[] {
  return file.lines.flatMap((line, index) => {
    // An old NetworkManager wrote a missing gateway as (null).
    const words = line
      .replace(/(^|\s)#.*/, "")
      .replace("via (null)", "")
      .trim();
    return words === "" ? [] : new Setting(notes, "this line", words, file.placeAt(index + 1));
  });
}

/** ADDRESS0, NETMASK0, GATEWAY0 and so on, as such lines. */
function numberedRoutes(file: InputFile, { notes }: Connection): Setting[] {
  const variables = readVariables([file], notes);
  const lines = numbered(variables, /^ADDRESS(\d+)$/).flatMap(([name, address], index) => {
    const number = name.slice("ADDRESS".length);
    const [mask, gateway, metric, options] = ["NETMASK", "GATEWAY", "METRIC", "OPTIONS"].map((one) =>
      variables.one(one + number),
    );
    if (Number(number) !== index) {
      notes.ineffective(address.place, `${name} has no effect: the routes count up from ADDRESS0, without a gap`);
      return [];
    }
    const to = address.prefix(mask?.netmask() ?? classfulLength(address.value));
    const [via, cost] = [gatewayOf(gateway, familyOfFile(file)), metric?.integer()];
    const [, type, rest] =
      /^(?:(local|unicast|blackhole|unreachable|prohibit|throw)\b)?(.*)$/s.exec(options?.value ?? "") ?? [];
    const words = [type, to, via && `via ${via}`, cost !== undefined && `metric ${cost}`, rest];
    return to === undefined ? [] : address.with(words.filter(Boolean).join(" "), options?.name);
  });
  variables.reportRest();
  return lines;
}
