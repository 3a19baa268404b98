/** Sysctls, ethtool's features and MPTCP. */
import { parseSysctlKey } from "../../model/items/sysctl.js";
import type { ProfileDocument } from "../generated/profile.js";
import type { Report } from "../report.js";
import { quote } from "../wording.js";
import { AddressReader } from "./ip.js";
import type { Sifted } from "./schema.js";
import { checkLinkName } from "./values.js";

const SECRET_SYSCTL = /\.(stable_secret|tcp_fastopen_key)$/;

export function checkHostItems(document: Sifted<ProfileDocument>, report: Report): void {
  const { sysctl = {}, ethtool, mptcp } = document;
  report.within("sysctl", () => {
    for (const [key, value] of Object.entries(sysctl)) checkSysctl(key, value, "link" in document, report);
  });
  for (const name of Object.keys(ethtool?.features ?? {}).filter((one) => !/^[a-z][a-z0-9_-]{0,30}$/.test(one))) {
    report.keyError(
      ["ethtool", "features", name],
      "invalid-name",
      `${quote(name)} cannot be a feature's name`,
      "`ethtool -k` lists them",
    );
  }
  report.within("mptcp", () =>
    report.each("endpoints", mptcp?.endpoints, (endpoint) => {
      new AddressReader(endpoint, report).host(endpoint.address, "address");
      checkLinkName(endpoint.dev, "dev", report);
      if (endpoint.signal && endpoint.fullmesh)
        report.keyError(["fullmesh"], "conflicting-keys", '"fullmesh" cannot go with "signal"');
    }),
  );
}

function checkSysctl(key: string, value: unknown, hasLink: boolean, report: Report): void {
  const parsed = parseSysctlKey(key);
  if (!parsed) {
    const hint = 'write "net.ipv4.ip_forward", or "ipv4.rp_filter" for the profile\'s link';
    report.keyError(
      [key],
      "invalid-name",
      `${quote(key)} is not a network sysctl; netkeel sets nothing outside "net."`,
      hint,
    );
  } else if (parsed.isShort && !hasLink) {
    report.keyError(
      [key],
      "missing-key",
      `${quote(key)} needs a "link" to apply to`,
      'the host\'s sysctls start with "net."',
    );
  } else if (SECRET_SYSCTL.test(key)) {
    report.keyError([key], "invalid-name", `${quote(key)} is a secret, and a plan would show it`);
  }
  checkLinkName(parsed?.link, key, report);
  if (typeof value === "string" && (value.length > 4000 || /[^\P{Cc}\t]/u.test(value)))
    report.error([key], "invalid-value", "a sysctl's value is one line of at most 4000 characters");
}
