/** Links as a tree of controllers and ports, each with its profiles, then the other profiles. */

import { type DeviceStatus, FOR_OTHER_HOSTS, type ProfileStatus, type Status } from "../../daemon/status.js";
import { counted } from "../../model/text.js";
import type { Paint, Style } from "../output.js";
import { describePending } from "./report.js";

const STYLES: Record<DeviceStatus["state"] | ProfileStatus["state"], Style> = {
  activated: "green",
  active: "green",
  prepare: "yellow",
  config: "yellow",
  "need-auth": "yellow",
  "ip-config": "yellow",
  "ip-check": "yellow",
  secondaries: "yellow",
  deactivating: "yellow",
  unavailable: "yellow",
  disconnected: "yellow",
  waiting: "yellow",
  held: "yellow",
  failed: "red",
  invalid: "red",
  unmanaged: "dim",
  inactive: "dim",
};
const SHOWN_ADDRESSES = 6;

interface Branch {
  text: string;
  children: Branch[];
}

export function renderStatus({ source, pending, profiles, devices }: Status, paint: Paint): string[] {
  const state = ({ state: word }: DeviceStatus | ProfileStatus, reason: string | null): string =>
    paint(STYLES[word], word) + (reason === null ? "" : paint(undefined, `: ${reason}`));
  const profileBranch = (profile: ProfileStatus): Branch => ({
    text: `profile ${paint(undefined, profile.id)}  ${state(profile, profile.reason)}`,
    children: profile.ignoredFields
      ? [{ text: paint("yellow", `ignored: ${profile.ignoredFields.join(", ")}`), children: [] }]
      : [],
  });
  const deviceBranch = (device: DeviceStatus): Branch => {
    const own = profiles.filter(({ link, links }) => link === device.name || links.includes(device.name));
    const isTold = own.some(
      ({ reason }) =>
        reason !== null && device.reason !== null && (reason.includes(device.reason) || device.reason.includes(reason)),
    );
    const reason =
      device.unmanagedBy === "external" ? "external" : isTold && !device.unmanagedBy ? null : device.reason;
    const addresses = device.addresses.slice(0, SHOWN_ADDRESSES).join("  ");
    const more = device.addresses.length - SHOWN_ADDRESSES;
    return {
      text: `${paint("bold", device.name)}${device.kind ? paint("dim", ` (${device.kind}${device.exists ? "" : ", not made yet"})`) : ""}  ${state(device, reason)}`,
      children: [
        ...own.map(profileBranch),
        ...(addresses && device.profile
          ? [{ text: addresses + (more > 0 ? `  and ${more} more` : ""), children: [] }]
          : []),
        ...serviceLines(device).map((line) => ({ text: paint(undefined, line), children: [] })),
        ...devices.filter(({ controller }) => controller === device.name).map(deviceBranch),
      ],
    };
  };
  const roots = devices
    .filter(({ controller }) => controller === null)
    .sort((one, other) => Number(one.profile === null) - Number(other.profile === null))
    .map(deviceBranch);
  const names = new Set(devices.map(({ name }) => name));
  const rest = profiles
    .filter(({ link, reason }) => !names.has(link ?? "") && reason !== FOR_OTHER_HOSTS)
    .map(profileBranch);
  if (rest.length > 0) roots.push({ text: paint("bold", "on no link"), children: rest });
  const { offered } = source;
  const inactive = profiles.filter(({ reason }) => reason === FOR_OTHER_HOSTS).length;
  return [
    `${paint(undefined, source.path)}  ${paint("dim", source.revision === null ? "nothing is in force" : `revision ${source.revision.slice(0, 12)}`)}`,
    ...(source.problem === null ? [] : [paint("red", source.problem)]),
    ...(offered
      ? [
          paint(
            "yellow",
            `Revision ${offered.revision.slice(0, 12)} is not applied (${offered.state}): ${offered.reason}`,
          ),
        ]
      : []),
    ...(pending ? [paint("bold", describePending(pending))] : []),
    ...(inactive > 0 ? [paint("dim", `${counted(inactive, "profile")} for other hosts`)] : []),
    "",
    ...roots.flatMap(draw),
  ];
}

function serviceLines({
  dhcp4,
  dhcp6,
  routers = [],
  dns,
  connectivity,
  lldp = [],
  dropped = {},
  wifi,
  pppoe,
  team,
  zone,
}: DeviceStatus): string[] {
  const left = (seconds: number | null): string =>
    seconds === null ? "" : `, ${seconds < 7200 ? `${seconds}s` : `${Math.floor(seconds / 3600)}h`} left`;
  return [
    wifi?.ssid && `wifi ${wifi.ssid}, ${wifi.bssid}, ${wifi.frequency} MHz`,
    wifi && wifi.radio !== "on" && `radio ${wifi.radio}`,
    pppoe && `pppoe ${pppoe.address}, peer ${pppoe.peer}`,
    team && `team ${team.runner}${team.activePort ? `, active port ${team.activePort}` : ""}`,
    zone && `zone ${zone}`,
    dhcp4 && `dhcp4 ${dhcp4.address} from ${dhcp4.server}${left(dhcp4.secondsLeft)}`,
    dhcp6 &&
      `dhcp6 ${[...dhcp6.addresses, ...dhcp6.prefixes].join("  ") || "information only"}${left(dhcp6.secondsLeft)}`,
    routers.length > 0 && `routers ${routers.join("  ")}`,
    dns && `dns ${[...dns.servers, ...dns.search].join("  ")}`,
    connectivity && `connectivity ${connectivity}`,
    ...lldp.map(
      ({ systemName, chassisId, portId, portDescription }) =>
        `lldp ${systemName ?? chassisId}, port ${portDescription ?? portId}`,
    ),
    ...Object.entries(dropped).map(([protocol, count]) => `${protocol}: ${counted(count, "malformed packet")} dropped`),
  ].filter((line) => typeof line === "string");
}

function draw({ text, children }: Branch): string[] {
  return [
    text,
    ...children.flatMap((child, index) => {
      const [fork, stem] = index === children.length - 1 ? ["└─ ", "   "] : ["├─ ", "│  "];
      return draw(child).map((line, row) => (row === 0 ? fork : stem) + line);
    }),
  ];
}
