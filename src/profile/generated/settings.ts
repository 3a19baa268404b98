// Generated from schemas/ and catalog/ by `npm run generate`. Do not edit.

/**
 * The host's settings, in `/etc/netkeel/config.json`.
 */
export interface Settings {
  /**
   * Where an editor finds the schema of this file. netkeel ignores it.
   */
  $schema?: string;
  /**
   * The protocol number that marks routes and rules as netkeel's. No other program on the host may use it. Default: 107.
   */
  routeProtocol?: number;
  /**
   * Every new revision is undone unless `netkeel confirm`, or the listed `probes`, confirm it within this time.
   */
  confirmWithin?: string;
  /**
   * A change is undone if one of these passed before it and does not pass after it.
   */
  probes?: ProbeEntry[];
  /**
   * How long the probes have to pass after a change. Default: `30s`.
   */
  probeTimeout?: string;
  git?: GitSettings;
  fleet?: FleetSettings;
  /**
   * Serve Prometheus metrics at `/metrics`. Default: false.
   */
  metrics?: boolean | MetricsSettings;
  /**
   * How often the daemon looks at what sends no event: sysctls, ethtool, WireGuard, MPTCP, udev's rules, secrets and endpoints' names. Default: 30s.
   */
  recheckInterval?: string;
  secrets?: SecretSettings;
  /**
   * Devices that netkeel never touches, by a glob of the name or as in a profile's `match`.
   */
  unmanaged?: (string | MatchSection)[];
  dns?: DnsSettings;
  connectivity?: ConnectivitySettings;
  defaults?: DefaultSettings;
  dispatcher?: DispatcherSettings;
}
/**
 * A probe has exactly one of these keys.
 */
export interface ProbeEntry {
  /**
   * An IP address that must answer an echo request. A link-local one ends in `%` and the link's name.
   */
  ping?: string;
  /**
   * `HOST:PORT`, which must accept a connection.
   */
  tcp?: string;
  /**
   * A name for which the name servers of `/etc/resolv.conf` must give an address.
   */
  dns?: string;
  /**
   * A URL that must answer with a status below 500.
   */
  http?: string;
}
/**
 * Following a repository. The flags of `netkeel run` override these.
 */
export interface GitSettings {
  /**
   * The repository that `netkeel run` follows when it is given no directory.
   */
  url?: string;
  /**
   * The branch or tag. Default: the remote's default branch.
   */
  ref?: string;
  /**
   * The profile directory in the repository. `{hostname}` stands for the host's name. Default: its root.
   */
  path?: string;
  /**
   * The time between looks at the remote. Default: `30s`.
   */
  poll?: string;
  /**
   * How long one git command may take. Default: `60s`.
   */
  timeout?: string;
  /**
   * Whether the remote itself is a probe. Default: true.
   */
  probe?: boolean;
  /**
   * Only a commit that is signed by one of these keys is accepted.
   *
   * @minItems 1
   */
  allowedSigners?: string[];
}
/**
 * Taking turns with other hosts that follow the same branch, through etcd.
 */
export interface FleetSettings {
  /**
   * etcd's client URLs.
   *
   * @minItems 1
   */
  endpoints: string[];
  /**
   * How many hosts may take a new commit at a time. Default: 1.
   */
  maxUnavailable?: number;
  /**
   * Where in etcd the fleet keeps its keys. Each fleet needs its own. Default: `/netkeel`.
   */
  prefix?: string;
  /**
   * This host's name in the fleet. Default: its hostname.
   */
  host?: string;
  /**
   * A host that has been silent for this long has vanished. Default: `60s`.
   */
  lease?: string;
  /**
   * The PEM file of the authority that signed etcd's certificate. Default: the system's.
   */
  ca?: string;
  /**
   * The PEM file of this host's client certificate.
   */
  cert?: string;
  /**
   * The PEM file of that certificate's key.
   */
  key?: string;
}
/**
 * Where the daemon serves Prometheus metrics.
 */
export interface MetricsSettings {
  /**
   * The IP address to listen on. Default: `127.0.0.1`.
   */
  address?: string;
  /**
   * Default: 9478.
   */
  port?: number;
}
/**
 * Where profiles may take secrets from.
 */
export interface SecretSettings {
  /**
   * Absolute paths. Default: `/etc/netkeel/secrets`.
   */
  directories?: string[];
  /**
   * Absolute paths of programs, which a profile may run as root with any arguments. Default: none.
   */
  commands?: string[];
}
/**
 * Which devices: every list that is given must match. The entries are globs with signs, as in `when`.
 */
export interface MatchSection {
  /**
   * The name that the device had before netkeel renamed it.
   *
   * @minItems 1
   */
  name?: string[];
  /**
   * Its permanent MAC or, if it has none, the one that it had before netkeel set another.
   *
   * @minItems 1
   */
  mac?: string[];
  /**
   * Its driver, as `ethtool -i` shows it.
   *
   * @minItems 1
   */
  driver?: string[];
  /**
   * Its place in the hardware: udev's `ID_PATH`, such as `pci-0000:00:02.0`.
   *
   * @minItems 1
   */
  path?: string[];
}
/**
 * Where name servers go.
 */
export interface DnsSettings {
  /**
   * Default: `systemd-resolved` if `resolv.conf` points at it and it runs, else `resolv.conf`.
   */
  backend?: "resolv.conf" | "systemd-resolved" | "dnsmasq" | "none";
  /**
   * The file to write. Default: `/etc/resolv.conf`.
   */
  resolvConf?: string;
}
/**
 * Checks each link's way to the Internet.
 */
export interface ConnectivitySettings {
  /**
   * An `http:` URL, which a captive portal can intercept, or an `https:` one.
   */
  url: string;
  /**
   * What the body must start with. Default: any status from 200 to 299 will do.
   */
  response?: string;
  /**
   * The time between checks while all is well. Default: 5min.
   */
  interval?: string;
}
/**
 * For profiles that do not say.
 */
export interface DefaultSettings {
  /**
   * For `dhcp4` and `dhcp6`.
   */
  mudUrl?: string;
  /**
   * For links that bring DNS.
   */
  llmnr?: "no" | "resolve" | "yes";
  /**
   * For links that bring DNS.
   */
  mdns?: "no" | "resolve" | "yes";
}
/**
 * Hooks.
 */
export interface DispatcherSettings {
  /**
   * Default: `/etc/netkeel/dispatcher.d`.
   */
  directory?: string;
  /**
   * How long one hook may run. Default: 30s.
   */
  timeout?: string;
}
