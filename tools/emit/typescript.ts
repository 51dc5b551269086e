/** The typed functions of the `cholla`, `cholla/lapack` and `cholla/promises` imports. */
import { type EnumType, anyLetter, letters, nagEnums } from "../table/constants.ts";
import { batchRoutines, computationalRoutines, families, nagFamilies } from "../table/index.ts";
import { lapackField, lapackInputs, lapackName, lapackSpelling } from "../table/lapack.ts";
import {
  type Family,
  type Parameter,
  type Routine,
  classicName,
  familyName,
  isComplex,
  isDouble,
  isResult,
  letterSet,
  routinesOf,
  shortName,
} from "../table/model.ts";

/** What differs between the two imports. */
interface Dialect {
  binder: string;
  result: string;
  /** Where a type has several call signatures, `Parameters` and its like see the last. */
  forms: (family: Family) => Family[];
  inputs: (family: Family) => Parameter[];
  spelling: (p: Parameter) => string;
  field: (family: Family, p: Parameter) => string;
  optionType: (p: Parameter, type: EnumType) => string;
}

const nag: Dialect = {
  binder: "routine",
  result: "NagResult",
  forms: (family) => (family.former ? [family, family.former] : [family]),
  inputs: (family) => family.parameters.filter((p) => !isResult(p)),
  spelling: (p) => p.name,
  field: (_, p) => p.name,
  optionType: (_, type) => type,
};

const letterType = (type: string) => `${type.replace(/Nag_|_|Type/g, "")}Letter`;

const lapack: Dialect = {
  binder: "lapackRoutine",
  result: "LapackResult",
  forms: (family) => [family.former ?? family],
  inputs: lapackInputs,
  spelling: lapackSpelling,
  field: lapackField,
  optionType: (p) => letterType(letterSet(p)),
};

const precisionWords = {
  s: "Real single",
  d: "Real double",
  c: "Complex single",
  z: "Complex double",
};

const typeName = (family: Family) =>
  familyName(family).replace(/(?:^|_)(.)/g, (_, c: string) => c.toUpperCase());
const types: Partial<Record<Parameter["kind"], string>> = {
  scalars: "Data",
  reals: "Data",
  pivots: "Int32Array",
  flags: "Int32Array",
  scalar: "Scalar",
  scalarResult: "Scalar",
  text: "string | null",
  labels: "readonly string[] | null",
};

/** Those of the two type arguments that the family uses. */
function generics(dialect: Dialect, family: Family, data: string, scalar: string): string {
  const parameters = [...dialect.inputs(family), ...family.parameters.filter(isResult)];
  const uses = (type: string) => parameters.some((p) => types[p.kind] === type);
  const used = [...(uses("Data") ? [data] : []), ...(uses("Scalar") ? [scalar] : [])];
  return used.length > 0 ? `<${used.join(", ")}>` : "";
}

export function selectorType({ real }: Family, names: string[], result: string): string {
  const taken = names.map((name) => `${name}: ${real ? "number" : "Complex"}`);
  return `((${taken.join(", ")}) => ${result}) | null`;
}

function typeOf(dialect: Dialect, family: Family, p: Parameter): string {
  if ("takes" in p && p.takes) return selectorType(family, p.takes.names, "boolean | number");
  return "enumType" in p && p.enumType
    ? dialect.optionType(p, p.enumType)
    : (types[p.kind] ?? "number");
}

function callSignature(dialect: Dialect, family: Family): string[] {
  const inputs = dialect.inputs(family);
  const fields = family.parameters
    .filter(isResult)
    .map((p) => `/** ${p.doc} */ ${dialect.field(family, p)}: ${typeOf(dialect, family, p)}`);
  const returned = dialect.result + (fields.length > 0 ? ` & { ${fields.join("; ")} }` : "");
  return [
    "  /**",
    `   * ${family.summary}`,
    ...inputs.map((p) => `   * @param ${dialect.spelling(p)} ${p.doc}`),
    "   */",
    `  (${inputs.map((p) => `${dialect.spelling(p)}: ${typeOf(dialect, family, p)}`).join(", ")}): ${returned};`,
  ];
}

/** One interface serves all the precisions of a family. */
const signature = (dialect: Dialect, family: Family): string[] => [
  "",
  `interface ${typeName(family)}${generics(dialect, family, "Data", "Scalar")} {`,
  ...dialect.forms(family).flatMap((form) => callSignature(dialect, form)),
  "}",
];

const comment = ({ family, precision }: Routine) =>
  `/** ${family.summary} ${precisionWords[precision]} precision. */`;

function shortExport(routine: Routine): string[] {
  const short = shortName(routine);
  return short
    ? [`export const ${short}: typeof ${classicName(routine)} = ${classicName(routine)};`]
    : [];
}

/** A bundler may leave out those that a program does not use. */
const binding = (binder: string, name: string, type: string) =>
  `export const ${name} = /* @__PURE__ */ ${binder}("${name}") as ${type};`;

function declaration(dialect: Dialect, routine: Routine, name: string): string[] {
  const { family, precision } = routine;
  const data = isDouble(precision) ? "Float64Array" : "Float32Array";
  const type =
    typeName(family) + generics(dialect, family, data, isComplex(precision) ? "Complex" : "number");
  return [comment(routine), binding(dialect.binder, name, type)];
}

export function nagFunctions(): string[] {
  const body = nagFamilies.flatMap((family) => [
    ...signature(nag, family),
    ...routinesOf(family).flatMap((routine) => [
      ...declaration(nag, routine, classicName(routine)),
      ...shortExport(routine),
    ]),
  ]);
  const used = Object.keys(nagEnums).filter((type) => body.some((line) => line.includes(type)));
  return [
    'import { type Complex, routine } from "../routine.js";',
    'import type { NagResult } from "../result.js";',
    `import type { ${used.join(", ")} } from "./constants.js";`,
    ...body,
  ];
}

const lapackFamilies = families.filter((family) => family.lapack);
const lapackLetterSets = lapackFamilies
  .flatMap(lapack.forms)
  .flatMap(({ parameters }) => parameters.map(letterSet));

export const lapackFunctions = (): string[] => [
  'import type { LapackResult } from "../result.js";',
  'import { type Complex, type Option, lapackRoutine } from "../routine.js";',
  "",
  ...Object.entries(letters)
    .filter(([type]) => lapackLetterSets.includes(type))
    .map(
      ([type, members]) =>
        `export type ${letterType(type)} = ${anyLetter in members ? "string" : `Option<"${Object.keys(members).join('" | "')}">`};`,
    ),
  ...lapackFamilies.flatMap((family) => [
    ...signature(lapack, family),
    ...routinesOf(family).flatMap((routine) =>
      declaration(lapack, routine, lapackName(routine) ?? ""),
    ),
  ]),
];

const jobRoutines = [...computationalRoutines, ...batchRoutines].filter(
  ({ family }) => !family.isLapackOnly,
);

export const promiseFunctions = (): string[] => [
  'import { type InBackground, job } from "../job.js";',
  'import type { CorrectedForm } from "../routine.js";',
  'import type * as direct from "./routines.js";',
  "",
  ...jobRoutines.flatMap((routine) => {
    const name = classicName(routine);
    const corrected = routine.family.former
      ? `InBackground<CorrectedForm<typeof direct.${name}>> & `
      : "";
    return [
      binding("job", name, `${corrected}InBackground<typeof direct.${name}>`),
      ...shortExport(routine),
    ];
  }),
];
