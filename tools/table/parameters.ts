/** The vocabulary in which families declare their parameters. */
import type { EnumType, enums } from "./constants.ts";
import type {
  Access,
  ArrayParameter,
  Constant,
  Constraint,
  Expression,
  Parameter,
  Part,
  Rule,
  ResultParameter,
  ScalarParameter,
} from "./model.ts";

type Members<T extends EnumType> = (keyof (typeof enums)[T] & string)[];

/** The legal members may differ between real and complex routines. */
export function option<T extends EnumType>(
  name: string,
  enumType: T,
  doc: string,
  real: Members<T>,
  complex?: Members<T>,
): ScalarParameter {
  const oneOf = (members: string[]) => members.map((m) => `${name} == Nag_${m}`).join(" || ");
  const constraints: Constraint[] = complex
    ? [
        { holds: oneOf(real), field: "real" },
        { holds: oneOf(complex), field: "complex" },
      ]
    : [{ holds: oneOf(real) }];
  return { name, doc, kind: "option", enumType, constraints, passed: true };
}

const impliedByViews = (p: ScalarParameter): ScalarParameter => ({ ...p, passed: false });

export const order = impliedByViews(
  option("order", "Nag_OrderType", "Whether matrices lie by rows or by columns.", [
    "RowMajor",
    "ColMajor",
  ]),
);

export const uplo = impliedByViews(
  option("uplo", "Nag_UploType", "Which triangle is stored.", ["Upper", "Lower"]),
);

export const diag = impliedByViews(
  option("diag", "Nag_DiagType", "Whether the diagonal is taken to be all ones, and not read.", [
    "NonUnitDiag",
    "UnitDiag",
  ]),
);

export const transr = impliedByViews(
  option(
    "transr",
    "Nag_RFP_Store",
    "Whether the RFP rectangle is stored as it is, or (conjugate) transposed.",
    ["RFP_Normal", "RFP_Trans"],
    ["RFP_Normal", "RFP_ConjTrans"],
  ),
);

export const side = (of: string): ScalarParameter =>
  option("side", "Nag_SideType", `The side on which ${of} stands.`, ["LeftSide", "RightSide"]);

/** The order of the square matrix that stands on that side of an m by n one. */
export const orderOnSide: Expression = "side == Nag_LeftSide ? m : n";

const transDoc = (of: string) => `Whether op(${of}) is ${of}, its transpose or its adjoint.`;

export const trans = (of: string, name = "trans"): ScalarParameter =>
  option(name, "Nag_TransType", transDoc(of), ["NoTrans", "Trans", "ConjTrans"]);

/** For routines that have no use for a complex transpose without conjugation. */
export const transOrAdjoint = (of: string): ScalarParameter =>
  option(
    "trans",
    "Nag_TransType",
    `Whether op(${of}) is ${of} or its (conjugate) transpose.`,
    ["NoTrans", "Trans"],
    ["NoTrans", "ConjTrans"],
  );

export const norm = option("norm", "Nag_NormType", "Which norm to compute.", [
  "OneNorm",
  "InfNorm",
  "FrobeniusNorm",
  "MaxNorm",
]);

export function integer(name: string, doc: string, ...constraints: Constraint[]): ScalarParameter {
  return { name, doc, kind: "integer", constraints, passed: false };
}

export const size = (name: string, doc: string): ScalarParameter =>
  integer(name, doc, { holds: `${name} >= 0` });

export const n = size("n", "The order of the matrix.");
export const nrhs = size("nrhs", "The number of right-hand sides.");

export function real(name: string, doc: string, ...constraints: Constraint[]): ScalarParameter {
  return { name, doc, kind: "real", constraints, passed: true };
}

export const scalar = (name: string, doc: string): ScalarParameter => ({
  ...real(name, doc),
  kind: "scalar",
});

export const result = (name: string, doc: string): ResultParameter => ({
  name,
  doc,
  kind: "realResult",
});

export const integerResult = (name: string, doc: string): ResultParameter => ({
  ...result(name, doc),
  kind: "integerResult",
});

export const scalarResult = (name: string, doc: string): ResultParameter => ({
  ...result(name, doc),
  kind: "scalarResult",
});

/** A number that the routine replaces. */
export const returned = (p: ScalarParameter, doc: string): Parameter[] => [
  { ...p, isReturned: true },
  { name: p.name, doc, kind: `${p.kind as "integer" | "real" | "scalar"}Result`, replaces: true },
];

/** An argument of NAG's that the BLAS lacks. */
export const fixedInBlas = (p: ScalarParameter, fixed: Expression): ScalarParameter => ({
  ...p,
  lapack: { fixed },
});

export const conjugation = (doc: string): ScalarParameter =>
  option("conj", "Nag_ConjType", doc, ["NoConj", "Conj"]);

export const input: Access = { reads: "true", writes: "false" };
export const output: Access = { reads: "false", writes: "true" };
export const inOut: Access = { reads: "true", writes: "true" };

export const inputIf = (condition: Expression): Access => ({
  reads: condition,
  writes: `!(${condition})`,
});

const strideOf = (matrix: string, ...constraints: Constraint[]): ScalarParameter => ({
  ...integer(`pd${matrix}`, `The stride between rows or columns of \`${matrix}\`.`, ...constraints),
  lapackName: `ld${matrix}`,
  isStride: true,
});

interface MatrixOptions {
  part?: Part;
  /** The least stride in column-major order, if it is not max(1, rows). */
  leastColumnStride?: Expression;
}

/** A matrix in full storage, and its stride. */
export function matrix(
  name: string,
  access: Access,
  [rows, cols]: [Expression, Expression],
  doc: string,
  { part = "all", leastColumnStride = `max(1, ${rows})` }: MatrixOptions = {},
): Parameter[] {
  const stride = `pd${name}`;
  const constraints: Constraint[] =
    rows === cols
      ? [{ holds: `${stride} >= ${leastColumnStride}` }]
      : [
          { when: "order == Nag_ColMajor", holds: `${stride} >= ${leastColumnStride}` },
          { when: "order == Nag_RowMajor", holds: `${stride} >= max(1, ${cols})` },
        ];
  return [
    { name, doc, kind: "scalars", access, shape: { storage: "full", rows, cols, stride, part } },
    strideOf(name, ...constraints),
  ];
}

/** A band matrix, and its stride. */
export function band(
  name: string,
  access: Access,
  [rows, cols]: [Expression, Expression],
  [kl, ku]: [Expression, Expression],
  doc: string,
  {
    part = "all",
    width = `${kl} + ${ku} + 1`,
  }: { part?: "all" | "triangle"; width?: Expression } = {},
): Parameter[] {
  const stride = `pd${name}`;
  return [
    {
      name,
      doc,
      kind: "scalars",
      access,
      shape: { storage: "band", rows, cols, stride, kl, ku, part },
    },
    strideOf(name, {
      holds: `${stride} >= ${width}`,
    }),
  ];
}

export type TriangleStorage = "full" | "packed" | "rfp" | "band";

export const storageWords = { full: "full", packed: "packed", rfp: "RFP", band: "band" };

/**
 * One triangle of a matrix. By NAG's convention `a` becomes `ap` in packed storage, `ar` in RFP
 * storage and `ab` in band storage, which has `kd` diagonals beside the main one.
 */
export function triangle(
  storage: TriangleStorage,
  name: string,
  access: Access,
  doc: string,
  { order = "n", kd = "kd" }: { order?: Expression; kd?: string } = {},
): Parameter[] {
  if (storage === "full") return matrix(name, access, [order, order], doc, { part: "triangle" });
  if (storage === "band") {
    const [kl, ku] = [`uplo == Nag_Lower ? ${kd} : 0`, `uplo == Nag_Upper ? ${kd} : 0`];
    return band(`${name}b`, access, [order, order], [kl, ku], doc, {
      part: "triangle",
      width: `${kd} + 1`,
    });
  }
  const suffix = storage === "packed" ? "p" : "r";
  return [{ name: name + suffix, doc, kind: "scalars", access, shape: { storage, n: order } }];
}

/** `n`, and `kd` after it in band storage. */
export const triangleSizes = (storage: TriangleStorage, kd = "kd"): Parameter[] =>
  storage === "band" ? [n, size(kd, "The number of diagonals on one side of the main one.")] : [n];

export const asView = (parameters: Parameter[]): Parameter[] =>
  parameters.map((p) => (p.kind === "scalars" ? { ...p, asView: true } : p));

/** `order`, and `transr` after it if any of the storages is RFP. */
export const layout = (...storages: TriangleStorage[]): Parameter[] =>
  storages.includes("rfp") ? [order, transr] : [order];

const vectorOf =
  (kind: ArrayParameter["kind"]) =>
  (name: string, access: Access, length: Expression, doc: string, rule?: Rule): ArrayParameter => ({
    name,
    doc,
    kind,
    access,
    shape: { storage: "vector", length, rule },
  });

export const scalars = vectorOf("scalars");
export const reals = vectorOf("reals");
export const pivots = vectorOf("pivots");
export const flags = vectorOf("flags");
export const labels = vectorOf("labels");

/** A vector whose elements lie a given distance apart, and that distance. */
export function stridedVector(
  name: string,
  access: Access,
  length: Expression,
  doc: string,
  strides: "any" | "not zero" | "positive" = "not zero",
): Parameter[] {
  const increment = `inc${name}`;
  return [
    { name, doc, kind: "scalars", access, shape: { storage: "vector", length, increment } },
    integer(
      increment,
      `The stride of \`${name}\`.${strides === "positive" ? "" : " If it is negative, the last element comes first."}`,
      ...(strides === "any"
        ? []
        : [{ holds: `${increment} ${strides === "positive" ? ">" : "!="} 0` }]),
    ),
  ];
}

export const constant = (declaration: string, value: string): Constant => ({
  kind: "constant",
  declaration,
  value,
});

export type Symmetry = "GENERAL" | "SYMMETRIC" | "HERMITIAN";
export const symmetry = (value: Symmetry): Constant => constant("Symmetry symmetry", value);

export const afterWork = <P extends Parameter>(p: P): P => ({ ...p, followsWork: true });

export const passed = (p: ScalarParameter): ScalarParameter => ({ ...p, passed: true });

export const rowsAndColumns = (of: string): ScalarParameter[] => [
  size("m", `The number of rows of ${of}.`),
  size("n", `The number of columns of ${of}.`),
];

export const bandwidths = [
  size("kl", "The number of subdiagonals."),
  size("ku", "The number of superdiagonals."),
];
