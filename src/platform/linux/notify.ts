import { libc, SOCK_CLOEXEC, SOCK_NONBLOCK } from "./libc.js";

const AF_UNIX = 1;
const SOCK_DGRAM = 2;

/** sd_notify(3). Does nothing unless a service manager listens. */
export function notifyServiceManager(state: string): void {
  const path = process.env.NOTIFY_SOCKET;
  const fd = path ? libc().socket(AF_UNIX, SOCK_DGRAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0) : -1;
  if (!path || fd < 0) return;
  libc().sendto(fd, Buffer.from(state), Buffer.concat([Buffer.of(AF_UNIX, 0), Buffer.from(path.replace(/^@/, "\0"))]));
  libc().close(fd);
}
