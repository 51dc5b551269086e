import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as linalg from "cholla/linalg";
import * as mpi from "cholla/mpi";
import { close, diagonal, lower, mapped, scaled, table } from "../dense.ts";
import { collected } from "../problem.ts";

export const incrementalChecks = ({ grid, n, block, complex, random, scalar, whole, tall }) => ({
  "standard errors whose squares are out of range"() {
    const y = random(n + 5, 1, 3);
    const errorsAt = (re) =>
      new mpi.IncrementalLeastSquares(grid, n, { block, complex })
        .add(whole(scaled(tall, { re })), whole(y))
        .standardErrors()
        .map((error) => error * re);
    const expected = diagonal(errorsAt(1));
    for (const re of [2 ** -600, 2 ** 600]) close(diagonal(errorsAt(re)), expected);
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
    assert.throws(() => fit.save(join(path, "below a file")), { code: "ENOTDIR" });
    assert.throws(() => mpi.IncrementalLeastSquares.load(grid, `${path}.absent`), {
      code: "ENOENT",
    });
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
});
