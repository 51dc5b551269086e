import { describe, expect, test } from "vitest";
import { correctDigits, nistDigits, nistSet } from "../support/nist.ts";
import { nist } from "../support/public-data.ts";
import { close, identity, mapped, one, scaled } from "./dense.ts";
import { expectEveryCheck, mpirun, outcomesOf, prelude, program, reportsOf } from "./launch.ts";
import { printedBy, sample } from "../support/manual.ts";

test("the comparison of matrices refuses what is not close", () => {
  const good = identity(2);
  const spoilt = (x) => mapped(good, (y, i, j) => (i === 1 && j === 1 ? { ...y, ...x } : y));
  close(spoilt({ re: 1 + 1e-13 }), good);
  const entries = [{ re: 1 + 1e-11 }, { im: 1e-11 }, { re: NaN }, { im: NaN }, { re: Infinity }];
  const shapes = [[], good.slice(1), [good.flat()], [...good, [one, one]]];
  for (const bad of [...entries.map(spoilt), ...shapes]) {
    expect(() => close(bad, good)).toThrow(/off by|not finite|shapes/);
    expect(() => close(good, bad)).toThrow(/off by|not finite|shapes/);
  }
});

test("the comparison of matrices refuses a tolerance that zeros would meet", () => {
  const [zeros, tiny] = [0, 1e-13].map((re) => scaled(identity(2), { re }));
  expect(() => close(tiny, tiny)).toThrow("from zero");
  expect(() => close(identity(2), identity(2), 1)).toThrow("from zero");
  expect(() => close(tiny, zeros)).toThrow("off by");
  close(zeros, zeros);
  close(tiny, tiny, 0);
});

test.each([
  [1, 1, false],
  [1, 2, false],
  [2, 1, false],
  [2, 2, false],
  [2, 3, false],
  [1, 2, true],
])(
  "every routine on a %i by %i grid, TCP %s",
  (rows, cols, tcp) => expectEveryCheck(rows, cols, { tcp }),
  440_000,
);

test.skipIf(nist.isMissing).each(["Longley", "Filip"])(
  `${nist.name}: %s reaches its digits on a 2 by 2 grid`,
  (name) => {
    const { rows, y, x } = nistSet(name);
    const [[atOnce, inBatches]] = program(
      4,
      `const scatter = (data) => mpi.DistributedMatrix.scatter(grid, data, { block: 3 });
    const [rows, y] = ${JSON.stringify([rows, y])};
    const fit = new mpi.IncrementalLeastSquares(grid, rows[0].length, { block: 3 });
    for (let i = 0; i < y.length; i += 7) fit.add(scatter(rows.slice(i, i + 7)), scatter(y.slice(i, i + 7)));
    const both = [mpi.lstsq(scatter(rows), scatter(y)), fit.solve()].map(({ x }) => x.gather());
    report(both.map((x) => x && [...x.data]));`,
    );
    for (const found of [atOnce, inBatches])
      expect(correctDigits(found, x)).toBeGreaterThanOrEqual(nistDigits[name]);
  },
);

test("a bad argument on one rank gives the same error on all, and they can go on", () => {
  const cases = [
    [
      'mpi.pdpotrf(bad ? "X" : "L", 5, a.data, 1, 1, a.descriptor)',
      "-1 pdpotrf: uplo must be U or L (on rank 1)",
    ],
    [
      'mpi.pdpotrf("L", bad ? 4 : 5, a.data, 1, 1, a.descriptor)',
      "-2 pdpotrf: n is not the same on every rank",
    ],
    [
      'mpi.pdpotrf("L", 5, a.data, bad ? 2 : 1, 1, a.descriptor)',
      "-4 pdpotrf: ia must be at least 1, and leave 5",
    ],
    [
      'mpi.pdpotrf("L", 5, a.data, 1, 1, bad ? a.descriptor.with(8, 1) : a.descriptor)',
      "-609 pdpotrf: entry 9 of desca",
    ],
    [
      'mpi.pdpotrf("L", 5, a.data, 1, 1, bad ? a.descriptor.with(1, 77) : a.descriptor)',
      "-602 pdpotrf: entry 2 of desca",
    ],
    ['mpi.pdpotrf("L", 4, a.data, 2, 2, a.descriptor)', "-4 pdpotrf: ScaLAPACK refuses ia"],
    [
      'mpi.pdpotrf("L", 5, bad ? a.data.subarray(1) : a.data, 1, 1, a.descriptor)',
      "RangeError pdpotrf: a is too short",
    ],
    [
      'mpi.pdpotrf("L", 5, bad ? [] : a.data, 1, 1, a.descriptor)',
      "TypeError pdpotrf: a must be a Float64Array",
    ],
    [
      'mpi.pdgemm("N", "N", 5, 5, bad ? 6 : 5, 1, ...sub, ...sub, 0, ...sub)',
      "-9 pdgemm: ja must be",
    ],
    [
      "mpi.f08aefp(5, 5, ...sub, new Float64Array(bad ? 1 : 5))",
      "RangeError pdgeqrf: tau is too short",
    ],
    [
      'mpi.pdstebz(grid.context, "A", "B", 1, 0, 0, 0, 0, 0, Float64Array.of(+bad), a.data, a.data, new Int32Array(1), new Int32Array(1))',
      "-10 pdstebz: d is not the same",
    ],
    ["a.fill(() => { if (bad) throw new Error('mine'); return 1; })", "Error mine (on rank 1)"],
    ["new mpi.Grid(3, 3)", "RangeError Grid: 3 by 3 needs 9 ranks, but the job has 2"],
    [
      "mpi.solve(a.fill((i, j) => (i === 0 && j === 2 ? NaN : 1)), a)",
      "RangeError solve: a[0][2] must be finite (on rank 1)",
    ],
    ["bad ? mpi.eigh(a) : a.gather()", "the ranks have not all made this call"],
  ];
  const [first, second] = outcomesOf(
    2,
    "const bad = grid.rank === 1, sub = [a.data, 1, 1, a.descriptor]",
    cases.map(([call]) => call),
  );
  expect(first.slice(0, -1)).toEqual(second.slice(0, -1));
  for (const messages of [first, second])
    expect(messages).toEqual(cases.map(([, text]) => expect.stringContaining(text)));
});

test("f08fgfp succeeds with m = 0", () => {
  const body = `const sub = [a.data, 1, 1, a.descriptor];
    report(mpi.f08fgfp("L", "L", "N", 0, 5, ...sub, new Float64Array(), ...sub));`;
  expect(program(2, body)).toEqual([{ info: 0 }, { info: 0 }]);
});

describe("the whole job ends, with a message and a failing status,", () => {
  test.each([
    ["after an uncaught exception", 'throw new Error("out of cheese")', /out of cheese/],
    ["after a rank is killed", 'process.kill(process.pid, "SIGKILL")', /signal 9/],
    [
      "after a rank exits early, even with status 0",
      "process.exit(0)",
      /rank 1 has ended without making this call/,
    ],
  ])("%s", (_, ending, message) => {
    const code = `${prelude}; if (grid.rank === 1) ${ending}; mpi.eigh(a);`;
    const { status, stdout, stderr } = mpirun(2, ["-e", code], { seconds: 60 });
    expect(status).toBeGreaterThan(0);
    expect(stdout + stderr).toMatch(message);
    expect(stdout + stderr).not.toMatch(/time limit/);
  });
});

test("a rank that ends before its first use of MPI does not leave the others waiting", () => {
  const code = `const { Grid } = require("cholla/mpi");
    if (process.env.OMPI_COMM_WORLD_RANK === "0") setTimeout(() => new Grid(1, 2), 1000);`;
  const { status, stderr } = mpirun(2, ["-e", code], { seconds: 60 });
  expect(stderr).toMatch(/rank 1 has ended without making this call/);
  expect(status).toBe(1);
});

test("a rank's child process may import cholla/mpi without joining the job", () => {
  const body = `report(child_process.spawnSync(process.execPath, ["-e", 'require("cholla/mpi")']).status)`;
  expect(program(2, body)).toEqual([0, 0]);
});

describe("ranks that share a machine", () => {
  // As in a container, the machine has more cores than the job may use.
  const code = `const cores = os.cpus(), { runtime } = require("cholla"), alone = runtime().threads;
    os.cpus = () => Array(64).fill(cores).flat();
    require("cholla/mpi").Grid.size;
    report({ alone, threads: runtime().threads });`;
  const threadsOf = (ranks, OMP_NUM_THREADS) =>
    reportsOf(ranks, ["-e", code], { seconds: 60, env: { OMP_NUM_THREADS } });

  test.each([1, 2])("divide its cores among %i", (ranks) => {
    for (const { alone, threads } of threadsOf(ranks))
      expect(threads).toBe(Math.max(1, Math.floor(alone / ranks)));
  });

  test("obey OMP_NUM_THREADS", () => {
    expect(threadsOf(2, "3").map(({ threads }) => threads)).toEqual([3, 3]);
  });
});

test("the manual's sample prints what it says", () => {
  const code = sample("docs/mpi.md", "Building and running", "js");
  expect(mpirun(4, ["-e", code]).stdout).toBe(printedBy(code));
});
