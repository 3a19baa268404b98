import type { Survey } from "../model/survey.js";
import { sysfsFact } from "../platform/linux/hardware.js";
import { surveyRoutes } from "../platform/linux/route-survey.js";
import type { Host } from "./host.js";

/** Its items are read as they are asked for, so the host must stay open. */
export function surveyOf({ keeper: { platform, ledger } }: Host): Survey {
  platform.watchVlans();
  platform.refresh();
  return { observed: platform.observed, ledger, factOf: sysfsFact, ...surveyRoutes(ledger.protocols) };
}
