import { expect, test } from "vitest";
import { apply, declare } from "../kernel/helpers.js";
import { eventually } from "../support/index.js";
import { change, hostFor, resolvConf, startBus, startHostnamed, startWith, upstream } from "./host-services.js";

const HOSTNAMED = "org.freedesktop.hostname1 /org/freedesktop/hostname1 org.freedesktop.hostname1";
const DHCP = [
  "--dhcp-range=10.0.1.100,10.0.1.100",
  "--dhcp-option-force=12,leased",
  "--dhcp-option=option:domain-search,lan.test",
];

test.concurrent.for([
  ["without hostnamed", false],
  ["through hostnamed", true],
])(
  "%s, a profile's name beats a leased one, and the host's own comes back",
  async ([, hasHostnamed], { onTestFinished }) => {
    const host = await hostFor(onTestFinished);
    await upstream(host, 1, ...DHCP);
    host.sh("hostname localhost");
    if (hasHostnamed) {
      await startBus(host);
      await startHostnamed(host);
    }
    const names = () => [host.sh("hostname").trim(), host.run(["cat", "/etc/hostname"]).stdout.trim()];
    const eth1 = (dhcp4) => ({ eth1: { link: { name: "eth1" }, dhcp4 } });
    declare(host, eth1(true));
    const daemon = await startWith(host);
    await eventually(() => expect(names()).toEqual(["leased", ""]));
    expect(resolvConf(host)).toEqual(["search lan.test", "nameserver 10.0.1.1"]);

    change(host, { name: { hostname: "Web-1.example.com" } });
    const declared = ["Web-1.example.com", hasHostnamed ? "Web-1.example.com" : ""];
    expect(names()).toEqual(declared);
    host.sh("hostname drifted");
    await eventually(() => expect(names()).toEqual(declared));
    expect(host.netkeel("checkpoint", "60s").status).toBe(0);
    change(host, { name: { hostname: "regretted" } });
    expect([host.netkeel("rollback").status, names()]).toEqual([0, declared]);
    change(host, { name: undefined });
    expect(names()).toEqual(["leased", ""]);
    change(host, eth1({ useHostname: false }));
    expect(names()).toEqual(["localhost", ""]);

    // A host that has a name keeps it, unless it is told otherwise.
    await daemon.stop();
    host.sh(hasHostnamed ? `busctl call ${HOSTNAMED} SetStaticHostname sb own false` : "hostname own");
    const own = ["own", hasHostnamed ? "own" : ""];
    change(host, eth1(true));
    expect(names()).toEqual(own);
    change(host, eth1({ useHostname: true }));
    expect(names()).toEqual(["leased", own[1]]);
    change(host, { name: { hostname: "web-2" } });
    apply(host, { name: undefined, eth1: undefined });
    expect(names()).toEqual(own);
  },
);
