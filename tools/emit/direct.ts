/** Each family's checks and views as straight code, which leads to its form in routines/direct.h. */
import { allFamilies } from "../table/index.ts";
import {
  type ArrayParameter,
  type Family,
  directLimit,
  familyName,
  hasDirectForm,
  isArray,
  isResult,
  isScalar,
  type Parameter,
} from "../table/model.ts";
import { inItsPrecisions, inlineKernels, kernelArgument } from "./bindings.ts";
import { brokenCondition, shapeOf, withArguments } from "./checks.ts";

function definition(family: Family): string[] {
  const { parameters } = family;
  const pointer = (p: Parameter) => `arguments[${parameters.indexOf(p)}].pointer`;
  const arrays = parameters.filter(isArray);
  const pivots = arrays.filter((p) => p.kind === "pivots");
  const integers = parameters.filter((p) => p.kind === "integerResult");
  const rows = (p: ArrayParameter) => `${p.name}_shape.rows`;
  const values = family.withConstants.flatMap((p) => {
    if (p.kind === "constant") return p.value;
    if (p.kind === "pivots") return p.name;
    if (p.kind === "integerResult") return `&${p.name}`;
    if (p.kind === "scalars") return `shape_view_inline(&${p.name}_shape, ${pointer(p)})`;
    return isScalar(p) && !p.passed
      ? []
      : kernelArgument(p, parameters.indexOf(p)).value.replaceAll("call->", "");
  });
  const longest = directLimit(family) ?? "";
  const vectors = arrays.filter(({ shape }) => "increment" in shape).length;
  const longestSide = ({ shape }: ArrayParameter) =>
    longest === "SHORT_VECTOR" && "increment" in shape
      ? `longest_short(${String(vectors)}, ${shape.increment})`
      : longest;
  const decline = (condition: string) => `if (${condition}) return DECLINED;`;
  const kernel = family.withoutContext ? `run_${family.kernel}(NULL, ` : `direct_${family.kernel}(`;
  const kernelCall = `const Index info = ${kernel}${values.join(", ")});`;
  const body = [
    ...parameters
      .filter(isScalar)
      .flatMap((p) => p.constraints.map((c) => decline(brokenCondition(c, "IS_COMPLEX")))),
    ...arrays.flatMap((p) => [
      `const Shape ${p.name}_shape = ${shapeOf(family, p)};`,
      decline(`!has_sides_up_to(${longestSide(p)}, &${p.name}_shape, ${pointer(p)})`),
    ]),
    ...pivots.flatMap((p) => [
      `Index ${p.name}[${longest}];`,
      ...(p.access.reads === "true"
        ? [`read_pivots(${pointer(p)}, index_size, ${rows(p)}, ${p.name});`]
        : []),
    ]),
    ...parameters.filter(isResult).map((p) => decline(`!${pointer(p)}`)),
    ...integers.map((p) => `Index ${p.name} = 0;`),
    kernelCall,
    ...integers.map((p) => `write_integer(${pointer(p)}, index_size, 0, ${p.name});`),
    ...pivots
      .filter((p) => p.access.writes === "true")
      .map(
        (p) =>
          `if (info != DECLINED) write_pivots(${pointer(p)}, index_size, ${rows(p)}, ${p.name});`,
      ),
    ...(pivots.length + integers.length > 0 ? [] : ["(void)index_size;"]),
    "return info;",
  ];
  const code = body.filter((line) => line !== kernelCall).join("\n");
  return [
    "",
    ...inItsPrecisions(family, [
      `Index TYPED(direct_${familyName(family)})(const Argument *arguments, size_t index_size) {`,
      ...withArguments(family, body, code).map((line) => line.replaceAll("call->", "")),
      "}",
    ]),
  ];
}

export const directForms = (): string[] => [
  '#include "routines/direct.h"',
  '#include "abi/generated/routines.h"',
  ...inlineKernels,
  ...allFamilies.filter(hasDirectForm).flatMap(definition),
];
