/** Each contest gives both libraries the same input, and checks a factor by solving with it. */
import * as nag from "cholla";
import { Nag_ColMajor, Nag_Lower, Nag_NoTrans, Nag_RFP_Normal, check } from "cholla";
import { backwardError, multiply, randomMatrix, rightHandSide } from "../examples/start/problem.ts";
import { type Contender, type Contest, flopsOf } from "./contest.ts";
import { openblas } from "./openblas.ts";

/** Contenders that overwrite one working copy of `input`, and are judged alike. */
function sharing(input: Float64Array, error: (result: Float64Array) => number) {
  const data = input.slice();
  const contender = (run: () => void): Contender => ({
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
  const { data: c, contender } = sharing(new Float64Array(n * n), (data) =>
    backwardError({ ...a, data }, probe, expected),
  );
  const one = Float64Array.of(1);
  return {
    flops: flopsOf("dgemm", { m: n, n, k: n }),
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
  const { data: qr, contender } = sharing(a.data, (qr) => {
    const x = b.slice();
    openblas("dgemqrt", "L", "T", n, 1, n, nb, qr, n, t, nb, x, n, new Float64Array(nb))();
    openblas("dtrtrs", "U", "N", "N", n, 1, qr, n, x, n)();
    return backwardError(a, x, b);
  });
  return {
    flops: flopsOf("dgeqrt", { m: n, n }),
    ours: contender(() => check(nag.nag_dgeqrt(Nag_ColMajor, n, n, nb, qr, n, t, nb))),
    theirs: [contender(openblas("dgeqrt", n, n, nb, qr, n, t, nb, new Float64Array(nb * n)))],
  };
}

export function dpftrf(n: number): Contest {
  const a = randomMatrix(n, "definite");
  const [b, input] = [rightHandSide(a), a.data.slice()];
  openblas("dtpttf", "N", "L", n, a.data, input)();
  const { data: ar, contender } = sharing(input, (ar) => {
    const x = b.slice();
    openblas("dpftrs", "N", "L", n, 1, ar, x, n)();
    return backwardError(a, x, b);
  });
  return {
    flops: flopsOf("dpftrf", { n }),
    ours: contender(() => check(nag.nag_dpftrf(Nag_ColMajor, Nag_RFP_Normal, Nag_Lower, n, ar))),
    theirs: [contender(openblas("dpftrf", "N", "L", n, ar))],
  };
}

export function dsptrf(n: number): Contest {
  const a = randomMatrix(n, "indefinite");
  const [b, ipiv] = [rightHandSide(a), new Int32Array(n)];
  const { data: ap, contender } = sharing(a.data, (ap) => {
    const x = b.slice();
    openblas("dsptrs", "L", n, 1, ap, ipiv, x, n)();
    return backwardError(a, x, b);
  });
  return {
    flops: flopsOf("dsptrf", { n }),
    ours: contender(() => check(nag.nag_dsptrf(Nag_ColMajor, Nag_Lower, n, ap, ipiv))),
    theirs: [contender(openblas("dsptrf", "L", n, ap, ipiv))],
  };
}
