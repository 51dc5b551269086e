import { ma64Factor, ma64Families } from "../../table/ma64.ts";
import { type Family, familyName, isArray, isResult } from "../../table/model.ts";
import { type Gathered, keyOf, membersOf, parametersOf } from "./members.ts";

function field(p: Gathered): string[] {
  const doc = p.default === undefined ? p.doc : `${p.doc} Default ${p.default}.`;
  const type = p.kind === "scalarResult" ? "Complex" : typeof (p.default ?? 0);
  return [
    `  /** ${doc} */`,
    `  ${keyOf(p)}${isResult(p) && !p.isComplexOnly ? "" : "?"}: ${type};`,
  ];
}

const options = membersOf(ma64Factor, "options");

export const ma64Types = (): string[] => [
  'import type { Complex } from "../routine.js";',
  "",
  "export interface Ma64Control {",
  ...membersOf(ma64Factor, "cntl").flatMap(field),
  "}",
  "export interface Ma64SolveOptions {",
  ...options.filter((p) => p.isComplexOnly).flatMap(field),
  "}",
  "export interface Ma64FactorOptions extends Ma64SolveOptions {",
  ...options.filter((p) => !p.isComplexOnly).flatMap(field),
  "}",
  "export interface Ma64Status {",
  "  /** 0 on success, and negative on an error. */",
  "  flag: number;",
  "}",
  "export interface Ma64Info extends Ma64Status {",
  "  /** The number of eliminations. */",
  "  q: number;",
  "  /** The number of elements in L. */",
  "  ll: number;",
  ...membersOf(ma64Factor, "info").flatMap(field),
  "}",
];

/** Those that a JavaScript function takes. The first member of an object stands for it. */
const argumentsOf = (family: Family) =>
  parametersOf(family).filter(
    (p, k, all) => !isResult(p) && (!p.member || p.member.of !== all[k - 1]?.member?.of),
  );

/** See `Layout` in lib/ma64.ts. */
function layout(family: Family): string {
  const slots = argumentsOf(family).map(({ member }) => {
    if (!member) return "null";
    const defaults = membersOf(family, member.of).map((p) => `${keyOf(p)}: ${p.default}`);
    return `["${member.of}", { ${defaults.join(", ")} }]`;
  });
  const data = argumentsOf(family).findIndex(isArray);
  const info = membersOf(family, "info").map(
    (p) => `["${keyOf(p)}", "${p.name}"${p.isComplexOnly ? ", true" : ""}]`,
  );
  return `{ name: "${familyName(family)}", data: ${data}, slots: [${slots.join(", ")}], info: [${info.join(", ")}] }`;
}

function functions(binder: string, inBackground: boolean): string[] {
  return ma64Families.flatMap((family) => {
    const [own, result] =
      family === ma64Factor
        ? ["Ma64FactorOptions", "Ma64Info"]
        : ["Ma64SolveOptions", "Ma64Status"];
    const list = argumentsOf(family).map((p) => {
      if (p.member?.of === "cntl") return "cntl: Ma64Control";
      if (p.member) return `options?: ${own}${inBackground ? " & JobOptions" : ""}`;
      return `${p.name}: ${p.kind === "pivots" ? "Int32Array" : isArray(p) ? "T" : "number"}`;
    });
    const type = `<T extends Float64Array | Float32Array>(${list.join(", ")}) => ${inBackground ? `Promise<${result}>` : result}`;
    return [
      "",
      "/**",
      ` * ${family.summary}`,
      ...argumentsOf(family).flatMap((p) => (p.member ? [] : ` * @param ${p.name} ${p.doc}`)),
      " */",
      `export const ${familyName(family)} = ${binder}(${layout(family)}) as ${type};`,
    ];
  });
}

const types =
  'import type { Ma64Control, Ma64FactorOptions, Ma64Info, Ma64SolveOptions, Ma64Status } from "./ma64-types.js";';

export const ma64Functions = (): string[] => [
  'import { direct } from "../ma64.js";',
  types,
  ...functions("direct", false),
];

export const ma64Promises = (): string[] => [
  'import { type JobOptions, runJob } from "../job.js";',
  'import { type Layout, inBackground } from "../ma64.js";',
  types,
  "",
  "const job = (layout: Layout) => inBackground(layout, runJob);",
  ...functions("job", true),
];
