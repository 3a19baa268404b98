import { sinceBoot } from "../../model/duration.js";
import { udevProperties, udevRunsHere } from "../../platform/linux/udev.js";

const POLL_MS = 100;
/** udev gives up on an event after this long. */
const PATIENCE_MS = 180_000;
const NO_PROPERTIES: ReadonlyMap<string, string> = new Map();

/** What udev knows of the links. It may still rename a new one, or mark it as unmanaged. */
export class UdevWatch {
  isRunning = udevRunsHere();
  /** Called when the wait for a link has ended. */
  onNews: () => void = () => undefined;
  private readonly known = new Map<number, ReadonlyMap<string, string>>();
  /** By ifindex, when the wait ends. */
  private readonly deadlines = new Map<number, number>();
  private timer: NodeJS.Timeout | undefined;

  /** Undefined while udev has yet to finish with the link. */
  propertiesOf(linkIndex: number): ReadonlyMap<string, string> | undefined {
    if (!this.isRunning) return NO_PROPERTIES;
    // Only the poll ends a wait, so that the link is read again, under its final name, before anything is done to it.
    if (!this.known.has(linkIndex) && !this.deadlines.has(linkIndex) && !this.read(linkIndex))
      this.timer ??= setTimeout(() => this.poll(), POLL_MS).unref();
    return this.known.get(linkIndex);
  }

  /** Rules can be changed and run again at any time. */
  doubt(exists: (linkIndex: number) => boolean): void {
    this.isRunning = udevRunsHere();
    for (const [index, earlier] of this.known) {
      // A rule that goes by name no longer gives the path once netkeel has renamed the device.
      const path = [...earlier].filter(([key]) => key === "ID_PATH");
      if (exists(index)) this.known.set(index, new Map([...path, ...(udevProperties(index) ?? earlier)]));
      else this.known.delete(index);
    }
    for (const index of this.deadlines.keys()) if (!exists(index)) this.deadlines.delete(index);
  }

  private read(linkIndex: number): boolean {
    const deadline = this.deadlines.get(linkIndex) ?? sinceBoot() + PATIENCE_MS;
    const properties = udevProperties(linkIndex) ?? (sinceBoot() >= deadline ? NO_PROPERTIES : undefined);
    if (!properties) {
      this.deadlines.set(linkIndex, deadline);
      return false;
    }
    this.known.set(linkIndex, properties);

    return true;
  }

  private poll(): void {
    const ended = [...this.deadlines.keys()].filter((index) => this.read(index));
    for (const index of ended) this.deadlines.delete(index);
    this.timer = this.deadlines.size > 0 ? setTimeout(() => this.poll(), POLL_MS).unref() : undefined;
    if (ended.length > 0) this.onNews();
  }
}
