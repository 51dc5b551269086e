/** The constraints between arguments that ScaLAPACK does not check, or reports badly. */
import { type Extent, valueOf } from "./parameters.js";
import type { Fault, Known, Size } from "./signature.js";

export const atMost = (
  known: Known,
  name: string,
  limit: Extent,
  text: string,
): Fault | undefined =>
  known.number(name) > valueOf(limit)(known) ? [name, `at most ${text}`] : undefined;

export const lastBlock: Size = (known) => known.vector("iblock").at(-1) ?? 0;

/** stebz would report these with a positive `info`, as if they were numerical failures. */
export function rangeFault(known: Known): Fault | undefined {
  if (known.is("range", "V") && known.number("vl") >= known.number("vu"))
    return ["vl", "less than vu"];
  if (!known.is("range", "I")) return undefined;
  const [n, il, iu] = [known.number("n"), known.number("il"), known.number("iu")];
  if (il < 1 || il > Math.max(1, n)) return ["il", "from 1 to n"];
  return iu < Math.min(n, il) || iu > n ? ["iu", "from il to n"] : undefined;
}

/** stein takes its loop bounds from these arrays. */
export function blockFault(known: Known): Fault | undefined {
  const [n, w, blocks, ends] = [
    known.number("n"),
    known.vector("w"),
    known.vector("iblock"),
    known.vector("isplit"),
  ];
  const asLeft = "as pdstebz leaves it, with order B";
  if (blocks.some((block, i) => block < (blocks[i - 1] ?? 1) || block > n))
    return ["iblock", asLeft];
  if (w.some((value, i) => blocks[i] === blocks[i - 1] && value < (w[i - 1] ?? 0)))
    return ["w", asLeft];
  const used = ends.subarray(0, lastBlock(known));
  return used.some((end, b) => end <= (used[b - 1] ?? 0) || end > n)
    ? ["isplit", asLeft]
    : undefined;
}

/** stein deals out its vectors as if Z were laid out in the plainest way. */
export function layoutFault(known: Known): Fault | undefined {
  const [{ down, across, whole }, grid] = [known.matrix("z"), known.grid()];
  for (const name of ["iz", "jz"]) if (known.number(name) !== 1) return [name, "1"];
  if (grid.cols > 1 && down.block !== across.block) return ["descz", "the same as entry 5", 6];
  // It counts the grid's rows backwards from the first.
  return (2 * whole.firstRow) % grid.rows ? ["descz", "0", 7] : undefined;
}
