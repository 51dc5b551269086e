import { availableParallelism } from "node:os";
import { expect, test } from "vitest";
import { temporaryFolder } from "../support/processes.ts";
import { root } from "../../tools/shell.ts";
import { lapackeOutput, legacyOutput, project } from "./project.ts";

// From a folder beside build-c the sources have the same paths, and so ccache can share its objects.
const [clang, shapes, aarch64] = [1, 2, 3].map(() => temporaryFolder({ prefix: `${root}/build-` }));

test.each([
  ["clang", clang, "-DCMAKE_C_COMPILER=clang", /\[libomp\.so/, 26],
  [
    "no OpenMP, and the shapes of avx512",
    shapes,
    "-DCHOLLA_OPENMP=OFF -DCHOLLA_GENERIC_AVX512=ON -DCHOLLA_FORTRAN=OFF",
    /^(?!.*omp\.so)/s,
    12,
  ],
  [
    "aarch64",
    aarch64,
    `--toolchain ${root}/cmake/aarch64-linux-gnu.cmake`,
    /AArch64.*\[libgomp\.so/s,
    11,
  ],
])("the C tests pass: %s", { timeout: 900_000 }, (_, folder, option, description, count) => {
  const { shell } = project(folder, ".");
  shell(`cmake ${root} -DCHOLLA_TESTS=ON -DCHOLLA_WERROR=ON ${option}`);
  shell(`cmake --build . --parallel ${availableParallelism()}`);
  expect(shell("readelf --file-header --dynamic libcholla.so")).toMatch(description);
  const report = shell(`ctest --output-on-failure --timeout 300 -j ${availableParallelism()}`);
  expect(report).toContain(`100% tests passed, 0 tests failed out of ${count}`);
});

// It takes over one of those builds, since only the entry points change.
test("with CHOLLA_ILP64, the plain names take 64-bit integers", { timeout: 900_000 }, () => {
  const { shell } = project(clang, "ilp64");
  const output = shell(`
    cmake .. -DCHOLLA_ILP64=ON -DCHOLLA_TESTS=OFF >&2
    cmake --build .. --parallel ${availableParallelism()} >&2
    cmake --install .. --prefix . >&2
    flags="$(PKG_CONFIG_PATH=lib/pkgconfig pkg-config --cflags --libs cholla_lapack cholla_blas)"
    gfortran -fdefault-integer-8 ${root}/examples/porting/legacy.f90 $flags -Wl,-rpath,$PWD/lib -o fortran
    cc -Wall -Werror ${root}/examples/porting/lapacke.c $flags -Wl,-rpath,$PWD/lib -o c
    ./fortran && ./c`);
  expect(output).toBe(legacyOutput + lapackeOutput);
});
