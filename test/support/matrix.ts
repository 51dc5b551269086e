/** Plain double-precision matrices, in which the tests do their own arithmetic. */
import {
  Nag_ColMajor,
  Nag_NoTrans,
  Nag_Trans,
  Nag_UnitDiag,
  Nag_Upper,
  check,
  nag_dgemm,
  nag_zgemm,
} from "cholla";

export class Matrix {
  /** `re` and `im` are column-major. A real matrix has an `im` of zeros. */
  constructor(rows, cols) {
    this.rows = rows;
    this.cols = cols;
    this.re = new Float64Array(rows * cols);
    this.im = new Float64Array(rows * cols);
  }

  /** From rows whose entries are numbers or [re, im]. */
  static of(rows) {
    return Matrix.from(rows.length, rows[0].length, (i, j) => rows[i][j]);
  }

  static from(rows, cols, entry) {
    const a = new Matrix(rows, cols);
    for (let j = 0; j < cols; j++) for (let i = 0; i < rows; i++) a.set(i, j, entry(i, j));
    return a;
  }

  static identity(n) {
    const a = new Matrix(n, n);
    for (let i = 0; i < n; i++) a.set(i, i, 1);
    return a;
  }

  static diagonal(entries) {
    return Matrix.from(entries.length, entries.length, (i, j) => (i === j ? entries[i] : 0));
  }

  get(i, j) {
    return [this.re[i + j * this.rows], this.im[i + j * this.rows]];
  }

  set(i, j, x) {
    this.re[i + j * this.rows] = typeof x === "number" ? x : x[0];
    this.im[i + j * this.rows] = typeof x === "number" ? 0 : x[1];
  }

  get isReal() {
    for (let k = 0; k < this.im.length; k++) if (this.im[k] !== 0) return false;
    return true;
  }

  block(i, j, rows, cols) {
    const b = new Matrix(rows, cols);
    for (let k = 0; k < cols; k++) {
      const start = i + (j + k) * this.rows;
      b.re.set(this.re.subarray(start, start + rows), k * rows);
      b.im.set(this.im.subarray(start, start + rows), k * rows);
    }
    return b;
  }

  setBlock(i, j, b) {
    for (let k = 0; k < b.cols; k++) {
      this.re.set(b.re.subarray(k * b.rows, (k + 1) * b.rows), i + (j + k) * this.rows);
      this.im.set(b.im.subarray(k * b.rows, (k + 1) * b.rows), i + (j + k) * this.rows);
    }
  }

  copy() {
    return this.block(0, 0, this.rows, this.cols);
  }

  column(j) {
    return this.block(0, j, this.rows, 1);
  }

  transposed(conjugate = false) {
    const { rows, cols, re, im } = this;
    const t = new Matrix(cols, rows);
    for (let j = 0; j < cols; j++) {
      for (let i = 0; i < rows; i++) {
        t.re[j + i * cols] = re[i + j * rows];
        t.im[j + i * cols] = conjugate ? 0 - im[i + j * rows] : im[i + j * rows];
      }
    }
    return t;
  }

  adjoint() {
    return this.transposed(true);
  }

  op(trans) {
    return trans === Nag_NoTrans ? this : this.transposed(trans !== Nag_Trans);
  }

  /** Rows and columns in the opposite order. */
  reversed() {
    const r = this.copy();
    r.re.reverse();
    r.im.reverse();
    return r;
  }

  /** Zero outside the diagonals lowest <= j - i <= highest. */
  band(lowest, highest) {
    const b = this.copy();
    for (let j = 0; j < b.cols; j++) {
      const clip = (i) => j * b.rows + Math.max(0, Math.min(i, b.rows));
      for (const part of [b.re, b.im])
        part.fill(0, clip(0), clip(j - highest)).fill(0, clip(j - lowest + 1), clip(b.rows));
    }
    return b;
  }

  triangle(uplo, diag) {
    const t = uplo === Nag_Upper ? this.band(0, Infinity) : this.band(-Infinity, 0);
    for (let i = 0; diag === Nag_UnitDiag && i < Math.min(t.rows, t.cols); i++) t.set(i, i, 1);
    return t;
  }

  /** The Hermitian or symmetric matrix of which this holds one triangle. */
  completed(uplo, hermitian = true) {
    const t = this.triangle(uplo);
    const a = t.plus(t.transposed(hermitian));
    for (let i = 0; i < a.rows; i++) a.set(i, i, hermitian ? t.get(i, i)[0] : t.get(i, i));
    return a;
  }

  /** `factor` is a number or { re, im }. */
  scaled(factor) {
    const { re, im } = typeof factor === "number" ? { re: factor, im: 0 } : factor;
    const b = new Matrix(this.rows, this.cols);
    for (let k = 0; k < b.re.length; k++) {
      b.re[k] = re * this.re[k] - im * this.im[k];
      b.im[k] = re * this.im[k] + im * this.re[k];
    }
    return b;
  }

  plus(other, sign = 1) {
    if (this.rows !== other.rows || this.cols !== other.cols) throw new Error("Shapes differ");
    const b = new Matrix(this.rows, this.cols);
    for (let k = 0; k < b.re.length; k++) {
      b.re[k] = this.re[k] + sign * other.re[k];
      b.im[k] = this.im[k] + sign * other.im[k];
    }
    return b;
  }

  minus(other) {
    return this.plus(other, -1);
  }

  times(other) {
    if (this.cols !== other.rows) throw new Error("Shapes differ");
    const isSmall = this.rows * this.cols * other.cols < 3e5 || other.cols === 1;
    return (isSmall ? plainProduct : verifiedProduct)(this, other);
  }

  moduli() {
    const b = new Matrix(this.rows, this.cols);
    for (let k = 0; k < b.re.length; k++) b.re[k] = modulus(this.re[k], this.im[k]);
    return b;
  }

  /** The 1-norm, or NaN if any element is. */
  norm() {
    let norm = 0;
    for (let j = 0, k = 0; j < this.cols; j++) {
      let sum = 0;
      for (let i = 0; i < this.rows; i++, k++) sum += modulus(this.re[k], this.im[k]);
      norm = Math.max(norm, sum);
    }
    return norm;
  }

  largest() {
    return this.moduli().re.reduce((a, b) => Math.max(a, b), 0);
  }

  frobenius() {
    const unit = 2 ** Math.floor(Math.log2(this.largest() || 1));
    return unit * Math.sqrt(this.moduli().re.reduce((sum, x) => sum + (x / unit) ** 2, 0));
  }
}

function modulus(re, im) {
  if (im === 0) return Math.abs(re);
  const square = re * re + im * im;
  return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(re, im);
}

export function plainProduct(a, b) {
  const c = new Matrix(a.rows, b.cols);
  const { rows, re, im } = a;
  for (let j = 0; j < b.cols; j++) {
    for (let k = 0; k < a.cols; k++) {
      const x = b.re[k + j * b.rows];
      const y = b.im[k + j * b.rows];
      for (let i = 0, from = k * rows, to = j * rows; i < rows; i++, from++, to++) {
        c.re[to] += re[from] * x - im[from] * y;
        c.im[to] += re[from] * y + im[from] * x;
      }
    }
  }
  return c;
}

function interleaved({ re, im }) {
  const data = new Float64Array(2 * re.length);
  for (let k = 0; k < re.length; k++) {
    data[2 * k] = re[k];
    data[2 * k + 1] = im[k];
  }
  return data;
}

/** Large products come from the library's own multiply, and plain loops check it on a vector. */
function verifiedProduct(a, b) {
  const [m, n, k] = [a.rows, b.cols, a.cols];
  const c = new Matrix(m, n);
  const head = [Nag_ColMajor, Nag_NoTrans, Nag_NoTrans, m, n, k];
  if (a.isReal && b.isReal) {
    check(nag_dgemm(...head, 1, a.re, m, b.re, k, 0, c.re, m));
  } else {
    const [one, zero] = [1, 0].map((re) => ({ re, im: 0 }));
    const data = new Float64Array(2 * m * n);
    check(nag_zgemm(...head, one, interleaved(a), m, interleaved(b), k, zero, data, m));
    for (let e = 0; e < m * n; e++) {
      c.re[e] = data[2 * e];
      c.im[e] = data[2 * e + 1];
    }
  }
  const probe = Matrix.from(n, 1, (i) => 1 + ((i * 0.618) % 1));
  const image = plainProduct(b, probe);
  const error = plainProduct(c, probe).minus(plainProduct(a, image)).norm();
  const tolerance = 1e-14 * n * a.norm() * b.norm();
  if (!Number.isFinite(tolerance)) throw new Error("The reference product cannot be checked");
  if (!(error <= tolerance)) throw new Error("The reference product is wrong");
  return c;
}
