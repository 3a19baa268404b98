import { timerMs } from "../../model/duration.js";
import type { ProfileDocument } from "../generated/profile.js";
import type { Report } from "../report.js";
import { quote } from "../wording.js";
import type { Sifted } from "./schema.js";
import { refuseKeys } from "./values.js";

export function checkOnline(document: Sifted<ProfileDocument>, report: Report): void {
  const { link, waitDeviceTimeout: text } = document;
  if (!link) refuseKeys(document, ["waitDeviceTimeout"], 'needs a "link" or "match" to wait for', report);
  if (text === undefined || timerMs(text) !== undefined) return;
  const message = `"waitDeviceTimeout" must be from 1ms to 24 days, not ${quote(text)}`;
  report.error(["waitDeviceTimeout"], "invalid-value", message);
}
