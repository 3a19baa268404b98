/**
 * Runs in a namespace: plans a directory, and then hands each decoder mutants of the answers that it was given.
 * A mutant lies in a buffer of just its size, so a read past its end throws.
 */
import { plan } from "../../src/index.js";
import { Requests } from "../../src/platform/linux/requests.js";
import { dice } from "./campaign.js";
import { faultsOf, messageOf } from "./netlink-messages.js";

const [directory, mutantsAnAnswer] = process.argv.slice(2);
/** The kernel always sends a message's fixed struct whole, and tcmsg is the longest. */
const LONGEST_STRUCT = 20;
const ANSWERS_A_TYPE = 40;
const { below, pick } = dice("netlink");
const answers = {};
const { faults, attempt } = faultsOf();
let mutants = 0;

function mutated(payload) {
  const bytes = Buffer.from(payload);
  for (let edits = 1 + below(6); edits > 0; edits--) {
    // An attribute's length is at a multiple of four, and its type two bytes on.
    const at = pick([below(bytes.length), below(bytes.length) & ~3, below(bytes.length) & ~1]);
    bytes[at] = pick([0, 4, 5, 6, 8, 255, below(32), below(256), bytes[at] - 4, bytes[at] + 1]);
  }
  return below(4) === 0 ? bytes.subarray(0, Math.max(LONGEST_STRUCT, below(bytes.length))) : bytes;
}

const heard = [];
const { read } = Requests.prototype;
Requests.prototype.read = function (encode, decode) {
  return read.call(this, encode, (message) => {
    const { type, buffer, start, end } = message;
    answers[type] = (answers[type] ?? 0) + 1;
    if (answers[type] <= ANSWERS_A_TYPE || below(20) === 0)
      heard.push({ type, decode, payload: Buffer.from(buffer.subarray(start, end)) });
    return decode(message);
  });
};
await plan(directory);

for (const { type, decode, payload } of heard)
  for (let count = Number(mutantsAnAnswer); count > 0; count--, mutants++)
    attempt(() => decode(messageOf(type, mutated(payload))));
console.log(JSON.stringify({ types: Object.keys(answers).map(Number), mutants, faults: [...faults] }));
