/**
 * A signature lists a ScaLAPACK routine's arguments in Fortran's order, and from it come the checks,
 * the workspace and the call.
 */
import type { Axis, Grid } from "../core/grid.js";

export interface ScalapackResult {
  /**
   * 0 on success, and positive for a numerical failure. It is -i for a bad argument i of the Fortran
   * routine, or -(100 i + j) for a bad entry j of a descriptor.
   */
  info: number;
  /** The cause, if `info` is negative. It is not enumerable. */
  readonly message?: string;
}

/** A submatrix, and the matrix that it lies in. */
export interface Placed {
  /** From 1. */
  i: number;
  j: number;
  rows: number;
  cols: number;
  /** This rank's share, counted from the corner of the first block, as ScaLAPACK does for workspace. */
  localRows: number;
  localCols: number;
  down: Axis;
  across: Axis;
  whole: { rows: number; cols: number; stride: number; firstRow: number };
}

/** The arguments that have been read. */
export interface Known {
  readonly complex: boolean;
  number(name: string): number;
  is(name: string, letter: string): boolean;
  matrix(name: string): Placed;
  matrices(): Placed[];
  vector(name: string): Float64Array | Int32Array;
  grid(): Grid;
}

export type Size = (known: Known) => number;
export type Condition = (known: Known) => boolean;
export type Elements = "scalars" | "reals" | "integers";

export interface Vector {
  kind: "vector";
  of: Elements;
  use: "in" | "out" | "inout";
  length: Size;
  /** The only elements that are read or written, if not all. For an output it may depend on a count. */
  part?: (known: Known) => [first: number, end: number];
  /** An input that must be finite, and the same on every rank. */
  isGlobal?: boolean;
  /** What an output holds when there is nothing to report. */
  blank?: number;
}

/** It is followed by its length. It gets what a query asks for, and `extra`. */
export interface Work {
  kind: "work";
  of: Elements;
  /** A bound on the answer to the query, which cannot itself tell that it has wrapped. */
  bound: Size;
  /** A bound on what the routine touches, if that can be far less. It serves where the answer wraps. */
  used?: Size;
  extra?: Size;
}

export type Parameter = { name: string } & (
  | { kind: "letter"; real: string; complex?: string }
  /** Where `isUsed` fails, any value of the right type will do. */
  | { kind: "integer" | "real"; isUsed?: Condition }
  | { kind: "size" | "context" | "scalar" | "count" }
  | { kind: "matrix"; rows: Size; cols: Size }
  | Vector
  | Work
);

/** An argument that is at fault, the constraint, and for a descriptor the entry. */
export type Fault = [name: string, constraint: string, entry?: number];

/** A size along which a call can be cut into pieces. */
export interface Cut {
  size: string;
  /** The row and column indices that move along it. */
  indices: string[];
  /** If the pieces add up: the scalar that only the first of them applies to the result. */
  scaleOfSum?: string;
  /** The matrix whose rows these are, if the PBLAS step through its columns. A tall one is copied. */
  rowsOf?: string;
}

export interface Signature {
  real: string;
  complex?: string;
  isRealOnly?: boolean;
  summary: string;
  /** The names in NAG's parallel library: real, and complex. */
  nag?: string[];
  parameters: Parameter[];
  fault?: (known: Known) => Fault | undefined;
  /** A bound on the bytes of the largest buffer, message or step that the routine makes for itself. */
  panelBytes?: Size;
  cuts?: (known: Known) => Cut[];
  /** The routine for the pieces after the first, if it is another, and its leading option. */
  goesOnWith?: [routine: string, option: string];
  /** The axis of A whose block is the width of the workspace, and has to match no other. */
  reflectors?: (known: Known) => "down" | "across";
  /** A problem with nothing to compute, which the routine itself might refuse. */
  isEmpty?: Condition;
  /** A matrix that the routine mishandles if its descriptor gives it only one row. */
  needsTwoRows?: string;
}

/** Of Fortran's arguments that a parameter stands for. */
export const namesOf = ({ name, kind }: Parameter): string[] =>
  kind === "matrix"
    ? [name, `i${name}`, `j${name}`, `desc${name}`]
    : kind === "work"
      ? [name, `l${name}`]
      : [name];

export const isGiven = ({ kind }: Parameter): boolean => !["work", "count"].includes(kind);

export const routineName = ({ real, complex = real }: Signature, isComplex: boolean): string =>
  isComplex ? `pz${complex}` : `pd${real}`;
