/** LAPACK's own test programs, with our library preloaded over Debian's reference LAPACK, on our BLAS. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { routines } from "../../tools/table/index.ts";
import { hasFortranSymbol, lapackName } from "../../tools/table/lapack.ts";
import { hasCmake, libraryFolder } from "../support/c-library.ts";
import { bindingsOf, folderWithOurBlas, ourBlas } from "../support/bindings.ts";
import { run } from "../support/processes.ts";
import { debianLibraries } from "../support/reference-lapack.ts";

const folder = join(debianLibraries, "lapack");
const ours = join(libraryFolder, "libcholla_lapack.so");
const blasFolder = folderWithOurBlas();
const providers = new Map(
  routines
    .filter(hasFortranSymbol)
    .map((routine) => [
      `${lapackName(routine)}_`,
      routine.family.lapack.isBlas ? ourBlas(blasFolder) : ours,
    ]),
);

/** Each program, its input, and how many cases it runs on the reference LAPACK 3.11 alone. */
const programs = [
  ["xlintsts", "stest", 422280],
  ["xlintstd", "dtest", 422280],
  ["xlintstc", "ctest", 435695],
  ["xlintstz", "ztest", 435695],
  ["xlintstrfs", "stest_rfp", 13056],
  ["xlintstrfd", "dtest_rfp", 13056],
  ["xlintstrfc", "ctest_rfp", 13056],
  ["xlintstrfz", "ztest_rfp", 13056],
  ["xlintstds", "dstest", 812],
  ["xlintstzc", "zctest", 812],
];

const blocks = [
  ["our usual blocks", {}],
  [
    "tiny blocks and threads for everything",
    { CHOLLA_TEST_TINY_BLOCKS: "1", OMP_NUM_THREADS: "2" },
  ],
];

const preloaded = (program, env, input) =>
  run(
    join(folder, program),
    [],
    { LD_LIBRARY_PATH: `${folder}:${blasFolder}`, LD_PRELOAD: ours, ...env },
    input,
  );

describe.skipIf(!hasCmake || !existsSync(join(folder, "xlintstd")))(
  "LAPACK's test programs",
  () => {
    describe.each(blocks)("with %s", (_, env) => {
      test.each(programs)("%s", { timeout: 550_000 }, (program, input, cases) => {
        const { status, stdout, stderr } = preloaded(
          program,
          env,
          readFileSync(join(folder, `${input}.in`), "utf8"),
        );
        expect(status, stderr).toBe(0);
        expect(
          stdout.split("\n").filter((line) => /fail|\*\*\*|illegal|not tested|skipped/i.test(line)),
        ).toEqual([]);
        expect(stdout).toContain("passed the tests of the error exits");
        const counts = [...stdout.matchAll(/passed the threshold \(\s*(\d+) tests run/g)];
        expect(counts.reduce((sum, [, count]) => sum + Number(count), 0)).toBe(cases);
      });
    });

    // Those for routines that we lack make the most of the auxiliary routines and the BLAS.
    const shared = ["nep", "sep", "se2", "svd", "glm", "gqr", "gsv", "lse"];
    const own = ["ec", "ed", "gg", "gd", "sb", "sg", "bb"];
    const forOurs = /^(nep|sep|svd|glm|gqr|lse|.(ec|ed|gg|gd|sb|sg))$/;
    test.each(
      [..."sdcz"].flatMap((p) =>
        [...shared, ...own.map((name) => p + name)].flatMap((input) =>
          (forOurs.test(input) ? blocks : blocks.slice(0, 1)).map((row) => [
            `xeigtst${p}`,
            input,
            ...row,
          ]),
        ),
      ),
    )("%s on %s, with %s", { timeout: 550_000 }, (program, input, _, env) => {
      const { status, stdout, stderr } = preloaded(
        program,
        env,
        readFileSync(join(folder, `${input}.in`), "utf8"),
      );
      expect(status, stderr).toBe(0);
      expect(stdout.split("\n").filter((line) => /failed|\*\*\*|illegal/i.test(line))).toEqual([]);
      expect(stdout).toMatch(/passed the threshold/);
    });

    // These have no threshold. They compare with stored results, and print the greatest difference.
    test.each([..."sdcz"].flatMap((p) => ["bal", "bak", "gbal"].map((name) => [p, name])))(
      "xeigtst%s on %s finds the same blocks as the reference, and scales as close",
      (p, name) => {
        const input = readFileSync(join(folder, `${p}${name}.in`), "utf8");
        const [own, theirs] = [{}, { LD_PRELOAD: "" }].map(
          (env) => preloaded(`xeigtst${p}`, env, input).stdout,
        );
        const figure = (text, label) =>
          Number(new RegExp(`${label}.*= *(\\S+)`).exec(text)?.[1].replace("D", "E"));
        expect(figure(own, "number of examples where info is not 0")).toBe(0);
        if (name !== "bak") expect(figure(own, "example number where ILO or IHI")).toBe(0);
        const [ourError, theirError] = [own, theirs].map((text) =>
          figure(text, "of largest test error"),
        );
        expect(ourError).toBeLessThanOrEqual(2 * theirError);
      },
    );

    test("between them they and LAPACK use every routine of ours but stegr, and bind none to another library", () => {
      const used = new Set();
      for (const program of [
        ...programs.map(([name]) => name),
        ...[..."sdcz"].map((p) => `xeigtst${p}`),
      ]) {
        for (const { to, symbol } of bindingsOf((env) => preloaded(program, env, ""))) {
          if (!providers.has(symbol)) continue;
          expect(to, symbol).toBe(providers.get(symbol));
          used.add(symbol);
        }
      }
      const unused = [...providers].filter(([symbol, to]) => to === ours && !used.has(symbol));
      // They test stemr in its place.
      expect(unused.map(([symbol]) => symbol)).toEqual([..."sdcz"].map((p) => `${p}stegr_`));
      expect([...used]).toEqual(expect.arrayContaining(["dgemm_", "zher2k_", "isamax_"]));
    });
  },
);
