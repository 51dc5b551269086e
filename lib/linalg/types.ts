/** The forms in which matrices come and go. See docs/linalg.md. */
import type { Nag_OrderType, Nag_UploType } from "../generated/constants.js";
import type { Complex } from "../routine.js";

export type Reals = Float64Array | Float32Array;
export type Entry = number | Complex;

/** A typed array with its shape. */
export interface TypedMatrix<Data extends Reals = Reals> {
  data: Data;
  rows: number;
  cols: number;
  /** Default "row-major". */
  order?: "row-major" | "column-major" | Nag_OrderType;
  /** Default "full". The others hold one triangle. */
  storage?: "full" | "packed" | "rfp";
  /** The triangle that is stored. Default "lower", or in full storage the whole matrix. */
  uplo?: "lower" | "upper" | Nag_UploType;
  /** What a stored triangle stands for. Default "hermitian", which for real data is symmetric. */
  symmetry?: "hermitian" | "symmetric" | "triangular" | "general" | "skew-symmetric";
  /** Whether `data` has real and imaginary parts interleaved. */
  complex?: boolean;
}

/** Such as ml-matrix's. */
export interface MatrixObject {
  rows: number;
  columns: number;
  get(row: number, column: number): number;
}

/** Such as the ndarray package's, with one or two dimensions. */
export interface NdArray {
  data: unknown;
  shape: readonly number[];
  stride: readonly number[];
  offset: number;
}

export type VectorInput = readonly Entry[] | Reals;
export type MatrixInput = readonly VectorInput[] | TypedMatrix | MatrixObject | NdArray;
export type Input = MatrixInput | VectorInput;

type EntryOf<T> = T extends readonly (infer Item)[]
  ? EntryOf<Item>
  : T extends Complex | { complex: true }
    ? Complex
    : T extends { data: unknown; complex?: false }
      ? number
      : "complex" extends keyof T
        ? Entry
        : number;

/** A number that goes with the inputs. It is `Entry` where their types leave the field open. */
export type ScalarLike<T, Other = T> = [EntryOf<T>] extends [Complex]
  ? Complex
  : [EntryOf<Other>] extends [Complex]
    ? Complex
    : EntryOf<T> | EntryOf<Other>;

type Precise<Data> = Data extends Float64Array ? Float64Array : Reals;

type Shaped<T, Scalar> = T extends readonly VectorInput[]
  ? Scalar[][]
  : T extends readonly Entry[]
    ? Scalar[]
    : T extends Reals
      ? Precise<T>
      : T extends TypedMatrix<infer Data>
        ? TypedMatrix<Precise<Data>> & ([Scalar] extends [number] ? { complex?: false } : unknown)
        : Scalar extends number
          ? T
          : T extends NdArray
            ? TypedMatrix
            : Complex[][];

/** A result in the form of the input T. Its entries are complex if those of T or of `Other` are. */
export type Like<T, Other = T> = Shaped<T, ScalarLike<T, Other>>;

export type RealLike<T> = Shaped<T, number>;

/** A list of real numbers that goes with the input T. */
export type RealsLike<T> = T extends TypedMatrix<infer Data> ? Precise<Data> : number[];

/** One number for a vector B, and otherwise one for each of its columns. */
export type PerColumn<B> = B extends readonly VectorInput[] | TypedMatrix | MatrixObject
  ? number[]
  : B extends VectorInput
    ? number
    : number | number[];

export interface Solution<X> {
  x: X;
  /** An estimate of the reciprocal of the condition number in the 1-norm. */
  rcond: number;
  /** Present if x may have no correct digits, or is not the only solution. */
  warning?: string;
}

/** How many eigenvalues have each sign. */
export interface Inertia {
  positive: number;
  negative: number;
  zero: number;
}
