/**
 * In WebAssembly a large solve is bound by its arithmetic, which single precision halves, and each call
 * copies the matrix. So one call first tries such factors. native/accuracy/shortcut.h judges them.
 */
import { addon } from "../../addon.js";
import type { Matrix } from "../core/matrix.js";
import { workArray } from "../core/memory.js";
import type { Steps } from "../core/steps.js";
import * as routines from "../generated/routines.js";
import type { Done } from "./at-once.js";
import type { Square } from "./structure.js";

/** Below this, refinement takes back most of what the factors save. */
const leastOrder = 256;

const mayPay = ({ a, structure }: Square, b: Matrix) =>
  a.rows >= leastOrder &&
  b.cols === 1 &&
  structure === "general" &&
  a.storage === "full" &&
  !a.single &&
  addon.runtime().kernel === "wasm";

/** b becomes the solution. If this declines, even for want of memory, nothing has changed. */
export function* byShortcut(square: Square, b: Matrix): Steps<Done | undefined> {
  if (!mayPay(square, b)) return undefined;
  const result = workArray(false, 1, true);
  yield { ...routines.geShortcut(square.a, square.norm, b, result), share: 0.35 };
  const rcond = result[0] ?? 0;
  return rcond > 0 ? { structure: "general", rcond, scaledRcond: rcond } : undefined;
}
