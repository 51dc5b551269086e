import { describe, expect, test } from "vitest";
import { hasCmake } from "../support/c-library.ts";
import { build, expectPasses } from "../support/compile.ts";
import { run, succeed } from "../support/processes.ts";

const compile = (name, compiler = "cc", language = ["-std=c99", "-D_GNU_SOURCE"]) =>
  build(`test/c/${name}.c`, compiler, language, ["-lcholla"]);

describe.skipIf(!hasCmake)("libcholla", () => {
  test.each([
    ["nag_interface", "cc", ["-std=c99"]],
    ["nag_interface", "c++", ["-x", "c++", "-include", "hsl_ma64.h"]],
    ["nag_utilities", "cc", ["-std=c99", "-fopenmp"]],
    ["nag_utilities", "c++", ["-x", "c++", "-fopenmp"]],
    ["ma64", "cc", undefined],
    ["selectors", "cc", ["-std=c99"]],
    ["batches", "cc", ["-std=c99"]],
  ])("passes %s.c built by %s, and prints nothing itself", (name, compiler, language) => {
    expectPasses(compile(name, compiler, language));
  });

  // AddressSanitizer's own allocator is not safe in the child of a threaded process.
  const sources = process.env.CHOLLA_SANITIZED ? [] : ["openmp", "platform"];

  test.each(sources)("is a good guest on %s threads", (CHOLLA_THREAD_SOURCE) => {
    const program = build(
      "test/c/threads.c",
      "cc",
      ["-std=c99", "-D_GNU_SOURCE", "-DCHOLLA_OWN_LAPACKE", "-fopenmp"],
      ["-lcholla", "-lcholla_blas", "-lcholla_lapack"],
    );
    expect(succeed(program, [], { CHOLLA_THREAD_SOURCE })).toBe("19 checks, 0 wrong\n");
  });

  test("prints an error if asked, and exits if there is no fail argument", () => {
    const program = compile("nag_interface");
    const stderr =
      "NE_INT:\n  nag_omp_set_num_threads: on entry, num = 0.\n  Constraint: num >= 1.\n";
    expect(run(program, ["print"])).toMatchObject({ status: 0, stderr });
    expect(run(program, ["default"])).toMatchObject({ status: 1, stderr });
  });
});

describe.skipIf(!hasCmake)("the three libraries together", () => {
  const headers = ["-Iinclude/blas", "-Iinclude/lapack"];

  test.each([
    ["cc", ["-std=c99", "-DCHOLLA_OWN_LAPACKE"]],
    ["cc", ["-std=c11"]],
    ["c++", ["-x", "c++", "-DCHOLLA_OWN_LAPACKE", "-DLAPACK_COMPLEX_CPP"]],
  ])("pass legacy_interfaces.c built by %s %s", (compiler, language) => {
    const libraries = ["-lcholla_lapack", "-lcholla_blas", "-lcholla"];
    const program = build(
      "test/c/legacy_interfaces.c",
      compiler,
      [...language, ...headers],
      libraries,
    );
    expect(succeed("ldd", [program])).not.toMatch(/lib(blas|lapack|openblas)/);
    expectPasses(program);
  });
});

describe.skipIf(!hasCmake)("libcholla_lapack", () => {
  test.each(["fortran_symbols", "residuals"])("passes %s.c with no other LAPACK", (name) => {
    const program = build(`test/c/${name}.c`, "cc", [], ["-lcholla_lapack"]);
    expect(succeed("ldd", [program])).not.toMatch(/blas|liblapack/);
    expectPasses(program);
  });
});
