/** Hears signals on the system bus. `busctl monitor` would be one more process, which a killed netkeel leaves behind. */
import { connect, type Socket } from "node:net";

const BUS_SOCKET = "/run/dbus/system_bus_socket";
const BUS = "org.freedesktop.DBus";
const RECONNECT_MS = 1000;
const FIELD = { PATH: 1, INTERFACE: 2, MEMBER: 3, DESTINATION: 6, SIGNATURE: 8 } as const;
const METHOD_CALL = 1;
const PROTOCOL_VERSION = 1;

/** Nothing is decoded: whatever arrives is news. So is the bus's welcome, which covers the time without a connection. */
export class BusSignals {
  private socket: Socket | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly matchRules: readonly string[],
    private readonly onNews: () => void,
  ) {}

  start(): void {
    if (this.socket ?? this.timer) return;
    const socket = connect(BUS_SOCKET).unref();
    this.socket = socket;
    socket.write(`\0AUTH EXTERNAL ${Buffer.from(String(process.geteuid?.())).toString("hex")}\r\n`);
    socket.once("data", (answer) => {
      if (!String(answer).startsWith("OK ")) return void socket.destroy();
      const matches = this.matchRules.map((rule, index) => callToBus(index + 2, "AddMatch", rule));
      socket
        .on("data", this.onNews)
        .write(Buffer.concat([Buffer.from("BEGIN\r\n"), callToBus(1, "Hello"), ...matches]));
    });
    // A close follows each error.
    socket.on("error", () => undefined).on("close", () => this.socket === socket && this.reconnectLater());
  }

  stop(): void {
    clearTimeout(this.timer);
    this.socket?.destroy();
    this.socket = undefined;
    this.timer = undefined;
  }

  private reconnectLater(): void {
    this.timer = setTimeout(() => {
      this.stop();
      this.start();
    }, RECONNECT_MS).unref();
  }
}

/** In little-endian order. Each header field starts at a multiple of 8, and so does the body. */
function callToBus(serial: number, member: string, argument?: string): Buffer {
  const field = (code: number, type: string, value: Buffer): Buffer =>
    Buffer.concat([Buffer.of(code), signature(type), value]);
  const fields = [
    field(FIELD.PATH, "o", text("/org/freedesktop/DBus")),
    field(FIELD.INTERFACE, "s", text(BUS)),
    field(FIELD.DESTINATION, "s", text(BUS)),
    field(FIELD.MEMBER, "s", text(member)),
    ...(argument === undefined ? [] : [field(FIELD.SIGNATURE, "g", signature("s"))]),
  ].reduce((earlier, next) => Buffer.concat([padded(earlier), next]));
  const body = argument === undefined ? Buffer.alloc(0) : text(argument);
  const start = Buffer.of("l".charCodeAt(0), METHOD_CALL, 0, PROTOCOL_VERSION);
  return Buffer.concat([start, word(body.length), word(serial), word(fields.length), padded(fields), body]);
}

function word(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32LE(value);
  return bytes;
}

function text(value: string): Buffer {
  return Buffer.concat([word(Buffer.byteLength(value)), Buffer.from(`${value}\0`)]);
}

function signature(types: string): Buffer {
  return Buffer.concat([Buffer.of(types.length), Buffer.from(`${types}\0`)]);
}

function padded(bytes: Buffer): Buffer {
  return Buffer.concat([bytes], Math.ceil(bytes.length / 8) * 8);
}
