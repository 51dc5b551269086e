/** What the routine table says about a family of routines. */
import type { EnumType, ErrorCode } from "./constants.ts";

export const precisions = ["s", "d", "c", "z"] as const;
export type Precision = (typeof precisions)[number];

export const isComplex = (precision: Precision): boolean => precision === "c" || precision === "z";
export const isDouble = (precision: Precision): boolean => precision === "d" || precision === "z";

/**
 * Text that means the same in C and in JavaScript. It may use the family's scalar parameters, the
 * `Nag_` constants, `min` and `max`. A product of sizes in a shape needs `saturating_multiply_add`.
 */
export type Expression = string;

export interface Constraint {
  holds: Expression;
  /** How messages put it, if not as `holds` does. */
  text?: string;
  when?: Expression;
  /** The constraint applies only to real, or only to complex, routines. */
  field?: "real" | "complex";
  /** By default the code follows from the kinds of parameter that `holds` mentions. */
  code?: ErrorCode | Ma64Flag;
  /** It is checked after those of the later parameters. */
  isCheckedLast?: boolean;
}

/** One of include/cholla/ma64_flags.h. */
export type Ma64Flag = `MA64_${string}`;

/**
 * Which elements of an array a routine touches. Matrices follow the family's `order`, and
 * triangles its `uplo`, `diag` and `transr`.
 */
export type Shape =
  | { storage: "vector"; length: Expression; increment?: string; rule?: Rule }
  | { storage: "full"; rows: Expression; cols: Expression; stride: string; part: Part }
  | {
      storage: "band";
      rows: Expression;
      cols: Expression;
      stride: string;
      kl: Expression;
      ku: Expression;
      part: "all" | "triangle";
    }
  | { storage: "packed" | "rfp"; n: Expression };

/** What the elements of an input vector must look like. Band pivots reach `kl` rows down. */
export type Rule =
  | { name: "POSITIVE" | "ROW_PIVOTS" | "BUNCH_KAUFMAN_PIVOTS" | "BLOCK_ENDS" }
  | { name: "BAND_PIVOTS"; kl: Expression };

/** `kl` and `ku` count the diagonals below and above the main one. */
export type Part =
  "all" | "triangle" | "reflectors" | "upper" | "diagonal" | { kl: Expression; ku?: Expression };

/** Whether a routine reads and writes an array. */
export interface Access {
  reads: Expression;
  writes: Expression;
}

interface Named {
  name: string;
  doc: string;
  /**
   * LAPACK or the BLAS has no such argument: it takes this other one's value, or a fixed one, or
   * returns it in its real workspace.
   */
  lapack?: { sameAs: string } | { fixed: Expression } | { inWork: string };
  /** LAPACK's name for it, if that is another. */
  lapackName?: string;
  /** In Fortran it comes after the workspace, as reports of how things went do. */
  followsWork?: boolean;
}

export interface ScalarParameter extends Named {
  kind: "option" | "integer" | "real" | "scalar" | "text" | "selector";
  constraints: Constraint[];
  /** False where the views that the kernel receives say it all. */
  passed: boolean;
  enumType?: EnumType;
  /** Its set of option letters, if that is not named after its type. */
  letters?: string;
  /** It is the distance between the rows or columns of a matrix. */
  isStride?: boolean;
  /** The kernel takes this real number in double precision. */
  isWide?: boolean;
  /** A result of the same name follows. C and Fortran have one pointer for both. */
  isReturned?: boolean;
  /** The arguments of a selector, which is a function. They are complex in a complex routine. */
  takes?: { names: string[]; hasBeta: boolean };
}

export interface ArrayParameter extends Named {
  kind: "scalars" | "reals" | "pivots" | "flags" | "labels";
  shape: Shape;
  access: Access;
  /** The kernel takes a View of this triangle, not a Triangle. */
  asView?: boolean;
  /** The elements that are read, if they are fewer than those that are written. */
  given?: Shape;
  /** An iteration depends on it, so even LAPACK's interfaces refuse it unless it is finite. */
  isIterated?: boolean;
  /** It has an element, a column or two indices for each of the values that the first result counts. */
  isPerValue?: boolean;
  /** Which parts of some complex numbers it holds. The kernel takes them whole, under the name. */
  holds?: { parts: "real" | "imaginary" | "both"; of: string };
  /** The kernel may write to its copy, or C declares it so, though the routine changes nothing. */
  isNotConst?: boolean;
}

/** An output scalar: a pointer in C, and a field of the result in TypeScript. */
export interface ResultParameter extends Named {
  kind: "realResult" | "scalarResult" | "doubleResult" | "integerResult" | "optionResult";
  enumType?: EnumType;
  /** It is the new value of the parameter before it. */
  replaces?: boolean;
}

export type Parameter = ScalarParameter | ArrayParameter | ResultParameter;

/** An argument that the kernel takes but callers do not give, which lets families share kernels. */
export interface Constant {
  kind: "constant";
  declaration: string;
  value: string;
}

export const letterSet = (p: Parameter): string =>
  ("letters" in p ? p.letters : undefined) ?? ("enumType" in p ? p.enumType : undefined) ?? "";

export const isArray = (p: Parameter): p is ArrayParameter => "shape" in p;
export const isScalar = (p: Parameter): p is ScalarParameter => "constraints" in p;
export const isResult = (p: Parameter): p is ResultParameter => !isArray(p) && !isScalar(p);

/** Whether it says if matrices lie by rows or by columns. */
export const isLayout = (p: Parameter): boolean => isScalar(p) && p.enumType === "Nag_OrderType";

export const isConstInC = (p: Parameter): boolean =>
  isArray(p) && p.access.writes === "false" && !p.isNotConst;

/**
 * What a nonzero `info` from the kernel means. The first entry whose `when` holds applies. That may
 * use the names of native/core/verdicts.h.
 */
export interface Failure {
  when?: Expression;
  code: ErrorCode;
  /** `{}` stands for the value of `shown`, which is `info` by default. */
  message: string;
  shown?: Expression;
  /** It is a fault of this argument, and nothing has been changed. */
  refuses?: string;
}

/** How LAPACK's interface differs from NAG's, beyond `order` and the option letters. */
export interface Lapack {
  /** The names after the precision's letter, if they are not NAG's. */
  real?: string;
  complex?: string;
  /** Fortran's workspace arguments: for real routines, then for complex ones if they differ. */
  work?: [real: string, complex?: string];
  /** The least legal `lwork`. It may use `is_complex`. */
  leastWork?: Expression;
  /** `leastWork` and its like may use `selected`: the rows that these flags choose in this Schur form. */
  selected?: { flags: string; form: string };
  /** The answer to a query, if some callers refuse to pass as little as `leastWork`. */
  advisedWork?: Expression;
  /** The same for `rwork` and `iwork`, of which these are the answers too. */
  leastRealWork?: Expression;
  leastIntegerWork?: Expression;
  /** `work` is real in the complex routines too. */
  hasRealWork?: boolean;
  /** When a query is to run the routine, which has an answer of its own to give. */
  runsInQuery?: Expression;
  /** What the Fortran routine has in place of `info`. */
  returns?: "nothing" | "value";
  /** It is in libcholla_blas, with CBLAS's form, and not in libcholla_lapack. */
  isBlas?: boolean;
  /** Its arrays have elements that it does not read, though their shapes do not say so. So LAPACKE looks for no NaN. */
  allowsNan?: boolean;
  /** LAPACKE has no such function. */
  noLapacke?: boolean;
  /**
   * LAPACK checks no argument, so its callers pass a negative size for zero, and any stride where
   * none is needed. LAPACK's interfaces accept those.
   */
  checksNothing?: boolean;
  /** NAG's Fortran names for the d and z routines, if they do not follow from `short`. */
  nag?: { d?: string; z?: string };
}

export interface Declaration {
  /** The names after the precision's letter. A field without one has no routines. */
  real?: string;
  complex?: string;
  /** The whole names, where they are not a letter and a stem. */
  names?: Partial<Record<Precision, string>>;
  /** There are no routines in the other precision. */
  doubleOnly?: boolean;
  singleOnly?: boolean;
  /** It has no name in NAG's manner, and so is in neither `cholla` nor `nag.h`. */
  isLapackOnly?: boolean;
  /** It has one name in every precision, and reports by a flag, with no message. */
  isHsl?: boolean;
  /** NAG's C function returns the last result. */
  nagReturns?: boolean;
  /** NAG's short names for the d and z routines. They also give the chapter. */
  short: { d?: string; z?: string };
  /** For a routine whose names have no precision letter: its Mark 27 name, without `nag_`. */
  mark27?: string;
  summary: string;
  parameters: (Parameter | Constant)[];
  /**
   * The parameters as they were first released, if they have since been corrected. Calls in that
   * form go on working, and it keeps the C symbols and `cholla/lapack`. A correction may change the
   * types of options, and must add one array at the end.
   */
  formerParameters?: (Parameter | Constant)[];
  formerKernel?: string;
  /** The function in native/routines that does the work. Families may share one. */
  kernel: string;
  /**
   * The kernel is inline, in a header of native/routines, and needs no context if no array has a
   * longer side than this. That is the family's direct form.
   */
  withoutContext?: "SHORT_VECTOR" | "SMALL_MATRIX";
  /** The matrix has as many rows as these pivots name, if that is more than its shape says. */
  pivotedRows?: {
    of: string;
    pivots: string;
    first: Expression;
    count: Expression;
    step: Expression;
  };
  /** A NaN or an infinity in any array is a bad argument. */
  needsFiniteInput?: boolean;
  failures?: Failure[];
  /** Absent if LAPACK has no such routine. */
  lapack?: Lapack;
  /** Leading terms, in real arithmetic. Complex arithmetic takes four times as many. */
  flops: Expression;
}

export interface Family extends Declaration {
  parameters: Parameter[];
  withConstants: (Parameter | Constant)[];
  /** The same routines with their `formerParameters`. */
  former?: Family;
  isFormer?: boolean;
  /** For a batch, the routines that it applies to each matrix. */
  single?: Family;
}

export function familyOf({ formerParameters, ...declaration }: Declaration): Family {
  const family = {
    ...declaration,
    parameters: declaration.parameters.filter((p) => p.kind !== "constant"),
    withConstants: declaration.parameters,
  };
  if (!formerParameters) return family;
  const former = familyOf({
    ...declaration,
    parameters: formerParameters,
    kernel: declaration.formerKernel ?? declaration.kernel,
  });
  return { ...family, former: { ...former, isFormer: true } };
}

/** One precision of a family. */
export interface Routine {
  family: Family;
  precision: Precision;
  /** Such as `dpftrf`. */
  name: string;
}

export const familyName = ({ real, complex, isFormer }: Family): string =>
  `${isFormer ? "former_" : ""}${real ?? `complex_${complex}`}`;

/** The routine in the form in which it was first released. */
export const firstForm = (routine: Routine): Routine => ({
  ...routine,
  family: routine.family.former ?? routine.family,
});

export function routinesOf(family: Family): Routine[] {
  return precisions.flatMap((precision) => {
    const stem = isComplex(precision) ? family.complex : family.real;
    if (!stem || (isDouble(precision) ? family.singleOnly : family.doubleOnly)) return [];
    const name = family.names?.[precision] ?? (family.mark27 ? stem : precision + stem);
    return [{ family, precision, name }];
  });
}

export const classicName = (routine: Routine): string => `nag_${routine.name}`;

export const shortName = ({ family, precision }: Routine): string | undefined =>
  precision === "d" || precision === "z" ? family.short[precision] : undefined;

const chapters: Record<string, string> = {
  f01: "matop",
  f07: "lapacklin",
  f08: "lapackeig",
  f16: "blast",
};

export function mark27Name({ family, name }: Routine): string | undefined {
  const chapter = (family.short.d ?? family.short.z ?? "").slice(0, 3);
  if (!chapter) return undefined;
  return `nag_${family.mark27 ?? `${chapters[chapter]}_${name}`}`;
}

export const positionOf = (family: Family, name: string): number =>
  family.parameters.findIndex((p) => p.name === name);

/** The scalar parameters that an expression uses, in the family's order. */
export function mentioned(family: Family, expression: Expression): ScalarParameter[] {
  const words = new Set(expression.match(/\w+/g));
  return family.parameters.filter(isScalar).filter((p) => words.has(p.name));
}

export function codeOf(family: Family, constraint: Constraint): ErrorCode | Ma64Flag {
  if (constraint.code) return constraint.code;
  const kinds = mentioned(family, constraint.holds).map((p) => p.kind);
  if (kinds.includes("real")) return "NE_REAL";
  const codes: ErrorCode[] = kinds.includes("option")
    ? ["NE_BAD_PARAM", "NE_ENUM_INT", "NE_ENUM_INT_2", "NE_ENUM_INT_3"]
    : ["NE_BAD_PARAM", "NE_INT", "NE_INT_2", "NE_INT_3"];
  const code = codes[Math.min(3, kinds.filter((kind) => kind === "integer").length)];
  if (!code) throw new Error(`${familyName(family)}: no error code fits "${constraint.holds}"`);
  return code;
}

const directKernels = {
  TINY_ORDER: "getrf gesv getri geqrf gels trtri potrf posv potri sytrf sytrs sysv sytri",
  SMALL_ORDER: "gemm trtrs getrs potrs",
};

/** The C name of the longest side that the family's direct form takes. */
export const directLimit = ({ kernel, withoutContext }: Family): string | undefined =>
  withoutContext ??
  Object.entries(directKernels).find(([, names]) => names.split(" ").includes(kernel))?.[0];

/** Those of native/routines/direct.h serve full and packed storage. */
export const hasDirectForm = (family: Family): boolean =>
  family.withoutContext !== undefined ||
  (directLimit(family) !== undefined &&
    family.parameters
      .filter(isArray)
      .every(({ shape }) => !["band", "rfp"].includes(shape.storage)));

/** Whether native/routines/lanes.h serves its batches. */
export const hasLaneForm = ({ kernel }: Family): boolean =>
  ["getrf", "getrs", "gesv", "getri", "potrf", "potrs", "posv", "gemm"].includes(kernel);
