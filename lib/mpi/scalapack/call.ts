/** Checks a ScaLAPACK routine's arguments by its signature, gives it workspace, and calls it. */
import { fortran } from "../core/addon.js";
import { Arguments, type Changes } from "./arguments.js";
import { addSpareRow, copyVector, narrowBlock } from "./copies.js";
import { forEachPiece } from "./cuts.js";
import { IllegalArgument } from "../core/failures.js";
import { checkCount, largestCount, spreadIt } from "../core/limits.js";
import { type ScalapackResult, type Signature, routineName } from "./signature.js";
import { signatures } from "./table.js";
import { together } from "../core/world.js";

/** stebz compares its arguments between ranks in its workspace, even in a query. */
const roomForQuery = 16;

const workOf = ({ parameters }: Arguments) => parameters.filter((p) => p.kind === "work");

/** This rank's checks, after which it has all but its workspace. */
function prepare(args: Arguments, signature: Signature) {
  const { name, parameters } = args;
  const isEmpty = signature.isEmpty?.(args) ?? false;
  for (const work of isEmpty ? [] : workOf(args)) {
    const remedy = args.matrices().length > 0 ? spreadIt : "More ranks do not help.";
    const count = Math.min(work.bound(args), work.used?.(args) ?? Infinity);
    checkCount(`${name}: the workspace`, Math.ceil(count), "elements", remedy);
  }
  const handBacks = parameters.filter((p) => p.kind === "vector").map((p) => copyVector(args, p));
  const fault = signature.fault?.(args);
  if (fault) throw args.illegal(...fault);
  checkCount(`${name}: a panel`, signature.panelBytes?.(args) ?? 0, "bytes", spreadIt);
  if (signature.needsTwoRows) handBacks.push(addSpareRow(args, signature.needsTwoRows));
  if (signature.reflectors) narrowBlock(args, signature.reflectors(args));
  return { args, isEmpty, handBacks };
}

function invoke(args: Arguments, piece: Changes, name = args.name, ...options: string[]): number {
  const info = new Int32Array(1);
  fortran(name, ...options, ...args.inOrder(piece), info);
  return info[0] ?? 0;
}

function invokeWithWork(args: Arguments, piece: Changes): number {
  const all = workOf(args);
  if (all.length === 0) return invoke(args, piece);
  for (const { name, of } of all) {
    args.keep(name, args.make(of, roomForQuery));
    args.keep(`l${name}`, -1);
  }
  const info = invoke(args, piece);
  together(args.name, () => {
    for (const { name, of, bound, used, extra } of info ? [] : all) {
      // Some of ScaLAPACK's answers are known to be a little short.
      const wanted = Math.ceil(1.25 * args.number(name)) + 4096 + (extra?.(args) ?? 0);
      // The largest length passes the routine's comparison with an answer that has wrapped.
      const wraps = used && bound(args) > largestCount;
      const length = wraps ? largestCount : Math.min(largestCount, wanted);
      args.keep(name, args.make(of, wraps ? used(args) : length));
      args.keep(`l${name}`, length);
    }
  });
  return info || invoke(args, piece);
}

/** It stops at the first piece that fails. */
function invokeInPieces(args: Arguments, { cuts, goesOnWith }: Signature): number {
  let [info, isFirst] = [0, true];
  forEachPiece(args, cuts?.(args) ?? [], (piece) => {
    info ||=
      goesOnWith && !isFirst
        ? invoke(args, piece, `p${args.complex ? "z" : "d"}${goesOnWith[0]}`, goesOnWith[1])
        : invokeWithWork(args, piece);
    isFirst = false;
  });
  return info;
}

const failure = (info: number, message: string): ScalapackResult =>
  Object.defineProperty({ info }, "message", { value: message });

function perform(
  name: string,
  complex: boolean,
  signature: Signature,
  given: unknown[],
): ScalapackResult {
  const { parameters } = signature;
  const { args, isEmpty, handBacks } = together(name, (terms) =>
    prepare(new Arguments(name, complex, parameters, given, terms), signature),
  );
  const info = isEmpty ? 0 : invokeInPieces(args, signature);
  if (info < 0) return failure(info, args.explain(info));
  for (const handBack of handBacks) handBack();
  const results = parameters.filter(({ kind }) => kind === "count");
  return { info, ...Object.fromEntries(results.map((p) => [p.name, args.number(p.name)])) };
}

export function routineOf(
  signature: Signature,
  complex: boolean,
): (...args: unknown[]) => ScalapackResult {
  const name = routineName(signature, complex);
  return (...args) => {
    try {
      return perform(name, complex, signature, args);
    } catch (error) {
      if (error instanceof IllegalArgument) return failure(error.info, error.message);
      throw error;
    }
  };
}

/** Calls a routine of the table for our own ends, with its workspace. */
export function run(
  name: keyof typeof signatures,
  { complex }: { complex: boolean },
  ...args: unknown[]
): ScalapackResult {
  const result = routineOf(signatures[name], complex)(...args);
  if (result.info < 0) throw new RangeError(result.message);
  return result;
}
