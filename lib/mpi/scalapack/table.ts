/** The signatures of the ScaLAPACK routines that are offered. generated/routines.ts comes from them. */
import {
  applyPanel,
  applyWork,
  blockOfColumns,
  gelsAxis,
  gelsPanel,
  gelsWork,
  largestCluster,
  qrPanel,
  qrWork,
  qrWorkUsed,
  ranksOf,
  steinMessage,
  steinWork,
  stepInA,
  sytrdWork,
  trsmPanel,
} from "./bounds.js";
import { atMost, blockFault, lastBlock, layoutFault, rangeFault } from "./faults.js";
import {
  byColumns,
  byReflectors,
  choose,
  firstReflector,
  greater,
  leading,
  lessOne,
  lesser,
  letter,
  matrix,
  onRight,
  orderOnSide,
  pivotRows,
  plain,
  sizes,
  vector,
  work,
} from "./parameters.js";
import type { Known, Parameter, Signature } from "./signature.js";

const [side, uplo] = [letter("side", "LR"), letter("uplo", "UL")];
const transQ = letter("trans", "NT", "NC");

const isGlobal = true;
const tridiagonal = [
  vector("d", "reals", "in", "n", { isGlobal }),
  vector("e", "reals", "in", lessOne("n"), { isGlobal }),
];

const forRange = (range: string, kind: "real" | "integer", ...names: string[]) =>
  names.map((name): Parameter => ({ name, kind, isUsed: (known) => known.is("range", range) }));

const inColumns = () => "across" as const;
const alongRightHandSides = () => [{ size: "nrhs", indices: ["jb"] }];
const alongC = (known: Known) => [
  onRight(known) ? { size: "m", indices: ["ic"] } : { size: "n", indices: ["jc"] },
];

export const signatures = {
  geqrf: {
    real: "geqrf",
    summary: "Factorizes A = Q R.",
    nag: ["f08aefp", "f08asfp"],
    parameters: [
      ...sizes("m", "n"),
      matrix("a", "m", "n"),
      byColumns("tau", "scalars", "out", lesser),
      { ...work(qrWork), used: qrWorkUsed },
    ],
    reflectors: inColumns,
    panelBytes: qrPanel,
  },
  orgqr: {
    real: "orgqr",
    complex: "ungqr",
    summary: "Forms the leading columns of the Q from `geqrf`.",
    nag: ["f08affp", "f08atfp"],
    parameters: [
      ...sizes("m", "n", "k"),
      matrix("a", "m", "n"),
      byColumns("tau", "scalars", "in", "k"),
      work(qrWork),
    ],
    reflectors: inColumns,
    panelBytes: qrPanel,
    fault: (known) => atMost(known, "n", "m", "m") ?? atMost(known, "k", "n", "n"),
  },
  ormqr: {
    real: "ormqr",
    complex: "unmqr",
    summary: "Multiplies C by the Q from `geqrf`.",
    nag: ["f08agfp", "f08aufp"],
    parameters: [
      side,
      transQ,
      ...sizes("m", "n", "k"),
      matrix("a", orderOnSide, "k"),
      byColumns("tau", "scalars", "in", "k"),
      matrix("c", "m", "n"),
      work(applyWork),
    ],
    reflectors: inColumns,
    cuts: alongC,
    panelBytes: applyPanel,
    fault: (known) => atMost(known, "k", orderOnSide, "the order of Q"),
  },
  sytrd: {
    real: "sytrd",
    complex: "hetrd",
    summary: "Reduces a symmetric or Hermitian A to real tridiagonal form.",
    nag: ["f08fefp", "f08fsfp"],
    parameters: [
      uplo,
      ...sizes("n"),
      matrix("a", "n", "n"),
      byColumns("d", "reals", "out", "n"),
      byReflectors("e", "reals", "out", "n"),
      // After a lower triangle's reflectors comes a zero.
      byColumns("tau", "scalars", "out", "n", firstReflector),
      work(sytrdWork),
    ],
    panelBytes: stepInA,
  },
  ormtr: {
    real: "ormtr",
    complex: "unmtr",
    summary: "Multiplies C by the Q from `sytrd`.",
    nag: ["f08fgfp", "f08fufp"],
    parameters: [
      side,
      uplo,
      transQ,
      ...sizes("m", "n"),
      matrix("a", orderOnSide, orderOnSide),
      byReflectors("tau", "scalars", "in", orderOnSide),
      matrix("c", "m", "n"),
      work(applyWork),
    ],
    reflectors: inColumns,
    cuts: alongC,
    panelBytes: applyPanel,
    // It checks a size that is one less than the order of Q.
    isEmpty: (known) => lesser(known) === 0,
  },
  stebz: {
    real: "stebz",
    summary: "Finds chosen eigenvalues of a tridiagonal matrix, which every rank holds whole.",
    nag: ["f08jjfp"],
    isRealOnly: true,
    parameters: [
      { name: "ictxt", kind: "context" },
      letter("range", "AVI"),
      letter("order", "BE"),
      ...sizes("n"),
      ...forRange("V", "real", "vl", "vu"),
      ...forRange("I", "integer", "il", "iu"),
      ...plain("real", "abstol"),
      ...tridiagonal,
      ...plain("count", "m", "nsplit"),
      vector("w", "reals", "out", "n", { part: leading("m") }),
      vector("iblock", "integers", "out", "n", { part: leading("m") }),
      vector("isplit", "integers", "out", "n", { part: leading("nsplit") }),
      work((known) => 5 * known.number("n"), "reals"),
      work((known) => 4 * known.number("n"), "integers"),
    ],
    fault: rangeFault,
  },
  stein: {
    real: "stein",
    summary: "Finds eigenvectors of a tridiagonal matrix, in an n by n Z.",
    nag: ["f08jkfp", "f08jxfp"],
    parameters: [
      ...sizes("n"),
      ...tridiagonal,
      ...sizes("m"),
      // It goes in by blocks, and comes out ascending, as the columns of Z do.
      vector("w", "reals", "inout", "m", { isGlobal }),
      vector("iblock", "integers", "in", "m", { isGlobal }),
      vector("isplit", "integers", "in", "n", { isGlobal, part: leading(lastBlock) }),
      ...plain("real", "orfac"),
      matrix("z", "n", "n"),
      // Close eigenvalues get orthogonal vectors only if one rank has room for all of them.
      work(steinWork, "reals", (known) => largestCluster(known) * known.number("n")),
      // It goes through an index for every column of the whole of Z.
      work(
        (known) => 3 * known.number("n") + ranksOf(known) + 1,
        "integers",
        (known) => known.matrix("z").whole.cols,
      ),
      vector("ifail", "integers", "out", "m"),
      vector("iclustr", "integers", "out", (known) => 2 * ranksOf(known), { blank: 0 }),
      vector("gap", "reals", "out", ranksOf, { blank: -1 }),
    ],
    fault: (known) => atMost(known, "m", "n", "n") ?? layoutFault(known) ?? blockFault(known),
    panelBytes: steinMessage,
    // It would judge its workspace by a variable that it has not set.
    isEmpty: (known) => known.number("n") === 0,
  },
  trsm: {
    real: "trsm",
    summary: "Solves with a triangular A.",
    parameters: [
      side,
      uplo,
      letter("transa", "NTC"),
      letter("diag", "NU"),
      ...sizes("m", "n"),
      ...plain("scalar", "alpha"),
      matrix("a", orderOnSide, orderOnSide),
      matrix("b", "m", "n"),
    ],
    cuts: (known) => [
      onRight(known) ? { size: "m", indices: ["ib"], rowsOf: "b" } : { size: "n", indices: ["jb"] },
    ],
    panelBytes: trsmPanel,
  },
  gemm: {
    real: "gemm",
    summary: "C := alpha op(A) op(B) + beta C",
    parameters: [
      letter("transa", "NTC"),
      letter("transb", "NTC"),
      ...sizes("m", "n", "k"),
      ...plain("scalar", "alpha"),
      matrix("a", choose("transa", "N", "m", "k"), choose("transa", "N", "k", "m")),
      matrix("b", choose("transb", "N", "k", "n"), choose("transb", "N", "n", "k")),
      ...plain("scalar", "beta"),
      matrix("c", "m", "n"),
    ],
    cuts: (known) => {
      const [plainA, plainB] = [known.is("transa", "N"), known.is("transb", "N")];
      return [
        { size: "m", indices: [plainA ? "ia" : "ja", "ic"] },
        { size: "n", indices: [plainB ? "jb" : "ib", "jc"] },
        { size: "k", indices: [plainA ? "ja" : "ia", plainB ? "ib" : "jb"], scaleOfSum: "beta" },
      ];
    },
  },
  potrf: {
    real: "potrf",
    summary: "Cholesky's factorization.",
    parameters: [uplo, ...sizes("n"), matrix("a", "n", "n")],
    panelBytes: stepInA,
  },
  potrs: {
    real: "potrs",
    summary: "Solves with the factor from `potrf`.",
    parameters: [uplo, ...sizes("n", "nrhs"), matrix("a", "n", "n"), matrix("b", "n", "nrhs")],
    cuts: alongRightHandSides,
    panelBytes: stepInA,
  },
  gesv: {
    real: "gesv",
    summary: "Solves A X = B by LU.",
    parameters: [
      ...sizes("n", "nrhs"),
      matrix("a", "n", "n"),
      vector(
        "ipiv",
        "integers",
        "out",
        (known) => known.matrix("a").down.below(known.matrix("a").whole.rows),
        { part: pivotRows },
      ),
      matrix("b", "n", "nrhs"),
    ],
    cuts: alongRightHandSides,
    goesOnWith: ["getrs", "N"],
    panelBytes: stepInA,
    // With one row, ScaLAPACK does not look at the pivot.
    needsTwoRows: "a",
  },
  gels: {
    real: "gels",
    summary: "Solves by least squares, or with least norm.",
    parameters: [
      transQ,
      ...sizes("m", "n", "nrhs"),
      matrix("a", "m", "n"),
      matrix("b", greater, "nrhs"),
      // Its query takes ia for ja and ib for jb, and so may miss a block of columns of A or B.
      work(gelsWork, "scalars", blockOfColumns),
    ],
    reflectors: gelsAxis,
    panelBytes: gelsPanel,
    // With one row, the PBLAS take a row of one element for a column, and misdirect its norm.
    needsTwoRows: "a",
  },
} satisfies Record<string, Signature>;
