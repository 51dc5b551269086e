/**
 * A signature lists a ScaLAPACK routine's arguments in Fortran's order, and from it come the checks,
 * the workspace and the call.
 */
import type { Axis, Grid } from "./grid.js";

export interface ScalapackResult {
  /**
   * 0 on success, and positive for a numerical failure. It is -i for a bad argument i of the Fortran
   * routine, or -(100 i + j) for a bad entry j of a descriptor.
   */
  info: number;
  /** The cause, if `info` is negative. It is not enumerable. */
  readonly message?: string;
}

/** A submatrix, as far as the lengths of the vectors that go with it depend on it. */
export interface Placed {
  /** From 1. */
  i: number;
  j: number;
  rows: number;
  down: Axis;
  across: Axis;
}

/** The arguments that have been read. */
export interface Known {
  number(name: string): number;
  is(name: string, letter: string): boolean;
  matrix(name: string): Placed;
  vector(name: string): Float64Array | Int32Array;
  grid(): Grid;
}

type Size = (known: Known) => number;

export type Parameter = { name: string } & (
  | { kind: "letter"; real: string; complex?: string }
  | { kind: "size" | "integer" | "context" | "real" | "scalar" | "count" }
  | { kind: "matrix"; rows: Size; cols: Size }
  /** A global vector is the same on every rank, and finite. */
  | {
      kind: "vector";
      of: "scalars" | "reals" | "integers";
      length: Size;
      use: "in" | "global" | "out";
    }
  /** It is followed by its length. It gets what a query asks for, and `extra`. */
  | { kind: "work"; of: "scalars" | "reals" | "integers"; extra?: Size }
);

export interface Signature {
  real: string;
  complex?: string;
  parameters: (complex: boolean) => Parameter[];
  /** Gives the name of an argument that is at fault, and the constraint. */
  fault?: (known: Known) => [name: string, constraint: string] | undefined;
  /** A matrix that the routine mishandles if its descriptor gives it only one row. */
  needsTwoRows?: string;
}
