/** The kernel's MPTCP path manager. */
import { familyOf } from "../../../model/ip.js";
import type { Item } from "../../../model/items/item.js";
import { AF, type Attributes, NLM_F } from "../wire.js";
import { type Backend, type Kernel, linkNameOf } from "./backend.js";

const FAMILY = "mptcp_pm";
const COMMAND = { add: 1, delete: 2, list: 3, setLimits: 5, getLimits: 6, change: 7 } as const;
const LIMITS: Readonly<Record<string, number>> = { addAddrAccepted: 2, subflows: 3 };
const ENDPOINT = { NEST: 1, FAMILY: 1, ID: 2, ipv4: 3, ipv6: 4, PORT: 5, FLAGS: 6, IF_IDX: 7 } as const;
/** In the order of their bits. */
const FLAGS = ["signal", "subflow", "backup", "fullmesh"];
const IMPLICIT = 16;

export const MPTCP_LIMITS: Backend = {
  read: ({ generic }) =>
    generic.read(
      FAMILY,
      (begin) => begin(COMMAND.getLimits),
      (reply) => ({
        type: "mptcp-limits",
        id: "",
        values: Object.fromEntries(
          Object.entries(LIMITS).map(([key, attribute]) => [key, reply.number(attribute) ?? 0]),
        ),
      }),
    ),
  write: ({ generic }, steps) =>
    generic.write(FAMILY, steps, (begin, { item, keys }) => {
      const writer = begin(COMMAND.setLimits);
      for (const key of keys) writer.number(LIMITS[key] ?? 0, Number(item.values[key]));
    }),
};

export const MPTCP_ENDPOINTS: Backend = {
  read: (kernel) =>
    kernel.generic
      .read(
        FAMILY,
        (begin) => begin(COMMAND.list, NLM_F.DUMP),
        (reply) => decodeEndpoint(kernel, reply.nested(ENDPOINT.NEST)),
      )
      .flat(),
  write: ({ generic, indexOf }, steps) =>
    generic.write(FAMILY, steps, (begin, { op, item: { id, values } }) => {
      const writer = begin(COMMAND[op]);
      writer.nested(ENDPOINT.NEST, () => {
        if (op === "delete") return void writer.number(ENDPOINT.ID, Number(values["#id"]), 1);
        writer.number(ENDPOINT.FAMILY, AF[familyOf(id)], 2).address(ENDPOINT[familyOf(id)], id);
        writer.number(
          ENDPOINT.FLAGS,
          FLAGS.reduce((bits, name, bit) => bits | (Number(values[name] === true) << bit), 0),
        );
        if (op === "add" && values.dev) writer.number(ENDPOINT.IF_IDX, indexOf(String(values.dev)));
      });
    }),
};

/** The kernel makes implicit endpoints by itself, and gives them up for a declared one. */
function decodeEndpoint(kernel: Kernel, endpoint: Attributes | undefined): Item[] {
  const id = endpoint?.address(ENDPOINT.ipv4) ?? endpoint?.address(ENDPOINT.ipv6);
  const flags = endpoint?.number(ENDPOINT.FLAGS) ?? 0;
  if (!endpoint || id === undefined || flags & IMPLICIT || endpoint.number(ENDPOINT.PORT, 2)) return [];
  const values = {
    ...Object.fromEntries(FLAGS.map((name, bit) => [name, (flags & (1 << bit)) !== 0])),
    dev: linkNameOf(kernel, endpoint.number(ENDPOINT.IF_IDX)),
    "#id": endpoint.number(ENDPOINT.ID, 1) ?? 0,
  };
  return [{ type: "mptcp", id, values }];
}
