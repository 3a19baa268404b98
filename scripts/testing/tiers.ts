import { run } from "../../test/support/processes.js";

export interface Tier {
  /** Its project in vitest.config.ts. */
  name: string;
  commands: string[];
  needsNamespaces: boolean;
  /** It runs what apt offers. */
  needsDebian?: true;
}

const NAMESPACE_COMMANDS = ["ip", "unshare", "nsenter", "mount"];

export const TIERS: Tier[] = [
  { name: "unit", commands: ["git", "rsync"], needsNamespaces: false },
  { name: "cli", commands: ["git", "bash", "zsh", "fish", "mandoc"], needsNamespaces: false },
  {
    name: "kernel",
    commands: [
      ...NAMESPACE_COMMANDS,
      "ping",
      "nft",
      "strace",
      "sysctl",
      "ethtool",
      "etcd",
      "openssl",
      "ssh-keygen",
      "systemd-analyze",
      "socat",
      "dnsmasq",
      "udevadm",
      "git",
      "rsync",
    ],
    needsNamespaces: true,
  },
  {
    name: "full-kernel",
    commands: ["qemu-system-x86_64", "busybox", "depmod", "dpkg-deb", "ip", "ping", "wg", "ethtool", "dnsmasq"],
    needsNamespaces: false,
    needsDebian: true,
  },
  {
    name: "services",
    commands: [
      ...NAMESPACE_COMMANDS,
      "ping",
      "nft",
      "sysctl",
      "dnsmasq",
      "socat",
      "strace",
      "dbus-daemon",
      "busctl",
      "dpkg-deb",
    ],
    needsNamespaces: true,
    needsDebian: true,
  },
  {
    name: "peers",
    commands: [...NAMESPACE_COMMANDS, "dbus-daemon", "busctl", "dpkg-deb", "dnsmasq", "strace"],
    needsNamespaces: true,
    needsDebian: true,
  },
  {
    name: "faults",
    commands: [...NAMESPACE_COMMANDS, "ping", "strace", "sysctl", "pgrep", "socat", "prlimit", "nft", "dnsmasq"],
    needsNamespaces: true,
  },
  { name: "package", commands: [...NAMESPACE_COMMANDS, "git"], needsNamespaces: true },
];

/** Where the package is not named after its command. */
const DEBIAN_PACKAGES: Record<string, string> = {
  ip: "iproute2",
  ping: "iputils-ping",
  wg: "wireguard-tools",
  nft: "nftables",
  dnsmasq: "dnsmasq-base",
  busctl: "systemd",
  udevadm: "udev",
  sysctl: "procps",
  pgrep: "procps",
  prlimit: "util-linux",
  "qemu-system-x86_64": "qemu-system-x86",
  busybox: "busybox-static",
  depmod: "kmod",
  etcd: "etcd-server",
  "ssh-keygen": "openssh-client",
  "systemd-analyze": "systemd",
  unshare: "util-linux",
  nsenter: "util-linux",
};

/** Does nothing unless this is root on a system with apt. `obstacleTo` names what is still missing afterwards. */
export function installMissingCommands(tiers: Tier[]): void {
  const packages = missingPackages(tiers.flatMap((tier) => tier.commands));
  if (packages.length === 0 || process.getuid?.() !== 0 || !isInstalled("apt-get")) return;
  console.log(`Installing ${packages.join(", ")}`);
  // Debian starts a package's service as it installs it, and the tests want etcd only inside their namespaces.
  if (packages.includes("etcd-server") && isInstalled("systemctl")) run(["systemctl", "mask", "etcd.service"]);
  for (const args of [["update"], ["install", "--yes", "--no-install-recommends", ...packages]]) {
    const { stderr } = run(["apt-get", ...args], { env: { DEBIAN_FRONTEND: "noninteractive" }, limitMs: 600_000 });
    process.stderr.write(stderr);
  }
}

/** Why a tier cannot run here, if it cannot. */
export function obstacleTo({ commands, needsNamespaces, needsDebian }: Tier): string | undefined {
  if (needsDebian && (process.arch !== "x64" || !isInstalled("apt-get"))) return "it needs Debian on x86-64";
  if (needsNamespaces && process.platform !== "linux") return "it needs Linux";
  if (process.platform === "win32") return "it needs a POSIX shell";
  const packages = missingPackages(commands);
  if (packages.length > 0) return `it lacks tools; on Debian, run: sudo apt-get install ${packages.join(" ")}`;
  if (!needsNamespaces) return undefined;
  const probe = run(["unshare", "--user", "--map-root-user", "--net", "--mount", "ip", "link", "set", "lo", "up"]);
  return probe.status === 0 ? undefined : `this system forbids user namespaces (${probe.stderr.trim()})`;
}

function missingPackages(commands: string[]): string[] {
  const missing = commands.filter((command) => !isInstalled(command));
  return [...new Set(missing.map((command) => DEBIAN_PACKAGES[command] ?? command))];
}

function isInstalled(command: string): boolean {
  return run(["sh", "-c", `command -v ${command}`]).status === 0;
}
