import { Nag_LeftSide, Nag_NoTrans, runtime } from "cholla";
import { describe, expect, test } from "vitest";
import * as axes from "../support/cases.ts";
import { Matrix, plainProduct } from "../support/matrix.ts";
import { randomIndefinite, randomMatrix, randomTriangles } from "../support/random.ts";
import {
  expectClose,
  expectEqual,
  expectRealDiagonal,
  expectSolves,
  expectSuccess,
} from "../support/residuals.ts";
import { full, nans, triangleIn, withSpoiltDiagonal } from "../support/storage.ts";

const { variants, precisions, orders, triangles, transpositions } = axes;

test("runs on the kernel that was asked for", () => {
  expect(runtime().kernel).toBe(process.env.CHOLLA_KERNEL);
});

describe.each(variants({ p: precisions, order: orders }))("gemm %s", (_, { p, order }) => {
  function multiply(transa, transb, [m, n, k], alpha, beta) {
    const [a, b, c] = [
      randomMatrix(p, m, k, 1),
      randomMatrix(p, k, n, 2),
      randomMatrix(p, m, n, 3),
    ];
    const [sa, sb] = [full(p, order, a.op(transa)), full(p, order, b.op(transb), { padding: 0 })];
    const sc = full(p, order, beta ? c : nans(m, n), { padding: 1 });
    const factor = beta || p.scalar(0);
    expectSuccess(
      p.nag("gemm")(
        order,
        transa,
        transb,
        m,
        n,
        k,
        alpha,
        ...sa.args,
        ...sb.args,
        factor,
        ...sc.args,
      ),
    );
    const expected = plainProduct(a, b).scaled(alpha).plus(c.scaled(factor));
    const label = `${m} x ${n} x ${k}`;
    expectClose(p, sc.read(), expected, a.norm() * b.norm() + c.norm(), label);
    sa.expectUnchanged();
    sb.expectUnchanged();
  }

  test.each(variants({ transa: transpositions, transb: transpositions }))("%s", (_, v, index) => {
    const shapes = [
      ...axes.cross({ m: [0, 1, 9, 49], n: [0, 1, 2, 17], k: [0, 1, 15] }).map(Object.values),
      [130, 1, 70],
      [1, 130, 70],
      [55, 29, axes.largeSize(index)],
    ];
    const betas = [0, p.scalar(1), p.scalar(-0.5, 0.25)];
    shapes.forEach((shape, i) =>
      multiply(v.transa, v.transb, shape, p.scalar(0.75, -1.5), betas[(i + index) % 3]),
    );
  });

  test("every partial tile", () => {
    for (let m = 1; m <= 50; m++)
      for (let n = 2; n <= 9; n++) multiply(Nag_NoTrans, Nag_NoTrans, [m, n, 3], p.scalar(1), 0);
  });

  test("vectors longer than two chunks", () => {
    for (const trans of [Nag_NoTrans, p.adjoint]) {
      multiply(trans, Nag_NoTrans, [3, 1, 17001], p.scalar(1), p.scalar(1));
      multiply(trans, Nag_NoTrans, [4500, 1, 3], p.scalar(1), p.scalar(1));
    }
  });

  test("wider and taller than two packed blocks", () => {
    const [long, k] = axes.hasTinyBlocks ? [200, 7] : [11000 / p.parts, 384];
    for (const shape of [
      [3, long, k],
      [long, 3, k],
    ])
      multiply(Nag_NoTrans, Nag_NoTrans, shape, p.scalar(1), p.scalar(2));
  });

  test("reads neither A nor B if alpha is zero", () => {
    const c = randomMatrix(p, 5, 4);
    const [sa, sb, sc] = [nans(5, 3), nans(3, 4), c].map((x) => full(p, order, x));
    const head = [order, Nag_NoTrans, Nag_NoTrans, 5, 4, 3, p.scalar(0)];
    expectSuccess(p.nag("gemm")(...head, ...sa.args, ...sb.args, p.scalar(2), ...sc.args));
    expectEqual(sc.read(), c.scaled(2));
  });
});

/** Full storage, and the two forms of RFP storage. */
const layouts = {
  p: precisions,
  order: orders,
  uplo: triangles,
  transr: ({ p }) => ["full", ...axes.rfpForms(p)],
};

const headOf = ({ order, transr }) => (transr === "full" ? [order] : [order, transr]);
const store = (v, a) => triangleIn[v.transr === "full" ? "full" : "rfp"](v.p, v, a);

describe.each(variants(layouts))("%s", (_, layout, index) => {
  const { p, order, uplo, transr } = layout;
  const isFull = transr === "full";
  const options = axes.cross({
    side: axes.sides,
    trans: isFull ? transpositions : [Nag_NoTrans, p.adjoint],
    diag: axes.diagonals,
  });

  /** Calls a routine on op(A) and B, and returns the problem as if A were on the left. */
  function applyTriangle(name, { side, trans, diag }, n, count, alpha) {
    const a = randomTriangles(p, n).triangle(uplo, diag);
    const [rows, cols] = side === Nag_LeftSide ? [n, count] : [count, n];
    const b = randomMatrix(p, rows, cols, 1);
    const [sa, sb] = [store({ ...layout, diag }, a), full(p, order, b, { padding: n % 2 })];
    const head = [...headOf(layout), side, uplo, trans, diag];
    expectSuccess(p.nag(name)(...head, rows, cols, alpha, ...sa.args, ...sb.args));
    sa.expectUnchanged();
    const problem = [a.op(trans), b.scaled(alpha), sb.read()];
    return side === Nag_LeftSide ? problem : problem.map((x) => x.transposed());
  }

  /** Every option at the small sizes, and one in turn at the large size. */
  const problems = [
    ...axes.smallSizes.flatMap((n, i) => options.map((o, j) => [o, n, axes.rhsCount(i + j)])),
    [options[(index * 5) % options.length], axes.largeSize(index), 27],
  ];

  test(isFull ? "trsm" : "tfsm", () => {
    for (const problem of problems) {
      const [a, b, x] = applyTriangle(isFull ? "trsm" : "tfsm", ...problem, p.scalar(-2, 0.5));
      expectSolves(p, a, x, b, JSON.stringify(problem));
    }
  });

  if (isFull) {
    test("trmm", () => {
      for (const problem of problems) {
        const [a, b, product] = applyTriangle("trmm", ...problem, p.scalar(-2, 0.5));
        expectClose(p, product, a.times(b), a.norm() * b.norm(), JSON.stringify(problem));
      }
    });
  }

  test("a solve with alpha zero reads neither matrix", () => {
    const [sa, sb] = [store(layout, nans(3, 3)), full(p, order, nans(3, 2))];
    const head = [...headOf(layout), Nag_LeftSide, uplo, Nag_NoTrans, axes.diagonals[0]];
    expectSuccess(
      p.nag(isFull ? "trsm" : "tfsm")(...head, 3, 2, p.scalar(0), ...sa.args, ...sb.args),
    );
    expectEqual(sb.read(), new Matrix(3, 2));
  });

  const update = isFull ? p.nag("syrk", "herk") : p.nag("sfrk", "hfrk");

  test("rank-k update", () => {
    const cases = axes.cross({ n: axes.smallSizes, trans: [Nag_NoTrans, p.adjoint] });
    const large = { n: axes.largeSize(index), trans: index % 2 ? Nag_NoTrans : p.adjoint };
    [...cases, large].forEach(({ n, trans }, turn) => {
      const k = [1, 19, 0, axes.largeSize(turn), 4][(turn + index) % 5];
      const beta = [0, 1, -0.5][turn % 3];
      if (k === 0 && beta === 1) return; // the early return, tested next
      const [a, c] = [randomMatrix(p, n, k), randomIndefinite(p, n, true)];
      const sa = full(p, order, a.op(trans));
      const sc = store(layout, beta ? withSpoiltDiagonal(c) : nans(n, n));
      expectSuccess(
        update(...headOf(layout), uplo, trans, n, k, 1.5, ...sa.args, beta, ...sc.args),
      );
      const expected = a.times(a.adjoint()).scaled(1.5).plus(c.scaled(beta));
      const actual = sc.read();
      const scale = a.norm() * a.adjoint().norm() + c.norm();
      expectClose(p, actual.completed(uplo), expected, scale, `n = ${n}, k = ${k}`);
      expectRealDiagonal(actual);
      sa.expectUnchanged();
    });
  });

  test("a rank-k update that changes nothing touches nothing", () => {
    for (const [k, alpha] of [
      [0, 1],
      [2, 0],
    ]) {
      const sc = store(layout, withSpoiltDiagonal(randomIndefinite(p, 5, true)));
      const sa = full(p, order, nans(5, k));
      expectSuccess(
        update(...headOf(layout), uplo, Nag_NoTrans, 5, k, alpha, ...sa.args, 1, ...sc.args),
      );
      sc.expectUnchanged();
    }
  });
});
