import type { NexthopObject, ProfileDocument } from "../generated/profile.js";
import type { Report } from "../report.js";
import { AddressReader } from "./ip.js";
import type { Sifted } from "./schema.js";
import { checkLinkName, refuseKeys, refuseTwins, requireKeys } from "./values.js";

export function checkNexthops(document: Sifted<ProfileDocument>, report: Report): void {
  const { nexthops } = document;
  const groups = new Set(nexthops?.flatMap((one) => (one?.group && one.id) || []));
  const nameOf = ({ id }: { id?: number }): string | undefined => (id === undefined ? undefined : `nexthop ${id}`);
  refuseTwins("nexthops", nexthops, nameOf, report);
  report.each("nexthops", nexthops, (nexthop) => {
    if (!("group" in nexthop)) return void checkPath(nexthop, "link" in document, report);
    refuseKeys(nexthop, ["via", "dev", "onlink", "blackhole", "family"], "belongs in the group's members", report);
    refuseTwins("group", nexthop.group, nameOf, report);
    report.each("group", nexthop.group, ({ id = 0 }) => {
      if (groups.has(id))
        report.error(["id"], "invalid-value", `nexthop ${id} is a group, and a group cannot hold one`);
    });
  });
}

function checkPath(nexthop: Sifted<NexthopObject>, hasLink: boolean, report: Report): void {
  if (nexthop.blackhole)
    return void refuseKeys(nexthop, ["via", "dev", "onlink"], "has no meaning in a blackhole", report);
  new AddressReader(nexthop, report).host(nexthop.via, "via");
  checkLinkName(nexthop.dev, "dev", report);
  if (!hasLink) requireKeys(nexthop, ["dev"], 'without a "link", a nexthop', report);
  if (nexthop.onlink) requireKeys(nexthop, ["via"], '"onlink"', report);
}
