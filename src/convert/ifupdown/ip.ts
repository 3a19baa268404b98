/** The `ip` command in a stanza. */
import type { Family } from "../../model/ip.js";
import type { NeighbourEntry } from "../../profile/generated/profile.js";
import type { Loose } from "../draft.js";
import { addressOfWords, routeOfWords, ruleOfWords } from "../vocabulary/ip-command.js";
import { keywords, rowOf, spelt } from "../vocabulary/words.js";
import type { Invocation } from "./invocation.js";
import { addLink, addTunnel, addTuntap, setLink } from "./ip-link.js";
import type { Verb } from "./routes.js";

type Action = (call: Invocation, family: Family | undefined) => void;

const routeAction =
  (verb: Verb): Action =>
  ({ words, unit, network, source }, family) => {
    const route = routeOfWords(words, { tables: network.tables, family });
    if (route) network.routes.apply(verb, unit.link, route, source);
  };

/** In the order in which ip tries them, since any start of a word will do. */
const OBJECTS: Readonly<Record<string, Readonly<Record<string, Action>>>> = {
  address: { ...spelt({ "add change replace": addAddress }), flush: flushAddresses },
  route: {
    add: routeAction("add"),
    change: routeAction("change"),
    replace: routeAction("replace"),
    ...spelt({ "prepend append": routeAction("add") }),
    delete: routeAction("delete"),
    // Linux has had no route cache since 3.6.
    flush: (call) => (call.words.accept("cache") ? undefined : call.lacks()),
  },
  rule: { add: addRule },
  ...spelt({ "neighbor neighbour": spelt({ "add change replace": addNeighbour }) }),
  link: { add: addLink, ...spelt({ "set change": setLink }) },
  tunnel: { add: addTunnel },
  tuntap: { add: addTuntap },
};

const FAMILIES = spelt<Family>({ "-4 inet": "ipv4", "-6 inet6": "ipv6" });

export function ip(call: Invocation): undefined {
  const { words } = call;
  let family: Family | undefined;
  while (words.peek()?.startsWith("-")) {
    words.accept("-f", "-family");
    family = rowOf(FAMILIES, words.next() ?? "");
    // Such as -n, for another namespace.
    if (!family) return call.lacks();
  }
  const action = startingWith(startingWith(OBJECTS, words.next()) ?? {}, words.next());
  if (action) action(call, family);
  else call.lacks();
}

function startingWith<Row>(table: Readonly<Record<string, Row>>, start: string | undefined): Row | undefined {
  return Object.entries(table).find(([word]) => start && word.startsWith(start))?.[1];
}

function addAddress(call: Invocation): void {
  const found = addressOfWords(call.words);
  if (!found) return;
  const { dev, ...entry } = found;
  const link = call.linkNamed(dev);
  const label = entry.label === link?.section.name ? undefined : entry.label;
  link?.draft.merge(call.source, { addresses: [{ ...entry, label }] });
}

/** Before a link has its addresses, this only makes room for them. */
function flushAddresses(call: Invocation): void {
  call.words.accept("dev");
  const { link, device } = call.unit;
  const isEarly = /^pre/i.test(call.source.name) && !link.draft.document.addresses;
  if (!isEarly || call.words.next() !== device) call.lacks();
}

function addRule({ words, unit, network, source }: Invocation, family: Family | undefined): void {
  const rule = ruleOfWords(words, { tables: network.tables, family });
  if (rule) unit.link.draft.merge(source, { rules: [network.priorities.assign(rule)] });
}

const NEIGHBOUR = keywords<Loose<NeighbourEntry>>({
  to: () => ({}),
  lladdr: (words) => ({ mac: words.value().mac() }),
  dev: (words) => ({ dev: words.value().value }),
  router: () => ({ router: true }),
  nud: (words) => (words.value().value.startsWith("perm") ? {} : words.lacksEntry("a neighbour")),
  "proxy extern_learn managed use protocol": (words) => words.lacksEntry("a neighbour"),
});

function addNeighbour(call: Invocation): void {
  const found = call.words.read(NEIGHBOUR, (word) => ({ address: word.address() }));
  if (!found) return;
  const { dev, ...entry } = found;
  call.linkNamed(dev)?.draft.merge(call.source, { neighbours: [entry] });
}
