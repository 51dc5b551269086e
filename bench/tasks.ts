/** The work that is timed. A factor is checked by solving with it, and the solution by plain loops. */
import * as nag from "cholla";
import { Nag_ColMajor, Nag_Lower, Nag_NoTrans, Nag_RFP_Normal, check } from "cholla";
import {
  type Matrix,
  backwardError,
  multiply,
  randomMatrix,
  rightHandSide,
} from "../examples/start/problem.ts";
import { evaluate } from "../tools/table/evaluate.ts";
import { routines } from "../tools/table/index.ts";
import type { Task } from "./contest.ts";

export interface Layout {
  order?: nag.Nag_OrderType;
  uplo?: nag.Nag_UploType;
  transr?: nag.Nag_RFP_Store;
  nb?: number;
  stride?: number;
}

const roundoff = 2 ** -53;

function call(name: string, ...args: unknown[]): nag.NagResult {
  const routine = (nag as Record<string, unknown>)[`nag_${name}`] as (
    ...args: unknown[]
  ) => nag.NagResult;
  return check(routine(...args));
}

function flopsOf(name: string, sizes: Record<string, number>): number {
  const flops = routines.find((routine) => routine.name === name)?.family.flops ?? "NaN";
  return evaluate(flops, sizes);
}

/** In full, with `shift` added to the diagonal. */
function symmetric(n: number, shift: number): Matrix {
  const a = randomMatrix(n, "general");
  for (let j = 0; j < n; j++)
    for (let i = j; i < n; i++)
      a.data[j + i * n] = (a.data[i + j * n] ?? 0) + (i === j ? shift : 0);
  return a;
}

function inFull(a: Matrix, order: nag.Nag_OrderType, stride: number): Float64Array {
  const byColumns = order === Nag_ColMajor;
  const data = new Float64Array(stride * (byColumns ? a.cols : a.rows));
  call(
    "dge_copy",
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
  return backwardError(a, x.subarray(0, a.cols), b) / roundoff;
}

export function gemm(n: number, { order = Nag_ColMajor, stride = n }: Layout = {}): Task {
  const [a, b] = [randomMatrix(n, "general"), randomMatrix(n, "general")];
  const operands = [inFull(a, order, stride), stride, inFull(b, order, stride), stride];
  const [input, data] = [new Float64Array(stride * n), new Float64Array(stride * n)];
  return {
    flops: flopsOf("dgemm", { m: n, n, k: n }),
    input,
    data,
    ours: () =>
      call("dgemm", order, Nag_NoTrans, Nag_NoTrans, n, n, n, 1, ...operands, 1, data, stride),
    backwardError() {
      const [c, probe] = [new Float64Array(n * n), rightHandSide(a)];
      const trans = order === Nag_ColMajor ? Nag_NoTrans : nag.Nag_Trans;
      call("dge_copy", Nag_ColMajor, trans, n, n, data, stride, c, n);
      return backwardError({ ...a, data: c }, probe, multiply(a, multiply(b, probe))) / roundoff;
    },
  };
}

export function geqrt(n: number, layout: Layout = {}): Task {
  const { order = Nag_ColMajor, nb = Math.min(64, n), stride = n } = layout;
  const a = randomMatrix(n, "general");
  const input = inFull(a, order, stride);
  const [data, t] = [input.slice(), new Float64Array(nb * n)];
  const [pdt, pdx] = order === Nag_ColMajor ? [nb, n] : [n, 1];
  const upper = [nag.Nag_Upper, Nag_NoTrans, nag.Nag_NonUnitDiag];
  return {
    flops: flopsOf("dgeqrt", { m: n, n }),
    input,
    data,
    ours: () => call("dgeqrt", order, n, n, nb, data, stride, t, pdt),
    backwardError: () =>
      errorOfSolve(a, (x) => {
        call(
          "dgemqrt",
          order,
          nag.Nag_LeftSide,
          nag.Nag_Trans,
          n,
          1,
          n,
          nb,
          data,
          stride,
          t,
          pdt,
          x,
          pdx,
        );
        call("dtrtrs", order, ...upper, n, 1, data, stride, x, pdx);
      }),
  };
}

/** For a kind of matrix whose routines are trf and trs, such as "ge" or "pf". */
export function factorization(kind: string, n: number, layout: Layout = {}): Task {
  const { order = Nag_ColMajor, uplo = Nag_Lower, transr = Nag_RFP_Normal, stride = n } = layout;
  const isDefinite = kind.startsWith("p");
  const a = kind === "ge" ? randomMatrix(n, "general") : symmetric(n, isDefinite ? n : 0);
  const isFull = ["ge", "po"].includes(kind);
  const options = kind === "ge" ? [] : kind === "pf" ? [transr, uplo] : [uplo];
  const square = inFull(a, order, isFull ? stride : n);
  const input = isFull ? square : new Float64Array((n * (n + 1)) / 2);
  if (!isFull) call(kind === "pf" ? "dtrttf" : "dtrttp", order, ...options, n, square, n, input);
  const data = input.slice();
  const stored = [data, ...(isFull ? [stride] : []), ...(isDefinite ? [] : [new Int32Array(n)])];
  const pdx = order === Nag_ColMajor ? n : 1;
  return {
    flops: flopsOf(`d${kind}trf`, { m: n, n }),
    input,
    data,
    ours: () => call(`d${kind}trf`, order, ...(kind === "ge" ? [n] : options), n, ...stored),
    backwardError: () =>
      errorOfSolve(a, (x) =>
        call(
          `d${kind}trs`,
          order,
          ...(kind === "ge" ? [Nag_NoTrans] : options),
          n,
          1,
          ...stored,
          x,
          pdx,
        ),
      ),
  };
}

/** Of a whole front. */
export function ma64(n: number, nb: number): Task {
  const a = symmetric(n, 0);
  const la = Math.ceil((n * (n + nb + 1)) / 2);
  const [input, d, buf, perm] = [
    new Float64Array(la),
    new Float64Array(2 * n),
    new Float64Array(n + n * nb),
    new Int32Array(n),
  ];
  call("dtrttp", Nag_ColMajor, Nag_Lower, n, a.data, n, input.subarray(la - (n * (n + 1)) / 2));
  const data = input.slice();
  let [q, ll] = [n, 0];
  return {
    flops: n ** 3 / 3,
    input,
    data,
    ours() {
      ({ q, ll } = nag.ma64_factor(n, n, nb, 2, data, la, {}, perm, d, buf));
    },
    backwardError: () =>
      errorOfSolve(a, (x) => {
        const source = (i: number) => (perm[i] ?? NaN) - 1;
        const y = x.map((_, i) => x[source(i)] ?? NaN);
        nag.ma64_solveL1(n, q, nb, y, data, ll);
        nag.ma64_solveDLT1(n, q, nb, y, data, ll, d);
        y.forEach((value, i) => (x[source(i)] = value));
      }),
  };
}
