/** Debian's NetworkManager, on a test host. */
import { eventually } from "../support/eventually.js";
import type { Namespace } from "../support/namespace.js";
import type { Background } from "../support/processes.js";
import { debianPackages } from "../support/unpacked.js";

export const { program, pathOf } = debianPackages("network-manager", "dbus-daemon");

const SETTINGS = `[main]
plugins=keyfile
dns=none
no-auto-default=*
hostname-mode=none
auth-polkit=false
[logging]
level=INFO
audit=false
`;

/** The host's /run is its own, and so this bus is. */
const BUS = `<busconfig>
  <listen>unix:path=/run/dbus/system_bus_socket</listen>
  <policy context="default">
    <allow user="*"/><allow own="*"/><allow send_destination="*"/><allow receive_sender="*"/>
  </policy>
</busconfig>`;

/** A script that gives NetworkManager the files of `folder` and no others. It relies on the test host's private /etc. */
function preparationFor(folder: string): string {
  return `
    rm -f /etc/NetworkManager /etc/machine-id
    mkdir -p /etc/NetworkManager/system-connections /var/lib/NetworkManager
    echo 0123456789abcdef0123456789abcdef > /etc/machine-id
    cat > /etc/NetworkManager/NetworkManager.conf
    cp -r '${folder}/.' /etc/NetworkManager/system-connections
    # It reads only files that no one but root can.
    chmod -R go= /etc/NetworkManager/system-connections
    # A read-only /sys tells it not to wait for udev.
    mount -n -o remount,bind,ro /sys
    # It sets the options of a bridge's ports there, so the test host's own links stay writable.
    mkdir /run/sys; mount -n -t sysfs sysfs /run/sys
    mount -n --bind /run/sys/devices/virtual/net /sys/devices/virtual/net`;
}

export async function startSystemBus(host: Namespace): Promise<void> {
  host.sh("mkdir -p /run/dbus");
  host.start([...program("dbus-daemon"), "--nofork", `--config-file=${host.files.write("bus.conf", BUS)}`]);
  await eventually(() => host.sh("test -S /run/dbus/system_bus_socket"));
}

/** All that must precede its start. */
export async function prepareNetworkManager(host: Namespace, folder: string, settings: string): Promise<void> {
  host.sh(preparationFor(folder), { input: SETTINGS + settings });
  await startSystemBus(host);
}

/** The keyfile that `nmcli connection add` writes for these words. It needs no running NetworkManager. */
export function keyfileOf(host: Namespace, words: string): string {
  // Its warnings come first, on standard output too.
  return nmcli(host, `--offline connection add ${words}`).replace(/^(Warning: .*\n)+/, "");
}

function nmcli(host: Namespace, words: string): string {
  return host.sh(`${program("nmcli").join(" ")} ${words}`);
}

/**
 * Starts NetworkManager on the keyfiles of `folder`, and waits until it has read them. It configures links a moment
 * later, so poll for the result. It takes a veth for an Ethernet device, and configures one only if it has a carrier.
 * `settings` are added to NetworkManager.conf. Its log is in `stderr`.
 */
export async function startNetworkManager(host: Namespace, folder: string, settings = ""): Promise<Background> {
  await prepareNetworkManager(host, folder, settings);
  const manager = host.start([...program("NetworkManager"), "--debug", "--system-config-dir=/run/none"]);
  await eventually(() => {
    if (manager.status === undefined && !manager.stderr.includes("manager: (lo): new")) {
      throw new Error(`NetworkManager has not started:\n${manager.stderr}`);
    }
  });
  if (manager.status !== undefined) throw new Error(`NetworkManager exited with ${manager.status}:\n${manager.stderr}`);
  return manager;
}
