import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { debugBuild } from "../../tools/compatibility/c.ts";
import { routines } from "../../tools/table/index.ts";
import { lapackName, nagFortranName } from "../../tools/table/lapack.ts";
import { setup as buildLibraries } from "../support/c-library.ts";
import { sample } from "../support/manual.ts";
import { temporaryFolder } from "../support/processes.ts";
import { root } from "../../tools/shell.ts";
import { lapackeOutput, legacyOutput, project } from "./project.ts";

const parent = temporaryFolder();
const page = "docs/c-and-fortran.md";
const prefix = join(parent, "moved");
const example = (name) => readFileSync(join(root, "examples/porting", name), "utf8");
const { attempt, shell } = project(parent, "user", {
  "solve.c": example("solve.c"),
  "solve.f90": example("solve.f90"),
  "lapacke.c": example("lapacke.c"),
  "CMakeLists.txt": sample(page, "With CMake", "cmake"),
});
const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

beforeAll(() => {
  buildLibraries();
  shell(`cd ${root}\n${sample(page, "Installing", "sh")}`, { PREFIX: join(parent, "installed") });
  shell(`mv ../installed ${prefix}`);
});

test.each(["With pkg-config", "With CMake", "From Fortran"])(
  "%s, a program builds and runs",
  (heading) => {
    const output = shell(sample(page, heading, "sh"), { PREFIX: prefix });
    expect(output.match(/-?\d+\.\d{4}\b/g)).toEqual(["1.0000", "-1.0000", "2.0000", "0.3438"]);
  },
);

const programs = [
  ["porting/legacy.f90", "cholla_lapack cholla_blas", legacyOutput],
  ["porting/lapacke.c", "cholla_lapack cholla_blas", lapackeOutput],
  [
    "fortran/nag_names.f90",
    "cholla_fortran cholla_lapack cholla_blas",
    /^x +1.0000 +-1.0000 +2.0000\nnorm +4.0000/,
  ],
  ["fortran/ma64.f90", "cholla_fortran", /x: +1.000 +2.000 +3.000\ndeterminant: -60.000/],
  ["fortran/sym_lin.f90", "cholla_fortran", /number: +75.7.*number: +97.3.*number: +20.6/s],
];

test.each(programs)(
  "%s links with our libraries alone, by either tool",
  (file, libraries, output) => {
    const [source, isC] = [join(root, "examples", file), file.endsWith(".c")];
    const targets = libraries.replace(/\w+/g, "cholla::$&");
    const own = project(parent, file.replace(/\W/g, "-"), {
      "CMakeLists.txt": `cmake_minimum_required(VERSION 3.19)
      project(program ${isC ? "C" : "Fortran"})
      find_package(cholla 0.1 REQUIRED)
      add_executable(by_cmake ${source})
      target_link_libraries(by_cmake PRIVATE ${targets})`,
    });
    own.shell(`
    flags="$(PKG_CONFIG_PATH=${prefix}/lib/pkgconfig pkg-config --cflags --libs ${libraries})"
    ${isC ? "cc" : "gfortran"} ${source} $flags -Wl,-rpath,${prefix}/lib -o by_pkg_config
    cmake . -DCMAKE_PREFIX_PATH=${prefix} && cmake --build .`);
    for (const program of ["./by_pkg_config", "./by_cmake"]) {
      expect(own.shell(program)).toMatch(output);
      expect(own.shell(`ldd ${program}`)).not.toMatch(/lib(blas|lapack|openblas)|not found/);
    }
  },
);

test("From CBLAS and LAPACKE, a program builds and runs", () => {
  expect(shell(sample(page, "CBLAS and LAPACKE", "sh"), { PREFIX: prefix })).toBe(lapackeOutput);
});

test("a program that wants the system's BLAS takes ours", () => {
  shell(`gfortran ${root}/examples/porting/legacy.f90 -llapack -lblas -o solve`);
  const script = sample(page, "In place of the system's BLAS", "sh");
  const { stdout, stderr } = attempt(script, { PREFIX: prefix, LD_DEBUG: "bindings" });
  expect(stdout).toBe(legacyOutput);
  expect(stderr).toMatch(/solve .* to \S*lib\/cholla\/libblas.so.3 .*symbol `dgemv_'/);
});

test("a program links with a build for debugging", { timeout: 900_000 }, () => {
  const folder = debugBuild(root);
  const output = shell(`
    gfortran ${root}/examples/porting/legacy.f90 -L${folder} -lcholla_lapack -lcholla_blas -Wl,-rpath,${folder} -o debug
    ./debug`);
  expect(output).toBe(legacyOutput);
});

test("the manual's command compiles a program that uses a module", () => {
  shell(`ln -s ${root}/examples .`);
  const script = sample("docs/fortran-modules.md", "Compiling", "sh");
  expect(shell(script, { PREFIX: prefix })).toMatch(/number: +75.7/);
});

test.each([
  ["cholla", ["nag.h", "hsl_ma64.h"], /^cholla_/],
  ["cholla_lapack", ["lapack/lapacke.h"], /_64_?$|^ila(env|ver)_$/],
  ["cholla_blas", ["blas/cblas.h"], /_64_?$|^(xerbla|lsame|RowM|CBLAS_C)/],
])(
  "lib%s has the package's version, and exports only what is promised",
  (name, headers, others) => {
    const library = join(prefix, `lib/lib${name}.so`);
    expect(readdirSync(join(prefix, "lib"))).toContain(`lib${name}.so.${version}`);
    expect(shell(`readelf -d ${library}`)).toContain(`soname: [lib${name}.so.0]`);
    const PKG_CONFIG_PATH = join(prefix, "lib/pkgconfig");
    expect(shell(`pkg-config --modversion ${name}`, { PKG_CONFIG_PATH })).toBe(`${version}\n`);
    const includes = headers.map((header) => `-include ${prefix}/include/cholla/${header}`);
    const declared = shell(
      `cc -DCHOLLA_OWN_LAPACKE ${includes.join(" ")} -aux-info declared -fsyntax-only -x c /dev/null && cat declared`,
    ).matchAll(/include\/cholla.* extern .*?(\w+) \(/g);
    const inFortran = routines
      .filter(
        ({ family: { lapack } }) =>
          lapack && name === (lapack.isBlas ? "cholla_blas" : "cholla_lapack"),
      )
      .flatMap((routine) => {
        const { isBlas, returns } = routine.family.lapack;
        const asSubroutine = isBlas && returns === "value" ? `${lapackName(routine)}sub` : [];
        return [lapackName(routine), nagFortranName(routine) ?? [], asSubroutine].flat();
      });
    const promised = [
      ...Array.from(declared, ([, symbol]) => symbol),
      ...inFortran.map((symbol) => `${symbol}_`),
    ].filter((symbol) => !others.test(symbol));
    const exported = shell(`nm -D --defined-only -j ${library}`).trim().split("\n");
    expect(exported.filter((symbol) => !others.test(symbol)).sort()).toEqual(promised.sort());
  },
);
