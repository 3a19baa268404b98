import { expect, test } from "vitest";
import { loadSettings } from "../../../src/profile/settings.js";
import { fileOf, mistakesIn } from "./helpers.js";

const link = { name: "eth0" };
const shared = (options, addresses = ["192.168.1.1/24"]) => ({ link, addresses, shared: options });

test.each([
  [
    {
      link,
      dns: {
        servers: ["192.0.2.1", "fe80::1"],
        search: ["Example.com.", "~corp", "~."],
        priority: -1,
        llmnr: "no",
        mdns: "resolve",
      },
    },
    [],
  ],
  [{ dns: { servers: ["ns.example.com"] } }, ['invalid-address "ns.example.com"']],
  [{ dns: { servers: ["192.0.2.1/24"] } }, ['invalid-address "192.0.2.1/24"']],
  [{ dns: { servers: ["fe80::1"] } }, ['missing-key "fe80::1"']],
  [
    { dns: { search: ["a b", "a\nb", "~", ".", "bücher.de"] } },
    ['"a b"', '"a\\nb"', '"~"', '"."', '"bücher.de"'].map((text) => `invalid-name ${text}`),
  ],
  [{ dns: { llmnr: "no" } }, ['conflicting-keys "llmnr"']],
  [{ hostname: "Web-1.example.com" }, []],
  [{ hostname: "a;b" }, ['invalid-name "a;b"']],
  [{ hostname: "-a" }, ['invalid-name "-a"']],
  [{ pingGateway: true }, ['conflicting-keys "pingGateway"']],
  [shared(true), []],
  [shared({ rangeStart: "192.168.1.9", rangeEnd: "192.168.1.9", leaseTime: "2min", nat: false }), []],
  [shared(true, ["fd00::1/64"]), ['missing-key "shared"']],
  [shared(true, ["192.168.1.1/31"]), ['missing-key "shared"']],
  [{ ...shared(true), dhcp4: true }, ['conflicting-keys "dhcp4"']],
  [{ ...shared(true), link: { name: "tun0", kind: "tun" } }, ['conflicting-keys "shared"']],
  [shared({ rangeStart: "192.168.1.9" }), [expect.stringMatching(/^missing-key/)]],
  [shared({ rangeStart: "192.168.1.9", rangeEnd: "192.168.2.9" }), ['invalid-address "192.168.2.9"']],
  [shared({ rangeStart: "192.168.1.9", rangeEnd: "192.168.1.8" }), ['invalid-address "192.168.1.8"']],
  [shared({ leaseTime: "1min" }), ['invalid-value "1min"']],
])("the profile %j gives %j", (sections, mistakes) => {
  expect(mistakesIn(sections)).toEqual(mistakes);
});

test.each([
  [
    {
      dns: { backend: "dnsmasq", resolvConf: "/run/resolv.conf" },
      connectivity: { url: "https://example.com/", response: "ok", interval: "1min" },
      defaults: { llmnr: "no", mdns: "yes" },
      dispatcher: { directory: "/opt/hooks", timeout: "5s" },
    },
    0,
  ],
  [{ dns: { backend: "resolvconf" } }, 1],
  [{ dns: { resolvConf: "resolv.conf" } }, 1],
  [{ connectivity: {} }, 1],
  [{ connectivity: { url: "ftp://example.com", interval: "0s" } }, 2],
  [{ connectivity: { url: "http://" } }, 1],
  [{ defaults: { llmnr: true } }, 1],
  [{ dispatcher: { directory: "hooks", timeout: "0s" } }, 2],
])("the settings %j have %i mistakes", (settings, count) => {
  expect(loadSettings(fileOf(JSON.stringify(settings))).diagnostics).toHaveLength(count);
});
