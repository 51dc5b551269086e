/** The addon on MPICH, where Debian's Open MPI is installed too. */
import { cpSync, existsSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { hasCommand, run, succeed, temporaryFolder } from "../support/processes.ts";
import { root } from "../../tools/shell.ts";
import { expectEveryCheck, mpichIn, outcomesOf } from "./launch.ts";

describe.skipIf(!hasCommand("mpiexec.mpich"))("with MPICH first on the path, build:mpi", () => {
  // A copy of the package, so that the other tests keep their addon.
  const folder = temporaryFolder();
  const addon = join(folder, "build-mpi/Release/cholla_mpi.node");
  const env = { PATH: `${join(folder, "bin")}:${process.env.PATH}` };
  const build = ["run", "--prefix", folder, "build:mpi"];

  beforeAll(() => {
    for (const name of ["package.json", "dist", "native/mpi", "test/mpi"])
      cpSync(join(root, name), join(folder, name), { recursive: true });
    for (const name of ["node_modules", "build", "lib"])
      symlinkSync(join(root, name), join(folder, name));
    mkdirSync(join(folder, "bin"));
    for (const name of ["mpicc", "mpicxx", "mpiexec", "mpirun"])
      symlinkSync(`/usr/bin/${name}.mpich`, join(folder, "bin", name));
    // The launcher looks for it in its own folder.
    symlinkSync("/usr/bin/hydra_pmi_proxy", join(folder, "bin/hydra_pmi_proxy"));
  });

  test("leaves no addon if it is given the ScaLAPACK of Open MPI", () => {
    const other = succeed("cc", ["-print-file-name=libscalapack-openmpi.so"]).trim();
    const { status, stdout, stderr } = run(
      "npm",
      [...build, "--", `--CDSCALAPACK_LIBRARY=${other}`],
      env,
    );
    expect((stdout + stderr).replace(/\s+/g, " ")).toContain("was built for another MPI");
    expect(status).not.toBe(0);
    expect(existsSync(addon)).toBe(false);
  });

  // It also shows that the choices of an earlier build are forgotten.
  test("links MPICH alone", () => {
    succeed("npm", build, env);
    const linked = succeed("ldd", [addon]).match(/^\s*lib(mpi(ch)?|scalapack-\w+)(?=\.so)/gm);
    expect(new Set(linked.map((name) => name.trim()))).toEqual(
      new Set(["libmpich", "libscalapack-mpich"]),
    );
  });

  const launch = mpichIn(folder);

  // Its ranks spin while they wait, so more of them than cores would take hours.
  test.each([
    [1, 2],
    [2, 1],
  ])(
    "gives an addon that passes every check on a %i by %i grid",
    { timeout: 440_000 },
    (rows, cols) => expectEveryCheck(rows, cols, { launch }),
  );

  test("whose ranks fail together", () => {
    const calls = ["a.fill(() => (grid.rank ? null : 1))", "grid.rank ? mpi.eigh(a) : a.gather()"];
    for (const outcomes of outcomesOf(2, "", calls, { launch }))
      expect(outcomes).toEqual([
        expect.stringMatching(/^TypeError fill: .*on rank 1/),
        expect.stringContaining("the ranks have not all made this call"),
      ]);
  });
});
