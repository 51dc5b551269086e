/** The work that is timed. A factor is checked by solving with it, and the solution by plain loops. */
import * as nag from "cholla";
import { Nag_ColMajor, Nag_Lower, Nag_NoTrans, Nag_RFP_Normal, check } from "cholla";
import type { Reals } from "cholla/linalg";
import { type Matrix, backwardError, multiply, rightHandSide } from "../examples/start/problem.ts";
import { evaluate } from "../tools/table/evaluate.ts";
import { routines } from "../tools/table/index.ts";
import type { Precision } from "../tools/table/model.ts";
import type { Task } from "./contest.ts";

/** OpenBLAS takes part only in the default layout. */
export interface Layout {
  order?: nag.Nag_OrderType;
  uplo?: nag.Nag_UploType;
  transr?: nag.Nag_RFP_Store;
  nb?: number;
  stride?: number;
}

const roundoff = 2 ** -53;
const partsOf = (name: string) => ("cz".includes(name.charAt(0)) ? 2 : 1);
const zeros = (name: string, length: number) => new Float64Array(length * partsOf(name));

function call(name: string, ...args: unknown[]): nag.NagResult {
  const routine = (nag as Record<string, unknown>)[`nag_${name}`] as (
    ...args: unknown[]
  ) => nag.NagResult;
  return check(routine(...args));
}

function flopsOf(name: string, sizes: Record<string, number>): number {
  const flops = routines.find((routine) => routine.name === name)?.family.flops ?? "NaN";
  return evaluate(flops, sizes) * partsOf(name) ** 2;
}

function random(name: string, rows: number, cols: number): Matrix {
  const data = zeros(name, rows * cols).map(() => Math.fround(Math.random() - 0.5));
  return {
    order: "column-major",
    rows,
    cols,
    complex: partsOf(name) === 2,
    symmetry: "general",
    storage: "full",
    data,
  };
}

/** In full, with `shift` added to the diagonal. */
function hermitian(name: string, n: number, shift: number): Matrix {
  const a = random(name, n, n);
  const [parts, { data }] = [partsOf(name), a];
  for (let j = 0; j < n; j++) {
    for (let i = j; i < n; i++) {
      const [from, to] = [(i + j * n) * parts, (j + i * n) * parts];
      data[to] = (data[from] ?? 0) + (i === j ? shift : 0);
      if (a.complex) data[to + 1] = i === j ? 0 : -(data[from + 1] ?? 0);
    }
  }
  return a;
}

function inFull(name: string, a: Matrix, order: nag.Nag_OrderType, stride: number): Float64Array {
  const byColumns = order === Nag_ColMajor;
  const data = zeros(name, stride * (byColumns ? a.cols : a.rows));
  call(
    `${name.charAt(0)}ge_copy`,
    Nag_ColMajor,
    byColumns ? Nag_NoTrans : nag.Nag_Trans,
    a.rows,
    a.cols,
    a.data,
    a.rows,
    data,
    stride,
  );
  return data;
}

function errorOfSolve(a: Matrix, solve: (x: Float64Array) => void): number {
  const b = rightHandSide(a);
  const x = b.slice();
  solve(x);
  return backwardError(a, x.subarray(0, a.cols * (a.complex ? 2 : 1)), b) / roundoff;
}

export function gemm(
  precision: Precision,
  n: number,
  { order = Nag_ColMajor, stride = n }: Layout = {},
): Task {
  const name = `${precision}gemm`;
  const isSingle = precision === "s" || precision === "c";
  const convert = (x: Float64Array): Reals => (isSingle ? Float32Array.from(x) : x);
  const [a, b] = [random(name, n, n), random(name, n, n)];
  const wide = partsOf(name) === 2 ? "z" : "d";
  const [left, right] = [
    convert(inFull(wide, a, order, stride)),
    convert(inFull(wide, b, order, stride)),
  ];
  const [input, data, one] = [
    convert(zeros(name, stride * n)),
    convert(zeros(name, stride * n)),
    convert(Float64Array.of(1, 0)),
  ];
  const unit = a.complex ? { re: 1, im: 0 } : 1;
  return {
    flops: flopsOf(name, { m: n, n, k: n }),
    input,
    data,
    ours: () =>
      call(
        name,
        order,
        Nag_NoTrans,
        Nag_NoTrans,
        n,
        n,
        n,
        unit,
        left,
        stride,
        right,
        stride,
        unit,
        data,
        stride,
      ),
    lapack: [[name, "N", "N", n, n, n, one, left, n, right, n, one, data, n]],
    backwardError() {
      const [c, probe] = [zeros(name, n * n), rightHandSide(a)];
      call(
        `${wide}ge_copy`,
        Nag_ColMajor,
        order === Nag_ColMajor ? Nag_NoTrans : nag.Nag_Trans,
        n,
        n,
        Float64Array.from(data),
        stride,
        c,
        n,
      );
      return (
        backwardError({ ...a, data: c }, probe, multiply(a, multiply(b, probe))) /
        (isSingle ? 2 ** -24 : roundoff)
      );
    },
  };
}

export function geqrt(p: "d" | "z", m: number, n: number, layout: Layout = {}): Task {
  const {
    order = Nag_ColMajor,
    nb = Math.min(64, n),
    stride = order === Nag_ColMajor ? m : n,
  } = layout;
  const a = random(p, m, n);
  const input = inFull(p, a, order, stride);
  const [data, t, tau, work] = [input.slice(), zeros(p, nb * n), zeros(p, n), zeros(p, 256 * n)];
  const [pdt, pdx] = order === Nag_ColMajor ? [nb, m] : [n, 1];
  const adjoint = [order, nag.Nag_LeftSide, a.complex ? nag.Nag_ConjTrans : nag.Nag_Trans, m, 1, n];
  return {
    flops: flopsOf(`${p}geqrt`, { m, n }),
    input,
    data,
    ours: () => call(`${p}geqrt`, order, m, n, nb, data, stride, t, pdt),
    lapack: [
      [`${p}geqrt`, m, n, nb, data, m, t, nb, work],
      [`${p}geqrf`, m, n, data, m, tau, work, 256 * n],
    ],
    backwardError: () =>
      errorOfSolve(a, (x) => {
        // Whichever of T and tau the last run wrote.
        if (tau.some(Boolean))
          call(a.complex ? "zunmqr" : "dormqr", ...adjoint, data, stride, tau, x, pdx);
        else call(`${p}gemqrt`, ...adjoint, nb, data, stride, t, pdt, x, pdx);
        call(
          `${p}trtrs`,
          order,
          nag.Nag_Upper,
          Nag_NoTrans,
          nag.Nag_NonUnitDiag,
          n,
          1,
          data,
          stride,
          x,
          pdx,
        );
        for (const array of [t, tau]) array.fill(0);
      }),
  };
}

/** A kind of matrix whose routines are trf and trs, such as "dge", "dpf" or "zhp". */
export function system(kind: string, n: number, layout: Layout = {}) {
  const { order = Nag_ColMajor, uplo = Nag_Lower, transr = Nag_RFP_Normal, stride = n } = layout;
  const [p, type] = [kind.charAt(0), kind.slice(1)];
  const a = type === "ge" ? random(p, n, n) : hermitian(p, n, type.startsWith("p") ? n : 0);
  const isFull = ["ge", "po", "sy"].includes(type);
  const options = type === "ge" ? [] : type === "pf" ? [transr, uplo] : [uplo];
  const letters = type === "ge" ? [] : type === "pf" ? ["N", "L"] : ["L"];
  const square = inFull(p, a, order, isFull ? stride : n);
  const input = isFull ? square : zeros(p, (n * (n + 1)) / 2);
  if (!isFull)
    call(`${p}trt${type === "pf" ? "tf" : "tp"}`, order, ...options, n, square, n, input);
  const data = input.slice();
  const pivots = type.startsWith("p") ? [] : [new Int32Array(n)];
  const stored = [data, ...(isFull ? [stride] : []), ...pivots];
  const sizes = type === "ge" ? [n, n] : [n];
  const solve = (nrhs: number, x: Float64Array) =>
    call(
      `${kind}trs`,
      order,
      ...(type === "ge" ? [Nag_NoTrans] : options),
      n,
      nrhs,
      ...stored,
      x,
      order === Nag_ColMajor ? n : nrhs,
    );

  const factor: Task = {
    flops: flopsOf(`${kind}trf`, { m: n, n }),
    input,
    data,
    ours: () => call(`${kind}trf`, order, ...options, ...sizes, ...stored),
    lapack: [
      [
        `${kind}trf`,
        ...letters,
        ...sizes,
        ...stored,
        ...(type === "sy" ? [zeros(p, 256 * n), 256 * n] : []),
      ],
    ],
    backwardError: () => errorOfSolve(a, (x) => solve(1, x)),
  };

  /** Judged by the last column. */
  function errorOfColumns(nrhs: number, x: Float64Array, b: Float64Array): number {
    const last = (y: Float64Array) =>
      order === Nag_ColMajor
        ? y.subarray(-n * partsOf(p))
        : y.filter((_, i) => i % nrhs === nrhs - 1);
    return backwardError(a, last(x), last(b)) / roundoff;
  }

  return {
    factor,
    solve(nrhs: number): Task {
      data.set(input);
      factor.ours();
      const b = random(p, n, nrhs).data;
      const x = b.slice();
      return {
        flops: flopsOf(`${kind}trs`, { n, nrhs }),
        input: b,
        data: x,
        ours: () => solve(nrhs, x),
        lapack: [[`${kind}trs`, ...(type === "ge" ? ["N"] : letters), n, nrhs, ...stored, x, n]],
        backwardError: () => errorOfColumns(nrhs, x, b),
      };
    },
    /** For real RFP matrices. */
    invert(): Task {
      factor.ours();
      return {
        flops: flopsOf(`${kind}tri`, { n }),
        input: data.slice(),
        data,
        ours: () => call(`${kind}tri`, order, ...options, n, data),
        lapack: [[`${kind}tri`, ...letters, n, data]],
        backwardError() {
          const [half, full] = [zeros(p, n * n), zeros(p, n * n)];
          call("dtfttr", order, transr, uplo, n, data, half, n);
          call("dge_copy", order, nag.Nag_Trans, n, n, half, n, full, n);
          call("dtfttr", order, transr, uplo, n, data, full, n);
          return errorOfSolve(a, (x) => {
            x.set(multiply({ ...a, data: full }, x));
          });
        },
      };
    },
    /** For complex packed matrices, in the default layout. */
    solveWithBounds(nrhs: number): Task {
      const b = random(p, n, nrhs).data;
      const [x, rcond, ferr, berr] = [
        b.slice(),
        new Float64Array(1),
        new Float64Array(nrhs),
        new Float64Array(nrhs),
      ];
      const arrays = [input, ...stored, b, n, x, n];
      return {
        flops: flopsOf(`${kind}svx`, { n, nrhs }),
        input: zeros(p, n * nrhs),
        data: x,
        ours: () =>
          call(`${kind}svx`, order, nag.Nag_NotFactored, uplo, n, nrhs, ...arrays, ferr, berr),
        lapack: [
          [
            `${kind}svx`,
            "N",
            "L",
            n,
            nrhs,
            ...arrays,
            rcond,
            ferr,
            berr,
            zeros(p, 2 * n),
            zeros(p, n),
          ],
        ],
        backwardError: () => errorOfColumns(nrhs, x, b),
      };
    },
  };
}

export function ma64(n: number, p: number, nb: number): Task {
  const a = hermitian("d", n, 0);
  const la = Math.ceil((n * (n + nb + 1)) / 2);
  const [input, d, buf, perm] = [
    zeros("d", la),
    zeros("d", 2 * p),
    zeros("d", n + n * nb),
    new Int32Array(p),
  ];
  const tail = (array: Float64Array, order: number) =>
    array.subarray(la - (order * (order + 1)) / 2);
  call("dtrttp", Nag_ColMajor, Nag_Lower, n, a.data, n, tail(input, n));
  const data = input.slice();
  let [q, ll] = [p, 0];
  return {
    get flops() {
      return (n ** 3 - (n - q) ** 3) / 3;
    },
    input,
    data,
    ours() {
      ({ q, ll } = nag.ma64_factor(n, p, nb, 2, data, la, {}, perm, d, buf));
    },
    lapack: [],
    backwardError: () =>
      errorOfSolve(a, (x) => {
        const source = (i: number) => (perm[i] ?? i + 1) - 1;
        const y = x.map((_, i) => x[source(i)] ?? NaN);
        nag.ma64_solveL1(n, q, nb, y, data, ll);
        call(
          "dspsv",
          Nag_ColMajor,
          Nag_Lower,
          n - q,
          1,
          tail(data, n - q),
          new Int32Array(n),
          y.subarray(q),
          n,
        );
        nag.ma64_solveDLT1(n, q, nb, y, data, ll, d);
        y.forEach((value, i) => (x[source(i)] = value));
      }),
  };
}
