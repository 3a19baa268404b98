import type { Intent } from "../desired/desire.js";
import { Completion } from "../desired/dynamic/completion.js";
import { hostNameOf, withLookups } from "../desired/items/lookups.js";
import { isInSession } from "../model/items/wireguard.js";
import type { Ledger } from "../model/ledger.js";
import type { Desired, Observed } from "../model/state.js";
import type { Settings } from "../profile/generated/settings.js";
import type { Lookups } from "../services/lookups/lookups.js";
import { Inventory, type Survey, UNMANAGED_REASONS } from "./devices/inventory.js";
import { Placer } from "./devices/placer.js";
import type { Helpers } from "./helpers/helpers.js";
import type { Resolved } from "./resolved.js";
import type { Supervisor } from "./services/supervisor.js";

/** Adds to what the profiles declare the facts that only this host knows. */
export class Resolver {
  readonly lookups: Lookups;
  readonly inventory: Inventory;
  private readonly completion = new Completion();
  private readonly placer: Placer;

  constructor(
    private readonly observed: Observed,
    readonly services: Supervisor,
    settings: Settings,
    runDir: string,
    readonly helpers: Helpers,
  ) {
    this.placer = new Placer(observed, services, helpers);
    this.lookups = helpers.lookups;
    this.inventory = new Inventory(observed, settings.unmanaged, runDir);
  }

  /** The listener hears of what changes the result, and is no event of the kernel's. */
  onNews(listener: () => void): void {
    this.lookups.onNews = listener;
    this.services.onNews = listener;
    this.helpers.onNews = listener;
    this.inventory.udev.onNews = listener;
  }

  /** A rollback's state is complete as it is. With `looksAhead`, a link that a plan would bring up counts as up. */
  resolve(declared: Desired | Intent, ledger: Ledger, looksAhead = false): Resolved {
    const intent = isIntent(declared) ? declared : undefined;
    const needsDevices =
      intent &&
      (!intent.isPlain || ledger.choices.profiles.length > 0 || ledger.links.some(({ earlierName }) => earlierName));
    const survey = needsDevices || this.inventory.mayExclude(ledger) ? this.inventory.survey(ledger) : undefined;
    const placed = needsDevices && survey ? this.placer.place(intent, ledger, survey, looksAhead) : declared;
    const guarded: Resolved = survey ? this.withHandsOff(placed, survey) : placed;
    const { wishes } = guarded;
    return withLookups(
      wishes
        ? this.completion.complete({ ...guarded, wishes }, this.services.factsFor(guarded, ledger), (additions) =>
            this.helpers.complete(additions, { ...guarded, wishes }),
          )
        : guarded,
      {
        secret: (source) => this.helpers.asked.answerFor(source) ?? this.lookups.secret(source),
        addressOf: (host) => this.lookups.addressOf(host),
      },
    );
  }

  /** Asks anew for the secrets and names, and waits for those that take time. */
  async prepare(declared: Desired, ledger: Ledger): Promise<void> {
    this.lookups.doubt("all");
    if (isIntent(declared)) await this.helpers.loadFor(declared.profiles);
    this.resolve(declared, ledger, true);
    await this.lookups.settled();
  }

  /** Only for a state that is in force. */
  serve(resolved: Resolved, ledger: Ledger): void {
    this.helpers.serve(resolved);
    this.services.serve(resolved, ledger, (linkName) => this.helpers.holdsBack(linkName));
  }

  /** A peer's name is asked for again only while it does not answer. */
  doubt({ items }: Desired): void {
    const { observed } = this;
    const silent = [...items.values()].flatMap((item) => {
      const peer = hostNameOf(item) && observed.item("peer", observed.linkNamed(item.link ?? "")?.index ?? 0, item.id);
      return peer && isInSession(peer.values) ? [] : (hostNameOf(item) ?? []);
    });
    this.lookups.doubt(silent);
    this.services.doubt();
    this.helpers.doubt();
    this.inventory.udev.doubt((index) => observed.links.has(index));
  }

  private withHandsOff(desired: Resolved, survey: Survey): Resolved {
    const handsOff = new Map<string, string>();
    const waits = [...(desired.waits ?? [])];
    for (const link of this.observed.links.values()) {
      const cause = survey.unmanagedCause(link);
      if (!cause) continue;
      const { name: linkName } = link;
      const reason = `${linkName} is unmanaged: ${UNMANAGED_REASONS[cause]}`;
      const profile = desired.links.get(linkName)?.profile;
      handsOff.set(linkName, reason);
      if (profile !== undefined)
        waits.push({ profile, linkName, on: cause === "udev-pending" ? "udev" : "device", reason });
    }
    for (const { name: linkName, shape, profile } of desired.links.values()) {
      const isListed = (name: string | undefined): boolean =>
        name !== undefined && this.inventory.isListed({ name, driver: shape?.kind ?? "", mac: "", path: "" });
      const listed = shape && !this.observed.linkNamed(linkName) ? [linkName, shape.peer].find(isListed) : undefined;
      if (listed === undefined) continue;
      const reason = `${listed} is not made, since ${UNMANAGED_REASONS.settings}`;
      handsOff.set(linkName, reason);
      waits.push({ profile, linkName, on: "conflict", reason });
    }
    return { ...desired, handsOff, waits };
  }
}

function isIntent(declared: Desired | Intent): declared is Intent {
  return "profiles" in declared;
}
