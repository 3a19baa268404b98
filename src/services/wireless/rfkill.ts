/** The switches that block radios. */
import { closeSync, constants, openSync, readSync, writeFileSync } from "node:fs";
import { NetkeelError, plainReason } from "../../model/error.js";
import type { ObservedLink } from "../../model/link.js";
import { inSysfs } from "../../platform/linux/hardware.js";
import { namesIn, textOf } from "../../platform/linux/lenient-files.js";
import { libc } from "../../platform/linux/libc.js";

const DEVICE = "/dev/rfkill";
const EVENT = { SIZE: 8, WLAN: 1, CHANGE: 2, CHANGE_ALL: 3 } as const;

export type RadioState = "on" | "soft-blocked" | "hard-blocked";

export function radioOf(link: ObservedLink): RadioState {
  const folder = switchOf(link);
  const isSet = (file: string): boolean => folder !== undefined && textOf(`${folder}/${file}`) === "1\n";
  return isSet("hard") ? "hard-blocked" : isSet("soft") ? "soft-blocked" : "on";
}

/** Without a link, every Wi-Fi radio, also those that come later. */
export function setRadio(isOn: boolean, link?: ObservedLink): void {
  const index = link && Number(/\d+$/.exec(switchOf(link) ?? "")?.[0]);
  if (Number.isNaN(index)) throw new NetkeelError("no-switch", `${link?.name} has no rfkill switch.`);
  const event = Buffer.alloc(EVENT.SIZE);
  event.writeUInt32LE(index ?? 0);
  event.set([EVENT.WLAN, link ? EVENT.CHANGE : EVENT.CHANGE_ALL, Number(!isOn)], 4);
  try {
    writeFileSync(DEVICE, event, { flag: "r+" });
  } catch (cause) {
    throw new NetkeelError("no-switch", `Cannot write to ${DEVICE}: ${plainReason(cause)}.`, { cause });
  }
}

/** Returns the function that ends the watch. Without the device, only the slow timer notices a change. */
export function watchRadios(listener: () => void): () => void {
  let fd: number;
  try {
    fd = openSync(DEVICE, constants.O_RDONLY | constants.O_NONBLOCK);
  } catch {
    return () => undefined;
  }
  const stop = libc().whenReadable(fd, () => {
    try {
      while (readSync(fd, Buffer.alloc(EVENT.SIZE)) > 0);
    } catch {
      // All events have been read.
    }
    listener();
  });
  return () => {
    stop();
    closeSync(fd);
  };
}

function switchOf(link: ObservedLink): string | undefined {
  return inSysfs(link, (folder) => {
    const name = namesIn(`${folder}/phy80211`).find((one) => one.startsWith("rfkill"));
    return name && `${folder}/phy80211/${name}`;
  });
}
