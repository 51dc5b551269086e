/** The one-line solve on distributed matrices, which it leaves unchanged. */
import { NE_SINGULAR } from "../../generated/constants.js";
import { scalarOf } from "../../linalg/core/matrix.js";
import type { Solution } from "../../linalg/forms/types.js";
import type { Units } from "../../linalg/core/units.js";
import { checkNoExtras } from "../../options.js";
import { NagError } from "../../result.js";
import { fortran } from "../core/addon.js";
import { type Blocks, named } from "../core/blocks.js";
import { run } from "../scalapack/call.js";
import { reciprocalCondition, warningFor } from "./condition.js";
import { type DistributedMatrix, checkAttached, copyOf } from "../core/matrix.js";
import { columnNorms, largestOf } from "../core/norms.js";
import { checkFinite, checkOperand } from "../core/operands.js";
import { areUnlike, divideByUnits, unitsOf } from "../core/units.js";
import { together } from "../core/world.js";

export function checkSystem(
  name: string,
  a: DistributedMatrix,
  b: DistributedMatrix,
  given: IArguments,
  { isSquare }: { isSquare: boolean },
): void {
  const operands = together(name, (terms) => {
    checkNoExtras(name, given, 2);
    const left = checkOperand(`${name}: a`, a, undefined, terms);
    const right = checkOperand(`${name}: b`, b, left.dealing, terms);
    if (isSquare && a.rows !== a.cols)
      throw new RangeError(`${name}: a must be square, but it is ${a.rows} by ${a.cols}`);
    if (b.rows !== a.rows)
      throw new RangeError(`${name}: b has ${b.rows} rows, but a has ${a.rows}`);
    checkFinite(`${name}: a`, left);
    checkFinite(`${name}: b`, right);
    return [left, right];
  });
  checkAttached(name, operands);
}

const normOf = (a: Blocks) => largestOf(columnNorms(a, 1));

/** Where zeros leave a choice of units, a step of refinement makes up for a poor one. */
function refine(
  a: DistributedMatrix,
  b: DistributedMatrix,
  x: Blocks,
  divide: (r: Blocks) => void,
) {
  const { blocks: r } = copyOf(b, a.rows, a.block);
  const type = { complex: a.complex, single: false };
  const product = [scalarOf(type, -1), ...a.blocks.at(), ...x.at(), scalarOf(type, 1), ...r.at()];
  run("gemm", a, "N", "N", a.rows, b.cols, a.rows, ...product);
  divide(r);
  r.data.forEach((step, at) => (x.data[at] = (x.data[at] ?? NaN) + step));
}

/** Solves A X = B by LU. It throws if A is singular, and gives a `warning` if it nearly is. */
export function solve(a: DistributedMatrix, b: DistributedMatrix): Solution<DistributedMatrix> {
  checkSystem("solve", a, b, arguments, { isSquare: true });
  const n = a.rows;
  const { dealing } = a.blocks;
  const ipiv = new Int32Array(a.localRows + a.block); // ScaLAPACK uses the last block as workspace
  const [{ blocks: lu }, x] = [copyOf(a), copyOf(b, n, a.block)];
  const isScaled = areUnlike(lu, "rows") || areUnlike(lu, "cols");
  const units: Partial<Units> = isScaled ? unitsOf(lu) : {};
  divideByUnits(lu, units);
  divideByUnits(x.blocks, { rows: units.rows });
  const scaledNorm = normOf(lu);
  const errnum = run("gesv", a, n, b.cols, ...lu.at(), ipiv, ...x.blocks.at()).info;
  if (errnum > 0)
    throw new NagError({
      code: NE_SINGULAR,
      errnum,
      message: `solve: the matrix is singular: pivot ${errnum}, counting from 1, is zero`,
    });
  divideByUnits(x.blocks, { rows: units.cols });

  const divideScaled = (y: Blocks, byAdjoint: boolean) => {
    const args = [n, y.cols, ...lu.at(), ipiv, ...y.at(), new Int32Array(1)];
    fortran(named(dealing, "getrs"), byAdjoint ? "C" : "N", ...args);
  };
  const scaledRcond = reciprocalCondition(dealing, n, scaledNorm, divideScaled);
  if (!isScaled)
    return { x, rcond: scaledRcond, ...warningFor({ rcond: scaledRcond, scaledRcond }) };

  const divide = (y: Blocks, byAdjoint = false) => {
    divideByUnits(y, { rows: byAdjoint ? units.cols : units.rows });
    divideScaled(y, byAdjoint);
    divideByUnits(y, { rows: byAdjoint ? units.rows : units.cols });
  };
  refine(a, b, x.blocks, divide);
  const rcond = reciprocalCondition(dealing, n, normOf(a.blocks), divide);
  return { x, rcond, ...warningFor({ rcond, scaledRcond: Math.max(rcond, scaledRcond) }) };
}
