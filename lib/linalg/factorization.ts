/** What every factorization object has. */
import { type Scaled, logarithmOf, signOf, valueOf } from "./determinant.js";
import { rightSource } from "./forms.js";
import { load } from "./load.js";
import { type Matrix, asEntry, forEachStored, get, set, zeros } from "./matrix.js";
import type { Source } from "./source.js";
import type { Steps } from "./steps.js";

export abstract class Factorization<Scalar> {
  /** @internal */
  protected abstract readonly source: Source;

  // The subclasses' constructors are not declared to users, who therefore inherit this one.
  protected constructor() {}

  /** @internal */
  protected abstract get determinant(): Scaled;

  /** It overflows or underflows long before {@link logDet} does. */
  get det(): Scalar {
    return asEntry(this.source, valueOf(this.determinant)) as Scalar;
  }

  /** log |det A|, which is -Infinity if A is singular. */
  get logDet(): number {
    return logarithmOf(this.determinant);
  }

  /** det A / |det A|, or 0. */
  get sign(): Scalar {
    return asEntry(this.source, signOf(this.determinant)) as Scalar;
  }

  /**
   * Runs `solve` on a copy of B in the type of the factors. If they are real and B is not, its real
   * and imaginary parts go as separate columns.
   * @internal
   */
  protected *solveFor<Result extends { x: Matrix }>(
    name: string,
    input: unknown,
    like: Matrix,
    solve: (b: Matrix) => Steps<Result>,
  ): Steps<[Source, Result]> {
    const { rows } = this.source;
    const source = rightSource(`${name}: b`, input, like, rows, `the matrix has ${rows} rows`);
    const b = load(source, { single: like.single, complex: like.complex || source.complex }, like);
    const widened = (x: Matrix): Matrix =>
      x.single && !source.single ? { ...x, data: Float64Array.from(x.data), single: false } : x;
    if (like.complex || !source.complex) {
      const result = yield* solve(b);
      return [source, { ...result, x: widened(result.x) }];
    }
    const parts = zeros(like, rows, 2 * b.cols, { order: like.order });
    forEachStored(b, (i, j) => {
      const { re, im } = get(b, i, j);
      set(parts, i, j, re);
      set(parts, i, b.cols + j, im);
    });
    const result = yield* solve(parts);
    const x = zeros(b, result.x.rows, b.cols);
    forEachStored(x, (i, j) => {
      set(x, i, j, get(result.x, i, j).re, get(result.x, i, b.cols + j).re);
    });
    return [source, { ...result, x: widened(x) }];
  }
}
