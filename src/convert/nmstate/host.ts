/** `dns-resolver` and `hostname` */
import { isPlaceholderName } from "../../model/dns-name.js";
import type { Job } from "../import/format.js";
import type { YamlNode } from "../import/yaml.js";
import type { Links } from "./link.js";
import { filled, lacksFeature } from "./nodes.js";

export function importDns(section: YamlNode | undefined, links: Links, { drafts, notes }: Job): void {
  const config = section?.get("config");
  for (const server of config?.get("server")?.scalars() ?? []) {
    // A link-local address has its link behind it.
    const [address = "", link] = server.value.split("%");
    const draft = link ? links.byName.get(link)?.draft : drafts.host(server.place);
    if (link && links.omitted.has(link)) notes.lacks(server.place, `the name server on ${link}, which has no profile,`);
    else
      (draft ?? drafts.link(link ?? "", server.place)).merge(server, {
        dns: { servers: [server.with(address).address()] },
      });
  }
  for (const domain of config?.get("search")?.scalars() ?? [])
    drafts.host(domain.place).merge(domain, { dns: { search: [domain.value] } });
  lacksFeature(config?.get("options"), "an option of the resolver", "netkeel keeps the options line of resolv.conf");
  section?.skip("running");
  section?.reportRest();
}

export function importHostname(section: YamlNode | undefined, { drafts, notes }: Job): void {
  const [stored, running] = [filled(section, "config"), filled(section, "running")];
  const name = stored ?? running;
  if (name && !isPlaceholderName(name.value)) drafts.host(name.place).merge(name, { hostname: name.value });
  if (running && running.value !== name?.value)
    notes.differs(running.place, "netkeel gives the host one name, which is that of hostname.config");
  section?.reportRest();
}
