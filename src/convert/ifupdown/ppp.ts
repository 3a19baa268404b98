/** The `ppp` method, for a provider whose file in /etc/ppp/peers dials over Ethernet. */
import { Section } from "../import/section.js";
import type { Setting } from "../import/setting.js";
import { linesOf, storedPassword, wordsOf } from "../vocabulary/pppd.js";
import { addSession, claimPppName } from "../vocabulary/pppoe.js";
import { rowOf, spelt } from "../vocabulary/words.js";
import type { Link } from "./link.js";
import type { Network } from "./network.js";
import { OTHER_HOST } from "./stanzas.js";

const SPELLINGS = spelt({
  rp_pppoe_service: "pppoe-service",
  rp_pppoe_ac: "pppoe-ac",
  "-pap": "refuse-pap",
  "-chap": "refuse-chap",
  "ipv6 +ipv6": "+ipv6",
});
/** How pppd runs, and framing that PPPoE does without. Those of the first list take a value. */
const HARMLESS_VALUES = "maxfail holdoff asyncmap linkname ipparam logfile remotename connect mru".split(" ");
const HARMLESS = `noauth persist noipdefault hide-password replacedefaultroute debug nodetach updetach lock local noipx
  noaccomp nopcomp noccp nobsdcomp nodeflate novj novjccomp default-asyncmap ipcp-accept-local ipcp-accept-remote
  ipv6cp-accept-local lcp-echo-adaptive nodefaultroute noipv6 plugin`.split(/\s+/);
const WITH_VALUE = [
  ...HARMLESS_VALUES,
  ...`plugin pty user name password mtu unit ifname defaultroute-metric lcp-echo-interval lcp-echo-failure pppoe-service
    pppoe-ac pppoe-mac idle call file`.split(/\s+/),
];
const KNOWN_FLAG = /^(defaultroute|usepeerdns|refuse-(pap|chap)|\+ipv6)$/;
/** pppd takes any word for the device that names one. No option has a digit, except those for IPv6 and MS-CHAP. */
const DEVICE = /^(?!.*(ipv6|route6|v2|mppe))([a-z][\w.-]*\d[\w.-]*|wan)$/;

export function readSessions(network: Network): void {
  const taken = new Set<string | undefined>([...network.links].map(({ name }) => name));
  for (const link of network.kept()) {
    const stanza = link.units.find((unit) => unit.stanza.method === "ppp")?.stanza;
    const provider =
      stanza || link.options.has("ppp-provider") ? link.options.one("provider", "ppp-provider") : undefined;
    if (!stanza && !provider) continue;
    const { inputs } = network.job;
    const place = provider?.place ?? stanza?.place ?? link.place;
    const file = inputs.peek(inputs.locate(`/etc/ppp/peers/${provider?.value ?? "provider"}`));
    if (!file) network.leaveOut(link, place, "a file in /etc/ppp/peers that cannot be read", OTHER_HOST);
    else {
      const extra = link.options.one("options");
      const options = optionsOf([...linesOf(file, network.notes), extra ? wordsOf(extra) : []], link);
      readSession(link, options, taken, network);
    }
  }
}

function readSession(link: Link, options: Section, taken: Set<string | undefined>, network: Network): undefined {
  const { draft } = link;
  const device = link.options.one("ppp-physdev") ?? options.one("nic");
  const user = options.one("user") ?? options.one("name");
  if (!device) return network.leaveOut(link, link.place, "PPP over something else than Ethernet");
  if (!user) return network.leaveOut(link, link.place, "PPPoE without a user");
  const unit = link.options.one("unit") ?? options.one("unit");
  const own = /^ppp\d+$/.test(link.name) ? link.name : undefined;
  const name = options.one("ifname")?.value ?? (unit ? `ppp${unit.integer()}` : (own ?? claimPppName(taken)));
  taken.add(name);
  draft.merge(link, { link: { name } });
  network.setParent(link, device.value, device.place);
  const password = options.one("password") ?? storedPassword(user, network.job);
  addSession(draft, user, (key) => (key === "password" ? password : options.one(key)), network.job);
  // pppd does neither unless it is told to, and its route has no metric.
  const [route, metric] = [options.one("defaultroute"), options.one("defaultroute-metric")?.integer() ?? 0];
  const useDns = options.one("usepeerdns") !== undefined;
  draft.merge(route ?? user, { pppoe: { useDns, neverDefault: !route, routeMetric: route && metric } });
  draft.take(options.one("+ipv6"), () => ({ slaac: { optional: true } }));
  options.skip("nic", "name", "unit", ...HARMLESS, ...HARMLESS_VALUES);
  options.reportRest();
}

/** By their names. The Ethernet device is `nic`, however it was given. */
function optionsOf(lines: readonly Setting[][], link: Link): Section {
  const options = new Section(link.name, link.place);
  for (const [index, words] of lines.entries()) {
    for (let word = words.shift(); word; word = words.shift()) {
      const key = rowOf(SPELLINGS, word.value) ?? word.value;
      const value = WITH_VALUE.includes(key) ? ((words.shift() ?? lines[index + 1]?.shift())?.value ?? "") : "";
      const isPlugin = key === "plugin" && /pppoe\.so$/.test(value);
      if (key === "pty" && /(^|\/)pppoe\s/.test(value)) addClientOptions(word.with(value, key), options);
      else if (key.startsWith("nic-") || (options.has("plugin") && DEVICE.test(key)))
        options.add("nic", word.with(key.replace(/^nic-/, ""), "the device"));
      else if (WITH_VALUE.includes(key) || KNOWN_FLAG.test(key) || HARMLESS.includes(key))
        options.add(key === "plugin" && !isPlugin ? "another plugin" : key, word.with(value, key));
      else if (key !== ",") {
        // What follows may be its value, and a secret.
        options.add(
          key,
          word.with("", /^[+-]?[a-z][a-z\d_-]*$/.test(key) ? `the pppd option ${key}` : "this pppd option"),
        );
        words.length = 0;
      }
    }
  }
  return options;
}

/** Those of rp-pppoe's client, where pppd runs that instead of the plugin. */
function addClientOptions(command: Setting, options: Section): void {
  for (const [, flag = "", value = ""] of command.value.matchAll(/\s-([ISCm])\s*(\S+)/g)) {
    const key = rowOf({ I: "nic", S: "pppoe-service", C: "pppoe-ac" }, flag) ?? flag;
    options.add(key, command.with(value, `-${flag} in ${command.name}`));
  }
}
