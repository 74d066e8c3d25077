import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));

export default defineConfig({
  define: { KDOC_LINT_VERSION: JSON.stringify(version), KDOC_LINT_INDEX_FORMAT: '"test"' },
  // Many tests run git and the built command, and a busy machine must not fail them.
  // A worker mostly waits for those, so there are more of them than cores.
  test: {
    include: ["test/**/*.test.ts"],
    testTimeout: 120_000,
    maxWorkers: availableParallelism() + 1,
    isolate: false,
  },
});
