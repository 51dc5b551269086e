/** The arguments that ScaLAPACK gets as private copies. One that it writes comes with the way to hand it back. */
import type { Arguments } from "./arguments.js";
import { narrowed } from "./bounds.js";
import type { Vector } from "./signature.js";
import { fingerprint } from "../core/world.js";

export type HandBack = () => void;

/**
 * ScaLAPACK may reach a block past a vector's end, and uses parts of its outputs as workspace. So the
 * copy has room to spare, and only the part that is a result goes back.
 */
export function copyVector(args: Arguments, vector: Vector & { name: string }): HandBack {
  const { name, of, use, isGlobal, blank } = vector;
  const [length, parts] = [vector.length(args), args.partsOf(of)];
  const theirs = args.array(name, of === "integers", length * parts);
  const margin = Math.max(
    8,
    ...args.matrices().map(({ down, across }) => down.block + across.block),
  );
  const own = args.make(of, length + margin).subarray(0, length * parts);
  const part = () => {
    const [first, end] = vector.part?.(args) ?? [0, length];
    return [first * parts, Math.max(first, end) * parts] as const;
  };
  if (blank === undefined) own.set(theirs.subarray(0, own.length));
  else own.fill(blank);
  const shared = isGlobal ? own.subarray(...part()) : undefined;
  if (shared && !shared.every(Number.isFinite)) throw args.illegal(name, "finite");
  args.keep(name, own, ...(shared ? [fingerprint(shared)] : []));
  return () => {
    if (use === "in") return;
    const [first, end] = part();
    if (first < end) theirs.set(own.subarray(first, end), first);
  };
}

/** Replaces a matrix of one row by a copy that has two. */
export function addSpareRow(args: Arguments, name: string): HandBack {
  const { whole, down, across } = args.matrix(name);
  if (whole.rows !== 1) return () => undefined;
  const [theirs, cols] = [args.vector(name), across.below(whole.cols)];
  const [own, parts] = [args.make("scalars", 2 * cols), args.partsOf("scalars")];
  const copy = (from: typeof own, fromStride: number, to: typeof own, toStride: number) => {
    for (let j = 0; j < cols * down.below(1); j++)
      for (let part = 0; part < parts; part++)
        to[j * toStride * parts + part] = from[j * fromStride * parts + part] ?? NaN;
  };
  copy(theirs, whole.stride, own, 2);
  args.keep(name, own);
  args.keep(`desc${name}`, args.vector(`desc${name}`).with(2, 2).with(8, 2));
  return () => {
    copy(own, 2, theirs, whole.stride);
  };
}

/**
 * Reflectors that lie within A's first block are described as a smaller block, which moves no element.
 * ScaLAPACK would ask for a whole block's workspace for each row, however few there are.
 */
export function narrowBlock(args: Arguments, axis: "down" | "across"): void {
  const [block, entry] = [narrowed(args.matrix("a"), axis), axis === "down" ? 2 : 3];
  if (block === args.matrix("a")[axis].block) return;
  const descriptor = args.vector("desca").slice();
  descriptor[entry] = Math.min(block, descriptor[entry] ?? 0);
  descriptor[entry + 2] = block;
  args.keep("desca", descriptor);
}
