/** Each contest gives both libraries the same input, and checks a factor by solving with it. */
import * as nag from "cholla";
import { Nag_ColMajor, Nag_Lower, Nag_NoTrans, Nag_RFP_Normal, check } from "cholla";
import {
  type Matrix,
  backwardError,
  multiply,
  randomMatrix,
  rightHandSide,
} from "../examples/start/problem.ts";
import { type Contender, type Contest, flopsOf } from "./contest.ts";
import { openblas } from "./openblas.ts";

/** Contenders that overwrite one working copy of `input`, and are judged alike. */
function sharing(flops: number, input: Float64Array, error: (result: Float64Array) => number) {
  const data = input.slice();
  const contender = (run: () => void): Contender => ({
    flops,
    reset: () => {
      data.set(input);
    },
    run,
    backwardError: () => error(data),
  });
  return { data, contender };
}

export function dgemm(n: number): Contest {
  const [a, b] = [randomMatrix(n, "general"), randomMatrix(n, "general")];
  const probe = rightHandSide(a);
  const expected = multiply(a, multiply(b, probe));
  const { data: c, contender } = sharing(
    flopsOf("dgemm", { m: n, n, k: n }),
    new Float64Array(n * n),
    (data) => backwardError({ ...a, data }, probe, expected),
  );
  const one = Float64Array.of(1);
  return {
    ours: contender(() =>
      check(
        nag.nag_dgemm(
          Nag_ColMajor,
          Nag_NoTrans,
          Nag_NoTrans,
          n,
          n,
          n,
          1,
          a.data,
          n,
          b.data,
          n,
          1,
          c,
          n,
        ),
      ),
    ),
    theirs: [contender(openblas("dgemm", "N", "N", n, n, n, one, a.data, n, b.data, n, one, c, n))],
  };
}

export function dgeqrt(n: number): Contest {
  const a = randomMatrix(n, "general");
  const [b, nb] = [rightHandSide(a), 64];
  const t = new Float64Array(nb * n);
  const { data: qr, contender } = sharing(flopsOf("dgeqrt", { m: n, n }), a.data, (qr) => {
    const x = b.slice();
    openblas("dgemqrt", "L", "T", n, 1, n, nb, qr, n, t, nb, x, n, new Float64Array(nb))();
    openblas("dtrtrs", "U", "N", "N", n, 1, qr, n, x, n)();
    return backwardError(a, x, b);
  });
  return {
    ours: contender(() => check(nag.nag_dgeqrt(Nag_ColMajor, n, n, nb, qr, n, t, nb))),
    theirs: [contender(openblas("dgeqrt", n, n, nb, qr, n, t, nb, new Float64Array(nb * n)))],
  };
}

export function dpftrf(n: number): Contest {
  const a = randomMatrix(n, "definite");
  const [b, input] = [rightHandSide(a), a.data.slice()];
  openblas("dtpttf", "N", "L", n, a.data, input)();
  const { data: ar, contender } = sharing(flopsOf("dpftrf", { n }), input, (ar) => {
    const x = b.slice();
    openblas("dpftrs", "N", "L", n, 1, ar, x, n)();
    return backwardError(a, x, b);
  });
  return {
    ours: contender(() => check(nag.nag_dpftrf(Nag_ColMajor, Nag_RFP_Normal, Nag_Lower, n, ar))),
    theirs: [contender(openblas("dpftrf", "N", "L", n, ar))],
  };
}

export function dsptrf(n: number): Contest {
  const a = randomMatrix(n, "indefinite");
  const [b, ipiv] = [rightHandSide(a), new Int32Array(n)];
  const { data: ap, contender } = sharing(flopsOf("dsptrf", { n }), a.data, (ap) => {
    const x = b.slice();
    openblas("dsptrs", "L", n, 1, ap, ipiv, x, n)();
    return backwardError(a, x, b);
  });
  return {
    ours: contender(() => check(nag.nag_dsptrf(Nag_ColMajor, Nag_Lower, n, ap, ipiv))),
    theirs: [contender(openblas("dsptrf", "L", n, ap, ipiv))],
  };
}

function dsytrf(a: Matrix): Contender {
  const n = a.rows;
  const [b, ipiv, input] = [rightHandSide(a), new Int32Array(n), new Float64Array(n * n)];
  openblas("dtpttr", "L", n, a.data, input, n)();
  const { data, contender } = sharing(flopsOf("dsptrf", { n }), input, (factors) => {
    const x = b.slice();
    openblas("dsytrs", "L", n, 1, factors, n, ipiv, x, n)();
    return backwardError(a, x, b);
  });
  return contender(openblas("dsytrf", "L", n, data, n, ipiv, new Float64Array(256 * n), 256 * n));
}

/** The whole of A is eliminated beside OpenBLAS's dsytrf, and a part beside our own multiply. */
export function ma64(n: number, p: number, nb: number): Contest {
  const matrix = randomMatrix(n, "indefinite");
  const la = Math.ceil((n * (n + nb + 1)) / 2);
  const [input, d, buf] = [
    new Float64Array(la),
    new Float64Array(2 * p),
    new Float64Array(n + n * nb),
  ];
  input.set(matrix.data, la - matrix.data.length);
  const perm = new Int32Array(p);
  let [q, ll] = [0, 0];

  // Solves through the front, with OpenBLAS taking the Schur complement.
  const { data: a, contender } = sharing((n ** 3 - (n - p) ** 3) / 3, input, (a) => {
    const b = rightHandSide(matrix);
    const source = (i: number) => (perm[i] ?? i + 1) - 1;
    const [x, y, rest] = [b.slice(), b.map((_, i) => b[source(i)] ?? NaN), n - q];
    nag.ma64_solveL1(n, q, nb, y, a, ll);
    const schur = a.subarray(la - (rest * (rest + 1)) / 2);
    if (rest > 0)
      openblas("dspsv", "L", rest, 1, schur, new Int32Array(rest), y.subarray(q), rest)();
    nag.ma64_solveDLT1(n, q, nb, y, a, ll, d);
    y.forEach((value, i) => (x[source(i)] = value));
    return backwardError(matrix, x, b);
  });
  const ours = contender(() => {
    ({ q, ll } = nag.ma64_factor(n, p, nb, 2, a, la, {}, perm, d, buf));
    if (q < p) throw new Error(`ma64_factor found only ${q} of ${p} pivots`);
  });
  return { ours, theirs: [p === n ? dsytrf(matrix) : dgemm(n).ours] };
}
