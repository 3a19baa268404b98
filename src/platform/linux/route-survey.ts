import { isDaemonProtocol, ROUTE_PROTOCOLS } from "../../model/numbers.js";
import type { RouteSurvey } from "../../model/survey.js";
import { Requests } from "./requests.js";
import { RouteDecoder, RTA, RTM_F_CLONED, RTMSG, requestRoutes } from "./route-codec.js";
import { AF, Attributes } from "./wire.js";

/** A daemon's routes are only counted, since there may be a million. */
export function surveyRoutes(ownProtocols: readonly number[]): RouteSurvey {
  const [requests, decoder] = [new Requests(), new RouteDecoder()];
  const daemonRoutes = new Map<number, number>();
  const selectiveRoutes = new Set<string>();
  try {
    const routes = (["ipv4", "ipv6"] as const).flatMap((family) =>
      requests.read(
        (writer) => requestRoutes(writer, family, {}),
        (message) => {
          const field = (offset: number): number => message.view.getUint8(message.start + offset);
          const protocol = field(RTMSG.PROTOCOL);
          const isCached = message.view.getUint32(message.start + RTMSG.FLAGS, true) & RTM_F_CLONED;
          if (field(0) !== AF[family] || isCached || protocol === ROUTE_PROTOCOLS.redirect) return undefined;
          if (isDaemonProtocol(protocol, ownProtocols))
            return void daemonRoutes.set(protocol, (daemonRoutes.get(protocol) ?? 0) + 1);
          const route = decoder.decode(message);
          if (route) return route;
          const to = new Attributes(message, message.start + RTMSG.SIZE, message.end).address(RTA.DST);
          return void selectiveRoutes.add(to === undefined ? "default" : `${to}/${field(RTMSG.DST_LEN)}`);
        },
      ),
    );
    return { routes, daemonRoutes, selectiveRoutes: [...selectiveRoutes] };
  } finally {
    requests.close();
  }
}
