/** One-line least squares on distributed matrices, which it leaves unchanged. */
import { NE_FULL_RANK } from "../../generated/constants.js";
import type { Solution } from "../../linalg/forms/types.js";
import { NagError } from "../../result.js";
import { fortran } from "../core/addon.js";
import { type Blocks, assign, named, one, scalar } from "../core/blocks.js";
import { run } from "../scalapack/call.js";
import { assessTriangle, updatesIn, warningFor } from "../solve/condition.js";
import { canInterchange, chooseInterchanges, interchange } from "./interchanges.js";
import { DistributedMatrix, copyOf } from "../core/matrix.js";
import { columnNorms, vectorNorms, zeroOnDiagonal } from "../core/norms.js";
import { checkSystem } from "../solve/solve.js";
import { areUnlike } from "../core/units.js";
import { largestOverRanks } from "../core/world.js";

/** Of the R of A, or of its adjoint if that is the taller, from the factors that gels has left. */
function assess(factors: Blocks): ReturnType<typeof assessTriangle> {
  const { dealing, rows, cols } = factors;
  const [order, isWide] = [Math.min(rows, cols), rows < cols];
  const normsOf = (power: number) =>
    vectorNorms(order, power, (visit) => {
      factors.forEach((i, j, at) => {
        if (isWide ? i >= j : i <= j) visit(Math.max(i, j), factors.sizeAt(at));
      });
    });
  const updates = isWide ? updatesIn(cols, dealing.grid.cols) : updatesIn(rows, dealing.grid.rows);
  return assessTriangle(dealing, updates, normsOf, (column, byAdjoint) => {
    const options = ["L", isWide ? "L" : "U", byAdjoint === isWide ? "N" : "C", "N"];
    fortran(named(dealing, "trsm"), ...options, order, 1, one, ...factors.at(), ...column.at());
  });
}

/**
 * ScaLAPACK scales an extreme B, and undoes that for the solution but not for the residual. This
 * power of two brings B within the range that it leaves alone.
 */
function safeScale({ blocks }: DistributedMatrix): number {
  const largest = largestOverRanks(blocks.largest());
  return largest > 2 ** 960 ? 2 ** -128 : largest < 2 ** -960 ? 2 ** 128 : 1;
}

/** X holds B on entry. Returns the factors. */
function solvePlainly(a: DistributedMatrix, x: Blocks): Blocks {
  const { blocks: factors } = copyOf(a);
  run("gels", a, "N", a.rows, a.cols, x.cols, ...factors.at(), ...x.at());
  return factors;
}

/** The same for a tall A whose rows differ much in size, or a wide one whose columns do. */
function solveStiffly(a: DistributedMatrix, x: Blocks): Blocks | undefined {
  const { grid, block, complex } = a;
  const [isWide, rows, cols] = [a.rows < a.cols, x.rows, Math.min(a.rows, a.cols)];
  const { blocks: tall } = new DistributedMatrix(grid, rows, cols, { block, complex });
  if (!canInterchange(tall)) return undefined;
  const fill = () => {
    assign(tall.dealing, isWide ? "C" : "N", rows, cols, a.blocks.at(), tall.at());
  };
  fill();
  const interchanges = chooseInterchanges(tall);
  fill();
  interchange(tall, interchanges);
  if (!isWide) interchange(x, interchanges);
  run("gels", a, !isWide ? "N" : complex ? "C" : "T", rows, cols, x.cols, ...tall.at(), ...x.at());
  if (isWide) interchange(x, interchanges.toReversed());
  return tall;
}

/** Minimizes |B - A X|, or for a wide A finds the solution of least norm. A must have full rank. */
export function lstsq(
  a: DistributedMatrix,
  b: DistributedMatrix,
): Solution<DistributedMatrix> & { residualNorm: number[] } {
  checkSystem("lstsq", a, b, arguments, { isSquare: false });
  const { rows: m, cols: n } = a;
  // With no right-hand side, or an empty A, ScaLAPACK would not factorize at all.
  if (Math.min(m, n, b.cols) === 0)
    return {
      x: new DistributedMatrix(a.grid, n, b.cols, { block: a.block, complex: a.complex }),
      residualNorm: [...columnNorms(b.blocks, 2)],
      rcond: 1,
    };
  const [x, scale] = [copyOf(b, Math.max(m, n), a.block), safeScale(b)];
  x.blocks.scale(scalar(scale));
  const isStiff = Math.min(m, n) > 1 && areUnlike(a.blocks, m < n ? "cols" : "rows");
  const factors = (isStiff && solveStiffly(a, x.blocks)) || solvePlainly(a, x.blocks);
  x.blocks.scale(scalar(1 / scale));
  const errnum = zeroOnDiagonal([{ start: 0, blocks: factors }]);
  if (errnum)
    throw new NagError({
      code: NE_FULL_RANK,
      errnum,
      message: "lstsq: the matrix does not have full rank",
    });
  const { rcond, scaledRcond, hasFullRank } = assess(factors);
  return {
    x: copyOf(x, n),
    residualNorm: [...columnNorms(x.blocks, 2, (i) => i >= n)],
    rcond,
    ...warningFor({ rcond, scaledRcond: hasFullRank ? scaledRcond : 0 }),
  };
}
