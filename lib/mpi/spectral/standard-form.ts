/** Turns a generalized eigenproblem into a standard one, given the L of B = L L^H, or else U = L^H. */
import { fortran } from "../core/addon.js";
import { Blocks, minusOne, named, one, scalar } from "../core/blocks.js";
import { attemptLocally } from "../core/local.js";
import type { PackedMatrix } from "../packed/packed-matrix.js";
import { Updater, applyCorner, hermitianProduct, sweep } from "../packed/products.js";
import { together } from "../core/world.js";

/** A becomes L^-1 A L^-H for a problem of type 1, and L^H A L for the others. */
export function toStandardForm(name: string, type: number, a: PackedMatrix, l: PackedMatrix): void {
  const { dealing, uplo } = a;
  const [updater, divides] = [new Updater(name, a), type === 1];
  a.panels.forEach((panel, k) => {
    const factor = l.panels[k] ?? panel;
    const { start, blocks, width, length, toLower, toUpper } = panel;
    const [below, end] = [length - width, start + width];
    // It refuses a block that has overflowed, which every rank then finds in the tridiagonal matrix.
    if (blocks.ownsCorner) {
      const corners = [...blocks.local(), ...factor.blocks.local()];
      attemptLocally(dealing.complex ? "zhegst" : "dsygst", type, uplo, width, ...corners);
    }
    if (below === 0) return;

    const like = () => new Blocks(dealing, below, width);
    const [a21, l21, y] = together(name, () => [like(), like(), like()] as const);
    panel.copyTo(width, a21.at());
    factor.copyTo(width, l21.at());
    // Half of Y joins A21 on each side of the update of rank 2k, which thereby gains a third term.
    const addHalf = () => {
      const half = scalar(divides ? -0.5 : 0.5);
      fortran(named(dealing, "geadd"), "N", below, width, half, ...y.at(), one, ...a21.at());
    };
    const onRight = { side: "R", trans: divides ? toUpper : toLower, diag: "N" };
    applyCorner(factor, divides, onRight, [below, width], a21.at());
    if (divides) {
      const operands = [one, ...blocks.at(), ...l21.at(), one, ...y.at()];
      fortran(named(dealing, "symm", "hemm"), "R", uplo, below, width, ...operands);
      addHalf();
      updater.add(end, width, "N", minusOne, a21.at(), l21.at());
      updater.add(end, width, "N", minusOne, l21.at(), a21.at());
    } else {
      hermitianProduct(a.panels.slice(k + 1), l21, y, end);
      addHalf();
      const operands = [one, ...a21.at(), ...l21.at(), one, ...blocks.at()];
      fortran(named(dealing, "syr2k", "her2k"), uplo, "C", width, below, ...operands);
    }
    addHalf();
    const onLeft = { side: "L", trans: divides ? toLower : toUpper, diag: "N" };
    sweep(l.panels.slice(k + 1), divides, onLeft, a21, end);
    panel.copyFrom(width, a21.at());
  });
}
