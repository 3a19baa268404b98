/** Facts about the network namespace that the process is in. */
import { readFileSync, statSync } from "node:fs";
import { NetkeelError } from "../../model/error.js";
import { ERRNO, libc, must, SOCK_CLOEXEC, SOCK_NONBLOCK, SOL_SOCKET } from "./libc.js";
import { NetlinkSocket, netlinkAddress } from "./socket.js";

const AF_UNIX = 1;
const SOCK_STREAM = 1;
const SO_PEERCRED = 17;
const SO_NETNS_COOKIE = 71;
const WRITER_NAME = "\0netkeel/writer";

export interface NamespaceIdentity {
  boot: string;
  namespace: string;
}

export function namespaceIdentity(): NamespaceIdentity {
  const fd = unixSocket();
  const cookie = Buffer.alloc(8);
  const hasCookie = libc().getsockopt(fd, SOL_SOCKET, SO_NETNS_COOKIE, cookie) >= 0;
  libc().close(fd);
  return {
    boot: readFileSync("/proc/sys/kernel/random/boot_id", "latin1").trim(),
    // The inode of a namespace that has ended is used again; the cookie, from Linux 5.14 on, never is.
    namespace: hasCookie ? String(cookie.readBigUInt64LE()) : `inode-${statSync("/proc/self/ns/net").ino}`,
  };
}

/** Asks the kernel, since being root says little inside a container. */
export function requireNetAdmin(): void {
  const socket = new NetlinkSocket();
  // Naming another process as the peer takes the same capability as a change, and sends nothing.
  const result = libc().connect(socket.fd, netlinkAddress(1));
  socket.close();
  if (result !== -ERRNO.EPERM) return;
  throw new NetkeelError("not-permitted", "Changing the network needs root, or the capability CAP_NET_ADMIN.", {
    hint: "`netkeel sandbox` tries profiles without either.",
  });
}

/**
 * Claims the namespace for this process, whatever directories another netkeel was given: abstract socket names are
 * per namespace, and go with their process. Returns the function that ends the claim, or the rival's process id.
 */
export function claimNamespace(): { release: () => void } | { heldBy: number } {
  const address = Buffer.concat([Buffer.of(AF_UNIX, 0), Buffer.from(WRITER_NAME)]);
  const fd = unixSocket();
  const release = (): void => void libc().close(fd);
  if (libc().bind(fd, address) >= 0) {
    libc().listen(fd);
    return { release };
  }
  const credentials = Buffer.alloc(12);
  const known = libc().connect(fd, address) >= 0 && libc().getsockopt(fd, SOL_SOCKET, SO_PEERCRED, credentials) >= 0;
  release();
  // Anyone can take an abstract name, so only a holder as privileged as this process counts.
  const isRival = known && [0, process.geteuid?.()].includes(credentials.readUInt32LE(4));
  return isRival ? { heldBy: credentials.readInt32LE() } : { release: () => undefined };
}

/** sysfs shows the links of the namespace that mounted it. A container that masks parts of it forbids a new mount. */
export function mountOwnSysfs(): void {
  libc().mount("sysfs", "/sys");
}

function unixSocket(): number {
  return must(libc().socket(AF_UNIX, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0), "open a socket");
}
