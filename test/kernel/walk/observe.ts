/** The kernel's state as iproute2 shows it, one line an object. */

export function observe(host) {
  const commands = ["-d address", "-4 route show table all", "-6 route show table all", "-4 rule", "-6 rule"];
  const output = host.sh(commands.map((command) => `ip -j ${command}`).join("\n"));
  const [links, routes4, routes6, rules4, rules6] = output.trim().split("\n").map(JSON.parse);
  return {
    links: Object.fromEntries(links.map((link) => [link.ifname, linkFacts(link)])),
    addresses: links.flatMap(addressLines).sort(),
    routes: [...routeLines(4, routes4), ...routeLines(6, routes6)].sort(),
    rules: [...ruleLines(4, rules4), ...ruleLines(6, rules6)].sort(),
  };
}

function linkFacts({ flags, master, mtu, address, linkinfo }) {
  const snooping = linkinfo?.info_data?.mcast_snooping;
  return {
    up: flags.includes("UP"),
    controller: master,
    mtu,
    mac: address,
    snooping: snooping === undefined ? undefined : snooping === 1,
    cost: linkinfo?.info_slave_data?.cost,
  };
}

function addressLines({ ifname, addr_info }) {
  return addr_info
    .filter(({ local }) => !local.startsWith("fe80:"))
    .map((one) => `${ifname} ${one.local}/${one.prefixlen}`);
}

function routeLines(family, routes) {
  return routes
    .filter(({ protocol }) => protocol !== "kernel")
    .map((route) => {
      const hops = (route.nexthops ?? [route]).map(({ gateway, dev }) => `${gateway ?? ""}@${dev}`).sort();
      const place = `${family} ${route.dst} ${route.table ?? "main"} ${route.metric ?? 0}`;
      return `${place} ${route.type ?? hops.join(",")} ${route.metrics?.[0]?.mtu ?? "-"} ${route.protocol ?? "boot"}`;
    });
}

function ruleLines(family, rules) {
  const prefix = (address, length) => (length === undefined ? (address ?? "all") : `${address}/${length}`);
  return rules.map(
    (rule) =>
      `${family} ${rule.priority} ${prefix(rule.src, rule.srclen)} ${prefix(rule.dst, rule.dstlen)} ${rule.fwmark ?? "-"} ${rule.table}`,
  );
}
