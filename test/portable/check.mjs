/** The one check that every runtime must pass. It needs nothing but the package. */

const n = 70;
const ints = (length) => new Int32Array(length);
const range = (count) => Array.from({ length: count }, (_, k) => k);

function insist(condition, message) {
  if (!condition) throw new Error(message);
}

/** Hermitian and positive definite, with so many diagonals on each side. Gives [re, im]. */
const definite = (width, isComplex) => (i, j) => {
  if (i === j) return [3 + Math.sin(i), 0];
  const [low, high, size] = [
    Math.min(i, j),
    Math.max(i, j),
    +(Math.abs(i - j) <= width) / (2 * width),
  ];
  return [
    size * Math.sin(low + 3 * high),
    isComplex * size * Math.sign(i - j) * Math.cos(low * high),
  ];
};

const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];

/** Of A x - b, where each is a function of its indices, beside the size of b. */
function checkResidual(a, x, b, epsilon) {
  const errors = range(n).map((i) => {
    const terms = range(n).map((j) => times(a(i, j), x(j)));
    return Math.hypot(...b(i).map((part, k) => terms.reduce((sum, term) => sum + term[k], -part)));
  });
  const ratio = Math.max(...errors) / Math.max(...range(n).map((i) => Math.hypot(...b(i))));
  insist(ratio <= 10 * n * epsilon, `the residual is ${ratio}`);
}

/** Each is given the routines of one precision and the matrix in every storage, and overwrites b. */
const solvers = {
  LU: (f, { full }, b) => f.gesv(n, 1, full, n, ints(n), b, n),
  "band LU": (f, { band }, b) => f.gbsv(n, 5, 5, 1, band(10, 16), 16, ints(n), b, n),
  tridiagonal: (f, { diagonal }, b) => f.gtsv(n, 1, diagonal(1), diagonal(0), diagonal(-1), b, n),
  Cholesky: (f, { full }, b) => f.posv("U", n, 1, full, n, b, n),
  "packed Cholesky": (f, { packed }, b) => f.ppsv("L", n, 1, packed, b, n),
  "band Cholesky": (f, { band }, b) => f.pbsv("L", n, 5, 1, band(0, 6), 6, b, n),
  "RFP Cholesky"(f, { full, packed: rfp }, b) {
    f.trttf("N", "L", n, full, n, rfp);
    f.pftrf("N", "L", n, rfp);
    return f.pftrs("N", "L", n, 1, rfp, b, n);
  },
  "Bunch-Kaufman": (f, { packed }, b) => (f.hpsv ?? f.spsv)("L", n, 1, packed, ints(n), b, n),
  QR: (f, { full }, b) => f.gels("N", n, n, 1, full, n, b, n),
  "the BLAS"(f, { full }, b) {
    f.potrf("L", n, full, n);
    f.trsv("L", "N", "N", n, full, n, b, 1);
    return f.trsv("L", "C", "N", n, full, n, b, 1);
  },
};

function checkSolver(lapack, name, precision) {
  const [isComplex, isSingle] = ["cz".includes(precision), "sc".includes(precision)];
  const a = definite(name === "tridiagonal" ? 1 : name.startsWith("band") ? 5 : n, isComplex);
  const store = (values) =>
    (isSingle ? Float32Array : Float64Array).from(values.flatMap((z) => z.slice(0, 1 + isComplex)));
  const byColumns = (rowsOf) => store(range(n).flatMap((j) => rowsOf(j).map((i) => a(i, j))));
  const storages = {
    full: byColumns(() => range(n)),
    packed: byColumns((j) => range(n).slice(j)),
    band: (above, rows) => byColumns((j) => range(rows).map((k) => j + k - above)),
    diagonal: (k) => byColumns((j) => (j + k >= 0 && j + k < n ? [j + k] : [])),
  };
  const b = (i) => [1 + (i % 3), isComplex * (i % 2)];
  const x = store(range(n).map(b));
  const routines = new Proxy({}, { get: (_, family) => lapack[precision + family] });
  insist(solvers[name](routines, storages, x).info === 0, "info is not 0");
  const element = (j) => (isComplex ? [x[2 * j], x[2 * j + 1]] : [x[j], 0]);
  checkResidual(a, element, b, isSingle ? 2 ** -23 : 2 ** -52);
}

const parts = (z) => (typeof z === "number" ? [z, 0] : [z.re, z.im]);
const nested = (a) =>
  range(n).map((i) => range(n).map((j) => ({ re: a(i, j)[0], im: a(i, j)[1] })));
const realRows = (a, order = n) => range(order).map((i) => range(order).map((j) => a(i, j)[0]));
const general = (isComplex) => (i, j) => [
  (i === j) * 3 + Math.sin(i * i + 7 * j * j + i * j) / 9,
  (isComplex * Math.cos(i + j * j)) / 9,
];

/** A V = U diag(values), column by column. */
function checkSpectrum(a, values, V, U = V) {
  insist(values.length === n, "values are missing");
  values.forEach((value, k) => {
    const scaled = (i) => times(parts(U[i][k]), parts(value));
    checkResidual(a, (j) => parts(V[j][k]), scaled, 2 ** -52);
  });
}

const spectra = {
  eigh(linalg, isComplex, form) {
    const { values, vectors } = linalg.eigh(form(definite(n, isComplex)));
    checkSpectrum(definite(n, isComplex), values, vectors);
  },
  eig(linalg, isComplex, form) {
    const { values, vectors } = linalg.eig(form(general(isComplex)));
    checkSpectrum(general(isComplex), values, vectors);
  },
  svd(linalg, isComplex, form) {
    const { U, s, V } = linalg.svd(form(general(isComplex)));
    checkSpectrum(general(isComplex), s, V, U);
  },
};

const square = (order) =>
  Float64Array.from(
    { length: order * order },
    (_, k) => Math.sin(k * k) + (k % (order + 1) ? 0 : 9),
  );
const haveSameBits = (x, y) =>
  x.length === y.length && x.every((value, k) => Object.is(value, y[k]));
const failureOf = (promise) =>
  promise.then(
    () => undefined,
    (error) => error,
  );

const others = {
  MA64({ nag }) {
    const [nb, a] = [16, definite(n, false)];
    const front = new Float64Array((n * (n + nb + 2)) / 2);
    const packed = range(n).flatMap((j) => range(n - j).map((k) => a(j + k, j)[0]));
    front.set(packed, front.length - packed.length);
    const [perm, d, buffer] = [ints(n), new Float64Array(2 * n), new Float64Array(n + n * nb)];
    const { q, ll } = nag.ma64_factor(n, n, nb, nb, front, front.length, {}, perm, d, buffer);
    const y = Float64Array.from(perm);
    nag.ma64_solveL1(n, q, nb, y, front, ll);
    nag.ma64_solveDLT1(n, q, nb, y, front, ll, d);
    checkResidual(
      a,
      (j) => [y[perm.indexOf(j + 1)], 0],
      (i) => [i + 1, 0],
      2 ** -52,
    );
  },

  "a large solve"({ linalg }) {
    const order = 300;
    const a = realRows(general(false), order);
    const { x } = linalg.solve(
      a,
      a.map((row) => row.reduce((sum, entry, j) => sum + entry * j, 0)),
    );
    const error = Math.max(...x.map((value, j) => Math.abs(value - j))) / order;
    insist(x.length === order && error <= order * 2 ** -52, `the error is ${error}`);
  },

  "a batch"({ nag }) {
    const [a, b] = [Float64Array.of(2, 4, 1, 4, 4, 2, 2, 5), Float64Array.of(4, 12, 10, 13)];
    nag.check(
      nag.nag_dgesv_batch(nag.Nag_ColMajor, 2, 1, a, 2, 4, ints(4), 2, b, 2, 2, 2, ints(2)),
    );
    insist(haveSameBits(b, [1, 2, 1.5, 2]), `the solutions are ${b}`);
  },

  async "a refusal"({ nag, lapack }) {
    const a = square(4);
    const error = await failureOf(
      (async () => lapack.dgesv(2, 1, a, 2, ints(2), a.subarray(3), 2))(),
    );
    insist(error instanceof RangeError && /must not overlap/.test(error.message), String(error));
    const { code, message } = nag.nag_dpotrf(nag.Nag_ColMajor, nag.Nag_Lower, -1, a, 1);
    insist(code === nag.NE_INT && message.includes("n = -1"), message);
    insist(haveSameBits(a, square(4)), "the array has changed");
  },

  async "a background job"({ lapack, jobs, linalg }) {
    const [order, fractions] = [700, []];
    const [a, expected] = [square(order), square(order)];
    const options = { onProgress: (fraction) => fractions.push(fraction) };
    jobs.check(
      await jobs.nag_dgetrf(jobs.Nag_ColMajor, order, order, a, order, ints(order), options),
    );
    lapack.dgetrf(order, order, expected, order, ints(order));
    insist(haveSameBits(a, expected), "its result is not the direct call's");
    insist(fractions.at(-1) === 1, `its progress was ${fractions}`);
    const { U, s, V } = await linalg.svdAsync(realRows(general(false)));
    checkSpectrum(general(false), s, V, U);
  },

  async "a job with a selector"({ nag, jobs }) {
    const results = [];
    for (const api of [nag, jobs]) {
      const [a, wr, wi] = [square(20), new Float64Array(20), new Float64Array(20)];
      const options = [nag.Nag_ColMajor, nag.Nag_DoNothing, nag.Nag_SortEigVals, (re) => re > 9];
      const { sdim } = nag.check(await api.nag_dgees(...options, 20, a, 20, wr, wi, square(1), 1));
      insist(sdim > 0 && sdim < 20 && wr.every((re, k) => re > 9 === k < sdim), `it chose ${sdim}`);
      results.push(a);
    }
    insist(haveSameBits(...results), "its result is not the direct call's");
  },

  /** The product would take seconds, and the timer can fire only if this thread is free. */
  async "an abort"({ jobs }) {
    const [order, controller] = [3000, new AbortController()];
    const [a, c] = [1, 2].map((value) => new Float64Array(2 * order * order).fill(value));
    const [one, plain] = [{ re: 1, im: 0 }, jobs.Nag_NoTrans];
    const sizes = [jobs.Nag_ColMajor, plain, plain, order, order, order];
    const job = jobs.nag_zgemm(...sizes, one, a, order, a, order, one, c, order, {
      signal: controller.signal,
    });
    setTimeout(() => controller.abort(), 100);
    const error = await failureOf(job);
    insist(error instanceof jobs.AbortError, `it ended with ${error}`);
    insist(
      c.every((value) => value === 2),
      "the array has changed",
    );
  },

  /** WebAssembly has only one. */
  "the same bits on 1 and 2 threads"({ nag, linalg }) {
    const [one, two] = [1, 2].map((threads) => {
      nag.nag_omp_set_num_threads(threads);
      const { kernel, threads: count } = nag.runtime();
      insist(count === (kernel === "wasm" ? 1 : threads), `it has ${count} threads`);
      return linalg.inv({ data: square(600), rows: 600, cols: 600 }).data;
    });
    insist(haveSameBits(one, two), "they differ");
  },
};

/** Takes the four entry points. */
export async function check(entries) {
  const cases = [
    ...Object.keys(solvers).flatMap((name) =>
      [..."sdcz"].map((p) => [`${name}, ${p}`, () => checkSolver(entries.lapack, name, p)]),
    ),
    ...Object.entries(spectra).flatMap(([name, run]) => [
      [name, () => run(entries.linalg, false, realRows)],
      [`${name}, complex`, () => run(entries.linalg, true, nested)],
    ]),
    ...Object.entries(others),
  ];
  const failures = [];
  for (const [name, run] of cases) {
    const error = await failureOf((async () => run(entries))());
    if (error) failures.push(`${name}: ${error.message}`);
  }
  return { kernel: entries.nag.runtime().kernel, passed: cases.length - failures.length, failures };
}
