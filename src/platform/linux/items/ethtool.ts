/** ethtool's netlink family, which goes by ifindex and so cannot race with a rename. */
import { ETHTOOL_GROUPS, type EthtoolGroup, expandFeatures } from "../../../model/items/ethtool.js";
import { definedValues, pick, type Values } from "../../../model/items/item.js";
import { entriesOf } from "../../../model/options/option.js";
import type { ItemStep } from "../../../model/step.js";
import type { Begin } from "../generic.js";
import { ERRNO } from "../libc.js";
import type { Rejection } from "../requests.js";
import type { Attributes, Writer } from "../wire.js";
import { type Backend, type Kernel, ownerOf, rejected } from "./backend.js";

const FAMILY = "ethtool";
const HEADER = { NEST: 1, DEV_INDEX: 1 } as const;
const FEATURES = { GET: 11, SET: 12, HW: 2, WANTED: 3, ACTIVE: 4, NOCHANGE: 5 } as const;
const BITSET = { BITS: 3, BIT: 1, NAME: 2, VALUE: 3 } as const;

export const ETHTOOL: Backend = {
  // A driver without the group has no values, and the kernel says so when one is set.
  read: (kernel, linkIndex, id) => [{ type: "ethtool", id, values: readValues(kernel, linkIndex, id) }],
  write: (kernel, steps) =>
    steps.flatMap((step) => {
      const group = ETHTOOL_GROUPS[step.item.id];
      return group ? writeGroup(kernel, step, group) : writeFeatures(kernel, step);
    }),
};

function readValues({ generic }: Kernel, linkIndex: number, id: string): Values {
  const group = ETHTOOL_GROUPS[id];
  const decode = (reply: Attributes): Values => (group ? decodeGroup(reply, group) : decodeFeatures(reply));
  return generic.read(FAMILY, (begin) => start(begin, group?.command ?? FEATURES.GET, linkIndex), decode)[0] ?? {};
}

function decodeGroup(reply: Attributes, { attributes, flags }: EthtoolGroup): Values {
  const read = (key: string, attribute: number) =>
    flags?.includes(key)
      ? reply.has(attribute)
        ? reply.number(attribute, 1) !== 0
        : undefined
      : reply.number(attribute);
  return definedValues(
    Object.fromEntries(Object.entries(attributes).map(([key, attribute]) => [key, read(key, attribute)])),
  );
}

/** A feature that can be changed has the value that was asked for, so that putting it back restores just that. */
function decodeFeatures(reply: Attributes): Values {
  const bitsOf = (type: number): Attributes[] => reply.nested(type)?.children(BITSET.BITS) ?? [];
  const namesOf = (bits: Attributes[]): Set<string> => new Set(bits.flatMap((bit) => bit.string(BITSET.NAME) || []));
  const all = [...namesOf(bitsOf(FEATURES.HW))];
  const changeable = namesOf(bitsOf(FEATURES.HW).filter((bit) => bit.has(BITSET.VALUE)));
  const [wanted, active] = [namesOf(bitsOf(FEATURES.WANTED)), namesOf(bitsOf(FEATURES.ACTIVE))];
  for (const name of namesOf(bitsOf(FEATURES.NOCHANGE))) changeable.delete(name);
  return {
    ...Object.fromEntries(all.map((name) => [name, (changeable.has(name) ? wanted : active).has(name)])),
    "#fixed": all.filter((name) => !changeable.has(name)).join(" "),
    "#unmet": [...changeable].filter((name) => wanted.has(name) !== active.has(name)).join(" "),
  };
}

function writeGroup(
  kernel: Kernel,
  step: ItemStep,
  { command, attributes, flags }: EthtoolGroup,
): Rejection<ItemStep>[] {
  return kernel.generic.write(FAMILY, [step], (begin, { item, keys }) => {
    const writer = start(begin, command + 1, ownerOf(kernel, step));
    for (const key of keys) writer.number(attributes[key] ?? 0, Number(item.values[key]), flags?.includes(key) ? 1 : 4);
  });
}

function writeFeatures(kernel: Kernel, step: ItemStep): Rejection<ItemStep>[] {
  const linkIndex = ownerOf(kernel, step);
  const found = readValues(kernel, linkIndex, step.item.id);
  const changes = Object.entries(expandFeatures(pick(step.item.values, step.keys), found)).filter(
    ([name, isOn]) => found[name] !== isOn,
  );
  // The kernel would pass over a fixed feature in silence.
  const fixed = entriesOf(found["#fixed"] ?? "");
  for (const [name] of fixed.length > 0 ? changes : []) {
    if (!Object.hasOwn(found, name)) return [rejected(step, ERRNO.EINVAL, `the kernel knows no feature ${name}`)];
    if (fixed.includes(name))
      return [rejected(step, ERRNO.EINVAL, `the driver keeps ${name} ${found[name] ? "on" : "off"}`)];
  }
  return kernel.generic.write(FAMILY, [step], (begin) => {
    const writer = start(begin, FEATURES.SET, linkIndex);
    const bit = (name: string, isOn: unknown): void => {
      writer.string(BITSET.NAME, name);
      if (isOn) writer.bytes(BITSET.VALUE, Buffer.alloc(0));
    };
    writer.nested(FEATURES.WANTED, () =>
      writer.nested(BITSET.BITS, () => {
        for (const [name, isOn] of changes) writer.nested(BITSET.BIT, () => bit(name, isOn));
      }),
    );
  });
}

function start(begin: Begin, command: number, linkIndex: number): Writer {
  const writer = begin(command);
  return writer.nested(HEADER.NEST, () => writer.number(HEADER.DEV_INDEX, linkIndex));
}
