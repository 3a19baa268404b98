import fc from "fast-check";
import { expect, test } from "vitest";
import { JsonStream } from "../../../src/services/ovs/json-stream.js";

test("objects come out whole, wherever the bytes are cut and whatever their strings hold", () => {
  const text = fc.string({ unit: fc.constantFrom(...'{}"\\é😀\n') });
  const message = fc.dictionary(text, fc.oneof(text, fc.dictionary(text, text)));
  fc.assert(
    fc.property(fc.array(message), fc.integer({ min: 1, max: 40 }), (messages, size) => {
      const sent = messages.map((one) => JSON.stringify(one));
      const bytes = Buffer.from(sent.join(""));
      const [stream, buffer, received] = [new JsonStream(), Buffer.alloc(size), [] as string[]];
      // One buffer serves every read.
      for (let start = 0; start < bytes.length; start += size)
        received.push(...stream.push(buffer.subarray(0, bytes.copy(buffer, 0, start))));
      expect(received).toEqual(sent);
    }),
    { seed: 1 },
  );
});
