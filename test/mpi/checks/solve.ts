import assert from "node:assert/strict";
import * as linalg from "cholla/linalg";
import * as mpi from "cholla/mpi";
import { close, diagonal, lower, mapped, op, scaled, times, zero } from "../dense.ts";
import { at, collected } from "../problem.ts";

export const solveChecks = ({
  complex,
  adjoint,
  grid,
  n,
  block,
  random,
  routine,
  scalar,
  whole,
  packed,
  inside,
  square,
  tall,
  b,
}) => ({
  "scatter and gather"() {
    const root = mpi.Grid.size - 1;
    close(
      collected(
        mpi.DistributedMatrix.scatter(grid, grid.rank === root ? mapped(tall, scalar) : undefined, {
          block,
          root,
        }),
      ),
      tall,
      0,
    );
    const a = packed(square);
    close(collected(a), lower(square), 0);
    assert.deepEqual([a.n, a.block, a.complex], [n, block, complex]);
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
    const [left, right] = [whole(scaled(square, zero)), whole(b)].map((m) => at(m));
    const gesv = complex ? mpi.pzgesv : mpi.pdgesv;
    assert.equal(gesv(n, 3, ...left, new Int32Array(n), ...right).info, 1);
  },
  "gels and lstsq on one equation in two unknowns"() {
    const [a, y] = [random(1, 2), random(2, 2 * block + 1, 3)];
    const first = y.slice(0, 1);
    for (const size of [1, block]) {
      const { x } = mpi.lstsq(whole(a, size), whole(first, size));
      close(collected(x), linalg.lstsq(a, first).x);
      const [factors, z] = [whole(a, size), whole(y, size)];
      const args = [factors, z].flatMap((m) => at(m));
      routine("gels")(adjoint, 1, 2, z.cols, ...args);
      close(collected(z).slice(0, 1), linalg.lstsq(op("C", a), y).x);
      const [{ re, im }] = collected(factors)[0];
      close(diagonal([re ** 2 + im ** 2]), times(a, op("C", a)));
    }
  },
  "lstsq at extreme scales"() {
    const y = random(n + 5, 2, 3);
    const expected = linalg.lstsq(tall, y);
    for (const re of [2 ** -1000, 2 ** 1000]) {
      const { x, residualNorm } = mpi.lstsq(whole(scaled(tall, { re })), whole(scaled(y, { re })));
      close(collected(x), expected.x, 1e-11);
      close(diagonal(residualNorm.map((norm) => norm / re)), diagonal(expected.residualNorm));
    }
  },
  "gels and lstsq"() {
    for (const a of [tall, op("C", tall)]) {
      const y = random(a.length, 2, 3);
      const [result, expected] = [mpi.lstsq(whole(a), whole(y)), linalg.lstsq(a, y)];
      close(collected(result.x), expected.x, 1e-11);
      assert.ok(Math.abs(Math.log(result.rcond / expected.rcond)) < 0.01, "rcond");
      close(diagonal(result.residualNorm), diagonal(expected.residualNorm));
    }
    assert.throws(() => mpi.lstsq(whole(scaled(tall, zero)), whole(tall)), /full rank/);
  },
});
