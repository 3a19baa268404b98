/** The seeds are files of each format that between them use most of its keys. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { FORMAT_NAMES } from "../../src/convert/import/format.js";
import { NetkeelError } from "../../src/model/error.js";
import { imported } from "../unit/convert/helpers.js";
import { dice, sized, tell } from "./campaign.js";

const RUNS = sized(15, 2000);
const WORD = /([\w.:/-]*\w)/;
const ODD_WORDS = [
  ...[
    "",
    "0",
    "-1",
    "4294967296",
    "1e999",
    "0x",
    "1.5",
    "9".repeat(400),
    "null",
    "~",
    "true",
    "[]",
    "{}",
    "[[a]]",
    "{a: b}",
  ],
  ...[
    "__proto__",
    "constructor",
    "toString",
    "*",
    "*a",
    "&a",
    "!",
    "[",
    "(",
    "\\",
    '"',
    "'",
    "$(",
    "${",
    "%",
    ",",
    ";",
    "=",
    "é",
    "\u001b",
  ],
  ...["::", "::/0", "0.0.0.0/0", "1.2.3.4/33", "1.2.3", "fe80::1%a", "4095-1", "..", "a/b", "lo", "default"],
];

function mutated(text, { below, pick }) {
  const isByLine = below(3) === 0;
  const parts = isByLine ? text.split(/(?<=\n)/) : text.split(WORD);
  const anywhere = () => (isByLine ? below(parts.length) : below(parts.length - 1) | 1);
  const [at, other] = [anywhere(), parts[anywhere()] ?? ""];
  const part = parts[at] ?? "";
  parts[at] = isByLine
    ? pick([
        "",
        part + part,
        other,
        part + other,
        `  ${part}`,
        part.trimStart(),
        part.slice(0, below(part.length)),
        part.replace(/([:=] ?).*/, (_, sign) => sign + pick(ODD_WORDS)),
      ])
    : pick([other, pick(ODD_WORDS), pick(ODD_WORDS), part + pick(ODD_WORDS), part.replace(/\d+/, pick(ODD_WORDS))]);
  return parts.join("");
}

test.each(FORMAT_NAMES)("mutated %s files give profiles or diagnostics, and never a fault", (format) => {
  const seeds = JSON.parse(readFileSync(`test/faults/seeds/${format}.json`, "utf8"));
  const chance = dice(format);
  const tally = { converted: 0, refused: 0 };
  const faults = new Map();
  for (let run = 0; run < RUNS; run++) {
    const { files: original, paths } = chance.pick(seeds);
    const files = { ...original };
    for (let edits = 1 + chance.below(4); edits > 0; edits--) {
      const name = chance.pick(Object.keys(files));
      files[name] = mutated(files[name], chance);
    }
    try {
      tally[imported(format, files, paths).errors.length === 0 ? "converted" : "refused"]++;
    } catch (error) {
      if (error instanceof NetkeelError && error.invalidInput) tally.refused++;
      else faults.set(error.stack.split("\n").slice(0, 3).join("\n"), run);
    }
  }
  expect(Object.fromEntries(faults)).toEqual({});
  // Both ways must have been taken, or little has been shown.
  expect(Math.min(tally.converted, tally.refused)).toBeGreaterThan(RUNS / 50);
  tell({ format, ...tally });
});
