import type { ObservedLink } from "../model/link.js";
import type { Survey } from "../model/survey.js";
import { sysfsFact } from "../platform/linux/hardware.js";
import { textOf } from "../platform/linux/lenient-files.js";
import { surveyRoutes } from "../platform/linux/route-survey.js";
import type { Host } from "./host.js";

/** Its items are read as they are asked for, so the host must stay open. */
export function surveyOf({ keeper: { platform, ledger } }: Host): Survey {
  platform.watchVlans();
  platform.refresh();
  return { observed: platform.observed, ledger, factOf: sysfsFact, clientIdOf, ...surveyRoutes(ledger.protocols) };
}

function clientIdOf({ index }: ObservedLink): string | undefined {
  const lease = textOf(`/run/systemd/netif/leases/${index}`) ?? "";
  return /^CLIENTID=((?:[0-9a-f]{2})+)$/m.exec(lease)?.[1]?.replace(/..(?!$)/g, "$&:");
}
