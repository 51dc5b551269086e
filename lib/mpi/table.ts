/** The signatures of the ScaLAPACK routines that are offered. */
import type { Known, Parameter, Signature } from "./signature.js";

type Extent = string | ((known: Known) => number);
const valueOf = (extent: Extent) =>
  typeof extent === "string" ? (known: Known) => known.number(extent) : extent;

const sizes = (...names: string[]) => names.map((name): Parameter => ({ name, kind: "size" }));
const plain = (kind: "integer" | "real" | "scalar" | "count", ...names: string[]) =>
  names.map((name): Parameter => ({ name, kind }));
const letter = (name: string, real: string, complex?: string): Parameter => ({
  name,
  kind: "letter",
  real,
  complex,
});
const matrix = (name: string, rows: Extent, cols: Extent): Parameter => ({
  name,
  kind: "matrix",
  rows: valueOf(rows),
  cols: valueOf(cols),
});
type Vector = Extract<Parameter, { kind: "vector" }>;
const vector = (name: string, of: Vector["of"], use: Vector["use"], length: Extent): Parameter => ({
  name,
  kind: "vector",
  of,
  use,
  length: valueOf(length),
});

const [side, uplo] = [letter("side", "LR"), letter("uplo", "UL")];
const transQ = letter("trans", "NT", "NC");
const work: Parameter = { name: "work", kind: "work", of: "scalars" };
const iwork: Parameter = { name: "iwork", kind: "work", of: "integers" };

const choose = (name: string, value: string, yes: string, no: string) => (known: Known) =>
  known.number(known.is(name, value) ? yes : no);
const orderOnSide = choose("side", "L", "m", "n");
const lesser = (known: Known) => Math.min(known.number("m"), known.number("n"));
const greater = (known: Known) => Math.max(known.number("m"), known.number("n"));

/** A vector with an element for each of so many columns of A, dealt out as those are. */
const byColumns = (name: string, of: Vector["of"], use: Vector["use"], count: Extent) =>
  vector(name, of, use, (known) =>
    known.matrix("a").across.below(known.matrix("a").j - 1 + valueOf(count)(known)),
  );

const atMost = (
  known: Known,
  name: string,
  limit: Extent,
  text: string,
): [string, string] | undefined =>
  known.number(name) > valueOf(limit)(known) ? [name, `at most ${text}`] : undefined;

const tridiagonal = [
  vector("d", "reals", "global", "n"),
  vector("e", "reals", "global", (known) => Math.max(0, known.number("n") - 1)),
];

/** stebz would report these with a positive `info`, as if they were numerical failures. */
function rangeFault(known: Known): [string, string] | undefined {
  if (known.is("range", "V") && known.number("vl") >= known.number("vu"))
    return ["vl", "less than vu"];
  if (!known.is("range", "I")) return undefined;
  const [n, il, iu] = [known.number("n"), known.number("il"), known.number("iu")];
  if (il < 1 || il > Math.max(1, n)) return ["il", "from 1 to n"];
  return iu < Math.min(n, il) || iu > n ? ["iu", "from il to n"] : undefined;
}

/** stein takes its loop bounds from these arrays. */
function blockFault(known: Known): [string, string] | undefined {
  const [n, w, blocks, ends] = [
    known.number("n"),
    known.vector("w"),
    known.vector("iblock"),
    known.vector("isplit"),
  ];
  const asLeft = "as pdstebz leaves it, with order B";
  if (known.number("m") > n) return ["m", "at most n"];
  for (const name of ["iz", "jz"]) if (known.number(name) !== 1) return [name, "1"];
  if (blocks.some((block, i) => block < (blocks[i - 1] ?? 1) || block > n))
    return ["iblock", asLeft];
  if (w.some((value, i) => blocks[i] === blocks[i - 1] && value < (w[i - 1] ?? 0)))
    return ["w", asLeft];
  const used = ends.subarray(0, blocks.at(-1) ?? 0);
  return used.some((end, b) => end <= (used[b - 1] ?? 0) || end > n)
    ? ["isplit", asLeft]
    : undefined;
}

/** Close eigenvalues get orthogonal vectors only if one rank has room for all of them. */
function roomForClusters(known: Known): number {
  const [d, e, w] = [known.vector("d"), known.vector("e"), known.vector("w")];
  let [norm, run, longest] = [0, 1, 1];
  d.forEach(
    (x, i) => (norm = Math.max(norm, Math.abs(x) + Math.abs(e[i] ?? 0) + Math.abs(e[i - 1] ?? 0))),
  );
  const gap = norm * (known.number("orfac") < 0 ? 1e-3 : known.number("orfac"));
  for (let i = 1; i < w.length; i++) {
    run = Math.abs((w[i] ?? 0) - (w[i - 1] ?? 0)) <= gap ? run + 1 : 1;
    longest = Math.max(longest, run);
  }
  return longest * d.length;
}

const ranks = (known: Known) => known.grid().rows * known.grid().cols;

export const signatures = {
  geqrf: {
    real: "geqrf",
    parameters: () => [
      ...sizes("m", "n"),
      matrix("a", "m", "n"),
      byColumns("tau", "scalars", "out", lesser),
      work,
    ],
  },
  orgqr: {
    real: "orgqr",
    complex: "ungqr",
    parameters: () => [
      ...sizes("m", "n", "k"),
      matrix("a", "m", "n"),
      byColumns("tau", "scalars", "in", "k"),
      work,
    ],
    fault: (known) => atMost(known, "n", "m", "m") ?? atMost(known, "k", "n", "n"),
  },
  ormqr: {
    real: "ormqr",
    complex: "unmqr",
    parameters: () => [
      side,
      transQ,
      ...sizes("m", "n", "k"),
      matrix("a", orderOnSide, "k"),
      byColumns("tau", "scalars", "in", "k"),
      matrix("c", "m", "n"),
      work,
    ],
    fault: (known) => atMost(known, "k", orderOnSide, "the order of Q"),
  },
  sytrd: {
    real: "sytrd",
    complex: "hetrd",
    parameters: () => [
      uplo,
      ...sizes("n"),
      matrix("a", "n", "n"),
      byColumns("d", "reals", "out", "n"),
      byColumns("e", "reals", "out", "n"),
      byColumns("tau", "scalars", "out", "n"),
      work,
    ],
  },
  ormtr: {
    real: "ormtr",
    complex: "unmtr",
    parameters: () => [
      side,
      uplo,
      transQ,
      ...sizes("m", "n"),
      matrix("a", orderOnSide, orderOnSide),
      byColumns("tau", "scalars", "in", orderOnSide),
      matrix("c", "m", "n"),
      work,
    ],
  },
  stebz: {
    real: "stebz",
    parameters: () => [
      { name: "ictxt", kind: "context" },
      letter("range", "AVI"),
      letter("order", "BE"),
      ...sizes("n"),
      ...plain("real", "vl", "vu"),
      ...plain("integer", "il", "iu"),
      ...plain("real", "abstol"),
      ...tridiagonal,
      ...plain("count", "m", "nsplit"),
      vector("w", "reals", "out", "n"),
      vector("iblock", "integers", "out", "n"),
      vector("isplit", "integers", "out", "n"),
      work,
      iwork,
    ],
    fault: rangeFault,
  },
  stein: {
    real: "stein",
    parameters: () => [
      ...sizes("n"),
      ...tridiagonal,
      ...sizes("m"),
      vector("w", "reals", "global", "m"),
      vector("iblock", "integers", "global", "m"),
      vector("isplit", "integers", "global", "n"),
      ...plain("real", "orfac"),
      matrix("z", "n", "n"),
      { name: "work", kind: "work", of: "reals", extra: roomForClusters },
      iwork,
      vector("ifail", "integers", "out", "m"),
      vector("iclustr", "integers", "out", (known) => 2 * ranks(known)),
      vector("gap", "reals", "out", ranks),
    ],
    fault: blockFault,
  },
  trsm: {
    real: "trsm",
    parameters: () => [
      side,
      uplo,
      letter("transa", "NTC"),
      letter("diag", "NU"),
      ...sizes("m", "n"),
      ...plain("scalar", "alpha"),
      matrix("a", orderOnSide, orderOnSide),
      matrix("b", "m", "n"),
    ],
  },
  gemm: {
    real: "gemm",
    parameters: () => [
      letter("transa", "NTC"),
      letter("transb", "NTC"),
      ...sizes("m", "n", "k"),
      ...plain("scalar", "alpha"),
      matrix("a", choose("transa", "N", "m", "k"), choose("transa", "N", "k", "m")),
      matrix("b", choose("transb", "N", "k", "n"), choose("transb", "N", "n", "k")),
      ...plain("scalar", "beta"),
      matrix("c", "m", "n"),
    ],
  },
  potrf: { real: "potrf", parameters: () => [uplo, ...sizes("n"), matrix("a", "n", "n")] },
  potrs: {
    real: "potrs",
    parameters: () => [
      uplo,
      ...sizes("n", "nrhs"),
      matrix("a", "n", "n"),
      matrix("b", "n", "nrhs"),
    ],
  },
  gesv: {
    real: "gesv",
    parameters: () => [
      ...sizes("n", "nrhs"),
      matrix("a", "n", "n"),
      vector("ipiv", "integers", "out", (known) =>
        known.matrix("a").down.below(known.matrix("a").rows),
      ),
      matrix("b", "n", "nrhs"),
    ],
    // With one row, ScaLAPACK does not look at the pivot.
    needsTwoRows: "a",
  },
  gels: {
    real: "gels",
    parameters: () => [
      transQ,
      ...sizes("m", "n", "nrhs"),
      matrix("a", "m", "n"),
      matrix("b", greater, "nrhs"),
      work,
    ],
    // With one row, the PBLAS take a row of one element for a column, and misdirect its norm.
    needsTwoRows: "a",
  },
} satisfies Record<string, Signature>;
