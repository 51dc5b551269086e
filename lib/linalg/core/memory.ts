/**
 * Working memory. It is recycled, since a fresh array costs about as much as the arithmetic that is done
 * on it, whatever its size. Large arrays are shared, so that jobs can use them in place.
 */
import { addon } from "../../addon.js";
import { NE_ALLOC_FAIL } from "../../generated/constants.js";
import { NagError } from "../../result.js";
import { afterIdle } from "../../system.js";
import type { Reals } from "../forms/types.js";

interface Block {
  buffer: ArrayBufferLike;
  offset: number;
  bytes: number;
}

/** What one operation has borrowed. */
export interface Loans {
  arrays: Reals[];
  blocks: Block[];
}

export const newLoans = (): Loans => ({ arrays: [], blocks: [] });

let current: Loans | undefined;

const hugePage = 2 ** 21;
const [mostBytesKept, millisecondsKept] = [2 ** 29, 2000];

let spareBlocks: Block[] = [];
const putOffExpiry = afterIdle(millisecondsKept, () => (spareBlocks = []));

function newBlock(least: number): Block {
  const bytes = Math.ceil(least / hugePage) * hugePage;
  try {
    if (!addon.adopt) return { buffer: new ArrayBuffer(bytes), bytes, offset: 0 };
    const buffer = new SharedArrayBuffer(bytes + hugePage);
    return { buffer, bytes, offset: addon.adopt(new Float64Array(buffer), buffer) };
  } catch {
    const message = `There is not enough memory for an array of ${least} bytes.`;
    throw new NagError({ code: NE_ALLOC_FAIL, errnum: 0, message });
  }
}

const arrayIn = (
  buffer: ArrayBufferLike,
  offset: number,
  single: boolean,
  length: number,
): Reals =>
  single ? new Float32Array(buffer, offset, length) : new Float64Array(buffer, offset, length);

function largeArray(single: boolean, length: number, clears: boolean): Reals {
  const bytes = length * (single ? 4 : 8);
  const at = spareBlocks.findIndex(
    (block) => block.bytes >= bytes && block.bytes < 1.25 * bytes + hugePage,
  );
  const [used] = at < 0 ? [] : spareBlocks.splice(at, 1);
  const block = used ?? newBlock(bytes);
  current?.blocks.push(block);
  const array = arrayIn(block.buffer, block.offset, single, length);
  return used && clears ? array.fill(0) : array;
}

function repayBlocks(blocks: Block[]): void {
  let total = 0;
  spareBlocks = [...blocks.splice(0), ...spareBlocks].filter(
    ({ bytes }) => bytes <= mostBytesKept && (total += bytes) <= mostBytesKept,
  );
  putOffExpiry();
}

const slabBytes = 2 ** 15;
let [slab, slabUsed] = [new ArrayBuffer(0), slabBytes];

/** Of zeros. A buffer costs several times what a view of one does, so the smallest arrays share. */
export function freshArray(single: boolean, length: number): Reals {
  const bytes = length * 8;
  if (bytes > slabBytes / 8) return single ? new Float32Array(length) : new Float64Array(length);
  if (slabUsed + bytes >= slabBytes) [slab, slabUsed] = [new ArrayBuffer(slabBytes), 0];
  slabUsed += bytes;
  return arrayIn(slab, slabUsed - bytes, single, length);
}

/** By `keyOf`. Each counts as some numbers longer than it is, for what else it takes. */
const spareArrays = new Map<number, Reals[]>();
const [mostNumbersKept, overhead] = [2 ** 20, 32];
let numbersKept = 0;

const keyOf = (single: boolean, length: number) => (single ? -1 - length : length);

/** Its contents are arbitrary unless `clears` is set. */
export function workArray(single: boolean, length: number, clears: boolean): Reals {
  if (length * (single ? 4 : 8) >= hugePage / 4) return largeArray(single, length, clears);
  if (!current) return freshArray(single, length);
  const used = spareArrays.get(keyOf(single, length))?.pop();
  if (used) numbersKept -= length + overhead;
  const array = used ?? (single ? new Float32Array(length) : new Float64Array(length));
  current.arrays.push(array);
  return used && clears ? array.fill(0) : array;
}

function repayArray(array: Reals): void {
  if ((numbersKept += array.length + overhead) > mostNumbersKept) {
    spareArrays.clear();
    numbersKept = array.length + overhead;
  }
  const key = keyOf(array instanceof Float32Array, array.length);
  const alike = spareArrays.get(key);
  if (alike) alike.push(array);
  else spareArrays.set(key, [array]);
}

/**
 * From now on, arrays are entered in `loans`, or without that are the caller's to keep. It returns
 * those that it replaces.
 */
export function lendTo(loans: Loans | undefined): Loans | undefined {
  const outer = current;
  current = loans;
  return outer;
}

/** As `lendTo`, while `work` runs. */
export function borrowing<Result>(loans: Loans | undefined, work: () => Result): Result {
  const outer = lendTo(loans);
  try {
    return work();
  } finally {
    lendTo(outer);
  }
}

/** Nothing may use their arrays afterwards. */
export function repay(loans: Loans | undefined): void {
  if (!loans) return;
  for (let array = loans.arrays.pop(); array; array = loans.arrays.pop()) repayArray(array);
  if (loans.blocks.length > 0) repayBlocks(loans.blocks);
}
