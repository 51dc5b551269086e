/** What every way in shares: each family's parameters, constraints, array shapes and failures. */
import { letters } from "../table/constants.ts";
import { allFamilies as families, allRoutines as routines } from "../table/index.ts";
import {
  fixedValue,
  fortranArgumentFor,
  fortranArguments,
  inLapackTerms,
  lapackField,
  lapackName,
} from "../table/lapack.ts";
import {
  type ArrayParameter,
  type Constraint,
  type Family,
  type Parameter,
  type Part,
  type Routine,
  classicName,
  codeOf,
  familyName,
  firstForm,
  hasDirectForm,
  isArray,
  isLayout,
  isResult,
  isScalar,
  letterSet,
  mentioned,
  positionOf,
  routinesOf,
} from "../table/model.ts";
import { diag as diagOption } from "../table/parameters.ts";

const kindConstant = (p: Parameter) => `KIND_${p.kind.replace(/[A-Z]/g, "_$&").toUpperCase()}`;

/** A function's body, after declarations of the scalar arguments that it uses. */
export function withArguments(family: Family, body: string[], code: string): string[] {
  const declarations = (["Index", "double"] as const).flatMap((type) => {
    const field = type === "Index" ? "integer" : "real";
    const names = mentioned(family, code)
      .filter((p) => (p.kind === "real") === (type === "double"))
      .map((p) => `${p.name} = call->arguments[${family.parameters.indexOf(p)}].${field}`);
    return names.length > 0 ? [`const ${type} ${names.join(", ")};`] : [];
  });
  return [...declarations, ...body].map((line) => `  ${line}`);
}

const withoutStrings = (lines: string[]) => lines.join("\n").replace(/"[^"]*"/g, "");

export function brokenCondition({ holds, when, field }: Constraint, isComplex: string): string {
  const guards = [field && `${field === "real" ? "!" : ""}${isComplex}`, when];
  return [...guards.filter(Boolean), `!(${holds})`].join(" && ");
}

function requirement(family: Family, position: number, constraint: Constraint): string {
  const { holds, when, text: wording = holds } = constraint;
  const broken = brokenCondition(constraint, "is_complex(call)");
  if (family.isHsl) return `if (${broken}) return raise_flag(call, ${codeOf(family, constraint)});`;
  const text = when ? `if ${when}, ${wording}` : wording;
  return `if (${broken}) return refuse(call, ${position}, ${codeOf(family, constraint)}, "${family.isLapackOnly ? inLapackTerms(family, text) : text}");`;
}

function partOf(family: Family, shape: string, part: Part): string {
  // A printer's `diag` is an option of its own, which says nothing of what is stored.
  const diag = family.parameters.includes(diagOption) ? "diag" : "Nag_NonUnitDiag";
  if (typeof part === "object")
    return `within_diagonals(${shape}, ${part.kl}, ${part.ku ?? "UNBOUNDED"})`;
  return {
    all: shape,
    triangle: `triangle_of(${shape}, uplo, ${diag})`,
    reflectors: `triangle_of(${shape}, Nag_Lower, Nag_UnitDiag)`,
    upper: `triangle_of(${shape}, Nag_Upper, Nag_NonUnitDiag)`,
    diagonal: `within_diagonals(${shape}, 0, 0)`,
  }[part];
}

export function shapeOf(family: Family, { shape }: ArrayParameter): string {
  const order = family.parameters.find(isLayout)?.name ?? "Nag_ColMajor";
  switch (shape.storage) {
    case "vector": {
      const { length, increment, rule } = shape;
      if (rule) return `ruled_shape(${length}, ${rule.name}, ${"kl" in rule ? rule.kl : 0})`;
      return increment ? `strided_shape(${length}, ${increment})` : `vector_shape(${length})`;
    }
    case "packed":
      return partOf(family, `packed_shape(${order}, ${shape.n})`, "triangle");
    case "rfp":
      return partOf(family, `rfp_shape(${order}, transr, ${shape.n})`, "triangle");
    case "full":
      return partOf(
        family,
        `full_shape(${order}, ${shape.rows}, ${shape.cols}, ${shape.stride})`,
        shape.part,
      );
    case "band": {
      const { rows, cols, kl, ku, stride, part } = shape;
      return partOf(
        family,
        `band_shape(${order}, ${rows}, ${cols}, ${kl}, ${ku}, ${stride})`,
        part,
      );
    }
  }
}

const wholeShape = (family: Family, p: ArrayParameter) =>
  family.single?.parameters.includes(p)
    ? `batch_of(${shapeOf(family, p)}, count, stride${p.name})`
    : shapeOf(family, p);

function admit(family: Family): string[] {
  const requirements = (last: boolean) =>
    family.parameters.flatMap((p, i) =>
      (isScalar(p) ? p.constraints : [])
        .filter(({ isCheckedLast = false }) => isCheckedLast === last)
        .map((c) => requirement(family, i, c)),
    );
  const body = [
    ...requirements(false),
    ...requirements(true),
    ...family.parameters.flatMap((p, i) =>
      isArray(p)
        ? [`declare(call, ${i}, ${wholeShape(family, p)}, ${p.access.reads}, ${p.access.writes});`]
        : [],
    ),
    "return true;",
  ];
  return withArguments(
    family,
    body.length > 1 ? body : ["(void)call;", ...body],
    withoutStrings(body),
  );
}

function completion(family: Family): string[] {
  if (!family.pivotedRows) return [];
  const { of, pivots, first, count, step } = family.pivotedRows;
  const [matrix, vector] = [of, pivots].map((name) => positionOf(family, name));
  const body = `return reach_pivoted_rows(call, ${[matrix, vector, first, count, step].join(", ")});`;
  return withArguments(family, [body], body);
}

function explain(family: Family): string[] {
  if (family.isHsl) return ["  raise_flag(call, (int)info);"];
  const body = (family.failures ?? []).map(
    ({ when, code, message, shown = "info", refuses }, i) => {
      const report = refuses
        ? `refuse(call, ${positionOf(family, refuses)}, ${code}, "${message}");`
        : `report_failure(call, ${code}, "${message}", ${shown});`;
      return `${i > 0 ? "else " : ""}${when ? `if (${when}) ` : ""}${report}`;
    },
  );
  if (body.length > 0 && !/\binfo\b/.test(body.join())) body.unshift("(void)info;");
  return withArguments(family, body, withoutStrings(body));
}

function workSize(family: Family): string[] {
  const {
    leastWork,
    advisedWork = leastWork,
    runsInQuery = "false",
    ...others
  } = family.lapack ?? {};
  if (!leastWork) return [];
  const least = others.hasRealWork
    ? [0, leastWork, others.leastIntegerWork ?? 0]
    : [leastWork, others.leastRealWork ?? 0, others.leastIntegerWork ?? 0];
  const isStride = others.work?.[0].includes("ldwork") ?? false;
  const sizes = `{${least.join(", ")}}, ${advisedWork}, ${runsInQuery}, ${isStride}`.replaceAll(
    "is_complex",
    "is_complex(call)",
  );
  const positions = Object.values(others.selected ?? {}).map((name) => positionOf(family, name));
  const body = [
    ...(mentioned(family, sizes).length > 0 ? [] : ["(void)call;"]),
    ...(others.selected
      ? [`const Index selected = selected_rows(call, ${positions.join(", ")});`]
      : []),
    `return (WorkSize){${sizes}};`,
  ];
  return withArguments(family, body, sizes);
}

function givenShapes(family: Family): string[] {
  const body = family.parameters.flatMap((p, i) =>
    isArray(p) && p.given
      ? `if (position == ${i}) return ${shapeOf(family, { ...p, shape: p.given })};`
      : [],
  );
  return body.length > 0
    ? withArguments(family, [...body, "return call->shapes[position];"], body.join())
    : [];
}

/** In floating point, where no product of sizes can overflow. */
function flops(family: Family): string[] {
  const sizes = mentioned(family, family.flops).filter((p) => p.kind === "integer");
  const expression = family.flops
    .replace(/\b(min|max)\(/g, "f$1(")
    .replace(/\w+/g, (word) => (sizes.some((p) => p.name === word) ? `(double)${word}` : word));
  const unused = sizes.length > 0 ? [] : ["(void)call;"];
  return withArguments(family, [...unused, `return ${expression};`], expression);
}

/** With its position among Fortran's arguments, its option letters and its name in `cholla/lapack`. */
function describe(family: Family, p: Parameter): string {
  const [routine] = routinesOf(family);
  const names = routine && family.lapack ? fortranArguments(routine) : [];
  const argument = routine && !(p.lapack && "inWork" in p.lapack) && fortranArgumentFor(routine, p);
  const fields = [
    `"${p.name}"`,
    kindConstant(p),
    names.indexOf(argument || "") + 1,
    letterSet(p) in letters ? `${letterSet(p)}_letters` : "NULL",
    `"${lapackField(family, p)}"`,
    fixedValue(p) ?? 0,
  ];
  return `{${fields.join(", ")}}`;
}

/** A bit for each parameter whose elements have a rule, or that is held at another width. */
function exchanged({ parameters, single }: Family): string {
  if (single) return "0"; // each matrix's are, in its turn
  const isExchanged = (p: Parameter) =>
    ["pivots", "flags", "integerResult", "optionResult"].includes(p.kind) ||
    (isArray(p) && p.shape.storage === "vector" && p.shape.rule !== undefined);
  return bitsOf(parameters, isExchanged);
}

export const bitsOf = (parameters: Parameter[], holds: (p: Parameter) => unknown): string =>
  `0x${parameters.reduce((sum, p, i) => sum + (holds(p) ? 2 ** i : 0), 0).toString(16)}`;

const isNumericInput = (p: Parameter) =>
  isArray(p) && ["scalars", "reals"].includes(p.kind) && p.access.reads !== "false";

function perValue({ parameters }: Family): string {
  const isPerValue = (p: Parameter) => isArray(p) && p.isPerValue;
  const count = parameters.some(isPerValue) && parameters.find(isResult);
  return bitsOf(parameters, (p) => p === count || isPerValue(p));
}

export function checks(): string[] {
  const lines = [
    '#include "abi/generated/routines.h"',
    '#include "abi/message.h"',
    '#include "abi/rules.h"',
    '#include "cholla/ma64_flags.h"',
    '#include "core/verdicts.h"',
    "",
    "#include <math.h>",
  ];
  // Families that differ only in name share their definitions.
  const defined = new Map<string, string>();
  const define = (name: string, head: string, body: string[], tail: string) => {
    if (body.length === 0) return "NULL";
    const key = body.join("\n");
    if (!defined.has(key)) {
      defined.set(key, name);
      lines.push("", head.replace("@", name), ...body, tail);
    }
    return defined.get(key);
  };

  for (const family of families) {
    const name = familyName(family);
    const list = family.parameters.map((p) => describe(family, p)).join(", ");
    const fields = [
      family.parameters.length,
      define(`${name}_parameters`, "static const Parameter @[] = {", [`  ${list},`], "};"),
      exchanged(family),
      define(`admit_${name}`, "static bool @(Call *call) {", admit(family), "}"),
      define(`explain_${name}`, "static void @(Call *call, Index info) {", explain(family), "}"),
      define(`work_${name}`, "static WorkSize @(const Call *call) {", workSize(family), "}"),
      define(`flops_${name}`, "static double @(const Call *call) {", flops(family), "}"),
      define(`complete_${name}`, "static bool @(Call *call) {", completion(family), "}"),
      String(family.lapack?.checksNothing ?? false),
      bitsOf(family.parameters, (p) => family.needsFiniteInput && isNumericInput(p)),
      bitsOf(family.parameters, (p) => isArray(p) && p.isIterated),
      define(
        `given_${name}`,
        "static Shape @(const Call *call, int position) {",
        givenShapes(family),
        "}",
      ),
      perValue(family),
      String(family.lapack?.returns === "value"),
      String(Boolean(family.lapack?.isBlas)),
    ];
    lines.push("", `static const Family ${name}_family = {${fields.join(", ")}};`);
  }

  lines.push("", "const Routine cholla_routines[] = {");
  for (const routine of routines) {
    const { precision, family } = routine;
    const fields = [
      `"${family.isHsl ? familyName(family) : classicName(routine)}"`,
      `&${familyName(family)}_family`,
      `PRECISION_${precision.toUpperCase()}`,
      `cholla_${precision}_bind_${familyName(family)}`,
      family.lapack ? `"${lapackName(routine)}"` : "NULL",
      family.former ? `cholla_routines + ${routineConstant(firstForm(routine))}` : "NULL",
      hasDirectForm(family) ? `cholla_${precision}_direct_${familyName(family)}` : "NULL",
    ];
    lines.push(`  {${fields.join(", ")}},`);
  }
  return [...lines, "  {0},", "};"];
}

export const routineConstant = ({ name, family }: Routine): string =>
  `ROUTINE_${family.isFormer ? "FORMER_" : ""}${name.toUpperCase()}`;

const symbols = (family: Family, role: string) =>
  routinesOf(family)
    .map(({ precision }) => `cholla_${precision}_${role}_${familyName(family)}`)
    .join(", ");

export const routinesHeader = (): string[] => [
  "#pragma once",
  "",
  '#include "abi/call.h"',
  "",
  "// Positions in cholla_routines.",
  "enum {",
  ...families.map((family) => {
    const own = routines.filter((routine) => routine.family === family);
    return `  ${own.map(routineConstant).join(", ")},`;
  }),
  "};",
  "",
  ...families.map((family) => `Binding ${symbols(family, "bind")};`),
  ...families.filter(hasDirectForm).map((family) => `Direct ${symbols(family, "direct")};`),
];
