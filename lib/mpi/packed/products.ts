/** Products and solves with the panels of a packed matrix. Nothing here checks its arguments. */
import { fortran } from "../core/addon.js";
import {
  Blocks,
  type Submatrix,
  assign,
  everywhere,
  minusOne,
  named,
  one,
} from "../core/blocks.js";
import { longestPanel } from "../core/limits.js";
import type { PackedMatrix } from "./packed-matrix.js";
import type { Panel } from "./panel.js";
import { cut } from "../scalapack/pieces.js";
import { changeByStrips } from "../scalapack/strips.js";
import { together } from "../core/world.js";

/**
 * Adds X Y^H to a packed matrix, a block of columns of X and Y at a time. Each column of the grid gets
 * a copy of X, and each row a copy of Y^H, so that the panels' updates need no messages.
 */
export class Updater {
  private readonly tall: Blocks;
  private readonly wide: Blocks;

  constructor(
    name: string,
    private readonly c: PackedMatrix,
  ) {
    const { dealing, n } = c;
    [this.tall, this.wide] = together(
      name,
      () =>
        [
          new Blocks(dealing, n, dealing.block, [0, everywhere]),
          new Blocks(dealing, dealing.block, n, [everywhere, 0]),
        ] as const,
    );
  }

  /** From row and column `first` on. X and Y are k columns wide, and are op of what is given. */
  add(
    first: number,
    k: number,
    trans: string,
    alpha: Float64Array,
    x: Submatrix,
    y: Submatrix,
  ): void {
    const {
      c: { dealing, n, panels },
      tall,
      wide,
    } = this;
    assign(dealing, trans, n - first, k, x, tall.at(first));
    assign(dealing, trans === "N" ? "C" : "N", k, n - first, y, wide.at(0, first));
    for (const { start, blocks } of panels.slice(first / dealing.block)) {
      const operands = [...tall.at(start), ...wide.at(0, start), one, ...blocks.at()];
      fortran(named(dealing, "gemm"), "N", "N", blocks.rows, blocks.cols, k, alpha, ...operands);
    }
  }
}

type Operation = Record<"side" | "trans" | "diag", string>;

/** X, which has these sides, is divided or multiplied by the triangle in a panel's diagonal block. */
export function applyCorner(
  { blocks, uplo }: Panel,
  solves: boolean,
  { side, trans, diag }: Operation,
  sides: number[],
  x: Submatrix,
): void {
  const name = named(blocks.dealing, solves ? "trsm" : "trmm");
  fortran(name, side, uplo, trans, diag, ...sides, one, ...blocks.at(), ...x);
}

/** X is divided or multiplied by the triangle. Its first row, or on the right its first column, goes with index `origin`. */
export function sweep(
  panels: readonly Panel[],
  solves: boolean,
  operation: Operation,
  x: Blocks,
  origin = 0,
): void {
  if (x.rows === 0 || x.cols === 0) return;
  const { dealing } = x;
  const block = Math.max(dealing.block, panels[0]?.blocks.dealing.block ?? 1);
  // The PBLAS copy a panel of all the right-hand sides at once, and count its bytes in 32 bits.
  const most = longestPanel(block, dealing.complex);
  const onLeft = operation.side === "L";
  const sweepAll = (y: Blocks) => {
    for (const strip of cut(onLeft ? y.cols : y.rows, most))
      sweepStrip(panels, solves, operation, y, origin, strip);
  };
  if (onLeft || x.rows <= most) sweepAll(x);
  else changeByStrips(solves ? "tpsm" : "tpmm", dealing, [x.rows, x.cols], x.at(), sweepAll);
}

/**
 * A panel is a triangle and a rectangle, which couple one block of B to the rest. A product
 * takes the steps of the solve in the opposite order.
 */
function sweepStrip(
  panels: readonly Panel[],
  solves: boolean,
  operation: Operation,
  x: Blocks,
  origin: number,
  [edge, breadth]: [number, number],
): void {
  const [{ side, trans }, gemm] = [operation, named(x.dealing, "gemm")];
  const onLeft = side === "L";
  const part = (first: number, count: number) =>
    onLeft
      ? { size: [count, breadth], at: x.at(first - origin, edge), count }
      : { size: [breadth, count], at: x.at(edge, first - origin), count };
  const isLower = (panels[0]?.uplo === "L") === (trans === "N");
  const flowsDown = onLeft === isLower; // from a block of B to those after it
  for (const panel of flowsDown === solves ? panels : panels.toReversed()) {
    const { start, width, length } = panel;
    const [own, rest] = [part(start, width), part(start + width, length - width)];
    const [from, to] = flowsDown ? [own, rest] : [rest, own];
    const triangle = () => {
      applyCorner(panel, solves, operation, own.size, own.at);
    };
    const rectangle = () => {
      const options = onLeft ? [trans, "N"] : ["N", trans];
      const factors = onLeft
        ? [...panel.from(width), ...from.at]
        : [...from.at, ...panel.from(width)];
      const alpha = solves ? minusOne : one;
      if (rest.count > 0)
        fortran(gemm, ...options, ...to.size, from.count, alpha, ...factors, one, ...to.at);
    };
    for (const step of flowsDown === solves ? [triangle, rectangle] : [rectangle, triangle]) step();
  }
}

/** Y := A X, for the Hermitian A that the panels make up. Rows of X and Y count from `origin`. */
export function hermitianProduct(
  panels: readonly Panel[],
  x: Blocks,
  y: Blocks,
  origin: number,
): void {
  const { dealing, cols } = x;
  const [symm, gemm] = [named(dealing, "symm", "hemm"), named(dealing, "gemm")];
  y.data.fill(0);
  for (const panel of panels) {
    const { start, width, length, uplo, toLower, toUpper } = panel;
    const [own, rest, beyond] = [start - origin, start + width - origin, length - width];
    const add = (offset: number, from: number, to: number) =>
      [one, ...panel.from(offset), ...x.at(from), one, ...y.at(to)] as const;
    fortran(symm, "L", uplo, width, cols, ...add(0, own, own));
    if (beyond === 0) return;
    fortran(gemm, toLower, "N", beyond, cols, width, ...add(width, own, rest));
    fortran(gemm, toUpper, "N", width, cols, beyond, ...add(width, rest, own));
  }
}
