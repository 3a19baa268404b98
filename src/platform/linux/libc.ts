import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { constants, endianness } from "node:os";
import { dirname } from "node:path";
import type Koffi from "koffi";
import manifest from "../../../package.json" with { type: "json" };
import { NetkeelError, plainReason } from "../../model/error.js";

/** The system calls that Node lacks. Each returns the negated errno on failure, as the kernel does. */
export interface Libc {
  socket(domain: number, type: number, protocol: number): number;
  bind(fd: number, address: Uint8Array): number;
  connect(fd: number, address: Uint8Array): number;
  listen(fd: number): number;
  send(fd: number, bytes: Uint8Array, length: number): number;
  sendto(fd: number, bytes: Uint8Array, address: Uint8Array): number;
  recv(fd: number, into: Uint8Array, flags: number): number;
  setsockopt(fd: number, level: number, option: number, value: number | Uint8Array): number;
  getsockopt(fd: number, level: number, option: number, into: Uint8Array): number;
  getsockname(fd: number, into: Uint8Array): number;
  /** `program` holds struct sock_filter entries. */
  attachFilter(fd: number, program: Uint8Array): number;
  flock(fd: number, operation: number): number;
  ioctl(fd: number, command: number, value: number | Uint8Array): number;
  /** For a request whose struct ifreq holds a link's name and a pointer to `data`. */
  linkIoctl(fd: number, command: number, linkName: string, data: Uint8Array): number;
  mount(type: string, target: string): number;
  close(fd: number): number;
  sethostname(name: string): number;
  setdomainname(name: string): number;
  strerror(errno: number): string;
  /** Returns the function that ends the watch. */
  whenReadable(fd: number, listener: () => void): () => void;
}

export const ERRNO = constants.errno;
export const SOL_SOCKET = 1;
export const SOCK_NONBLOCK = 0x800;
export const SOCK_CLOEXEC = 0x80000;
const SO_ATTACH_FILTER = 26;
const IFREQ = { SIZE: 40, DATA: 16 } as const;

const KOFFI = manifest.dependencies.koffi;
const MUSL_LOADERS: Partial<Record<string, string>> = {
  x64: "/lib/ld-musl-x86_64.so.1",
  arm64: "/lib/ld-musl-aarch64.so.1",
};

let loaded: Libc | undefined;

export function libc(): Libc {
  loaded ??= bindLibc(loadKoffi());
  return loaded;
}

/** Returns the result of a call that has no reason to fail. */
export function must(result: number, doing: string): number {
  if (result >= 0) return result;
  throw new NetkeelError("system-call", `Cannot ${doing}: ${libc().strerror(-result)}.`);
}

function loadKoffi(): typeof Koffi {
  if (process.platform !== "linux" || endianness() !== "LE") {
    throw new NetkeelError("not-linux", "This command needs little-endian Linux.", {
      hint: "`netkeel validate` runs anywhere.",
    });
  }
  try {
    return loadAddonAlone() ?? createRequire(import.meta.filename)("koffi");
  } catch (cause) {
    throw new NetkeelError("native-module", `Cannot load the native module koffi: ${plainReason(cause)}`, {
      hint: "Install netkeel again on this machine, with optional dependencies.",
      cause,
    });
  }
}

/** koffi's own loader takes a fifth of a small apply to find this file. The version is pinned, so its place is known. */
function loadAddonAlone(): typeof Koffi | undefined {
  const muslLoader = MUSL_LOADERS[process.arch];
  if (muslLoader === undefined || existsSync(muslLoader)) return undefined;
  const file = `node_modules/@koromix/koffi-linux-${process.arch}/linux_${process.arch}/koffi.node`;
  for (let folder = dirname(import.meta.filename); folder !== "/"; folder = dirname(folder)) {
    if (!existsSync(`${folder}/${file}`)) continue;
    // Another package may have brought another version.
    if (JSON.parse(readFileSync(`${folder}/${dirname(dirname(file))}/package.json`, "utf8")).version !== KOFFI) break;
    const addon = { exports: {} as typeof Koffi };
    process.dlopen(addon, `${folder}/${file}`);
    return addon.exports;
  }
  return undefined;
}

function bindLibc(koffi: typeof Koffi): Libc {
  // The process's own symbols, so that glibc and musl both serve.
  const library = koffi.load(null);
  const call = (declaration: string): ((...values: unknown[]) => number) => {
    let native: ReturnType<typeof library.func> | undefined;
    return (...values) => {
      native ??= library.func(declaration);
      for (;;) {
        const result = Number(native(...values));
        if (result >= 0) return result;
        const errno = koffi.errno();
        if (errno !== ERRNO.EINTR) return -errno;
      }
    };
  };
  const bind = call("int bind(int, const void *, uint32_t)");
  const connect = call("int connect(int, const void *, uint32_t)");
  const listen = call("int listen(int, int)");
  const send = call("long send(int, const void *, size_t, int)");
  const sendto = call("long sendto(int, const void *, size_t, int, const void *, uint32_t)");
  const recv = call("long recv(int, void *, size_t, int)");
  const setsockopt = call("int setsockopt(int, int, int, const void *, uint32_t)");
  const getsockopt = call("int getsockopt(int, int, int, void *, void *)");
  const getsockname = call("int getsockname(int, void *, void *)");
  const mount = call("int mount(const char *, const char *, const char *, unsigned long, const void *)");
  const ioctl = call("int ioctl(int, unsigned long, ...)");
  const sethostname = call("int sethostname(const char *, size_t)");
  const setdomainname = call("int setdomainname(const char *, size_t)");
  const strerror = library.func("const char *strerror(int)");
  return {
    socket: call("int socket(int, int, int)"),
    flock: call("int flock(int, int)"),
    close: call("int close(int)"),
    sethostname: (name) => sethostname(name, Buffer.byteLength(name)),
    setdomainname: (name) => setdomainname(name, Buffer.byteLength(name)),
    bind: (fd, address) => bind(fd, address, address.length),
    connect: (fd, address) => connect(fd, address, address.length),
    listen: (fd) => listen(fd, 128),
    ioctl: (fd, command, value) => ioctl(fd, command, typeof value === "number" ? "unsigned long" : "void *", value),
    linkIoctl(fd, command, linkName, data) {
      const request = Buffer.alloc(IFREQ.SIZE);
      request.write(linkName);
      request.writeBigUInt64LE(koffi.address(data), IFREQ.DATA);
      return ioctl(fd, command, "void *", request);
    },
    mount: (type, target) => mount(type, target, type, 0, null),
    send: (fd, bytes, length) => send(fd, bytes, length, 0),
    sendto: (fd, bytes, address) => sendto(fd, bytes, bytes.length, 0, address, address.length),
    recv: (fd, into, flags) => recv(fd, into, into.length, flags),
    setsockopt(fd, level, option, value) {
      const bytes = typeof value === "number" ? Int32Array.of(value) : value;
      return setsockopt(fd, level, option, bytes, bytes.byteLength);
    },
    getsockopt: (fd, level, option, into) => getsockopt(fd, level, option, into, Uint32Array.of(into.length)),
    getsockname: (fd, into) => getsockname(fd, into, Uint32Array.of(into.length)),
    attachFilter(fd, program) {
      // struct sock_fprog: a count, and a pointer that is aligned to its own size.
      const pointerSize = koffi.sizeof("void *");
      const header = Buffer.alloc(pointerSize + 8);
      header.writeUInt16LE(program.length / 8);
      header.writeBigUInt64LE(koffi.address(program), pointerSize);
      return setsockopt(fd, SOL_SOCKET, SO_ATTACH_FILTER, header, 2 * pointerSize);
    },
    strerror: (errno) => String(strerror(errno)),
    whenReadable(fd, listener) {
      let watching = true;
      // koffi's callback runs outside Node's callback scope, where promises and exceptions are not served.
      const notify = (): void => void setImmediate(deliver);
      const deliver = (): void => {
        if (watching) listener();
        // libuv stops a watch on POLLERR, which is how a netlink socket reports an overflow.
        if (watching) handle.start({ readable: true }, notify);
      };
      const handle = koffi.node.poll(fd, { readable: true }, notify);
      return () => {
        watching = false;
        handle.close();
      };
    },
  };
}
