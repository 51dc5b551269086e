/** `cholla/linalg` beside SciPy on the reference LAPACK, to tolerances that follow from the conditioning. */
import { join } from "node:path";
import * as linalg from "cholla/linalg";
import { beforeAll, expect, test } from "vitest";
import { precisions } from "../support/cases.ts";
import { matrixOf, nested, typed } from "../support/forms.ts";
import { Matrix } from "../support/matrix.ts";
import { run } from "../support/processes.ts";
import { randomMatrix, rounded } from "../support/random.ts";
import { expectClose } from "../support/residuals.ts";
import { root } from "../../tools/shell.ts";

const { add, adjoint, cholesky, eig, eigh, matmul, qr, slice, solve } = linalg;

const isSingle = (p) => p.Array === Float32Array;
const unitary = (p, n, seed) => matrixOf(qr(nested(p, randomMatrix(p, n, n, seed))).Q);
const falling = (n, ratio) =>
  Matrix.diagonal(Array.from({ length: n }, (_, k) => ratio ** (-k / (n - 1))));

/** Square, with a condition number near `spread` where they are hard. */
const squares = {
  random: (p) => randomMatrix(p, 9, 9),
  "larger random": (p) => randomMatrix(p, 20, 20, 1).plus(Matrix.identity(20).scaled(4)),
  "ill-conditioned": (p, spread) =>
    unitary(p, 8, 1)
      .times(falling(8, spread))
      .times(unitary(p, 8, 2)),
  graded: (p, spread) => falling(8, spread).times(unitary(p, 8, 3)),
  "Grcar's": () => Matrix.from(10, 10, (i, j) => (j === i - 1 ? -1 : Number(j >= i && j <= i + 3))),
  "Kahan's": () => Matrix.from(8, 8, (i, j) => 0.9 ** i * (i === j ? 1 : j > i ? -0.4 : 0)),
};

/** Rounding decides among their pivots. */
const withTies = ["Grcar's", "Kahan's"];

const shifted = (a, factor) => a.plus(Matrix.identity(a.rows).scaled(factor));

/** All that the comparisons take: `h` is positive definite and as ill-conditioned as `a`, and `low` has rank 3. */
function inputsFrom(p, a) {
  const n = a.rows;
  const { s, V } = linalg.svd(nested(p, a));
  const hermitian = (x) => x.plus(x.adjoint()).scaled(0.5);
  const inputs = {
    a,
    b: randomMatrix(p, n, n, 7),
    g: shifted(hermitian(randomMatrix(p, n, n, 8)), n),
    h: hermitian(matrixOf(V).times(Matrix.diagonal(s)).times(matrixOf(V).adjoint())),
    r: shifted(a, a.norm()),
    tall: a.block(0, 0, n, n - 3),
    low: a.block(0, 0, n, 3).times(randomMatrix(p, 3, n - 1)),
    v: randomMatrix(p, n, 1, 9).scaled(Math.sqrt(s.at(-1) / n) / 2),
  };
  return Object.fromEntries(Object.entries(inputs).map(([name, x]) => [name, rounded(p, x)]));
}

const projector = (x) => matmul(x, x, { transposeB: "adjoint" });
const column = (data) => ({ data, rows: data.length, cols: 1 });
const weightsFor = ({ rows }) => Array.from({ length: rows }, (_, i) => 1 + i);

/** The real and the imaginary parts, each in order. Unlike a pairing, that is continuous. */
const parts = (values) => [0, 1].map((part) => [...values.filter((_, k) => k % 2 === part).sort()]);

function leadingSubspace({ a }) {
  const { Z, selected } = linalg.schur(a, { select: ({ re }) => re > 0 });
  return projector(slice(Z, [], [0, selected]));
}

/** Ours, SciPy's, and by how much the problem magnifies an error. */
const comparisons = {
  sums: [
    ({ a, b }) => linalg.subtract(add(a, linalg.scale(adjoint(b), 3)), linalg.transpose(a)),
    "a + 3 * H(b) - a.T",
    "1",
  ],
  parts: [
    ({ a, b }) =>
      linalg.block([
        [slice(a, [1, 3]), 0],
        [b, linalg.identity(b.rows)],
      ]),
    "np.block([[a[1:3], np.zeros((2, n))], [b, np.eye(n)]])",
    "1",
  ],
  trace: [({ h }) => linalg.trace(h), "np.trace(h)", "1"],
  dot: [
    ({ a, v }) => linalg.dot(v, matmul(a, v)),
    "H(v) @ a @ v",
    "norm(a) * norm(v) ** 2 / norm(x)",
  ],
  matmul: [
    ({ a, b }) => matmul(a, b, { transposeA: "adjoint", transposeB: true }),
    "H(a) @ b.T",
    "n",
  ],
  norm: [
    ({ a }) => [1, 2, Infinity, "fro"].map((kind) => linalg.norm(a, kind)),
    "[norm(a, k) for k in (1, 2, np.inf, 'fro')]",
    "n",
  ],
  cond: [
    ({ a }) => [1, 2, Infinity, "fro"].map((kind) => linalg.cond(a, kind)),
    "[cond(a, k) for k in (1, 2, np.inf, 'fro')]",
    "cond(a)",
  ],
  "solve, transposed": [
    ({ a, b }) => solve(a, b, { transpose: true }).x,
    "solve(a.T, b)",
    "cond(a)",
  ],
  "lu.solve, adjoint": [
    ({ a, b }) => linalg.lu(a).solve(b, { transpose: "adjoint", errorBounds: true }).x,
    "solve(H(a), b)",
    "cond(a)",
  ],
  solveBatch: [
    ({ a, b, h }) => add(...linalg.solveBatch([a, h], [b, b]).x),
    "solve(a, b) + solve(h, b)",
    "cond(a)",
  ],
  "rectangular lu": [({ tall }) => linalg.lu(tall).U, "lu(tall)[2]", "cond(tall)", "no ties"],
  "qr with pivots": [
    ({ tall }) => projector(adjoint(qr(tall, { pivoting: true }).R)),
    "projector(H(qr(tall, pivoting=True)[1]))",
    "n",
    "no ties",
  ],
  solveL: [({ h, b }) => cholesky(h).solveL(b), "solve(cholesky(h, lower=True), b)", "cond(h)"],
  solveLAdjoint: [({ h, b }) => cholesky(h).solveLAdjoint(b), "solve(cholesky(h), b)", "cond(h)"],
  update: [
    ({ h, v }) => cholesky(h).update(v).L,
    "cholesky(h + v @ H(v), lower=True)",
    "n * cond(h) ** 0.5",
  ],
  downdate: [
    ({ h, v }) => cholesky(h).downdate(v).L,
    "cholesky(h - v @ H(v), lower=True)",
    "n * cond(h) ** 0.5",
  ],
  "cholesky with pivots": [
    ({ h }) => cholesky(h, { pivoting: true }).L,
    "np.tril(lapack.zpstrf(h, lower=True)[0])",
    "n * cond(h) ** 0.5",
  ],
  ranks: [
    ({ low, tall }) => [linalg.rank(low), linalg.rank(tall), qr(low, { pivoting: true }).rank],
    "[orth(y, n * eps).shape[1] for y in (low, tall, low)]",
    "1",
  ],
  pinv: [({ low }) => linalg.pinv(low), "pinv(low, rtol=n * eps)", "n * norm(low, 2) * norm(x, 2)"],
  nullSpace: [
    ({ low }) => projector(linalg.nullSpace(low)),
    "projector(null_space(low, n * eps))",
    "n * norm(low, 2) / svdvals(low)[2]",
  ],
  "lstsq with weights and a penalty": [
    ({ tall, b }) => linalg.lstsq(tall, b, { weights: weightsFor(tall), regularization: 0.25 }).x,
    "lstsq(np.vstack([w * tall, np.eye(n - 3) / 2]), np.vstack([w * b, np.zeros((n - 3, n))]))[0]",
    "cond(np.vstack([w * tall, np.eye(n - 3) / 2])) ** 2",
  ],
  "lstsq's covariance": [
    ({ tall, v }) =>
      linalg.lstsq(tall, v, { weights: weightsFor(tall), covariance: true, variance: 2 })
        .covariance,
    "2 * projector(pinv(w * tall))",
    "n * cond(w * tall)",
  ],
  eig: [
    ({ a }) => parts(eig(a).values),
    "parts(eigvals(a))",
    "cond(eig(a)[1]) * norm(a) / norm(x)",
  ],
  "eig of a pencil": [
    ({ a, g }) => parts(eig(a, { b: g }).values),
    "parts(eigvals(a, g))",
    "cond(eig(a, g)[1]) * cond(g) * norm(solve(g, a)) / norm(x)",
  ],
  schur: [leadingSubspace, "leading(a)[0]", "n + leading(a)[1]"],
  "eigh of a pencil": [
    ({ g, h }) => column(eigh(g, { b: h }).values),
    "eigvalsh(g, h)",
    "n * cond(h)",
  ],
  "eigh of a range": [
    ({ g }) => projector(eigh(g, { indices: [0, 2] }).vectors),
    "projector(eigh(g, subset_by_index=[0, 2])[1])",
    "norm(g, 2) / np.diff(eigvalsh(g))[2]",
  ],
  "eigh of an interval": [
    ({ g }) => column(eigh(g, { interval: [0, g.rows] }).values),
    "eigvalsh(g, subset_by_value=[0, n])",
    "n",
  ],
  expm: [({ a }) => linalg.expm(a), "expm(a)", "n + expm_cond(a)"],
  logm: [({ r }) => linalg.logm(r), "logm(r)", "n * cond(r)"],
  "logm, Hermitian": [({ h }) => linalg.logm(h), "logm(h)", "n * cond(h)"],
  sqrtm: [({ r }) => linalg.sqrtm(r), "sqrtm(r)", "n * cond(r)"],
  "sqrtm, Hermitian": [({ h }) => linalg.sqrtm(h), "sqrtm(h)", "n * cond(h) ** 0.5"],
  solveSylvester: [
    ({ a, h, b }) => linalg.solveSylvester(a, h, b),
    "solve_sylvester(a, h, b)",
    "cond(kronecker_sum(a, h))",
  ],
  solveLyapunov: [
    ({ r, b }) => linalg.solveLyapunov(r, b),
    "solve_continuous_lyapunov(r, b)",
    "n * cond(kronecker_sum(r, H(r)))",
  ],
};

const program = `
import json, sys
import numpy as np
from numpy.linalg import cond
from scipy.linalg import *
from scipy.linalg import lapack

H = lambda x: x.conj().T
projector = lambda x: x @ H(x)
parts = lambda values: [np.sort(values.real), np.sort(values.imag)]
kronecker_sum = lambda a, b: np.kron(np.eye(len(b)), a) + np.kron(b.T, np.eye(len(a)))

def leading(a):
    t, z, k = schur(a, sort=lambda value: value.real > 0)
    gap = svdvals(kronecker_sum(t[:k, :k], -t[k:, k:]))[-1] if 0 < k < len(a) else np.inf
    return projector(z[:, :k]), norm(a) / gap

def answer(inputs, eps, expected, growth):
    names = {name: np.array(rows) @ [1, 1j] for name, rows in inputs.items()}
    if not names["b"].imag.any():
        names = {name: x.real for name, x in names.items()}
    n = len(names["a"])
    names.update(globals(), n=n, eps=eps, w=np.sqrt(np.arange(1, n + 1))[:, None])
    x = names["x"] = np.atleast_1d(eval(expected, names))
    x = x.reshape(len(x), -1)
    return np.stack([x.real, x.imag], -1).tolist(), float(abs(eval(growth, names)))

print(json.dumps([answer(*question) for question in json.load(sys.stdin)]))`;

const cases = precisions.flatMap((p) =>
  Object.entries(squares).flatMap(([kind, make]) => {
    const inputs = inputsFrom(p, make(p, isSingle(p) ? 30 : 1e9));
    return Object.entries(comparisons)
      .filter(([, [, , , needsNoTies]]) => !needsNoTies || !withTies.includes(kind))
      .map(([name, comparison]) => [`${name}: ${kind}, in ${p}`, p, inputs, comparison]);
  }),
);

let answers;

beforeAll(() => {
  const mapValues = (inputs) =>
    Object.entries(inputs).map(([name, a]) => [
      name,
      nested(precisions[3], a).map((row) => row.map(({ re, im }) => [re, im])),
    ]);
  const questions = cases.map(([, p, inputs, [, expected, growth]]) => [
    Object.fromEntries(mapValues(inputs)),
    2 * p.epsilon,
    expected,
    growth,
  ]);
  const { status, stdout, stderr } = run(
    join(root, "build-scipy/bin/python"),
    ["-c", program],
    {},
    JSON.stringify(questions),
  );
  expect(status, stderr).toBe(0);
  answers = JSON.parse(stdout);
});

test.each(cases.map((one, index) => [...one, index]))("%s", (_, p, inputs, [ours], index) => {
  const [rows, growth] = answers[index];
  const result = ours(
    Object.fromEntries(Object.entries(inputs).map(([name, a]) => [name, typed(p, a)])),
  );
  const expected = Matrix.of(rows);
  expectClose(
    p,
    matrixOf(Array.isArray(result) || result.data ? result : [result]),
    expected,
    growth * expected.norm(),
  );
});
