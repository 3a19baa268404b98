import { defineConfig } from "vitest/config";

const tier = (name: string, testTimeout: number) => ({
  test: { name, include: [`test/${name}/**/*.test.ts`], testTimeout, hookTimeout: testTimeout },
});

// The limits only end a test that hangs. No test judges speed.
export default defineConfig({
  test: {
    // The emulated kernel takes longest, and the other tiers run beside it.
    maxWorkers: 2,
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
