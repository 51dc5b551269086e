/** The start of an entry point of level 1, in the words of entries/short_vectors.h. */
import { type Parameter, type Routine, isArray, isResult, mentioned } from "../table/model.ts";

/**
 * `argument` gives the C for a parameter as an `Argument`, and `leave` the statement that returns
 * `value`, which has the given type.
 */
export function shortCut(
  { family }: Routine,
  argument: (p: Parameter) => string,
  type: string,
  leave: string,
): string {
  const named = (name: string) => family.parameters.filter((p) => p.name === name).map(argument);
  const pointer = (p: Parameter) => `${argument(p)}.pointer`;
  const strideOf = (p: Parameter) =>
    isArray(p) && p.shape.storage === "vector" ? named(p.shape.increment ?? "")[0] : undefined;
  const shape = family.parameters.filter(isArray).find(strideOf)?.shape;
  if (family.withoutContext !== "SHORT_VECTOR" || shape?.storage !== "vector") return "";
  const sizes = mentioned(family, shape.length).filter(({ name }) => name !== shape.increment);
  const n = sizes.map(argument).join();
  const values = family.withConstants.flatMap((p) => {
    if (p.kind === "constant") return p.value;
    if (p.kind === "integer") return [];
    if (p.kind === "real") return `(Real)${argument(p)}.real`;
    if (p.kind === "scalar") return `as_scalar(${argument(p)})`;
    if (isResult(p)) return type === "void" ? pointer(p) : "&value";
    return strideOf(p) ? `forward_vector(${n}, ${pointer(p)}, ${strideOf(p)})` : pointer(p);
  });
  const tests = family.parameters.flatMap((p) => {
    if (strideOf(p)) return `runs_forwards(${pointer(p)}, ${strideOf(p)})`;
    return isArray(p) || (isResult(p) && type === "void") ? pointer(p) : [];
  });
  const variable = type === "void" ? "" : `${type === "Int" ? "Index" : type} value; `;
  const call = `run_${family.kernel}(NULL, ${values.join(", ")});`;
  return `if (is_short(${n}) && ${tests.join(" && ")}) { ${variable}${call} ${leave} } `;
}
