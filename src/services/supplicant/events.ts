/** Reads from a supplicant's events that a network's secret was refused. */
import { printable } from "../../model/text.js";
import { ssidBytes } from "../../model/wifi.js";
import { fieldsOf, unescapedSsid } from "./control.js";
import type { Network, Supplicants } from "./supplicants.js";

export class RefusalReader {
  /** By link, what is known of the EAP exchange under way. The event of its failure names no network. */
  private readonly exchanges = new Map<string, { number: number; trouble?: string }>();

  constructor(private readonly supplicants: Supplicants) {}

  read(linkName: string, event: string): { network: Network; reason: string } | undefined {
    const { supplicants, exchanges } = this;
    const refused = (fits: (network: Network) => boolean, reason: string) => {
      const network = supplicants.recordsOf(linkName).find(fits);
      return network && { network, reason };
    };
    const [, wrongKey] = /^CTRL-EVENT-SSID-TEMP-DISABLED id=(\d+) .* reason=WRONG_KEY$/.exec(event) ?? [];
    if (wrongKey) return refused(({ number }) => number === Number(wrongKey), "the access point refuses the password");
    // The second message of SAE is the one that proves the password.
    const [, bssid] = /^CTRL-EVENT-AUTH-REJECT (\S+) auth_type=3 auth_transaction=2 /.exec(event) ?? [];
    if (bssid) {
      const ssid = unescapedSsid(fieldsOf(supplicants.ask(linkName, `BSS ${bssid}`)).get("ssid") ?? "");
      const fits = ({ values }: Network): boolean =>
        values.security === "sae" &&
        (ssidBytes(String(values.ssid)).equals(ssid) || (ssid.every((byte) => byte === 0) && values.hidden === true));
      return refused(fits, "the access point refuses the password");
    }
    if (event.startsWith("CTRL-EVENT-EAP-STARTED"))
      exchanges.set(linkName, { number: Number(supplicants.statusOf(linkName).get("id")) });
    const exchange = exchanges.get(linkName);
    const [, mistrust] = /^CTRL-EVENT-EAP-TLS-CERT-ERROR .* err='(.*)'$/s.exec(event) ?? [];
    if (exchange && mistrust) exchange.trouble = `the server's certificate is not trusted: ${printable(mistrust)}`;
    if (!event.startsWith("CTRL-EVENT-EAP-FAILURE")) return undefined;
    // The exchange may have been over before the supplicant was asked.
    const isOnly = supplicants.recordsOf(linkName).filter(({ values }) => values.eap).length === 1;
    const fits = ({ number, values }: Network): boolean => (isOnly ? Boolean(values.eap) : number === exchange?.number);
    return refused(fits, exchange?.trouble ?? "the server refuses the credentials");
  }
}
