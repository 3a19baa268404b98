import assert from "node:assert/strict";
import { convertKernel } from "../../src/cli/commands/export.js";
import { outputFiles } from "../../src/cli/conversion.js";
import { writeFiles } from "../../src/convert/output/write.js";
import { Folder } from "../support/folder.js";
import { snapshot } from "../support/snapshot.js";
import { inNewNetwork } from "./guest-network.js";

/** With handles that the kernel has chosen made alike. */
const THE_REST = `{ tc qdisc show; for link in $(tc qdisc show | awk '/htb|ingress|clsact/ {print $5}'); do
    for what in "class show" "filter show"; do tc $what dev $link; done; tc filter show dev $link ingress; done
  ip neighbour show nud permanent; ip nexthop; bridge -compressvlans -oneline vlan | tr '\\\\' '\\n'; wg show all dump | cut -f 1-5
  } 2>&1 | sed -E 's/ (proto 107|linkdown|refcnt [0-9]+|direct_packets_stat [0-9]+|index [0-9]+|fh [0-9a-f:]+|key ht [0-9a-f]+)//g
    s/ 80[0-9a-f]{2}:/ /; s/police 0x[0-9a-f]+/police/' | sort`;

/** The export plans nothing, and builds the same network where there are only the devices. */
export async function assertExports(netkeel, { stateDir, runDir }, sh) {
  const files = Folder.temporary();
  const out = files.pathOf("export");
  const { profiles, drafts, notes } = await convertKernel({ out, stateDir, runDir });
  const context = profiles.map(({ text }) => JSON.stringify(JSON.parse(text))).join("\n");
  const same = (actual, expected) => {
    try {
      assert.deepEqual(actual, expected);
    } catch (error) {
      assert.fail(`${error.message}\n${context}`);
    }
  };
  same(
    notes.diagnostics.filter(({ code }) => code === "would-change" || code === "no-equivalent"),
    [],
  );
  if (profiles.length === 0) return;
  writeFiles(outputFiles(profiles, drafts, out), { force: false });
  const settings = { secrets: { directories: [out] } };
  const unknowing = { stateDir: files.pathOf("state"), runDir: files.pathOf("run"), settings };
  same((await netkeel.plan(out, unknowing)).steps, []);

  const devices = JSON.parse(sh("ip -j link show type veth")).filter((link) => "link_netnsid" in link);
  const look = () => {
    const { rules, ...network } = snapshot(sh);
    // The kernel's rule for VRFs outlives them.
    return { ...network, rules: rules.filter((rule) => !rule.includes("l3mdev")), rest: sh(THE_REST).split("\n") };
  };
  const original = look();
  await inNewNetwork(async () => {
    const far = files.path.replace(/\W/g, "");
    const cables = devices.map(
      ({ ifname }) =>
        `ip link add name ${ifname} type veth peer name ${ifname} netns ${far}; ip -n ${far} link set ${ifname} up`,
    );
    sh([`ip netns add ${far}`, ...cables, `ip link set lo ${original.links.lo.up ? "up" : "down"}`].join("\n"));
    // The second brings what needs a carrier.
    for (let run = 0; run < 2; run++) same((await netkeel.apply(out, unknowing)).failures, []);
    same(look(), original);
  });
}
