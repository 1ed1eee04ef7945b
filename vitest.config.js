import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // Tests compile D. These only keep a hang from lasting; no test measures time.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    // By default one core stays idle, which on two is half of the machine.
    maxWorkers: "100%",
    maxConcurrency: 2,
  },
});
