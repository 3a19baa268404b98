/** `checkpoint`, `confirm` and `rollback`, with or without a daemon. */
import { NetkeelError } from "../../model/error.js";
import type { Answer, SafetyOrder } from "../control/protocol.js";
import type { HostOptions } from "../host.js";
import { throughWriter } from "../writer.js";
import { startGuard } from "./guard.js";
import { nothingPending, Safeguard } from "./safeguard.js";
import { BY_COMMAND, pendingOf } from "./terms.js";

export function giveOrder(order: SafetyOrder, options: HostOptions): Promise<Answer> {
  return throughWriter(order, options, async (host) => {
    const { source } = host.keeper.ledger;
    if (source === undefined && order.command === "confirm") throw nothingPending();
    if (source === undefined) {
      throw new NetkeelError("nothing-applied", "netkeel has applied nothing to this network.", {
        hint: "`netkeel apply --confirm-within` guards a first change.",
      });
    }
    const safeguard = new Safeguard(host, source, options);
    const lapse = safeguard.lapse();
    if (order.command === "rollback") return { report: safeguard.undo(lapse ?? BY_COMMAND.rollback) };
    if (lapse !== undefined) safeguard.undo(lapse);
    if (order.command === "checkpoint") {
      await startGuard(source, options);
      safeguard.checkpoint(order.confirmWithinMs);
    } else {
      safeguard.confirm(BY_COMMAND.confirm);
      safeguard.requireSaved();
    }
    return { pending: pendingOf(safeguard.trial) };
  });
}
