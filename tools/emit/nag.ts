/** NAG's C interface: the prototypes, and the entry points behind them. */
import { families, routines } from "../table/index.ts";
import {
  type Parameter,
  type Precision,
  type Routine,
  classicName,
  isArray,
  isComplex,
  isDouble,
  isScalar,
  mark27Name,
  routinesOf,
  shortName,
} from "../table/model.ts";
import { routineConstant } from "./checks.ts";

const scalarTypes = { s: "float", d: "double", c: "ComplexFloat", z: "Complex" };

function declaration(p: Parameter, precision: Precision): string {
  const real = isDouble(precision) ? "double" : "float";
  const constant = isArray(p) && p.access.writes === "false" ? "const " : "";
  switch (p.kind) {
    case "option":
      return `${p.enumType ?? "int"} ${p.name}`;
    case "integer":
      return `Integer ${p.name}`;
    case "real":
      return `${real} ${p.name}`;
    case "scalar":
      return `${scalarTypes[precision]} ${p.name}`;
    case "text":
      return `const char *${p.name}`;
    case "labels":
      return `const char *${p.name}[]`;
    case "integerResult":
      return `Integer *${p.name}`;
    case "optionResult":
      return `${p.enumType ?? "int"} *${p.name}`;
    case "realResult":
      return `${real} *${p.name}`;
    case "scalars":
      return `${constant}${scalarTypes[precision]} ${p.name}[]`;
    case "reals":
      return `${constant}${real} ${p.name}[]`;
    case "pivots":
      return `${constant}Integer ${p.name}[]`;
  }
}

function argument(p: Parameter, precision: Precision): string {
  if (p.kind === "option" && p.isReturned) return `{${p.name} ? *${p.name} : 0}`;
  if (p.kind === "option" || p.kind === "integer") return `{${p.name}}`;
  if (p.kind === "real") return `{.real = ${p.name}}`;
  if (p.kind !== "scalar") return `{.input = ${p.name}}`;
  return `{.scalar = {${isComplex(precision) ? `${p.name}.re, ${p.name}.im` : `${p.name}, 0`}}}`;
}

const namesOf = (routine: Routine): string[] =>
  [classicName(routine), shortName(routine), mark27Name(routine)].filter(
    (name) => name !== undefined,
  );

const declared = ({ family }: Routine) =>
  family.parameters.filter((p) => !(isScalar(p) && p.isReturned));

function signature(routine: Routine, name: string): string {
  const declarations = declared(routine).map((p) => declaration(p, routine.precision));
  return `void ${name}(${[...declarations, "NagError *fail"].join(", ")})`;
}

export const nagPrototypes = (): string[] => [
  "/* Included by nag.h. */",
  ...families.flatMap((family) => [
    "",
    `/* ${family.summary} */`,
    ...routinesOf(family).flatMap((routine) =>
      namesOf(routine).map((name) => `CHOLLA_API ${signature(routine, name)};`),
    ),
  ]),
];

export const nagEntries = (): string[] => [
  '#include "abi/generated/routines.h"',
  '#include "abi/nag_call.h"',
  "",
  ...routines.flatMap((routine) => {
    const { parameters } = routine.family;
    const values = parameters.map((p) => argument(p, routine.precision)).join(", ");
    const body = `nag_call(routines + ${routineConstant(routine.name)}, (Argument[]){${values}}, fail);`;
    const forward = `${classicName(routine)}(${declared(routine)
      .map((p) => p.name)
      .join(", ")}, fail);`;
    return namesOf(routine).map(
      (name, i) => `${signature(routine, name)} { ${i ? forward : body} }`,
    );
  }),
];
