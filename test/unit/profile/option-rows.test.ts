import { describe, expect, test } from "vitest";
import {
  IP_PROTOCOLS,
  ROUTE_PREFERENCES,
  ROUTE_TYPES,
  RULE_ACTIONS,
  SCOPES,
  TABLES,
} from "../../../src/model/numbers.js";
import { BALANCE_SLB } from "../../../src/model/options/bond.js";
import { LINK_SECTIONS } from "../../../src/model/options/link-settings.js";
import type { OptionRow } from "../../../src/model/options/option.js";
import { ROUTE_METRICS } from "../../../src/model/options/route-metrics.js";
import { PROFILE_SHAPE } from "../../../src/profile/generated/shapes.js";
import { alternativesOf, childShape, type Shape } from "../../../src/profile/shape.js";

const ROUTE_FIELDS = "to via dev src metric table type scope onlink family preference nexthops nhid lock".split(" ");
const WIRE_MAXIMUM: Record<string, number> = {
  u8: 0xff,
  u16: 0xffff,
  u32: 0xffff_ffff,
  be16: 0xffff,
  "gre-key": 0xffff_ffff,
};

function shapeAt(path: string): Shape {
  return path.split(".").reduce((shape, step) => childShape(shape, step) ?? {}, PROFILE_SHAPE);
}

describe.each([
  ...LINK_SECTIONS.filter(({ settings }) => settings[0].kind).map(({ section, settings }) => [section, settings, []]),
  ["routes.0", ROUTE_METRICS, ROUTE_FIELDS],
])("%s", (path, rows, otherFields: string[]) => {
  test("has a field for each row and a row for each field", () => {
    const fields = Object.keys(shapeAt(path).properties ?? {});
    expect(fields.sort()).toEqual([...rows.map((row) => row.name), ...otherFields].sort());
  });

  test.each(rows)("$name takes what its row can encode", (row) => {
    expect(shapeAt(`${path}.${row.name}`)).toSatisfy((field: Shape) => fitsRow(field, row));
  });
});

/** Names that the kernel lacks, and what it gets for them. */
const STAND_INS = { "balance-slb": BALANCE_SLB.mode };

function fitsRow(field: Shape, row: OptionRow): boolean {
  if (row.flag) return field.type === "boolean";
  if (row.tick) return field.title === "duration";
  if (row.names)
    return (
      field.enum
        ?.map((name) => row.names[STAND_INS[name] ?? name] ?? name)
        .every((number) => Object.values(row.names).includes(number)) &&
      Object.keys(row.names).every((name) => field.enum.includes(name))
    );
  if (row.wire === "mac") return field.title === "MAC address";
  if (row.wire === "ip") return field.title === "IP address";
  if (["ips", "map", "vlans"].includes(row.wire)) return field.type === "array";
  if (row.wire === "link") return field.title === "link name";
  if (row.wire === "string") return field.type === "string";
  return (field.enum ?? [field.maximum]).every((value) => Number(value) <= (WIRE_MAXIMUM[row.wire] ?? 0));
}

test.each([
  ["routes.0.type", Object.keys(ROUTE_TYPES)],
  ["routes.0.scope", Object.keys(SCOPES)],
  ["routes.0.table", Object.keys(TABLES)],
  ["routes.0.preference", Object.keys(ROUTE_PREFERENCES)],
  ["routes.0.lock.0", ROUTE_METRICS.map((row) => row.name)],
  ["addresses.0.scope", Object.keys(SCOPES)],
  ["rules.0.action", Object.keys(RULE_ACTIONS)],
  ["rules.0.ipProto", Object.keys(IP_PROTOCOLS)],
])("%s offers the names that have a kernel number", (path, names) => {
  const offered = alternativesOf(shapeAt(path)).flatMap((shape) => shape.enum ?? []);
  expect(offered.sort()).toEqual(names.sort());
});
