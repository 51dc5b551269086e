/** A distributed fit in the file format of the one-machine class. Rank 0 holds one strip of R's columns at a time. */
import { closeSync, openSync } from "node:fs";
import { type Reading, readFrom, replaceFile } from "../../linalg/core/files.js";
import { type FitHeader, FitReader, encodeRuns } from "../../linalg/fit/fit-file.js";
import { type Blocks, type Dealing, assign } from "../core/blocks.js";
import { onOneRank } from "../core/matrix.js";
import { type PackedMatrix, packedLike } from "../packed/packed-matrix.js";
import { share, together } from "../core/world.js";

const stripFor = (name: string, { dealing, n }: PackedMatrix) =>
  together(name, () => onOneRank(dealing, n, Math.min(n, dealing.block), 0));

/** The columns of R that start at `first`, down to the diagonal. Only rank 0 has any. */
const columnsOf = ({ data, stride, parts, localCols }: Blocks, first: number, n: number) =>
  Array.from({ length: Math.min(localCols, n - first) }, (_, j) =>
    data.subarray(j * stride * parts, (j * stride + first + j + 1) * parts),
  );

/** Those columns are a block of L's rows. */
function copyStrip(
  { dealing, n, panels }: PackedMatrix,
  first: number,
  strip: Blocks,
  isToStrip: boolean,
): void {
  const width = Math.min(dealing.block, n - first);
  for (const { start, blocks } of panels.slice(0, first / dealing.block + 1)) {
    const [inL, inStrip] = [blocks.at(first - start), strip.at(start)];
    if (isToStrip) assign(dealing, "C", blocks.cols, width, inL, inStrip);
    else assign(dealing, "C", width, blocks.cols, inStrip, inL);
  }
}

export function saveFit(path: string, header: FitHeader, l: PackedMatrix): void {
  const strip = stripFor("save", l);
  const waiting = l.panels.map(({ start }) => start);
  function* columns() {
    for (let first; (first = waiting.shift()) !== undefined;) {
      copyStrip(l, first, strip, true);
      yield* columnsOf(strip, first, l.n);
    }
  }
  let failure: { error: unknown } | undefined;
  try {
    if (l.grid.rank === 0) replaceFile(path, encodeRuns(header, columns()));
  } catch (error) {
    failure = { error };
  }
  // The other ranks send every strip, even if rank 0 has stopped writing.
  for (const first of waiting) copyStrip(l, first, strip, true);
  together("save", () => {
    if (failure) throw failure.error;
  });
}

export function loadFit(path: string, dealing: Dealing): { header: FitHeader; l: PackedMatrix } {
  const file = together("load", () => (dealing.grid.rank === 0 ? openSync(path, "r") : undefined));
  const reader = new FitReader(path);
  const onRoot = <T>(reading: Reading<T>) =>
    together("load", () => (file === undefined ? undefined : readFrom(file, reading)));
  try {
    const header = share(onRoot(reader.header()), 0);
    const l = packedLike({ ...dealing, complex: header.complex }, header.n + header.rhs);
    const strip = stripFor("load", l);
    let largest = 0;
    for (const { start } of l.panels) {
      strip.data.fill(0);
      onRoot(reader.numbers(columnsOf(strip, start, l.n)));
      largest = Math.max(largest, strip.largest());
      copyStrip(l, start, strip, false);
    }
    onRoot(reader.end(Number.isFinite(largest)));
    return { header, l };
  } finally {
    if (file !== undefined) closeSync(file);
  }
}
