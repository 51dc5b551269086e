/** SciPy's and NumPy's own tests, with our library preloaded over the reference LAPACK. */
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, join, normalize } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { routines } from "../../tools/table/index.ts";
import { hasFortranSymbol, lapackName } from "../../tools/table/lapack.ts";
import { libraryFolder } from "../support/c-library.ts";
import { run, temporaryFolder } from "../support/processes.ts";
import { root } from "../../tools/shell.ts";
import { bindingsIn } from "../support/bindings.ts";

const python = join(root, "build-scipy/bin/python");
const ours = join(libraryFolder, "libcholla_lapack.so");
const ourBlas = join(libraryFolder, "libcholla_blas.so");
const symbols = new Set(
  routines
    .filter((r) => hasFortranSymbol(r) && !r.family.lapack.isBlas)
    .map((r) => `${lapackName(r)}_`),
);
const [forScipy, forNumpy, withoutUs] = [0, 1, 2].map(() => temporaryFolder());

beforeAll(() => {
  if (!existsSync(python)) throw new Error('SciPy is not installed. Run "npm run test:scipy".');
  if (!existsSync(ours)) throw new Error("libcholla_lapack is not built. That needs CMake.");
});

/** Runs Python, and reports from the loader's log where each use of a symbol was bound. */
function traced(folder, args, env) {
  const { status, stdout, stderr } = run("env", [`--chdir=${folder}`, python, ...args], {
    LD_DEBUG: "bindings",
    LD_DEBUG_OUTPUT: join(folder, "loader"),
    ...env,
  });
  expect(status, stdout + stderr).toBe(0);
  const bindings = readdirSync(folder)
    .filter((name) => name.startsWith("loader."))
    .flatMap((name) => bindingsIn(readFileSync(join(folder, name), "utf8")));
  return { stdout, bindings };
}

/** Returns the bindings. A few more tests run on a machine with much memory. */
function passSuite(folder, suite, leastPassed, env) {
  const options = ["--quiet", "--tb=short", "--disable-warnings", "-p", "no:cacheprovider"];
  const workers = `--numprocesses=${Math.min(availableParallelism(), 4)}`;
  const { stdout, bindings } = traced(
    folder,
    ["-m", "pytest", ...options, workers, "--pyargs", suite],
    env,
  );
  const summary = stdout.trim().split("\n").at(-1);
  expect(Number(/(\d+) passed/.exec(summary)?.[1]), summary).toBeGreaterThan(leastPassed);
  console.log(`${suite}: ${summary}`);
  return bindings;
}

const ofOurSymbols = (bindings) => bindings.filter(({ symbol }) => symbols.has(symbol));
const providersOf = (bindings) => [...new Set(bindings.map(({ to }) => to))].sort();

test("the tests of scipy.linalg pass, with our symbols bound to our library", () => {
  const bindings = ofOurSymbols(passSuite(forScipy, "scipy.linalg", 6400, { LD_PRELOAD: ours }));
  expect(providersOf(bindings)).toEqual([ours]);
  expect(bindings.map(({ from }) => basename(from).split(".")[0])).toEqual(
    expect.arrayContaining(["_flapack", "cython_lapack", "_umath_linalg", "liblapack"]),
  );
}, 600_000);

// Every symbol is bound as NumPy is loaded, whether or not a test comes to call it.
test("the tests of numpy.linalg pass, and NumPy takes nothing from any other BLAS or LAPACK", () => {
  const env = { LD_PRELOAD: `${ours} ${ourBlas}`, LD_BIND_NOW: "1" };
  const bindings = passSuite(forNumpy, "numpy.linalg", 400, env).filter(
    ({ from, to }) =>
      normalize(from).includes("/numpy/") && /^lib.*(blas|lapack)/.test(basename(to)),
  );
  expect(providersOf(bindings)).toEqual([ourBlas, ours]);
  expect(bindings.map(({ symbol }) => symbol)).toEqual(
    expect.arrayContaining(["dgeev_", "zgeev_", "dgesdd_", "zcopy_", "cblas_dgemm"]),
  );
}, 600_000);

test("without the preload, they are bound to the reference libraries", () => {
  const providers = providersOf(
    ofOurSymbols(traced(withoutUs, ["-c", "import scipy.linalg"]).bindings),
  );
  expect(providers.map((path) => basename(path))).toContain("liblapack.so.3");
  expect(providers).not.toContain(ours);
});
