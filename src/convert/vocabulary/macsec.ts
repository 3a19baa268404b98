/** MACsec, by NetworkManager's names, which are nmstate's too. */
import type { Draft } from "../draft.js";
import type { Job } from "../import/format.js";
import type { Setting } from "../import/setting.js";
import { lacksUnlessOneOf } from "./lack.js";
import { noteMissing, passwordOf } from "./secrets.js";

export function addMacsec(draft: Draft, at: Setting, one: (key: string) => Setting | undefined, job: Job): void {
  const [name, key] = [one("mka-ckn"), one("mka-cak")];
  if (!name) at.error("MACsec needs mka-ckn, the name of its key");
  draft.merge(name ?? at, { link: { kind: "macsec" }, macsec: { ckn: name?.value } });
  if (!key) noteMissing(at, "the MACsec key", job.notes);
  else if (!/^([\da-f]{32}){1,2}$/i.test(key.value)) key.error(`${key.name} must be 32 or 64 hexadecimal digits`);
  else draft.merge(key, { macsec: { cak: passwordOf(key, `${draft.name}.cak`, job.drafts) } });
  draft.take(one("encrypt"), (from) => ({ macsec: { encrypt: from.boolean() } }));
  lacksUnlessOneOf(one("port"), "0", "1");
  lacksUnlessOneOf(one("validation"), "2", "strict");
  lacksUnlessOneOf(one("send-sci"), "1", "true", "yes");
  lacksUnlessOneOf(one("offload"), "-1", "0", "default", "off");
}
