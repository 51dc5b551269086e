/** The reference BLAS's own test programs, with our library in the place of libblas.so.3. */
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bindingsOf, folderWithOurBlas, ourBlas } from "../support/bindings.ts";
import { hasCmake } from "../support/c-library.ts";
import { cross } from "../support/cases.ts";
import { run, succeed, temporaryFolder } from "../support/processes.ts";
import { debianLibraries } from "../support/reference-lapack.ts";

const folder = join(debianLibraries, "blas");
const blasFolder = folderWithOurBlas();

const programs = cross({ p: [..."sdcz"], level: [1, 2, 3] }).flatMap(({ p, level }) => [
  [`xblat${level}${p}`, level > 1 && `${p}blat${level}.in`],
  [`x${p}cblat${level}`, level > 1 && `${p}in${level}`],
]);

/** Some write their report to a file. */
function runProgram(program, input, env) {
  const place = temporaryPlace();
  const text = input ? readFileSync(join(folder, input), "utf8") : "";
  const outcome = run(
    "env",
    [`--chdir=${place}`, join(folder, program)],
    { LD_LIBRARY_PATH: blasFolder, ...env },
    text,
  );
  const files = readdirSync(place).map((name) => readFileSync(join(place, name), "utf8"));
  return { ...outcome, report: [outcome.stdout, ...files].join("") };
}

const parent = temporaryFolder();
const temporaryPlace = () => succeed("mktemp", ["-d", "-p", parent]).trim();
const passes = (report) =>
  report
    .split("\n")
    .filter((line) => /PASS/.test(line))
    .map((line) => line.trim());

describe.skipIf(!hasCmake || !existsSync(join(folder, "xblat1d")))(
  "the BLAS's test programs",
  () => {
    test.each(programs)("%s passes all that it passes on the reference", (program, input) => {
      const expected = passes(runProgram(program, input, { LD_LIBRARY_PATH: folder }).report);
      expect(expected.length).toBeGreaterThan(5);
      if (input) expect(expected.join()).toMatch(/PASSED THE TESTS OF ERROR-EXITS/);
      const settings = [
        {},
        { CHOLLA_KERNEL: "avx2" },
        { CHOLLA_KERNEL: "baseline", CHOLLA_TEST_TINY_BLOCKS: "1", OMP_NUM_THREADS: "2" },
      ];
      for (const env of settings) {
        const { status, stderr, report } = runProgram(program, input, env);
        expect(status, stderr).toBe(0);
        expect(
          report.split("\n").filter((line) => /FAIL|\*\*\*|SUSPECT|NOT TESTED/.test(line)),
        ).toEqual([]);
        expect(passes(report)).toEqual(expected);
      }
    });

    test.each(programs)("%s takes every routine from our library", (program) => {
      const exported = succeed("nm", [
        "-D",
        "--defined-only",
        "-j",
        join(folder, "libblas.so.3"),
      ]).split("\n");
      // The programs have error handlers of their own.
      const own = bindingsOf((env) => runProgram(program, false, env)).filter(
        ({ symbol }) => exported.includes(symbol) && !/xerbla|RowMajorStrg/.test(symbol),
      );
      expect(own.filter(({ from }) => from.endsWith(program)).length).toBeGreaterThan(5);
      expect(own.filter(({ to }) => to !== ourBlas(blasFolder))).toEqual([]);
    });
  },
);
