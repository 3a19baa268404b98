/** The cost of one kind of object at two sizes. */
import type { Cost } from "../launch.js";
import { medianOf, type Program, pick, type Results } from "../sampling.js";
import { amount, met, rounded, type Unit } from "./row.js";

export interface Growth {
  objects: string;
  count: number;
  /** With one object, which is the cost of starting. */
  one: Results<Cost>;
  small: Results<Cost>;
  /** With ten times `count`. */
  large: Results<Cost>;
}

const MOST_GROWTH = 12;

export const GROWTH_HEADINGS = [
  ...["Objects", "Count", "netkeel", "Growth", "Its peak memory", "Growth", "`ip -batch`", "Growth"],
  `At most ${MOST_GROWTH}×`,
];

export function growthCells(growth: Growth): string[] {
  const [time, memory, kernel] = [
    trend(growth, "netkeel", "ms"),
    trend(growth, "netkeel", "MB"),
    trend(growth, "ip", "ms"),
  ];
  const counts = [growth.count, growth.count * 10].map((count) => count.toLocaleString("en-US")).join(" → ");
  const cells = [growth.objects, counts, ...time.cells, ...memory.cells, ...kernel.cells];
  if (time.factor === undefined || memory.factor === undefined) return [...cells, ""];
  if (memory.factor > MOST_GROWTH) return [...cells, met(false)];
  const isKernelSteep = (kernel.factor ?? 0) > MOST_GROWTH;
  return [...cells, time.factor > MOST_GROWTH && isKernelSteep ? "nor is the kernel" : met(time.factor <= MOST_GROWTH)];
}

/** Growth is that of the cost above the start's, which would otherwise hide it. */
function trend(growth: Growth, program: Program, unit: Unit): { cells: string[]; factor?: number } {
  const sizes = [growth.one, growth.small, growth.large].map(
    (results) => pick(results, (cost) => (unit === "ms" ? cost.ms : cost.peakMb))[program],
  );
  const [one, small, large] = sizes.map(medianOf);
  if (one === undefined || small === undefined || large === undefined) {
    return { cells: [sizes.find((runs) => typeof runs === "string") ?? "", ""] };
  }
  const span = `${amount(small, unit)} → ${amount(large, unit)}`;
  if (small <= one) return { cells: [span, "too small to tell"] };
  const factor = (large - one) / (small - one);
  return { cells: [span, `${rounded(factor)}×`], factor };
}
