/** More repairs of one object than this, within the window, mean that another program is fighting over it. */
const FIGHT_REPAIRS = 20;
const FIGHT_WINDOW_MS = 10_000;
const FIRST_DELAY_MS = 1000;
const LONGEST_DELAY_MS = 30_000;

interface History {
  repairs: number;
  windowEnd: number;
  /** 0 until it has to be slowed down. */
  delay: number;
  heldUntil: number;
}

/** Backs off, object by object, from what the kernel refuses and from what keeps being rewritten. */
export class Pacing {
  private readonly histories = new Map<string, History>();
  private nextSweep = 0;

  isHeld(object: string, now: number): boolean {
    return (this.histories.get(object)?.heldUntil ?? 0) > now;
  }

  failed(object: string, now: number): void {
    this.hold(this.historyOf(object, now), now);
  }

  /** Returns true if this repair is the one that shows a fight. */
  repaired(object: string, now: number): boolean {
    const history = this.historyOf(object, now);
    history.repairs++;
    if (history.repairs >= FIGHT_REPAIRS) this.hold(history, now);
    return history.repairs === FIGHT_REPAIRS;
  }

  /** When the next object is let through again, if any is held. */
  nextRelease(now: number): number | undefined {
    let next: number | undefined;
    for (const { heldUntil } of this.histories.values()) {
      if (heldUntil > now && heldUntil < (next ?? Number.POSITIVE_INFINITY)) next = heldUntil;
    }
    return next;
  }

  reset(): void {
    this.histories.clear();
  }

  private hold(history: History, now: number): void {
    history.delay = Math.min(history.delay * 2 || FIRST_DELAY_MS, LONGEST_DELAY_MS);
    history.heldUntil = now + history.delay;
    history.windowEnd = history.heldUntil + FIGHT_WINDOW_MS;
  }

  private historyOf(object: string, now: number): History {
    if (now >= this.nextSweep) {
      for (const [key, { windowEnd }] of this.histories) if (windowEnd <= now) this.histories.delete(key);
      this.nextSweep = now + FIGHT_WINDOW_MS;
    }
    const known = this.histories.get(object);
    if (known && known.windowEnd > now) return known;
    const history = { repairs: 0, windowEnd: now + FIGHT_WINDOW_MS, delay: 0, heldUntil: 0 };
    this.histories.set(object, history);
    return history;
  }
}
