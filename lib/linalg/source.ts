/** An argument of any form, as the rest of the layer sees it. */
import type { Layout, Matrix, Symmetry } from "./matrix.js";
import type { ElementType } from "./steps.js";
import type { Entry } from "./types.js";

interface Common extends ElementType {
  /** Such as "solve: a". */
  subject: string;
  rows: number;
  cols: number;
  isVector?: boolean;
  /** Results cannot be stored in it. */
  isReadOnly?: boolean;
  /** Makes a result of this form from a full matrix. */
  give(result: Matrix): unknown;
}

/** Typed data, which the routines can read where they lie. */
export interface TypedSource extends Common {
  stored: Matrix;
  /** Present if only a triangle is stored. */
  symmetry?: Symmetry;
  /** `stored` is then a packed copy. */
  isRfp?: boolean;
}

/** Anything else, which is read an element at a time. */
export interface ElementSource extends Common {
  stored?: undefined;
  symmetry?: undefined;
  /** If the elements are those of a packed triangle. */
  layout?: Layout;
  get(i: number, j: number): unknown;
  set(i: number, j: number, x: Entry): void;
}

export type Source = TypedSource | ElementSource;
