import { runOf } from "../../model/vlans.js";
import type { OvsPort, ProfileDocument } from "../generated/profile.js";
import type { Report } from "../report.js";
import type { Sifted } from "./schema.js";
import { checkLinkName, refuseKeys, requireKeys } from "./values.js";

type Port = Sifted<OvsPort>;

const LAST_VLAN = 4094;

/** That no name is used twice is checked across all profiles, as they are merged. */
export function checkOvs({ ovs, link }: Sifted<ProfileDocument>, report: Report): void {
  if (!ovs) return;
  report.within("ovs", () => {
    if (ovs.rstp) refuseKeys(ovs, ["stp"], 'and "rstp" exclude each other', report);
    report.each("ports", ovs.ports, (port) => {
      if (port.name !== undefined && port.name === link?.name) checkLocalPort(port, report);
      else checkPort(port, report);
      checkVlans(port, report);
    });
  });
}

function checkLocalPort(port: Port, report: Report): void {
  refuseKeys(port, ["peer", "interfaces", "bondMode", "lacp"], "does not apply to the bridge's own port", report);
  if ((port.type ?? "internal") !== "internal")
    report.error(["type"], "invalid-value", "the port with the bridge's name is its own, and is internal");
}

function checkPort(port: Port, report: Report): void {
  const { name, type = "system", peer, interfaces } = port;
  if (type === "patch" || interfaces) checkRowName(name, "name", report);
  else checkLinkName(name, "name", report);
  if (type === "patch") requireKeys(port, ["peer"], "a patch", report);
  else refuseKeys(port, ["peer"], 'needs the type "patch"', report);
  checkRowName(peer, "peer", report);
  if (peer !== undefined && peer === name) report.error(["peer"], "self-reference", "a patch cannot be its own peer");
  if (type !== "system") refuseKeys(port, ["interfaces", "lacp"], 'needs the type "system"', report);
  if (!("interfaces" in port)) refuseKeys(port, ["bondMode"], 'needs "interfaces"', report);
  if (port.bondMode === "balance-tcp" && (port.lacp ?? "off") === "off")
    report.error(["bondMode"], "conflicting-keys", '"balance-tcp" needs "lacp" to be "active" or "passive"');
  report.within("interfaces", () => {
    for (const [index, member] of (interfaces ?? []).entries()) {
      checkLinkName(member, index, report);
      if (member !== undefined && interfaces?.indexOf(member) !== index)
        report.error([index], "invalid-value", "this link is in the bond already");
    }
  });
}

/** A patch or a bond is no link, so its name may be longer than the kernel allows. */
function checkRowName(name: string | undefined, key: string, report: Report): void {
  if (name !== undefined && !/^[^\s\p{Cc}\p{Surrogate}]+$/u.test(name))
    report.error([key], "invalid-name", "this name cannot be empty, or hold white space or a control character");
}

/** Open vSwitch takes each of these mistakes, and ignores a key. */
function checkVlans(port: Port, report: Report): void {
  const mode = "vlanMode" in port ? port.vlanMode : "tag" in port ? "access" : "trunk";
  if (mode === "trunk") refuseKeys(port, ["tag"], 'does not apply to the mode "trunk"', report);
  if (mode === "access")
    refuseKeys(port, ["trunks"], 'beside a "tag" needs the "vlanMode" "native-untagged" or "native-tagged"', report);
  report.each("trunks", port.trunks, (id) => {
    const { first, last } = runOf({ id });
    if (first > last || last > LAST_VLAN)
      report.error([], "invalid-value", `a range of VLANs runs upward, within 0 to ${LAST_VLAN}`);
  });
}
