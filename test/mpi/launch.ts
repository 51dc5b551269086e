import { spawnSync } from "node:child_process";
import { root } from "../support/shared-data.ts";

/** All traffic stays in shared memory or on the loopback interface. */
export function mpirun(ranks, nodeArguments, { tcp = false, seconds = 200, env = {} } = {}) {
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
