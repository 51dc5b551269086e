import assert from "node:assert/strict";
import * as linalg from "cholla/linalg";
import * as mpi from "cholla/mpi";
import { close, diagonal, lower, mapped, op, scaled, times, zero } from "../dense.ts";
import { collected } from "../problem.ts";

export const solveChecks = ({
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
    close(collected(packed(square)), lower(square), 0);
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
});
