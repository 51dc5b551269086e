/** What every way in shares: each family's parameters, constraints, array shapes and failures. */
import { families, routines } from "../table/index.ts";
import {
  type ArrayParameter,
  type Constraint,
  type Family,
  type Parameter,
  classicName,
  codeOf,
  familyName,
  isArray,
  isScalar,
  mentioned,
} from "../table/model.ts";

const kindConstant = (p: Parameter) => `KIND_${p.kind.replace(/[A-Z]/g, "_$&").toUpperCase()}`;

/** A function's body, after declarations of the scalar arguments that it uses. */
function withArguments(family: Family, body: string[], code: string): string[] {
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

function requirement(family: Family, position: number, constraint: Constraint): string {
  const { holds, when, field } = constraint;
  const guards = [field && `${field === "real" ? "!" : ""}is_complex(call)`, when];
  const broken = [...guards.filter(Boolean), `!(${holds})`].join(" && ");
  const text = when ? `if ${when}, ${holds}` : holds;
  return `if (${broken}) return refuse(call, ${position}, ${codeOf(family, constraint)}, "${text}");`;
}

function shapeOf(family: Family, { shape }: ArrayParameter): string {
  const diag = family.parameters.some((p) => p.name === "diag") ? "diag" : "Nag_NonUnitDiag";
  const triangle = (of: string) => `triangle_of(${of}, uplo, ${diag})`;
  switch (shape.storage) {
    case "vector":
      return shape.rule
        ? `pivots_shape(${shape.length}, ${shape.rule})`
        : `vector_shape(${shape.length})`;
    case "packed":
      return triangle(`packed_shape(order, ${shape.n})`);
    case "rfp":
      return triangle(`rfp_shape(order, transr, ${shape.n})`);
    case "full": {
      const full = `full_shape(order, ${shape.rows}, ${shape.cols}, ${shape.stride})`;
      if (shape.part === "reflectors") return `triangle_of(${full}, Nag_Lower, Nag_UnitDiag)`;
      return shape.part === "triangle" ? triangle(full) : full;
    }
  }
}

function admit(family: Family): string[] {
  const body = [
    ...family.parameters.flatMap((p, i) =>
      isScalar(p) ? p.constraints.map((c) => requirement(family, i, c)) : [],
    ),
    ...family.parameters.flatMap((p, i) =>
      isArray(p)
        ? [`declare(call, ${i}, ${shapeOf(family, p)}, ${p.access.reads}, ${p.access.writes});`]
        : [],
    ),
    "return true;",
  ];
  return withArguments(family, body, withoutStrings(body));
}

function explain(family: Family): string[] {
  const body = (family.failures ?? []).map(({ when, code, message }, i) => {
    const report = `report_failure(call, info, ${code}, "${message}");`;
    return `${i > 0 ? "else " : ""}${when ? `if (${when}) ` : ""}${report}`;
  });
  return withArguments(family, body, withoutStrings(body));
}

export function checks(): string[] {
  const lines = ['#include "abi/generated/routines.h"'];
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
    const list = family.parameters.map((p) => `{"${p.name}", ${kindConstant(p)}}`).join(", ");
    const fields = [
      family.parameters.length,
      define(`${name}_parameters`, "static const Parameter @[] = {", [`  ${list},`], "};"),
      define(`admit_${name}`, "static bool @(Call *call) {", admit(family), "}"),
      define(`explain_${name}`, "static void @(Call *call, Index info) {", explain(family), "}"),
    ];
    lines.push("", `static const Family ${name}_family = {${fields.join(", ")}};`);
  }

  lines.push("", "const Routine routines[] = {");
  for (const routine of routines) {
    const { precision, family } = routine;
    const fields = [
      `"${classicName(routine)}"`,
      `&${familyName(family)}_family`,
      `PRECISION_${precision.toUpperCase()}`,
      `cholla_${precision}_bind_${familyName(family)}`,
    ];
    lines.push(`  {${fields.join(", ")}},`);
  }
  return [...lines, "  {0},", "};"];
}

export const routineConstant = (name: string): string => `ROUTINE_${name.toUpperCase()}`;

export const routinesHeader = (): string[] => [
  "#pragma once",
  "",
  '#include "abi/call.h"',
  "",
  "// Positions in `routines`.",
  "enum {",
  ...families.map((family) => {
    const own = routines.filter((routine) => routine.family === family);
    return `  ${own.map(({ name }) => routineConstant(name)).join(", ")},`;
  }),
  "};",
  "",
  ...families.map((family) => {
    const own = routines.filter((routine) => routine.family === family);
    const names = own.map(({ precision }) => `cholla_${precision}_bind_${familyName(family)}`);
    return `Binding ${names.join(", ")};`;
  }),
];
