import { RTMSG } from "./route-codec.js";
import { HEADER_SIZE, NLM_F, RTM } from "./wire.js";

const LOAD_WORD = 0x20;
const LOAD_BYTE = 0x30;
const JUMP_IF_EQUAL = 0x15;
const JUMP_IF_BITS = 0x45;
const RETURN = 0x06;

// Offsets into a little-endian struct nlmsghdr.
const TYPE_LOW_BYTE = 4;
const FLAGS_HIGH_BYTE = 7;

// Offsets into a struct ndmsg.
const NEIGHBOUR_STATE = HEADER_SIZE + 8;
const NUD_STATIC = 0xc0;
const SENDER = 12;

/** A number is how many instructions to skip. */
type Target = "next" | "accept" | "drop" | number;
type Instruction = [code: number, operand: number, ifTrue?: Target, ifFalse?: Target];

/**
 * A socket filter that keeps a routing daemon's flood in the kernel. Of other programs' route events it lets through
 * only additions to a place that was taken: the kernel clears NLM_F_EXCL on those, and they may displace a route of
 * netkeel's without any event about that one. Of neighbours it drops what the kernel learns and forgets by itself.
 * `mutedPort` is in network order, as a filter loads a word. Nothing that its socket causes is let through.
 */
export function eventFilter(protocols: readonly number[], mutedPort?: number): Buffer {
  const muting: Instruction[] = [
    [LOAD_WORD, SENDER],
    [JUMP_IF_EQUAL, mutedPort ?? 0, "drop", "next"],
  ];
  const program: Instruction[] = [
    ...(mutedPort === undefined ? [] : muting),
    [LOAD_BYTE, TYPE_LOW_BYTE],
    [JUMP_IF_EQUAL, RTM.DELNEIGH, 1, "next"],
    [JUMP_IF_EQUAL, RTM.NEWNEIGH, "next", 4],
    [LOAD_BYTE, NEIGHBOUR_STATE],
    [JUMP_IF_BITS, NUD_STATIC, "accept", "next"],
    [LOAD_WORD, SENDER],
    [JUMP_IF_EQUAL, 0, "drop", "accept"],
    [JUMP_IF_EQUAL, RTM.DELROUTE, 3, "next"],
    [JUMP_IF_EQUAL, RTM.NEWROUTE, "next", "accept"],
    [LOAD_BYTE, FLAGS_HIGH_BYTE],
    [JUMP_IF_BITS, NLM_F.EXCL >> 8, "next", "accept"],
    [LOAD_BYTE, HEADER_SIZE + RTMSG.PROTOCOL],
    ...protocols.map((protocol): [number, number, Target, Target] => [JUMP_IF_EQUAL, protocol, "accept", "next"]),
    [RETURN, 0],
    [RETURN, 0xffffffff],
  ];
  const bytes = Buffer.alloc(8 * program.length);
  for (const [index, [code, operand, ifTrue = "next", ifFalse = "next"]] of program.entries()) {
    const skip = (target: Target): number => {
      if (target === "accept") return program.length - index - 2;
      if (target === "drop") return program.length - index - 3;
      return target === "next" ? 0 : target;
    };
    bytes.writeUInt16LE(code, 8 * index);
    bytes.writeUInt8(skip(ifTrue), 8 * index + 2);
    bytes.writeUInt8(skip(ifFalse), 8 * index + 3);
    bytes.writeUInt32LE(operand, 8 * index + 4);
  }
  return bytes;
}
