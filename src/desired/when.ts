import { listMatches } from "../model/patterns.js";
import type { WhenSection } from "../profile/generated/profile.js";

export interface HostFacts {
  hostname: string;
  machineId: string;
  /** Its words. */
  kernelCommandLine: readonly string[];
}

export function isForHost(
  { hostname = [], machineId = [], kernelCommandLine = [] }: WhenSection,
  host: HostFacts,
): boolean {
  const lowered = (texts: readonly string[]): string[] => texts.map((text) => text.toLowerCase());
  // `quiet` also fits `quiet=1`.
  const words = host.kernelCommandLine.flatMap((word) => [word, word.replace(/=.*/s, "")]);
  return (
    listMatches(lowered(hostname), lowered([host.hostname])) &&
    listMatches(lowered(machineId), lowered([host.machineId])) &&
    listMatches(kernelCommandLine, words)
  );
}
