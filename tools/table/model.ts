/** What the routine table says about a family of routines. */
import type { EnumType, ErrorCode } from "./constants.ts";

export const precisions = ["s", "d", "c", "z"] as const;
export type Precision = (typeof precisions)[number];

export const isComplex = (precision: Precision): boolean => precision === "c" || precision === "z";
export const isDouble = (precision: Precision): boolean => precision === "d" || precision === "z";

/**
 * Text that means the same in C and in JavaScript. It may use the family's scalar parameters, the
 * `Nag_` constants, `min` and `max`.
 */
export type Expression = string;

export interface Constraint {
  holds: Expression;
  when?: Expression;
  /** The constraint applies only to real, or only to complex, routines. */
  field?: "real" | "complex";
  /** By default the code follows from the kinds of parameter that `holds` mentions. */
  code?: ErrorCode;
}

/**
 * Which elements of an array a routine touches. Matrices follow the family's `order`, and
 * triangles its `uplo`, `diag` and `transr`.
 */
export type Shape =
  | { storage: "vector"; length: Expression; rule?: PivotRule }
  | { storage: "full"; rows: Expression; cols: Expression; stride: string; part: Part }
  | { storage: "packed" | "rfp"; n: Expression };

/** What pivots must look like when they are an input. */
export type PivotRule = "BUNCH_KAUFMAN_PIVOTS";

export type Part = "all" | "triangle" | "reflectors";

/** Whether a routine reads and writes an array. */
export interface Access {
  reads: Expression;
  writes: Expression;
}

interface Named {
  name: string;
  doc: string;
}

export interface ScalarParameter extends Named {
  kind: "option" | "integer" | "real" | "scalar";
  constraints: Constraint[];
  /** False where the views that the kernel receives say it all. */
  passed: boolean;
  enumType?: EnumType;
}

export interface ArrayParameter extends Named {
  kind: "scalars" | "reals" | "pivots";
  shape: Shape;
  access: Access;
}

/** An output scalar: a pointer in C, and a field of the result in TypeScript. */
export interface ResultParameter extends Named {
  kind: "realResult";
}

export type Parameter = ScalarParameter | ArrayParameter | ResultParameter;

export const isArray = (p: Parameter): p is ArrayParameter => "shape" in p;
export const isScalar = (p: Parameter): p is ScalarParameter => "constraints" in p;
export const isResult = (p: Parameter): p is ResultParameter => !isArray(p) && !isScalar(p);

/** What a positive `info` from the kernel means. The first entry whose `when` holds applies. */
export interface Failure {
  when?: Expression;
  code: ErrorCode;
  /** `{info}` stands for the value. */
  message: string;
}

export interface Family {
  /** The names after the precision's letter. A field without one has no routines. */
  real?: string;
  complex?: string;
  /** NAG's short names for the d and z routines. They also give the chapter. */
  short: { d?: string; z?: string };
  summary: string;
  parameters: Parameter[];
  /** The function in native/routines that does the work. Families may share one. */
  kernel: string;
  /** Passed to the kernel before the other arguments. */
  symmetry?: "GENERAL" | "SYMMETRIC" | "HERMITIAN";
  failures?: Failure[];
  /** Leading terms, in real arithmetic. Complex arithmetic takes four times as many. */
  flops: Expression;
}

/** One precision of a family. */
export interface Routine {
  family: Family;
  precision: Precision;
  /** Such as `dpftrf`. */
  name: string;
}

export const familyName = (family: Family): string => family.real ?? family.complex ?? "";

export function routinesOf(family: Family): Routine[] {
  return precisions.flatMap((precision) => {
    const stem = isComplex(precision) ? family.complex : family.real;
    return stem ? [{ family, precision, name: precision + stem }] : [];
  });
}

export const classicName = (routine: Routine): string => `nag_${routine.name}`;

export const shortName = ({ family, precision }: Routine): string | undefined =>
  precision === "d" || precision === "z" ? family.short[precision] : undefined;

/** The scalar parameters that an expression uses, in the family's order. */
export function mentioned(family: Family, expression: Expression): ScalarParameter[] {
  const words = new Set(expression.match(/\w+/g));
  return family.parameters.filter(isScalar).filter((p) => words.has(p.name));
}

export function codeOf(family: Family, constraint: Constraint): ErrorCode {
  if (constraint.code) return constraint.code;
  const kinds = mentioned(family, constraint.holds).map((p) => p.kind);
  if (kinds.includes("real")) return "NE_REAL";
  const codes: ErrorCode[] = kinds.includes("option")
    ? ["NE_BAD_PARAM", "NE_ENUM_INT", "NE_ENUM_INT_2", "NE_ENUM_INT_3"]
    : ["NE_BAD_PARAM", "NE_INT", "NE_INT_2", "NE_INT_3"];
  const code = codes[kinds.filter((kind) => kind === "integer").length];
  if (!code) throw new Error(`${familyName(family)}: no error code fits "${constraint.holds}"`);
  return code;
}
