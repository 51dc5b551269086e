/** One rank's checks of matrices, for use in `together`. They list what must be the same on all. */
import { mustBe } from "../../options.js";
import type { Blocks, Dealing } from "./blocks.js";
import { Axis } from "./grid.js";
import { checkBlockStep } from "./limits.js";
import { DistributedMatrix } from "./matrix.js";
import { PackedMatrix } from "../packed/packed-matrix.js";
import { type Uplo, isInTriangle } from "../packed/panel.js";
import type { Term } from "./world.js";

/** `like` is how the call's first matrix is dealt out. */
export function checkOperand(
  subject: string,
  x: DistributedMatrix,
  like: Dealing | undefined,
  terms: Term[],
): Blocks {
  if (!(x instanceof DistributedMatrix))
    throw new TypeError(mustBe(subject, "a DistributedMatrix", x));
  if (like && (x.grid.context !== like.grid.context || x.complex !== like.complex))
    throw new RangeError(
      `${subject} must be ${like.complex ? "complex" : "real"}, and on the same grid as the other matrix`,
    );
  const name = subject.replace(/.*: /, "");
  terms.push(
    ...[x.rows, x.cols, x.block, Number(x.complex), x.grid.rows].map((value): Term => [
      value,
      name,
    ]),
  );
  return x.blocks;
}

export function checkFinite(subject: string, blocks: Blocks, uplo?: Uplo, origin = 0): void {
  const { data, parts } = blocks;
  blocks.checkAttached(subject);
  blocks.forEach((i, j, at) => {
    if (
      isInTriangle(uplo, i, j) &&
      !(Number.isFinite(data[at]) && Number.isFinite(data[at + parts - 1]))
    )
      throw new RangeError(`${subject}[${origin + i}][${origin + j}] must be finite`);
  });
}

export function checkPacked(subject: string, a: PackedMatrix, terms: Term[]): Dealing {
  if (!(a instanceof PackedMatrix)) throw new TypeError(mustBe(subject, "a PackedMatrix", a));
  const { block, complex, grid } = a.dealing;
  terms.push(
    ...[a.n, block, Number(complex), grid.rows, Number(a.uplo === "U")].map((value): Term => [
      value,
      "the packed matrix",
    ]),
  );
  // Its algorithms also keep panels that lie across the grid.
  const longest = new Axis(block, Math.min(grid.rows, grid.cols), 0, 0).below(a.n);
  checkBlockStep(subject, a.dealing, longest, a.n);
  return a.dealing;
}
