import fc from "fast-check";
import { expect, test } from "vitest";
import { canonicalMac, formatMac, macBytes } from "../../../src/model/mac.js";

test("every spelling leads back to the same bytes", () => {
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 6, maxLength: 6 }), fc.constantFrom(":", "-"), (bytes, separator) => {
      const mac = formatMac(bytes);
      expect(canonicalMac(mac.toUpperCase().replaceAll(":", separator))).toBe(mac);
      expect(macBytes(mac)).toEqual(bytes);
    }),
  );
});

test.each(["", "02:00:00:00:00", "02:00:00:00:00:00:00", "02:00-00:00:00:01", "2:0:0:0:0:1", "02:00:00:00:00:0g"])(
  "%j is no MAC address",
  (text) => expect(canonicalMac(text)).toBeUndefined(),
);
