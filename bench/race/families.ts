/** What is raced: each routine, with the calls that prepare it and those that let it be checked. */

/**
 * A step is a call in the words of step.h. `#` stands for the precision's letter, and `x|y` for x in
 * real arithmetic and y in complex.
 */
export interface Recipe {
  /** Of matrix, as problem.h names it. */
  kind: string;
  before?: string[];
  timed: string;
  /** The arrays that the timed step overwrites. */
  writes: "a" | "b" | "ab" | "-";
  after?: string[];
  needsRoom?: boolean;
  /** The last three are digests, which all the libraries must agree on. */
  result?:
    | "b"
    | "c"
    | "inverse"
    | "product"
    | "values"
    | "triangle"
    | "vectors-a"
    | "vectors-c"
    | "svd"
    | "right-matrix"
    | "right-pencil"
    | "arrays"
    | "real"
    | "integer";
}

/** Each kind's factorization, solve and inverse, without `info`. */
const kinds = {
  ge: [
    "#getrf_ m n a lda ipiv",
    "#getrs_ N n nrhs a lda ipiv b m",
    "#getri_ n a lda ipiv work lwork",
  ],
  po: ["#potrf_ L n a lda", "#potrs_ L n nrhs a lda b m", "#potri_ L n a lda"],
  pp: ["#pptrf_ L n a", "#pptrs_ L n nrhs a b m", "#pptri_ L n a"],
  pf: ["#pftrf_ N L n a", "#pftrs_ N L n nrhs a b m", "#pftri_ N L n a"],
  sy: [
    "#sytrf_|#hetrf_ L n a lda ipiv work lwork",
    "#sytrs_|#hetrs_ L n nrhs a lda ipiv b m",
    "#sytri_|#hetri_ L n a lda ipiv work",
  ],
  sp: [
    "#sptrf_|#hptrf_ L n a ipiv",
    "#sptrs_|#hptrs_ L n nrhs a ipiv b m",
    "#sptri_|#hptri_ L n a ipiv work",
  ],
  gb: ["#gbtrf_ m n kd kd a lda ipiv", "#gbtrs_ N n kd kd nrhs a lda ipiv b m"],
  pb: ["#pbtrf_ L n kd a lda", "#pbtrs_ L n kd nrhs a lda b m"],
  gt: ["#gttrf_ n dl d du du2 ipiv", "#gttrs_ N n nrhs dl d du du2 ipiv b m"],
  pt: ["#pttrf_ n d dl", "#pttrs_ |L n nrhs d dl b m"],
};

function recipesOf([kind, steps]: [string, string[]]): [string, Recipe][] {
  const [trf = "", trs = "", tri] = steps.map((step) => `${step} info`);
  const factorAndSolve: [string, Recipe][] = [
    [`${kind}trf`, { kind, timed: trf, writes: "a", after: [trs] }],
    [`${kind}trs`, { kind, before: [trf], timed: trs, writes: "b" }],
  ];
  if (!tri) return factorAndSolve;
  const inverse: Recipe = { kind, before: [trf], timed: tri, writes: "a", result: "inverse" };
  return [...factorAndSolve, [`${kind}tri`, inverse]];
}

const driver = (kind: string, timed: string): Recipe => ({ kind, timed, writes: "ab" });

const geqrf = "#geqrf_ m n a lda tau work lwork info";
const ormqr = "#ormqr_|#unmqr_ L T|C m nrhs n a lda tau b m work lwork info";
const trtrs = (uplo: string) => `#trtrs_ ${uplo} N N n nrhs a lda b m info`;

export const recipes: Record<string, Recipe> = {
  ...Object.fromEntries(Object.entries(kinds).flatMap(recipesOf)),
  gemm: {
    kind: "ge",
    timed: "#gemm_ N N m nrhs n one a lda b n zero c m",
    writes: "-",
    result: "product",
  },
  gesv: driver("ge", "#gesv_ n nrhs a lda ipiv b m info"),
  posv: driver("po", "#posv_ L n nrhs a lda b m info"),
  gtsv: driver("gt", "#gtsv_ n nrhs dl d du b m info"),
  ptsv: driver("pt", "#ptsv_ n nrhs d dl b m info"),
  gels: driver("ge", "#gels_ N m n nrhs a lda b m work lwork info"),
  gesvx: {
    kind: "ge",
    timed: "#gesvx_ N N n nrhs a lda af lda ipiv N tau tau b m c m rcond ferr berr work rwork info",
    writes: "-",
    result: "c",
  },
  trtrs: { kind: "tr", timed: trtrs("L"), writes: "b" },
  trtri: { kind: "tr", timed: "#trtri_ L N n a lda info", writes: "a", result: "inverse" },
  geqrf: { kind: "ge", timed: geqrf, writes: "a", after: [ormqr, trtrs("U")] },
  ormqr: { kind: "ge", before: [geqrf], timed: ormqr, writes: "b", after: [trtrs("U")] },
  geqrt: {
    kind: "ge",
    timed: "#geqrt_ m n nb a lda tau nb work info",
    writes: "a",
    after: ["#gemqrt_ L T|C m nrhs n nb a lda tau nb b m work info", trtrs("U")],
  },
};

/** 102 is Nag_ColMajor, 111 Nag_NoTrans, and 122 Nag_Lower. */
const [a, ipiv, b] = ["a =lda =a+", "ipiv =n", "b =m =b+"];
const batch = (name: string, words: string) => `nag_#${name}_batch =102 ${words} =count infos =0`;

/** cholla's steps for a batch, by the Fortran symbol that each replaces. */
export const batchSteps: Record<string, string> = {
  gemm: "nag_#gemm_batch",
  getrf: batch("getrf", `=m =n ${a} ${ipiv}`),
  getrs: batch("getrs", `=111 =n =nrhs ${a} ${ipiv} ${b}`),
  getri: batch("getri", `=n ${a} ${ipiv}`),
  gesv: batch("gesv", `=n =nrhs ${a} ${ipiv} ${b}`),
  potrf: batch("potrf", `=122 =n ${a}`),
  potrs: batch("potrs", `=122 =n =nrhs ${a} ${b}`),
  posv: batch("posv", `=122 =n =nrhs ${a} ${b}`),
  gels: batch("gels", `=111 =m =n =nrhs ${a} ${b}`),
};

export const ma64: Recipe = {
  kind: "ma",
  timed: "ma64_factor_#",
  writes: "a",
  after: ["ma64_solveL1_#", "ma64_solveDLT1_#"],
};

export function recipe(name: string): Recipe {
  const found = recipes[name];
  if (!found) throw new Error(`There is no recipe for ${name}`);
  return found;
}
