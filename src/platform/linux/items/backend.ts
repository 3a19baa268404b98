import { NetkeelError, systemCode } from "../../../model/error.js";
import { HOST_WIDE, type Item, type ItemType } from "../../../model/items/item.js";
import type { LinkRef } from "../../../model/link.js";
import type { Observed } from "../../../model/state.js";
import type { ItemStep } from "../../../model/step.js";
import type { GenericNetlink } from "../generic.js";
import type { Rejection, Requests } from "../requests.js";
import type { Writer } from "../wire.js";

export interface Kernel {
  requests: Requests;
  generic: GenericNetlink;
  observed: Observed;
  ownProtocol: number;
  places: Places;
  indexOf(link: LinkRef): number;
}

/** Where the items are kept that live in files. */
export interface Places {
  stateDir: string;
  /** Tells this network namespace's files from those of others that share the state directory. */
  namespace: string;
  boot: string;
  resolvConf: string;
}

/** Reads and writes one type of item. */
export interface Backend {
  read(kernel: Kernel, linkIndex: number, id: string): Item[];
  write(kernel: Kernel, steps: readonly ItemStep[]): Rejection<ItemStep>[];
}

/** For a type of which the kernel cannot list one link's alone. */
export interface BulkBackend extends Pick<Backend, "write"> {
  readAll(kernel: Kernel): Map<number, Item[]>;
}

export type Backends = Partial<Record<ItemType, Backend | BulkBackend>>;

export function ownerOf({ indexOf }: Kernel, { link }: ItemStep): number {
  return link === undefined ? HOST_WIDE : indexOf(link);
}

/** "" if there is no such link. */
export function linkNameOf({ observed }: Kernel, index: number | undefined): string {
  return observed.links.get(index ?? 0)?.name ?? "";
}

export function overRtnetlink(encode: (writer: Writer, step: ItemStep, kernel: Kernel) => void): Backend["write"] {
  return (kernel, steps) => kernel.requests.write(steps, (writer, step) => encode(writer, step, kernel));
}

/** For what is refused without asking the kernel. */
export function rejected(step: ItemStep, errno: number, words?: string): Rejection<ItemStep> {
  return { item: step, part: 0, errno, words };
}

/** For back ends that work by files and programs, one step at a time. What they throw is the reason for the refusal. */
export function stepByStep(perform: (step: ItemStep, kernel: Kernel) => void): Backend["write"] {
  return (kernel, steps) =>
    steps.flatMap((step) => {
      try {
        perform(step, kernel);
        return [];
      } catch (error) {
        if (!(error instanceof NetkeelError) && systemCode(error) === undefined) throw error;
        return rejected(
          step,
          0,
          error instanceof NetkeelError ? error.message : String(error instanceof Error && error.message),
        );
      }
    });
}
