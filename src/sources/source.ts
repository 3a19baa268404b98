import type { NetkeelError } from "../model/error.js";
import type { SourceFile } from "../model/source-file.js";

/** What a source holds just now. */
export interface Offer {
  files: readonly SourceFile[];
  /** Files of the offer that are gone, and linger only in case they come back. */
  vanished: ReadonlySet<string>;
  /** A commit is applied whole or not at all. */
  commit?: string;
  /** Why the commit must not be applied, whatever its files say. */
  refusal?: string;
}

export interface SourceListener {
  onOffer(offer: Offer): void;
  /** Undefined once the source can be read again. */
  onProblem(error: NetkeelError | undefined): void;
}

export interface Source {
  /** What its state is kept under. */
  key: string;
  /** Holds no secret. */
  name: string;
  /** What can be had without the network. Throws if that should be there and is not. */
  first(): Offer | undefined;
  watch(listener: SourceListener): Promise<void>;
  /** Looks again now. What needs the network goes to the listener instead. */
  refresh(): Offer | undefined;
  /** Rejects if the source cannot be reached. */
  probe?(): Promise<void>;
  close(): Promise<void>;
}

export const NONE_VANISHED: ReadonlySet<string> = new Set();
