import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { isJsonObject } from "../../catalog/json.js";
import { ITEM_TYPES } from "../../model/items/item.js";
import { emptyLedger, type Ledger } from "../../model/ledger.js";
import type { NamespaceIdentity } from "../../platform/linux/namespace.js";
import { parseRecord, type RecordKind, readStateFile, recordText, writeStateFile } from "../../storage/records.js";
import type { Log } from "../log.js";

const LEDGER: RecordKind<{ ledger: Ledger }> = { format: 1, mode: 0o644, isSound: ({ ledger }) => isLedger(ledger) };

/**
 * The ledger on disk. Its name holds the boot and the namespace, so that one from elsewhere is never mistaken for it.
 * It is not synced: a power cut ends the boot, and with it all that the ledger describes.
 */
export class LedgerFile {
  private readonly path: string;
  private onDisk = "";
  private swept = false;

  constructor(
    private readonly stateDir: string,
    private readonly identity: NamespaceIdentity,
  ) {
    this.path = join(stateDir, `ledger-${identity.boot}-${identity.namespace}.json`);
  }

  /** `protocol` is the present setting. What carries an earlier one stays netkeel's. */
  load(protocol: number, log: Log): Ledger {
    this.onDisk = readStateFile(this.path)?.toString() ?? "";
    const stored = parseRecord(this.onDisk, LEDGER, this.path)?.ledger;
    if (stored) return { ...stored, protocols: [...new Set([protocol, ...stored.protocols])] };
    if (this.onDisk !== "" || readStateFile(this.path)) {
      log.warn(`${this.path} is damaged. Links that netkeel made earlier now count as another program's, and stay.`);
    }
    return emptyLedger(protocol);
  }

  save(ledger: Ledger): void {
    const text = recordText(LEDGER, { ledger });
    if (text === this.onDisk) return;
    writeStateFile(this.path, text, LEDGER);
    this.onDisk = text;
    if (!this.swept) this.removeEarlierBoots();
    this.swept = true;
  }

  private removeEarlierBoots(): void {
    for (const name of readdirSync(this.stateDir)) {
      const boot = /^\.?ledger-([0-9a-f-]{36})-.*\.json/.exec(name)?.[1];
      if (boot !== undefined && boot !== this.identity.boot) rmSync(join(this.stateDir, name), { force: true });
    }
  }
}

export function isLedger(value: unknown): value is Ledger {
  const everyItem = (list: unknown, test: (item: unknown) => boolean): boolean =>
    Array.isArray(list) && list.every(test);
  const everyValue = (object: unknown, test: (item: unknown) => boolean): boolean =>
    isJsonObject(object) && Object.values(object).every(test);
  const isRule = (rule: unknown): boolean =>
    isJsonObject(rule) && typeof rule.key === "string" && isJsonObject(rule.rule);
  const isLink = (link: unknown): boolean =>
    isJsonObject(link) &&
    typeof link.name === "string" &&
    everyValue(link.settings, isJsonObject) &&
    everyValue(link.addresses, (address) => isJsonObject(address) && Array.isArray(address.attributes));
  return (
    isJsonObject(value) &&
    everyItem(value.protocols, Number.isInteger) &&
    everyItem(value.links, isLink) &&
    everyItem(
      value.items,
      (item) => isJsonObject(item) && ITEM_TYPES.some((type) => type === item.type) && isJsonObject(item.earlier),
    ) &&
    everyItem(value.adoptedRules, isRule) &&
    everyItem(value.blockedRules, isRule) &&
    everyValue(value.ipv6Hops, Array.isArray) &&
    isJsonObject(value.choices) &&
    everyItem(value.choices.profiles, isJsonObject) &&
    isJsonObject(value.choices.isManaged) &&
    Array.isArray(value.choices.running)
  );
}
