import type { Command } from "commander";
import { printable } from "../../model/text.js";
import { offerFor } from "../completion/offer.js";
import { SCRIPTS } from "../completion/scripts.js";
import { EXIT, printLines } from "../output.js";
import { STDOUT } from "../streams.js";

export function completion(shell: keyof typeof SCRIPTS): number {
  STDOUT.write(SCRIPTS[shell]);
  return EXIT.done;
}

export function complete(program: Command, words: readonly string[]): void {
  const offer = offerFor(program, words);
  if (!Array.isArray(offer)) printLines([offer]);
  else
    printLines([
      "words",
      ...offer.map(({ word, description }) => `${printable(word)}\t${description ?? ""}`.trimEnd()),
    ]);
}
