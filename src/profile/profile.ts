import type { Place } from "../model/diagnostic.js";
import type { ProfileDocument } from "./generated/profile.js";

export type JsonPath = readonly (string | number)[];

/** A profile without errors of its own. It may still contradict another. */
export interface Profile {
  id: string;
  /** The `path` of the file that holds it. */
  file: string;
  /** As written: addresses, MACs and durations are valid but not canonical. */
  document: ProfileDocument;
  /** Fields that were taken out of `document`, since they belong to views that this netkeel does not know. */
  ignoredFields: string[];
  /** Where a value of this profile stands in its file, or else the nearest parent that is there. */
  locate(path: JsonPath): Place;
}
