/** HSL_MA64's factorization and its eight solves. docs/ma64.md explains them. */
import {
  type Constant,
  type Constraint,
  type Expression,
  type Family,
  type Parameter,
  familyOf,
} from "./model.ts";
import {
  constant,
  inOut,
  input,
  integer,
  integerResult,
  output,
  passed,
  pivots,
  real,
  result,
  scalarResult,
  scalars,
} from "./parameters.ts";

/** A parameter that callers give, or get, as a member of a structure or an object. */
export interface Member {
  of: "cntl" | "options" | "info";
  /** In C, and in JavaScript unless it has only been kept from being a keyword. */
  field: string;
  /** Its type is that of its default. */
  default?: number | boolean;
  /** It is an option that makes the data complex, or a result that only complex data have. */
  isComplexOnly?: boolean;
  /** C gives a pointer to it, which goes in the call's `live_threads` instead. */
  isLive?: boolean;
}

export type Ma64Parameter = Parameter & { member?: Member };

const memberOf =
  (of: Member["of"]) =>
  (p: Parameter, more: Partial<Member> = {}): Ma64Parameter => ({
    ...p,
    member: { of, field: p.name, ...more },
  });
const [control, optional, reported] = [memberOf("cntl"), memberOf("options"), memberOf("info")];

const whole = (name: string, doc: string, ...constraints: Constraint[]) =>
  passed(integer(name, doc, ...constraints));
const flagged = (flag: string, holds: Expression, more?: Partial<Constraint>): Constraint => ({
  holds,
  code: `MA64_${flag}`,
  ...more,
});

const product = (a: Expression, b: Expression) => `saturating_multiply_add(${a}, ${b}, 0)`;
const half = (x: Expression) => `(${x} - ${x} % 2) / 2`;
const last = { isCheckedLast: true };

const n = whole("n", "The order of A.", flagged("NEGATIVE_N", "n >= 0"));

const matrixType = optional(
  whole(
    "matrix_type",
    "Makes the data complex: -4 for a Hermitian matrix, -5 for a symmetric one.",
    flagged("BAD_MATRIX_TYPE", "matrix_type == -4 || matrix_type == -5", {
      field: "complex",
      ...last,
    }),
  ),
  { isComplexOnly: true },
);

const staticSize = real(
  "static_",
  "If positive, all p pivots are taken, and raised to this size if need be.",
  flagged("BAD_STATIC", "static_ == 0 || static_ >= small"),
);

const controls = [
  control(whole("p_thresh", "No threads are used unless p is above this."), { default: 32 }),
  control(real("small", "A column with nothing this large is a zero pivot."), { default: 1e-20 }),
  control({ ...staticSize, isWide: true }, { default: 0 }),
  control(whole("twos", "Whether negative pairs in `perm` recommend 2 by 2 pivots."), {
    default: false,
  }),
  control(real("u", "The pivot threshold, from 0 to 0.5: no element of L exceeds 1/u."), {
    default: 0.1,
  }),
  control(real("umin", "How far u may be relaxed to find more pivots. From u up, it is not."), {
    default: 1,
  }),
];

const information = [
  reported(result("detlog", "The logarithm of the size of det D, or 0 if D is singular.")),
  reported(
    integerResult("detsign", "The sign of det D. It is 0 if D is singular or complex symmetric."),
  ),
  reported(
    scalarResult("detarg", "For complex data, det D over its size, or 1 if D is singular."),
    {
      isComplexOnly: true,
    },
  ),
  ...Object.entries({
    num_neg: "Negative eigenvalues of D. It is 0 if D is complex symmetric.",
    num_nothresh: "Static pivots, which failed the threshold test.",
    num_perturbed: "Static pivots that were raised to the size `static`.",
    num_zero: "Zero pivots.",
    num_2x2: "2 by 2 pivots.",
  }).map(([name, doc]) => reported(integerResult(name, doc))),
  reported(
    result(
      "usmall",
      "If q = p, the least relative value of a pivot. If q < p, the largest `umin` that would have found another. It is -1 if any pivot was perturbed.",
    ),
  ),
  reported(result("final_u", "The final threshold."), { field: "u" }),
];

const hsl = (name: string) => ({ real: name, complex: name, short: {}, isHsl: true });

export const ma64Factor: Family = familyOf({
  ...hsl("ma64_factor"),
  summary: "Eliminates up to p of the first p rows and columns of a symmetric or Hermitian matrix.",
  parameters: [
    n,
    whole(
      "p",
      "How many leading rows and columns may supply pivots.",
      flagged("NEGATIVE_P", "p >= 0"),
      flagged("P_ABOVE_N", "p <= n"),
    ),
    whole(
      "nb",
      "The width of the block columns in which L is returned. A multiple of `nbi`.",
      flagged("NB_NOT_A_MULTIPLE", "nb >= 2", { when: "nbi >= 2" }),
    ),
    integer(
      "nbi",
      "At least 2. It has no other effect.",
      flagged("BLOCK_TOO_SMALL", "nbi >= 2"),
      flagged("NB_NOT_A_MULTIPLE", "nb % nbi == 0"),
    ),
    scalars(
      "a",
      inOut,
      "la",
      "On entry its first `la` elements end with A's lower triangle, packed by columns. On exit they start with L and end with the packed Schur complement.",
    ),
    integer(
      "la",
      "At least min(n^2, n (n + nb + 1) / 2).",
      flagged(
        "LA_TOO_SMALL",
        `la >= min(${product("n", "n")}, ${half(product("n", "n + nb + 1"))})`,
      ),
    ),
    ...controls,
    pivots(
      "perm",
      { reads: "twos", writes: "true" },
      "p",
      "p elements. Receives the row of A, from 1, that each position holds.",
    ),
    scalars(
      "d",
      output,
      "2 * p",
      "2p elements. Receives D^-1: each diagonal element, then the one to its right.",
    ),
    // The specification's workspace must be there, but ours does not depend on nb.
    scalars(
      "buf",
      { reads: "false", writes: "false" },
      "saturating_multiply_add(n, nb, n)",
      "n + n nb elements.",
    ),
    matrixType,
    optional(whole("s", "If 0 < s < p, the first s columns are searched last."), { default: 0 }),
    optional(whole("n_threads", "If positive, the number of threads for this call."), {
      default: 0,
      isLive: true,
    }),
    constant("const volatile int *live_threads", "call->live_threads"),
    constant("bool stays_alone", "call->stays_alone"),
    integerResult("q", "The number of eliminations."),
    ...information,
  ],
  kernel: "ma64_factor",
  flops: "p * (n * (n - p) + p * p / 3)",
});

const systems = {
  L: "[L11 0; L21 I]",
  D: "[D 0; 0 I]",
  DLT: "[D 0; 0 I] [L11 0; L21 I]^*",
  LT: "[L11 0; L21 I]^*",
};

function rightHandSides(areMany: boolean): Parameter[] {
  const b = scalars("b", inOut, "n", "Becomes x.");
  if (!areMany) return [b];
  return [
    integer("nrhs", "The number of columns of b.", flagged("NEGATIVE_NRHS", "nrhs >= 0")),
    { ...b, shape: { storage: "full", rows: "n", cols: "nrhs", stride: "ldb", part: "all" } },
    integer("ldb", "The stride between the columns of b.", flagged("LDB_TOO_SMALL", "ldb >= n")),
  ];
}

function solve(stage: keyof typeof systems, areMany: boolean): Family {
  const [usesL, usesD] = [stage !== "D", stage.startsWith("D")];
  const fromFactor = "As ma64_factor has it.";
  const absent = (name: string): Constant => constant(`View ${name}`, "(View){0}");
  return familyOf({
    ...hsl(`ma64_solve${stage}${areMany ? 2 : 1}`),
    summary: `Solves ${systems[stage]} x = b in place.${usesD ? " A zero pivot gives a zero in x." : ""}`,
    parameters: [
      constant("bool by_l", String(stage === "L")),
      constant("bool by_d", String(usesD)),
      constant("bool by_adjoint_of_l", String(stage.endsWith("LT"))),
      { ...n, passed: false },
      whole(
        "q",
        fromFactor,
        flagged("NEGATIVE_Q", "q >= 0", last),
        flagged("Q_ABOVE_N", "q <= n", last),
      ),
      usesL
        ? whole("nb", fromFactor, flagged("BLOCK_TOO_SMALL", "nb >= 2"))
        : constant("Index nb", "1"),
      ...rightHandSides(areMany),
      ...(usesL
        ? [
            scalars("a", input, half(product("q", "2 * n - q + 1")), fromFactor),
            integer("ll", "It is not used."),
          ]
        : [absent("a")]),
      usesD ? scalars("d", input, "2 * q", fromFactor) : absent("d"),
      matrixType,
    ],
    kernel: "ma64_solve",
    flops: `${usesL ? "q * (2 * n - q + 1)" : "4 * q"}${areMany ? " * nrhs" : ""}`,
  });
}

export const ma64Solves: Family[] = [false, true].flatMap((areMany) =>
  (["L", "D", "DLT", "LT"] as const).map((stage) => solve(stage, areMany)),
);

export const ma64Families: Family[] = [ma64Factor, ...ma64Solves];
