import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { defineConfig } from "vitest/config";

// The kernels that this processor can run: the widest, and all before it.
const names = ["baseline", "avx2", "avx512"];
const widest = execFileSync(process.execPath, ["-p", "require('cholla').runtime().kernel"], {
  env: { ...process.env, CHOLLA_KERNEL: "" },
  encoding: "utf8",
}).trim();
const kernels = names.slice(0, names.indexOf(widest) + 1);

const project = (
  name: string,
  folder: string,
  env: Record<string, string>,
  globalSetup: string[] = [],
) => ({
  extends: true as const,
  test: { name, include: [`test/${folder}/**/*.test.ts`], env, globalSetup },
});

export default defineConfig({
  resolve: {
    alias: {
      "cholla/lapack": join(import.meta.dirname, "dist/lapack.mjs"),
      cholla: join(import.meta.dirname, "dist/index.mjs"),
    },
  },
  test: {
    // The library reads its environment once for each process.
    pool: "forks",
    maxWorkers: "100%",
    // Test files run side by side, so idle threads must not spin for long.
    // Huge pages and a heap that keeps its memory spare the large cases most of their page faults.
    env: {
      GOMP_SPINCOUNT: "1000",
      GLIBC_TUNABLES:
        "glibc.malloc.hugetlb=1:glibc.malloc.mmap_threshold=33554432:glibc.malloc.trim_threshold=1073741824",
    },
    testTimeout: 120_000,
    hookTimeout: 600_000,
    server: { deps: { external: [/\/dist\//] } },
    reporters: ["default", "./test/support/no-skips-in-ci.ts"],
    projects: [
      project("interface", "interface", {}, ["test/support/c-library.ts"]),
      ...kernels.flatMap((kernel) => [
        project(kernel, "numerics", { CHOLLA_KERNEL: kernel }),
        project(`${kernel}, tiny blocks`, "numerics", {
          CHOLLA_KERNEL: kernel,
          CHOLLA_TEST_TINY_BLOCKS: "1",
          OMP_NUM_THREADS: "3",
        }),
      ]),
    ],
  },
});
