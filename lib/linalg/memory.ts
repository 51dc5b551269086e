/**
 * Working memory. Large arrays are shared, so that jobs can use them in place. They are also
 * recycled, because a fresh page costs about as much as the arithmetic that is done on it.
 */
import { addon } from "../addon.js";
import { NE_ALLOC_FAIL } from "../generated/constants.js";
import { NagError } from "../result.js";

interface Block {
  buffer: SharedArrayBuffer;
  offset: number;
  bytes: number;
}

/** The blocks that one operation has borrowed. */
export type Loans = Block[];

const hugePage = 2 ** 21;
const [mostBytesKept, millisecondsKept] = [2 ** 29, 2000];

let spare: Block[] = [];
let expiry: NodeJS.Timeout | undefined;
let current: Loans | undefined;

function newBlock(least: number): Block {
  const bytes = Math.ceil(least / hugePage) * hugePage;
  try {
    const buffer = new SharedArrayBuffer(bytes + hugePage);
    return { buffer, bytes, offset: addon.adopt(new Float64Array(buffer), buffer) };
  } catch {
    const message = `There is not enough memory for an array of ${least} bytes.`;
    throw new NagError({ code: NE_ALLOC_FAIL, errnum: 0, message });
  }
}

/** Its contents are arbitrary unless `clears` is set. */
export function workArray(
  single: boolean,
  length: number,
  clears: boolean,
): Float32Array | Float64Array {
  const bytes = length * (single ? 4 : 8);
  if (bytes < hugePage / 4) return single ? new Float32Array(length) : new Float64Array(length);
  const at = spare.findIndex(
    (block) => block.bytes >= bytes && block.bytes < 1.25 * bytes + hugePage,
  );
  const [used] = at < 0 ? [] : spare.splice(at, 1);
  const block = used ?? newBlock(bytes);
  current?.push(block);
  const { buffer, offset } = block;
  const array = single
    ? new Float32Array(buffer, offset, length)
    : new Float64Array(buffer, offset, length);
  return used && clears ? array.fill(0) : array;
}

/** The arrays that `work` makes are entered in `loans`. Without that, they are the caller's to keep. */
export function borrowing<Result>(loans: Loans | undefined, work: () => Result): Result {
  const outer = current;
  current = loans;
  try {
    return work();
  } finally {
    current = outer;
  }
}

/** Nothing may use their arrays afterwards. */
export function repay(loans: Loans | undefined): void {
  if (!loans?.length) return;
  let total = 0;
  spare = [...loans.splice(0), ...spare].filter(
    ({ bytes }) => bytes <= mostBytesKept && (total += bytes) <= mostBytesKept,
  );
  expiry = expiry?.refresh() ?? setTimeout(() => (spare = []), millisecondsKept).unref();
}
