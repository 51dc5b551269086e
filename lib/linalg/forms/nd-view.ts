import { isFloat32Array } from "../../typed-arrays.js";
import type { NdArray, Reals } from "./types.js";

/** An axis is left alone if it is given no number, or where that makes no sense, a negative one. */
type PerAxis = (number | null | undefined)[];

const isIndex = (x: number | null | undefined): x is number => typeof x === "number" && x >= 0;

/**
 * A view with the whole interface of the ndarray package's. That has a class for each kind of
 * array, and a view of integers gives no way to reach the class for doubles.
 */
export class NdView implements NdArray {
  constructor(
    public data: Reals,
    public shape: number[],
    public stride: number[],
    public offset: number,
  ) {}

  get dtype(): string {
    return isFloat32Array(this.data) ? "float32" : "float64";
  }

  get dimension(): number {
    return this.shape.length;
  }

  get size(): number {
    return this.shape.reduce((product, size) => product * size, 1);
  }

  /** The axes, from the shortest stride to the longest. */
  get order(): number[] {
    const length = (axis: number) => Math.abs(this.stride[axis] ?? 0);
    return [...this.shape.keys()].sort((a, b) => length(a) - length(b));
  }

  index(...at: number[]): number {
    return this.stride.reduce((sum, stride, k) => sum + stride * (at[k] ?? NaN), this.offset);
  }

  get(...at: number[]): number | undefined {
    return this.data[this.index(...at)];
  }

  /** The indices, and then the value. */
  set(...args: number[]): number {
    return (this.data[this.index(...args)] = args[this.dimension] ?? NaN);
  }

  /** A view of no dimensions stands for its element. */
  valueOf(): unknown {
    return this.dimension === 0 ? this.get() : this;
  }

  lo(...starts: PerAxis): NdView {
    const skipped = this.shape.map((_, k) => (isIndex(starts[k]) ? Math.trunc(starts[k]) : 0));
    const shape = this.shape.map((size, k) => size - (skipped[k] ?? 0));
    return new NdView(this.data, shape, [...this.stride], this.index(...skipped));
  }

  hi(...ends: PerAxis): NdView {
    const shape = this.shape.map((size, k) => (isIndex(ends[k]) ? Math.trunc(ends[k]) : size));
    return new NdView(this.data, shape, [...this.stride], this.offset);
  }

  step(...steps: PerAxis): NdView {
    const along = (k: number) => Math.trunc(steps[k] ?? 1);
    return new NdView(
      this.data,
      this.shape.map((size, k) => Math.ceil(size / Math.abs(along(k)))),
      this.stride.map((stride, k) => stride * along(k)),
      this.index(...this.shape.map((size, k) => (along(k) < 0 ? size - 1 : 0))),
    );
  }

  transpose(...axes: PerAxis): NdView {
    const permuted = (list: number[]) => list.map((_, k) => list[axes[k] ?? k] ?? NaN);
    return new NdView(this.data, permuted(this.shape), permuted(this.stride), this.offset);
  }

  pick(...at: PerAxis): NdView {
    const kept = (list: number[]) => list.filter((_, k) => !isIndex(at[k]));
    const start = this.shape.map((_, k) => (isIndex(at[k]) ? at[k] : 0));
    return new NdView(this.data, kept(this.shape), kept(this.stride), this.index(...start));
  }
}
