/**
 * Reduces a packed Hermitian A to the real tridiagonal Q^H A Q, a panel at a time (Dongarra, Hammarling
 * and Sorensen, 1989). Within a panel the matrix is A - V W^H - W V^H, and every rank has all of V and
 * W, so a column costs one sum over the ranks.
 */
import type { LapackResult } from "../../result.js";
import { addon, fortran } from "../core/addon.js";
import { Blocks, everywhere, minusOne, named, one, scalar, zero } from "../core/blocks.js";
import { Axis } from "../core/grid.js";
import { type LocalScalar, localScalar, locally, partsOf } from "../core/local.js";
import type { PackedMatrix } from "../packed/packed-matrix.js";
import { type Panel, sidesOf } from "../packed/panel.js";
import { Updater } from "../packed/products.js";
import { together } from "../core/world.js";

export class Reduction {
  readonly d: Float64Array;
  readonly e: Float64Array;
  private readonly tau: Float64Array;
  private readonly v: Blocks;
  private readonly w: Blocks;
  /** The products of a reflector with V and W, or a panel's triangular factor. */
  private readonly small: Blocks;
  /** A vector's entries for this rank's rows, or in an upper triangle its columns: those to multiply, and those of the product. */
  private readonly own: Blocks;
  private readonly along: Axis;
  private readonly parts: number;
  private readonly zero: LocalScalar;
  private readonly one: LocalScalar;
  private readonly minusOne: LocalScalar;

  /** Each panel of A is left holding its V. */
  constructor(
    private readonly name: string,
    private readonly a: PackedMatrix,
  ) {
    const { n, dealing } = a;
    const width = Math.min(n, dealing.block);
    const shared = (rows: number, cols: number) =>
      new Blocks(dealing, rows, cols, [everywhere, everywhere]);
    const { rows, cols, row, col } = dealing.grid;
    const [count, place] = a.uplo === "L" ? [rows, row] : [cols, col];
    this.along = new Axis(dealing.block, count, place, 0);
    this.parts = dealing.complex ? 2 : 1;
    this.zero = localScalar(dealing, 0);
    this.one = localScalar(dealing, 1);
    this.minusOne = localScalar(dealing, -1);
    [this.v, this.w, this.small, this.own] = together(
      name,
      () =>
        [
          shared(n, width),
          shared(n, width),
          shared(width, width),
          shared(this.along.below(n), 2),
        ] as const,
    );
    [this.d, this.e, this.tau] = [
      new Float64Array(n),
      new Float64Array(n),
      new Float64Array(n * this.parts),
    ];
    const updater = new Updater(name, a);
    for (const panel of a.panels) this.reducePanel(panel, updater);
    for (const array of [this.d, this.e]) addon.broadcast(array, 0);
  }

  private reducePanel(panel: Panel, updater: Updater): void {
    const [{ v, w }, { n }, { start, width }] = [this, this.a, panel];
    const end = start + width;
    for (const { data } of [v, w]) data.fill(0);
    panel.copyTo(0, v.at(start));
    for (let k = 0; k < width; k++) {
      this.makeReflector(start + k, k);
      if (start + k + 1 < n) this.extendW(start + k, k);
    }
    panel.copyFrom(0, v.at(start));
    if (end === n) return;
    updater.add(end, width, "N", minusOne, v.at(end), w.at(end));
    updater.add(end, width, "N", minusOne, w.at(end), v.at(end));
  }

  private call(names: Parameters<typeof locally>[1], ...args: unknown[]) {
    return locally(this.a.dealing, names, ...args);
  }

  /** Brings column j of the matrix, which is column k of V, up to date and turns it into a reflector. */
  private makeReflector(j: number, k: number): void {
    const { v, w, parts } = this;
    const rows = this.a.n - j;
    const [column] = v.local(j, k);
    const subtract = (x: Blocks, y: Blocks) => {
      const operands = [this.minusOne, ...x.local(j), ...y.local(j), this.one, column, rows];
      this.call("gemm", "N", "C", rows, 1, k, ...operands);
    };
    subtract(v, w);
    subtract(w, v);
    this.d[j] = column[0] ?? NaN;
    v.local(0, k)[0].fill(0, 0, (j + 1) * parts);
    if (rows === 1) return;
    const [head] = v.local(j + 1, k);
    const alpha = localScalar(this.a.dealing, head[0] ?? NaN, head[1]);
    const made = this.call("larfg", rows - 1, alpha, head.subarray(parts), 1) as LapackResult &
      Record<"alpha" | "tau", LocalScalar>;
    this.tau.set(partsOf(made.tau), j * parts);
    this.e[j] = partsOf(made.alpha)[0] ?? NaN;
    head.set(partsOf(this.one));
  }

  /** With x = tau A v, the new column of W is x - (tau / 2) (x^H v) v. */
  private extendW(j: number, k: number): void {
    const { v, w, small, parts } = this;
    const rows = this.a.n - j - 1;
    const [[reflector], [x]] = [v.local(j + 1, k), w.local(j + 1, k)];
    this.multiply(j + 1, k);
    const subtract = (left: Blocks, right: Blocks) => {
      const [sums, sizes] = [
        [small.data, 1],
        [rows, k],
      ];
      this.call(
        "gemv",
        "C",
        ...sizes,
        this.one,
        ...right.local(j + 1),
        reflector,
        1,
        this.zero,
        ...sums,
      );
      this.call(
        "gemv",
        "N",
        ...sizes,
        this.minusOne,
        ...left.local(j + 1),
        ...sums,
        this.one,
        x,
        1,
      );
    };
    subtract(v, w);
    subtract(w, v);
    const tau = this.tau.subarray(j * parts, (j + 1) * parts);
    this.call("scal", rows, localScalar(this.a.dealing, tau[0] ?? NaN, tau[1]), x, 1);
    // The coefficient is real, since it equals -|tau|^2 (v^H A v) / 2.
    const product = scalar(0);
    this.call("gemv", "C", rows, 1, this.one, x, rows, reflector, 1, this.zero, product, 1);
    const coefficient = ((tau[1] ?? 0) * (product[1] ?? 0) - (tau[0] ?? 0) * (product[0] ?? 0)) / 2;
    this.call("axpy", rows, localScalar(this.a.dealing, coefficient), reflector, 1, x, 1);
  }

  /** Column k of W becomes the stored A times that of V, which is zero above row `first`. */
  private multiply(first: number, k: number): void {
    const { v, w, own, along, parts } = this;
    const { n, block, uplo, panels } = this.a;
    const eachBlock = (visit: (local: number, global: number, count: number) => void) => {
      for (let i = 0; i < own.rows; i += block)
        visit(i, along.globalOf(i), Math.min(block, own.rows - i));
    };
    own.data.fill(0);
    eachBlock((local, global, count) => {
      own.local(local)[0].set(v.local(global, k)[0].subarray(0, count * parts));
    });
    for (const { start, blocks, width, toLower, toUpper } of panels.slice(
      Math.floor(first / block),
    )) {
      if (blocks.localRows === 0 || blocks.localCols === 0) continue;
      const [x, y] = [v.local(start, k)[0], w.local(start, k)[0]];
      if (blocks.ownsCorner)
        this.call(["symv", "hemv"], uplo, width, this.one, ...blocks.local(), x, 1, this.one, y, 1);
      const beyond = along.below(start + width);
      const corner = blocks.local(...sidesOf(uplo, beyond - along.below(start), 0));
      const rectangle = [...sidesOf(uplo, own.rows - beyond, width), this.one, ...corner];
      this.call("gemv", toLower, ...rectangle, x, 1, this.one, own.local(beyond, 1)[0], 1);
      this.call("gemv", toUpper, ...rectangle, own.local(beyond)[0], 1, this.one, y, 1);
    }
    eachBlock((local, global, count) => {
      this.call("axpy", count, this.one, own.local(local, 1)[0], 1, w.local(global, k)[0], 1);
    });
    addon.sum(w.local(first, k)[0].subarray(0, (n - first) * parts));
  }

  /** Z := Q Z, where each panel's part of Q is I - V T V^H. */
  applyQ(z: Blocks): void {
    const [{ v, small: t }, { dealing, panels }] = [this, this.a];
    if (z.cols === 0) return;
    const y = together(this.name, () => new Blocks(dealing, t.rows, z.cols));
    const gemm = named(dealing, "gemm");
    for (const panel of panels.toReversed()) {
      const [rows, width] = [panel.length - 1, Math.min(panel.width, panel.length - 1)];
      if (width === 0) continue;
      const [stored, rest] = [panel.from(1), z.at(panel.start + 1)];
      const tau = this.tau.subarray(panel.start * this.parts);
      panel.copyTo(1, v.at(), width);
      this.call("larft", "F", "C", rows, width, ...v.local(), tau, ...t.local());
      fortran(
        gemm,
        panel.toUpper,
        "N",
        width,
        z.cols,
        rows,
        one,
        ...stored,
        ...rest,
        zero,
        ...y.at(),
      );
      const operands = [width, y.localCols, this.one, ...t.local(), ...y.local()];
      if (y.localRows > 0) this.call("trmm", "L", "U", "N", "N", ...operands);
      fortran(
        gemm,
        panel.toLower,
        "N",
        rows,
        z.cols,
        width,
        minusOne,
        ...stored,
        ...y.at(),
        one,
        ...rest,
      );
    }
  }
}
