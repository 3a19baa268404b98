import { leaseClock } from "../../model/lease.js";
import { LinkSocket } from "../../platform/linux/link-socket.js";
import { overhear, type Wire } from "../wire/exchange.js";
import { decodeLldp, type LldpNeighbour } from "./frame.js";

const ETHERTYPE_LLDP = 0x88cc;
const NEAREST_BRIDGE = "01:80:c2:00:00:0e";
const MOST_NEIGHBOURS = 32;

/** Those that came first stay, so that a flood cannot push them out. */
export class LldpTable {
  private readonly entries = new Map<string, { neighbour: LldpNeighbour; validUntil: number }>();

  get neighbours(): LldpNeighbour[] {
    this.sweep();
    return [...this.entries.values()].map(({ neighbour }) => neighbour);
  }

  async listen(wire: Wire): Promise<void> {
    const hear = (bytes: Buffer): void => {
      const { neighbour, seconds = 0 } = decodeLldp(bytes) ?? {};
      const key = JSON.stringify([neighbour?.chassisId, neighbour?.portId]);
      this.sweep();
      if (!neighbour || (!this.entries.has(key) && this.entries.size >= MOST_NEIGHBOURS)) wire.dropped();
      else this.entries.set(key, { neighbour, validUntil: leaseClock() + seconds });
    };
    try {
      await overhear(LinkSocket.packets(wire.index, ETHERTYPE_LLDP, [], NEAREST_BRIDGE), hear, wire.signal);
    } finally {
      this.entries.clear();
    }
  }

  private sweep(): void {
    const now = this.entries.size > 0 ? leaseClock() : 0;
    for (const [key, { validUntil }] of this.entries) if (validUntil <= now) this.entries.delete(key);
  }
}
