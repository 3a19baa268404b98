import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Radios } from "../../desired/devices/radios.js";
import type { Additions } from "../../desired/dynamic/additions.js";
import { HELPER_NAMES, type HelperName, helpersOf } from "../../desired/helpers/needs.js";
import type { ItemType } from "../../model/items/item.js";
import type { Ledger } from "../../model/ledger.js";
import type { Places } from "../../platform/linux/items/backend.js";
import type { LinuxPlatform } from "../../platform/linux/linux-platform.js";
import type { Profile } from "../../profile/profile.js";
import type { Lookups } from "../../services/lookups/lookups.js";
import type { Log } from "../log.js";
import type { Resolved } from "../resolved.js";
import { isInSandbox } from "../sandbox/confinement.js";
import { AskedSecrets } from "./asked-secrets.js";
import type { Helped, Helper, HelperContext, HelperStatus } from "./helper.js";

const MODULES: Record<HelperName, () => Promise<{ create(context: HelperContext): Helper }>> = {
  supplicant: () => import("./supplicant.js"),
  ppp: () => import("./ppp.js"),
  ovs: () => import("./ovs.js"),
  team: () => import("./team.js"),
  slb: () => import("./slb.js"),
  firewall: () => import("./firewall.js"),
};

/** The items that a ledger may hold of a helper which keeps no files. */
const HELPER_OF: Partial<Record<ItemType, HelperName>> = {
  "ovs-bridge": "ovs",
  "ovs-port": "ovs",
  slb: "slb",
  zone: "firewall",
};

/** The others' links get their carrier as any link does, and `apply` waits for it as long. */
const CONNECTING: readonly HelperName[] = ["supplicant", "ppp", "ovs"];

/** Loads each helper's code when a profile first needs it, so that a plain server pays nothing. */
export class Helpers {
  onNews: () => void = () => undefined;
  readonly asked: AskedSecrets;
  private readonly loaded = new Map<HelperName, Helper>();
  private readonly loading = new Map<HelperName, Promise<void>>();
  private served = new Set<string>();

  constructor(
    private readonly platform: LinuxPlatform,
    private readonly options: { places: Places; runDir: string; log: Log },
    readonly lookups: Lookups,
  ) {
    this.asked = new AskedSecrets(this.folderOf("asked"));
  }

  /** Those that have left something behind. Open vSwitch's rows outlive a boot, and so does its mark in the state directory. */
  loadThoseInUse({ items }: Ledger): Promise<void> {
    const hasFiles = (name: HelperName): boolean =>
      existsSync(this.folderOf(name)) || existsSync(resolve(this.options.places.stateDir, name));
    return this.load([...HELPER_NAMES.filter(hasFiles), ...items.flatMap(({ type }) => HELPER_OF[type] ?? [])]);
  }

  loadFor(profiles: readonly Profile[]): Promise<void> {
    return this.load(profiles.flatMap(({ document }) => helpersOf(document)));
  }

  private async load(names: readonly HelperName[]): Promise<void> {
    await Promise.all((isInSandbox() ? [] : names).map((name) => this.loadOnce(name)));
  }

  complete(additions: Additions, resolved: Resolved): void {
    this.served = new Set(CONNECTING.flatMap((name) => helpedBy(name, resolved).map(({ linkName }) => linkName)));
    for (const name of HELPER_NAMES) {
      const [helper, helped] = [this.loaded.get(name), helpedBy(name, resolved)];
      if (helper) helper.complete(additions, helped, resolved);
      if (helper || helped.length === 0) continue;
      const [on, reason] = this.awaits([name])
        ? (["connection", "its helper is being loaded"] as const)
        : (["device", "a sandbox starts no helper"] as const);
      const wait = { on, reason, ...(on === "connection" && { holdsPorts: true as const }) };
      for (const { profile, linkName } of helped) additions.waits.push({ ...wait, profile: profile.id, linkName });
    }
    for (const wait of additions.waits)
      if (wait.on === "secret" && this.asked.has(wait.profile))
        wait.reason += ` (it uses what \`up --ask\` was given; \`netkeel down ${wait.profile}\` forgets that)`;
  }

  serve(resolved: Resolved): void {
    for (const [name, helper] of this.loaded) helper.serve?.(helpedBy(name, resolved), resolved);
  }

  doubt(): void {
    for (const helper of this.loaded.values()) helper.doubt?.();
  }

  stop(): void {
    this.onNews = () => undefined;
    for (const helper of this.loaded.values()) helper.stop?.();
  }

  retry(profile: string): void {
    for (const helper of this.loaded.values()) helper.retry?.(profile);
  }

  /** Undefined until the supplicant's code is loaded, which a sandbox never does. */
  get radios(): Radios | undefined {
    const [helper, { links }] = [this.loaded.get("supplicant"), this.platform.observed];
    return (
      helper && {
        isWireless: ({ index }) => [links.get(index)].some((link) => link && helper.isWireless?.(link)),
        joinedBy: ({ name }) => helper.joinedBy?.(name),
      }
    );
  }

  /** Starts to load what these profiles need, and has a daemon plan again afterwards. Returns whether that is under way. */
  awaits(names: readonly HelperName[]): boolean {
    const missing = isInSandbox() ? [] : names.filter((name) => !this.loaded.has(name));
    if (missing.length > 0) void this.load(missing).then(() => this.onNews());
    return missing.length > 0;
  }

  serves(linkName: string): boolean {
    return this.served.has(linkName);
  }

  holdsBack(linkName: string): boolean {
    return [...this.loaded.values()].some((helper) => helper.holdsBack?.(linkName));
  }

  unavailabilityOf(linkName: string): string | undefined {
    return [...this.loaded.values()].map((helper) => helper.unavailability?.(linkName)).find(Boolean);
  }

  statusOf(linkName: string): HelperStatus {
    return Object.assign({}, ...[...this.loaded.values()].map((helper) => helper.statusOf?.(linkName)));
  }

  private loadOnce(name: HelperName): Promise<void> {
    const loading =
      this.loading.get(name) ??
      MODULES[name]().then(({ create }) => {
        const helper = create(this.contextFor(name));
        this.platform.addBackends(helper.backends);
        this.loaded.set(name, helper);
      });
    this.loading.set(name, loading);
    return loading;
  }

  private contextFor(name: HelperName): HelperContext {
    const { observed } = this.platform;
    const { places, log } = this.options;
    return {
      observed,
      places,
      log,
      folder: this.folderOf(name),
      secret: (profile, key, source) =>
        this.asked.answerTo(profile, key, source) ??
        (source
          ? this.lookups.secret(source)
          : { problem: `the profile has none; \`netkeel up ${profile} --ask\` prompts for it` }),
      forget: (types) => void observed.itemCache.forget(types),
      onNews: () => this.onNews(),
    };
  }

  private folderOf(name: string): string {
    return resolve(this.options.runDir, `helpers-${this.options.places.namespace}`, name);
  }
}

function helpedBy(name: HelperName, { wishes, handsOff }: Resolved): Helped[] {
  return (wishes?.helped ?? []).flatMap(({ linkName, ...binding }) =>
    linkName !== undefined && !handsOff?.has(linkName) && helpersOf(binding.profile.document).includes(name)
      ? { ...binding, linkName }
      : [],
  );
}
