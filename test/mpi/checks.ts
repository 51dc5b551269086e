/** Runs on every rank of a grid, and prints one line of results for each check. */
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as linalg from "cholla/linalg";
import * as mpi from "cholla/mpi";

const grid = new mpi.Grid(...process.argv.slice(2).map(Number));
const { DistributedMatrix, PackedMatrix } = mpi;

// Whole matrices are nested arrays of { re, im }, which every rank computes for itself.
const table = (m, n, entry) =>
  Array.from({ length: m }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)));
const mapped = (a, change) => a.map((row, i) => row.map((x, j) => change(x, i, j)));
const [zero, one] = [
  { re: 0, im: 0 },
  { re: 1, im: 0 },
];
const times = (...factors) => factors.reduce((a, b) => linalg.matmul(a, b));
const op = (trans, a) =>
  trans === "N"
    ? a
    : table(a[0].length, a.length, (i, j) => ({
        re: a[j][i].re,
        im: trans === "C" ? -a[j][i].im : a[j][i].im,
      }));
const scaled = (a, { re, im = 0 }) =>
  mapped(a, (x) => ({ re: x.re * re - x.im * im, im: x.re * im + x.im * re }));
const plus = (a, b) => mapped(a, (x, i, j) => ({ re: x.re + b[i][j].re, im: x.im + b[i][j].im }));
const lower = (a) => mapped(a, (x, i, j) => (i >= j ? x : zero));
const diagonal = (values) =>
  table(values.length, values.length, (i, j) => (i === j ? { re: values[i], im: 0 } : zero));
const identity = (n) => diagonal(Array(n).fill(1));
const part = (a, i, j, m, n) => table(m, n, (r, c) => a[i + r][j + c]);

function close(actual, expected, tolerance = 1e-12) {
  const size = Math.max(1, ...expected.flat().map(({ re, im }) => Math.hypot(re, im)));
  assert.equal(actual.flat().length, expected.flat().length);
  mapped(expected, (x, i, j) =>
    assert.ok(
      Math.hypot(actual[i][j].re - x.re, actual[i][j].im - x.im) <= tolerance * size,
      `entry ${i}, ${j}`,
    ),
  );
}

/** Each rank is the root in turn, so that all of them see the result. */
function collected(distributed) {
  const { data, rows, cols, complex } = Array.from({ length: mpi.Grid.size }, (_, root) =>
    distributed.gather({ root }),
  )[grid.rank];
  return table(rows, cols, (i, j) =>
    complex
      ? { re: data[2 * (i + j * rows)], im: data[2 * (i + j * rows) + 1] }
      : { re: data[i + j * rows], im: 0 },
  );
}

function checksFor(complex, n, block) {
  const random = (rows, cols, seed = 0) =>
    table(rows, cols, (i, j) => ({
      re: Math.sin(1 + seed + i * i * 1.3 + j * (7.1 + i + j)),
      im: complex ? Math.cos(seed + i * j * 2.3 + j + 5 * i) : 0,
    }));
  const routine =
    (real, name = real) =>
    (...args) => {
      const result = mpi[complex ? `pz${name}` : `pd${real}`](...args);
      assert.equal(result.info, 0, result.message);
    };
  const scalar = (x) => (complex ? x : x.re);
  const alpha = { re: 1.5, im: complex ? -0.5 : 0 };
  const adjoint = complex ? "C" : "T";
  const whole = (a, size = block) =>
    new DistributedMatrix(grid, a.length, a[0].length, { block: size, complex }).fill((i, j) =>
      scalar(a[i][j]),
    );
  const packed = (a) =>
    new PackedMatrix(grid, a.length, { block, complex }).fill((i, j) => scalar(a[i][j]));

  /** One block down and to the right, inside a border that must stay as it is. */
  function inside(a) {
    const [m, cols] = [a.length, a[0].length];
    const isInside = (i, j) => i >= block && i < block + m && j >= block && j < block + cols;
    const host = whole(
      table(m + block + 1, cols + block + 2, (i, j) =>
        isInside(i, j) ? a[i - block][j - block] : { re: 7, im: 0 },
      ),
    );
    const read = () => {
      const all = collected(host);
      mapped(all, (x, i, j) => assert.ok(isInside(i, j) || x.re === 7, "the border"));
      return part(all, block, block, m, cols);
    };
    return {
      args: [host.data, block + 1, block + 1, host.descriptor],
      read,
      vector: (parts = 1) => new Float64Array(parts * host.localCols),
    };
  }

  const [square, tall, b] = [random(n, n), random(n + 5, n, 1), random(n, 3, 2)];
  const hermitian = plus(square, op("C", square));
  const definite = plus(hermitian, scaled(identity(n), { re: 4 * n }));
  const triangle = lower(plus(scaled(square, { re: 1 / n }), scaled(identity(n), { re: 2 })));
  const shapes = ["L", "R"].flatMap((side) =>
    ["N", "T", "C"].map((trans) => ({ side, trans, x: side === "L" ? b : op("T", b) })),
  );
  const split = diagonal(Array.from({ length: n }, (_, i) => (i * 7) % 3));
  const clustered = plus(identity(n), times(b, op("C", b)));
  const hardSpectra = [hermitian, split, clustered, scaled(split, zero)];
  const onSide = (side, a, x) => (side === "L" ? times(a, x) : times(x, a));

  return {
    "scatter and gather"() {
      const root = mpi.Grid.size - 1;
      close(
        collected(
          DistributedMatrix.scatter(grid, grid.rank === root ? mapped(tall, scalar) : undefined, {
            block,
            root,
          }),
        ),
        tall,
        0,
      );
      close(collected(packed(square)), lower(square), 0);
    },
    "geqrf, ormqr and orgqr"() {
      const [a, c] = [inside(tall), inside(tall)];
      const tau = a.vector(2);
      routine("geqrf")(n + 5, n, ...a.args, tau);
      const r = mapped(a.read(), (x, i, j) => (i <= j ? x : zero));
      routine("ormqr", "unmqr")("L", adjoint, n + 5, n, n, ...a.args, tau, ...c.args);
      close(c.read(), r);
      routine("orgqr", "ungqr")(n + 5, n, n, ...a.args, tau);
      close(times(a.read(), r.slice(0, n)), tall);
      close(times(op("C", a.read()), a.read()), identity(n));
    },
    "sytrd and ormtr"() {
      for (const uplo of ["L", "U"]) {
        const [a, q] = [inside(hermitian), inside(identity(n))];
        const tau = a.vector(2);
        routine("sytrd", "hetrd")(uplo, n, ...a.args, a.vector(), a.vector(), tau);
        routine("ormtr", "unmtr")("L", uplo, "N", n, n, ...a.args, tau, ...q.args);
        const stored = uplo === "L" ? a.read() : op("C", a.read());
        const t = table(n, n, (i, j) =>
          Math.abs(i - j) > 1 ? zero : stored[Math.max(i, j)][Math.min(i, j)],
        );
        close(times(q.read(), t, op("C", q.read())), hermitian);
      }
    },
    "stebz and stein"() {
      const [d, e] = [
        Float64Array.from({ length: n }, (_, i) => i % 5),
        new Float64Array(n).fill(1).with(n >> 1, 0),
      ];
      const [w, iblock, isplit, m] = [
        new Float64Array(n),
        new Int32Array(n),
        new Int32Array(n),
        Math.ceil(n / 2),
      ];
      assert.deepEqual(
        mpi.f08jjfp(grid.context, "I", "B", n, 0, 0, 1, m, 0, d, e, w, iblock, isplit),
        { info: 0, m, nsplit: n > 2 ? 2 : 1 },
      );
      const z = whole(identity(n));
      const reports = [
        new Int32Array(m),
        new Int32Array(2 * mpi.Grid.size),
        new Float64Array(mpi.Grid.size),
      ];
      routine("stein")(n, d, e, m, w, iblock, isplit, -1, z.data, 1, 1, z.descriptor, ...reports);
      const t = table(n, n, (i, j) => ({
        re: i === j ? d[i] : Math.abs(i - j) === 1 ? e[Math.min(i, j)] : 0,
        im: 0,
      }));
      const vectors = part(collected(z), 0, 0, n, m);
      close(times(op("C", vectors), t, vectors), diagonal(w.slice(0, m).sort()));
      close(times(op("C", vectors), vectors), identity(m));
    },
    eigh() {
      for (const a of hardSpectra) {
        const { values, vectors } = mpi.eigh(whole(lower(a)));
        const z = collected(vectors);
        close(times(z, diagonal(values), op("C", z)), a);
        close(times(op("C", z), z), identity(n), 1e-11);
      }
    },
    "gemm and trsm"() {
      const c = inside(b);
      routine("gemm")(
        "C",
        "N",
        n,
        3,
        n,
        scalar(alpha),
        ...inside(square).args,
        ...inside(b).args,
        scalar(one),
        ...c.args,
      );
      close(c.read(), plus(scaled(times(op("C", square), b), alpha), b));
      for (const { side, trans, x } of shapes) {
        const y = inside(x);
        routine("trsm")(
          side,
          "L",
          trans,
          "N",
          x.length,
          x[0].length,
          scalar(alpha),
          ...inside(triangle).args,
          ...y.args,
        );
        close(onSide(side, op(trans, triangle), y.read()), scaled(x, alpha));
      }
    },
    "potrf and potrs"() {
      for (const uplo of ["L", "U"]) {
        const [a, x] = [inside(definite), inside(b)];
        routine("potrf")(uplo, n, ...a.args);
        routine("potrs")(uplo, n, 3, ...a.args, ...x.args);
        close(times(definite, x.read()), b);
      }
    },
    "gesv and solve"() {
      const x = inside(b);
      routine("gesv")(n, 3, ...inside(square).args, new Int32Array(n + block + 1), ...x.args);
      close(times(square, x.read()), b, 1e-11);
      const [a, expected] = [whole(square), linalg.solve(square, b)];
      const result = mpi.solve(a, whole(b, block + 1));
      close(collected(result.x), expected.x, 1e-10);
      assert.ok(Math.abs(Math.log(result.rcond / expected.rcond)) < 1.5, "rcond");
      close(collected(a), square, 0);
      assert.throws(() => mpi.solve(whole(scaled(square, zero)), whole(b)), /singular/);
    },
    "gels and lstsq"() {
      for (const a of [tall, op("C", tall)]) {
        const y = random(a.length, 2, 3);
        const [result, expected] = [mpi.lstsq(whole(a), whole(y)), linalg.lstsq(a, y)];
        close(collected(result.x), expected.x, 1e-11);
        assert.ok(Math.abs(Math.log(result.rcond / expected.rcond)) < 1.5, "rcond");
        close(diagonal(result.residualNorm), diagonal(expected.residualNorm));
      }
      assert.throws(() => mpi.lstsq(whole(scaled(tall, zero)), whole(tall)), /full rank/);
    },
    "pptrf and pptrs"() {
      const [a, x] = [packed(definite), whole(b, block + 1)];
      mpi.pptrf(a);
      close(collected(a), linalg.cholesky(definite).L);
      mpi.pptrs(a, x);
      close(times(definite, collected(x)), b);
      for (const re of [-1, NaN])
        assert.throws(
          () =>
            mpi.pptrf(
              packed(mapped(definite, (y, i, j) => (i === n - 1 && j === i ? { re, im: 0 } : y))),
            ),
          { errnum: n },
        );
    },
    "spev and spevx"() {
      for (const a of hardSpectra) {
        const all = linalg.eigh(a, { vectors: false }).values;
        const check = ({ values, vectors }, start, end) => {
          close(diagonal(values), diagonal(all.slice(start, end)));
          const z = collected(vectors);
          close(times(a, z), times(z, diagonal(values)));
          close(times(op("C", z), z), identity(end - start), 1e-11);
        };
        check(mpi.spev(packed(a)), 0, n);
        // Few are found by inverse iteration, and many by dividing and conquering.
        for (const indices of [
          [n >> 2, Math.min(n, (n >> 2) + 2)],
          [n >> 2, n],
        ])
          check(mpi.spevx(packed(a), { indices }), ...indices);
      }
      const all = mpi.spev(packed(hermitian), { vectors: false });
      assert.equal(all.vectors, undefined);
      const select = (...interval) => mpi.spevx(packed(hermitian), { interval });
      assert.deepEqual(
        select(-Infinity, all.values[n >> 1]).values,
        all.values.slice(0, (n >> 1) + 1),
      );
      assert.equal(select(all.values[n - 1], Infinity).vectors.cols, 0);
      assert.throws(() => select(1, 0), /must ascend/);
      assert.throws(() => mpi.spevx(packed(hermitian), { indices: [0, n + 1] }), /options.indices/);
      assert.throws(() => mpi.spev(packed(scaled(hermitian, { re: NaN }))), /must be finite/);
    },
    spgvx() {
      for (const type of [1, 2, 3]) {
        const { values, vectors } = mpi.spgvx(packed(hermitian), packed(definite), {
          type,
          indices: [n >> 2, n],
        });
        const z = collected(vectors);
        const left = [[hermitian], [hermitian, definite], [definite, hermitian]][type - 1];
        close(times(...left, z), times(type === 1 ? definite : identity(n), z, diagonal(values)));
        close(
          times(op("C", z), type === 3 ? linalg.inv(definite) : definite, z),
          identity(n - (n >> 2)),
        );
      }
      const a = packed(hermitian);
      assert.throws(() => mpi.spgvx(a, packed(scaled(definite, { re: -1 }))), { errnum: 1 });
      assert.throws(() => mpi.spgvx(a, packed(identity(n + 1))), /the order/);
      close(collected(a), lower(hermitian), 0);
    },
    "incremental least squares"() {
      const shape = { rhs: 2, complex };
      const [fit, other] = [block, block + 2].map(
        (size) => new mpi.IncrementalLeastSquares(grid, n, { ...shape, block: size }),
      );
      const expected = new linalg.IncrementalLeastSquares(n, shape);
      assert.equal(fit.isDetermined, false);
      assert.equal(fit.condition(), Infinity);
      assert.throws(() => fit.solve(), /do not yet determine/);
      for (const [into, m, weights] of [
        [fit, 1, 1],
        [fit, n + 2, 3],
        [other, 4, [2, 0, 1, 0.5]],
        [fit, 2, 1],
      ]) {
        const [a, y] = [random(m, n, m), random(m, 2, 9 + m)];
        into.add(whole(a), whole(y, block + 1), { weights });
        expected.add(mapped(a, scalar), mapped(y, scalar), { weights });
      }
      for (const [re, cause] of [
        [NaN, /rows\[0\]\[0\] must be finite/],
        [1e308, /overflow/],
      ])
        assert.throws(
          () => fit.add(whole(table(1, n, () => ({ re, im: 0 }))), whole(random(1, 2))),
          cause,
        );
      fit.merge(other);
      assert.deepEqual([fit.rows, fit.isDetermined], [expected.rows, true]);
      const entries = (a) => mapped(a, (x) => (complex ? x : { re: x, im: 0 }));
      for (const regularization of [0, Array.from({ length: n }, (_, j) => (j + 1) % 3)]) {
        const [ours, theirs] = [fit, expected].map((each) => each.solve({ regularization }));
        close(collected(ours.x), entries(theirs.x));
        close(diagonal(ours.residualNorm), diagonal(theirs.residualNorm));
        const options = { regularization, column: 1 };
        close(collected(fit.covariance(options)), lower(entries(expected.covariance(options))));
        close(diagonal(fit.standardErrors(options)), diagonal(expected.standardErrors(options)));
        assert.ok(
          Math.abs(fit.condition({ regularization }) / expected.condition({ regularization }) - 1) <
            0.01,
        );
      }
      const path = join(process.env.FOLDER, "saved.fit");
      fit.save(path);
      const turned = mpi.IncrementalLeastSquares.load(new mpi.Grid(grid.cols, grid.rows), path, {
        block: 2,
      });
      close(collected(turned.merge(turned).solve().x), entries(expected.solve().x));
      if (grid.rank === 0)
        close(
          entries(linalg.IncrementalLeastSquares.load(path).solve().x),
          entries(expected.solve().x),
        );
      assert.throws(() => fit.save(join(path, "below a file")), /ENOTDIR/);
      for (const [spoil, message] of [
        [(bytes) => bytes.fill(7, 41, 42), /checksum/],
        [(bytes) => bytes.subarray(0, 50), /truncated/],
      ]) {
        if (grid.rank === 0) writeFileSync(path, spoil(readFileSync(path)));
        assert.throws(() => mpi.IncrementalLeastSquares.load(grid, path), {
          name: "FitFileError",
          message,
        });
      }
      const twins = new mpi.IncrementalLeastSquares(grid, 2, { block, complex });
      twins.add(
        whole(tall.map(([x]) => [x, { re: x.re / 3, im: x.im / 3 }])),
        whole(random(n + 5, 1)),
      );
      assert.throws(() => twins.solve(), /linearly dependent/);
    },
    "tpmm and tpsm"() {
      for (const [turn, { side, trans, x }] of shapes.entries()) {
        const [a, y, diag] = [packed(triangle), whole(x), turn % 2 ? "U" : "N"];
        const meant = diag === "U" ? mapped(triangle, (z, i, j) => (i === j ? one : z)) : triangle;
        mpi.tpmm(a, y, { side, trans, diag, alpha: scalar(alpha) });
        close(collected(y), scaled(onSide(side, op(trans, meant), x), alpha));
        mpi.tpsm(a, y, { side, trans, diag });
        close(collected(y), scaled(x, alpha));
      }
    },
    "sprk and spr2k"() {
      const [x, y] = [op("C", tall), random(n, n + 5, 4)];
      for (const trans of ["N", "C"]) {
        const [c, d] = [packed(hermitian), packed(scaled(hermitian, { re: NaN }))];
        mpi.sprk(c, whole(op(trans, x)), { trans, alpha: -2, beta: 3 });
        close(
          collected(c),
          lower(plus(scaled(times(x, op("C", x)), { re: -2 }), scaled(hermitian, { re: 3 }))),
        );
        mpi.spr2k(d, whole(op(trans, x)), whole(op(trans, y), block + 2), {
          trans,
          alpha: scalar(alpha),
          beta: 0,
        });
        const half = scaled(times(x, op("C", y)), alpha);
        close(collected(d), lower(plus(half, op("C", half))));
      }
    },
  };
}

// The block does not divide 13, and with a block of 4 most ranks own nothing of a matrix of order 3 or 1.
for (const [n, block] of [
  [13, 3],
  [3, 4],
  [1, 4],
]) {
  for (const complex of [false, true]) {
    for (const [name, check] of Object.entries(checksFor(complex, n, block))) {
      const title = `${name}, ${complex ? "complex" : "real"}, n = ${n}`;
      try {
        check();
      } catch (error) {
        throw new Error(title, { cause: error });
      }
      if (grid.rank === 0) console.log(`passed: ${title}`);
    }
  }
}
