/** The typed functions of the `cholla` import. */
import { enums } from "../table/constants.ts";
import { families } from "../table/index.ts";
import {
  type ArrayParameter,
  type Family,
  type Routine,
  type ScalarParameter,
  classicName,
  familyName,
  isArray,
  isComplex,
  isDouble,
  isResult,
  isScalar,
  routinesOf,
  shortName,
} from "../table/model.ts";

const precisionWords = {
  s: "Real single",
  d: "Real double",
  c: "Complex single",
  z: "Complex double",
};

const typeName = (family: Family) => familyName(family).replace(/^./, (c) => c.toUpperCase());
const takesScalar = (family: Family) => family.parameters.some((p) => p.kind === "scalar");

function typeOf(p: ScalarParameter | ArrayParameter): string {
  if (isArray(p)) return p.kind === "pivots" ? "Int32Array" : "Data";
  return p.enumType ?? (p.kind === "scalar" ? "Scalar" : "number");
}

/** One call signature serves all the precisions of a family. */
function signature(family: Family): string[] {
  const inputs = family.parameters.filter((p) => isScalar(p) || isArray(p));
  const results = family.parameters
    .filter(isResult)
    .map((p) => `/** ${p.doc} */ ${p.name}: number`);
  const returned = results.length > 0 ? `NagResult & { ${results.join("; ")} }` : "NagResult";
  return [
    `interface ${typeName(family)}<Data${takesScalar(family) ? ", Scalar" : ""}> {`,
    "  /**",
    `   * ${family.summary}`,
    ...inputs.map((p) => `   * @param ${p.name} ${p.doc}`),
    "   */",
    `  (${inputs.map((p) => `${p.name}: ${typeOf(p)}`).join(", ")}): ${returned};`,
    "}",
  ];
}

function definition(routine: Routine): string[] {
  const { family, precision } = routine;
  const name = classicName(routine);
  const short = shortName(routine);
  const types = [isDouble(precision) ? "Float64Array" : "Float32Array"];
  if (takesScalar(family)) types.push(isComplex(precision) ? "Complex" : "number");
  return [
    `/** ${family.summary} ${precisionWords[precision]} precision. */`,
    `export const ${name} = routine("${name}") as ${typeName(family)}<${types.join(", ")}>;`,
    ...(short ? [`export { ${name} as ${short} };`] : []),
  ];
}

export function typedFunctions(): string[] {
  const body = families.flatMap((f) => ["", ...signature(f), ...routinesOf(f).flatMap(definition)]);
  const used = Object.keys(enums).filter((type) => body.some((line) => line.includes(type)));
  return [
    'import { type Complex, routine } from "../routine.js";',
    'import type { NagResult } from "../result.js";',
    `import type { ${used.join(", ")} } from "./constants.js";`,
    ...body,
  ];
}
