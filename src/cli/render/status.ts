/** Links as a tree of controllers and ports, each with its profiles, then the host-wide profiles. */
import type { DeviceStatus, ProfileStatus, Status } from "../../daemon/status.js";
import type { Paint, Style } from "../output.js";

const STYLES: Record<DeviceStatus["state"] | ProfileStatus["state"], Style> = {
  activated: "green",
  active: "green",
  "ip-config": "yellow",
  unavailable: "yellow",
  disconnected: "yellow",
  waiting: "yellow",
  held: "yellow",
  failed: "red",
  invalid: "red",
  unmanaged: "dim",
};
const SHOWN_ADDRESSES = 6;

interface Branch {
  text: string;
  children: Branch[];
}

export function renderStatus({ source, profiles, devices }: Status, paint: Paint): string[] {
  const state = ({ state: word }: DeviceStatus | ProfileStatus, reason: string | null): string =>
    paint(STYLES[word], word) + (reason === null ? "" : paint(undefined, `: ${reason}`));
  const profileBranch = (profile: ProfileStatus): Branch => ({
    text: `profile ${paint(undefined, profile.id)}  ${state(profile, profile.reason)}`,
    children: profile.ignoredFields
      ? [{ text: paint("yellow", `ignored: ${profile.ignoredFields.join(", ")}`), children: [] }]
      : [],
  });
  const deviceBranch = (device: DeviceStatus): Branch => {
    const own = profiles.filter(({ link }) => link === device.name);
    const reason = own.some((profile) => profile.reason === device.reason) ? null : device.reason;
    const addresses = device.addresses.slice(0, SHOWN_ADDRESSES).join("  ");
    const more = device.addresses.length - SHOWN_ADDRESSES;
    return {
      text: `${paint("bold", device.name)}${device.kind ? paint("dim", ` (${device.kind})`) : ""}  ${state(device, reason)}`,
      children: [
        ...own.map(profileBranch),
        ...(addresses && device.profile
          ? [{ text: addresses + (more > 0 ? `  and ${more} more` : ""), children: [] }]
          : []),
        ...devices.filter(({ controller }) => controller === device.name).map(deviceBranch),
      ],
    };
  };
  const roots = devices
    .filter(({ controller }) => controller === null)
    .sort((one, other) => Number(one.profile === null) - Number(other.profile === null))
    .map(deviceBranch);
  const hostWide = profiles.filter(({ link }) => link === null).map(profileBranch);
  if (hostWide.length > 0) roots.push({ text: paint("bold", "host-wide"), children: hostWide });
  return [
    `${paint(undefined, source.path)}  ${paint("dim", `revision ${source.revision}`)}`,
    ...(source.problem === null ? [] : [paint("red", source.problem)]),
    "",
    ...roots.flatMap(draw),
  ];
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
