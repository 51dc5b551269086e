/** A call that is too long for ScaLAPACK's 32-bit counts, as several calls. */
import { addon } from "../core/addon.js";
import type { Arguments, Changes } from "./arguments.js";
import { type Submatrix, one } from "../core/blocks.js";
import { blockOf, isTooTall, ranksOf } from "./bounds.js";
import { bytesOf, longestPanel, safeBytes } from "../core/limits.js";
import { cut } from "./pieces.js";
import type { Cut } from "./signature.js";
import { changeByStrips } from "./strips.js";

/** The most of each size that one call may have. It is the same on every rank. */
function lengthsOf(args: Arguments, cuts: Cut[]): number[] {
  const [block, elements] = [blockOf(args), safeBytes / bytesOf(args)];
  const lengths = cuts.map(({ size }) =>
    Math.min(args.number(size), longestPanel(block, args.complex)),
  );
  const isLine = args.grid().rows === 1 || args.grid().cols === 1;
  for (const { name } of args.parameters.filter(({ kind }) => kind === "matrix")) {
    const { rows, cols, whole, across } = args.matrix(name);
    const cutOf = (index: string) => cuts.findIndex(({ indices }) => indices.includes(index));
    const [i, j] = [cutOf(`i${name}`), cutOf(`j${name}`)];
    let [m, n] = [lengths[i] ?? rows, lengths[j] ?? cols];
    if (j >= 0 && ranksOf(args) > 1 && whole.stride * Math.min(n, across.block) > elements)
      lengths[j] = n = Math.max(1, Math.floor(elements / whole.stride));
    // On a single row or column of ranks, a product may transpose a whole operand at once.
    while (isLine && i >= 0 && j >= 0 && m * n > elements)
      if (m > n) lengths[i] = m = Math.ceil(m / 2);
      else lengths[j] = n = Math.ceil(n / 2);
  }
  const negated = Float64Array.from(lengths, (length) => -length);
  addon.max(negated);
  return Array.from(negated, (length) => -length);
}

function piecesOf(args: Arguments, cuts: Cut[]): Changes[] {
  const lengths = lengthsOf(args, cuts);
  const along = ({ size, indices, scaleOfSum }: Cut, most: number): Changes[] =>
    // An empty sum still scales its result, and a system with no right-hand side is still factorized.
    args.number(size) === 0
      ? [{}]
      : cut(args.number(size), most).map(([first, count]) => ({
          [size]: count,
          ...Object.fromEntries(indices.map((name) => [name, args.number(name) + first])),
          ...(scaleOfSum && first > 0 && { [scaleOfSum]: one }),
        }));
  return cuts
    .map((each, k) => along(each, lengths[k] ?? 1))
    .reduce((all, next) => all.flatMap((outer) => next.map((inner) => ({ ...outer, ...inner }))));
}

/** `call` gets the arguments that each piece has in place of the call's own. Most calls are one piece. */
export function forEachPiece(args: Arguments, cuts: Cut[], call: (piece: Changes) => void): void {
  const { size = "", rowsOf: name } = cuts[0] ?? {};
  if (!name || !isTooTall(args, name)) {
    for (const piece of cuts.length > 0 ? piecesOf(args, cuts) : [{}]) call(piece);
    return;
  }
  const { rows, cols, i, j, across } = args.matrix(name);
  const dealing = { grid: args.grid(), complex: args.complex, block: across.block };
  const matrix = [args.vector(name), i, j, args.vector(`desc${name}`)] as Submatrix;
  changeByStrips(args.name, dealing, [rows, cols], matrix, (strip) => {
    const corner = { [`i${name}`]: 1, [`j${name}`]: 1 };
    call({ [size]: strip.rows, [name]: strip.data, ...corner, [`desc${name}`]: strip.descriptor });
  });
}
