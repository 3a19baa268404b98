import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

/** The emulated kernel takes longest, so it starts first, and the other tiers run beside it. */
class EmulatedFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ project }: TestSpecification): number => (project.name === "full-kernel" ? 0 : 1);
    return (await super.sort(files)).sort((one, other) => rank(one) - rank(other));
  }
}

const tier = (name: string, testTimeout: number) => ({
  test: { name, include: [`test/${name}/**/*.test.ts`], testTimeout, hookTimeout: testTimeout },
});

// The limits only end a test that hangs. No test judges speed.
export default defineConfig({
  test: {
    // Many tests wait for a timer or a peer, so three workers suit two cores.
    maxWorkers: 3,
    sequence: { sequencer: EmulatedFirst },
    projects: [
      tier("unit", 120_000),
      tier("cli", 120_000),
      tier("kernel", 120_000),
      tier("services", 120_000),
      tier("peers", 120_000),
      tier("faults", process.env.FAULTS === "long" ? 3_600_000 : 120_000),
      tier("full-kernel", 1_800_000),
      tier("package", 600_000),
    ],
  },
});
