/** The real systemd-networkd, on a test host. */
import { eventually } from "../support/eventually.js";
import type { Namespace } from "../support/namespace.js";
import type { Background } from "../support/processes.js";

export const NETWORKD = "/usr/lib/systemd/systemd-networkd";

/** Gives networkd the files of `folder` and no others. It relies on the test host's private /etc. */
export function prepareNetworkd(host: Namespace, folder: string): void {
  host.sh(`
    # It turns into its own user, and a user namespace has only root.
    for file in passwd group; do grep -v ^systemd-network: /etc/$file > /run/$file; rm /etc/$file; mv /run/$file /etc; done
    echo systemd-network:x:0:0::/:/bin/false >> /etc/passwd; echo systemd-network:x:0: >> /etc/group
    rm -f /etc/systemd /etc/machine-id; mkdir -p /etc/systemd/network /run/systemd/netif
    cp -a '${folder}/.' /etc/systemd/network
    find /etc/systemd/network -maxdepth 1 -name 'networkd.conf*' -exec mv {} /etc/systemd ';'
    echo 0123456789abcdef0123456789abcdef > /etc/machine-id
    mount -n -t tmpfs tmpfs /usr/lib/systemd/network
    # A read-only /sys tells it not to wait for udev.
    mount -n -o remount,bind,ro /sys`);
}

/**
 * Starts networkd on the .network and .netdev files, drop-ins and networkd.conf of `folder`, and waits until it has
 * read them. It configures links a moment later, so poll for the result. Without udev, .link files do nothing.
 * Its log is in `stderr`.
 */
export async function startNetworkd(host: Namespace, folder: string): Promise<Background> {
  prepareNetworkd(host, folder);
  const networkd = host.start([NETWORKD], { env: { SYSTEMD_LOG_TARGET: "console", SYSTEMD_LOG_COLOR: "0" } });
  await eventually(() => {
    if (networkd.status === undefined && !networkd.stderr.includes("Enumeration completed")) {
      throw new Error(`networkd has not started:\n${networkd.stderr}`);
    }
  });
  if (networkd.status !== undefined) throw new Error(`networkd exited with ${networkd.status}:\n${networkd.stderr}`);
  return networkd;
}
