import { expect, test, vi } from "vitest";
import { Requests } from "../../src/platform/linux/requests.js";

// A real kernel interrupts a dump only in a race, so this one is scripted.
const kernel = vi.hoisted(() => ({ dumps: [], queue: [] }));

vi.mock("../../src/platform/linux/libc.js", async (original) => ({
  ...(await original()),
  libc: () => ({
    socket: () => 3,
    bind: () => 0,
    setsockopt: () => 0,
    send(_, request, length) {
      const message = ([type, flags, value]) =>
        Buffer.from(Uint32Array.of(20, type | (flags << 16), request.readUInt32LE(8), 0, value).buffer);
      kernel.queue = kernel.dumps.shift().map(message);
      return length;
    },
    recv: (_, into) => kernel.queue.shift()?.copy(into) ?? -11,
  }),
}));

const [PART, DONE, INTERRUPTED] = [16, 3, 0x10];

test("a dump is repeated if any part of it, the last too, was interrupted", () => {
  kernel.dumps = [
    [
      [PART, 0, 1],
      [PART, INTERRUPTED, 2],
      [DONE, 0, 0],
    ],
    [
      [PART, 0, 3],
      [DONE, INTERRUPTED, 0],
    ],
    [
      [PART, 0, 4],
      [PART, 0, 5],
      [DONE, 0, 0],
    ],
  ];
  const values = new Requests().read(
    (writer) => writer.message(18, 0x300),
    ({ view, start }) => view.getUint32(start, true),
  );
  expect(values).toEqual([4, 5]);
});
