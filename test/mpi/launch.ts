import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "vitest";
import { root } from "../../tools/shell.ts";

/** All traffic stays in shared memory or on the loopback interface. */
export function mpirun(ranks, nodeArguments, { tcp = false, seconds = 400, env = {} } = {}) {
  const settings = {
    pml: "ob1",
    btl: tcp ? "self,tcp" : "self,vader",
    btl_tcp_if_include: "lo",
    oob_tcp_if_include: "lo",
    mpi_yield_when_idle: "1",
  };
  const options = [
    "--allow-run-as-root",
    "--oversubscribe",
    "--bind-to",
    "none",
    "--timeout",
    String(seconds),
    "-n",
    String(ranks),
  ];
  const mca = Object.entries(settings).flatMap((setting) => ["--mca", ...setting]);
  return spawnSync("mpirun", [...options, ...mca, process.execPath, ...nodeArguments], {
    cwd: root,
    env: { ...process.env, ...env },
    encoding: "utf8",
    input: "",
    timeout: 1000 * (seconds + 20),
  });
}

/** For a copy of the package, whose addon was built for MPICH. */
export const mpichIn =
  (cwd) =>
  (ranks, nodeArguments, { seconds = 400, env = {} } = {}) => {
    const local = ["-launcher", "fork", "-hosts", "127.0.0.1", "-localhost", "127.0.0.1"];
    const limits = { UCX_TLS: "self,sm", MPIEXEC_TIMEOUT: seconds };
    return spawnSync("mpiexec.mpich", [...local, "-n", ranks, process.execPath, ...nodeArguments], {
      cwd,
      env: { ...process.env, ...limits, ...env },
      encoding: "utf8",
      input: "",
      timeout: 1000 * (seconds + 20),
    });
  };

const defineReport = `import { writeFileSync } from "node:fs";
  const { FOLDER, PMI_RANK, OMPI_COMM_WORLD_RANK: rank = PMI_RANK } = process.env;
  globalThis.report = (value) => writeFileSync(FOLDER + "/" + rank, JSON.stringify(value));`;

/**
 * What each rank of a job that must succeed has given to the global `report`. It comes by file,
 * because a rank's stdout is a terminal, which gets colours, and which mpirun mixes with the others.
 */
export function reportsOf(ranks, nodeArguments, { launch = mpirun, ...options } = {}) {
  const FOLDER = mkdtempSync(join(tmpdir(), "cholla-"));
  try {
    const { status, stdout, stderr } = launch(
      ranks,
      [`--import=data:text/javascript,${encodeURIComponent(defineReport)}`, ...nodeArguments],
      { ...options, env: { ...options.env, FOLDER } },
    );
    expect({ status, stdout, stderr }).toEqual({ status: 0, stdout: "", stderr: "" });
    return Array.from({ length: ranks }, (_, rank) =>
      JSON.parse(readFileSync(join(FOLDER, String(rank)), "utf8")),
    );
  } finally {
    rmSync(FOLDER, { recursive: true });
  }
}

export function expectEveryCheck(rows, cols, options) {
  const script = ["--import=tsx", "test/mpi/checks.ts", String(rows), String(cols)];
  for (const passed of reportsOf(rows * cols, script, options)) expect(passed).toHaveLength(265);
}

export const prelude = `const mpi = require("cholla/mpi"), grid = mpi.Grid.size % 2 ? new mpi.Grid(mpi.Grid.size, 1) : new mpi.Grid(mpi.Grid.size / 2, 2);
  const a = new mpi.DistributedMatrix(grid, 5, 5, { block: 2 }).fill((i, j) => (i === j ? 9 : 1));`;
export const program = (ranks, body, options) =>
  reportsOf(ranks, ["-e", `${prelude}; ${body}`], { seconds: 60, ...options });

/** For each rank, what each call throws, or else the `info` and `message` that it returns. */
export const outcomesOf = (ranks, setup, calls, options) =>
  program(
    ranks,
    `${setup}; report([${calls.map((call) => `() => ${call}`).join()}].map((call) => {
      try { const { info, message } = Object(call()); return info + " " + message; } catch (error) { return error.name + " " + error.message; }
    }));`,
    options,
  );
