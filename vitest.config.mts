import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { defineConfig } from "vitest/config";

// The kernels that this processor can run: the widest, and all before it.
const names = process.arch === "arm64" ? ["baseline", "neon"] : ["baseline", "avx2", "avx512"];
const widest = execFileSync(process.execPath, ["-p", "require('cholla').runtime().kernel"], {
  env: { ...process.env, CHOLLA_KERNEL: "" },
  encoding: "utf8",
}).trim();
const kernels = names.slice(0, names.indexOf(widest) + 1);

const project = (
  name: string,
  files: string[],
  env: Record<string, string> = {},
  globalSetup: string[] = [],
) => ({
  extends: true as const,
  test: { name, include: files.map((file) => `test/${file}.test.ts`), env, globalSetup },
});

const tinyBlocks = { CHOLLA_TEST_TINY_BLOCKS: "1", OMP_NUM_THREADS: "3" };

const withLibraries = ["test/support/c-library.ts"];
const narrower = kernels.slice(0, -1);

const usualProjects = () => [
  project("interface", ["interface/*"]),
  project("linalg", ["linalg/*"]),
  project("safety", ["safety/!(small-stacks)"]),
  project(widest, ["numerics/*"], { CHOLLA_KERNEL: widest }),
];

const variantProjects = () => [
  // Each kernel adds a different number of terms in turn, which matters to the rank.
  ...narrower.map((kernel) =>
    project(kernel, ["numerics/*", "linalg/rank"], { CHOLLA_KERNEL: kernel }),
  ),
  ...kernels.map((kernel) =>
    project(`${kernel}, tiny blocks`, ["numerics/*"], { CHOLLA_KERNEL: kernel, ...tinyBlocks }),
  ),
  project(
    "tiny blocks",
    ["linalg/{least-squares,incremental,rank,weights}", "safety/{same-bits,cancellation}"],
    tinyBlocks,
  ),
  project("platform threads", ["safety/{same-bits,cancellation,jobs,lifetime}"], {
    CHOLLA_THREAD_SOURCE: "platform",
  }),
  project("small stacks", ["safety/small-stacks"]),
];

function sanitizedProjects() {
  const folder = join(import.meta.dirname, "build-sanitized/Release");
  const inNode = {
    CHOLLA_ADDON: join(folder, "cholla.node"),
    LD_PRELOAD: execFileSync("cc", ["-print-file-name=libasan.so"], { encoding: "utf8" }).trim(),
    // Node frees little at exit. The C programs are checked for leaks.
    ASAN_OPTIONS: "detect_leaks=0:malloc_context_size=0",
  };
  // Only the baseline kernel reads the ends of lines by instructions that the sanitizer sees.
  const baseline = { ...inNode, CHOLLA_KERNEL: "baseline", ...tinyBlocks };
  return [
    project("threads", ["sanitized/scheduler"]),
    project("C", ["libraries/c-programs"], { CHOLLA_SANITIZED: folder }),
    project(widest, ["safety/{properties,same-bits,jobs,lifetime}"], inNode),
    project(
      "baseline, tiny blocks",
      [
        "safety/{properties,same-bits,cancellation}",
        "sanitized/allocation",
        "linalg/{least-squares,incremental,spectral*,weights,units,shortcut}",
      ],
      baseline,
    ),
  ];
}

const entriesIn = (dist: string) => ({
  "cholla/lapack": join(import.meta.dirname, dist, "lapack.mjs"),
  "cholla/promises": join(import.meta.dirname, dist, "promises.mjs"),
  "cholla/linalg": join(import.meta.dirname, dist, "linalg.mjs"),
  cholla: join(import.meta.dirname, dist, "index.mjs"),
});

// Two of the huge files at once would not fit in memory, and MPI's ranks fill the cores.
const fileByFile = (given: ReturnType<typeof project>) => ({
  ...given,
  test: { ...given.test, fileParallelism: false },
});

const otherModes: Record<string, typeof usualProjects> = {
  variants: variantProjects,
  libraries: () => [project("libraries", ["libraries/*"], {}, withLibraries)],
  sanitized: sanitizedProjects,
  mpi: () => [fileByFile(project("mpi", ["mpi/*"]))],
  package: () => [project("package", ["package/*"])],
  portable: () => [project("portable", ["portable/*"])],
  release: () => [project("release", ["release/*"])],
  wasm: () => [
    {
      ...project(
        "wasm",
        ["linalg/{solve,shortcut,small,batches,eig,spectral,least-squares}", "interface/errors"],
        { CHOLLA_KERNEL: "wasm" },
      ),
      resolve: { alias: entriesIn("build-release/package/dist") },
    },
  ],
  scipy: () => [project("scipy", ["scipy/*"], {}, withLibraries)],
  huge: () => [fileByFile(project("huge", ["opt-in/huge*"]))],
};

export default defineConfig(({ mode }) => ({
  resolve: { alias: entriesIn("dist") },
  test: {
    // The library reads its environment once for each process.
    pool: "forks",
    maxWorkers: "100%",
    // Test files keep every core busy, so the collector gains nothing by waiting on one.
    execArgv: ["--single-threaded-gc"],
    // Huge pages and a heap that keeps its memory spare the large cases most of their page faults.
    env: {
      GLIBC_TUNABLES:
        "glibc.malloc.hugetlb=1:glibc.malloc.mmap_threshold=33554432:glibc.malloc.trim_threshold=1073741824",
    },
    testTimeout: 120_000,
    hookTimeout: 600_000,
    server: { deps: { external: [/\/dist\//] } },
    reporters: ["default", "./test/support/skips.ts"],
    projects: (otherModes[mode] ?? usualProjects)(),
  },
}));
