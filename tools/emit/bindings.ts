/** The step from a checked call to its kernel, compiled once for each precision. */
import { allFamilies as families } from "../table/index.ts";
import {
  type Family,
  type Parameter,
  familyName,
  hasLaneForm,
  isArray,
  isScalar,
  positionOf,
} from "../table/model.ts";

interface KernelArgument {
  declaration: string;
  value: string;
  /** The declaration of a variable that the value needs. */
  local?: string;
}

export function kernelArgument(p: Parameter, position: number): KernelArgument {
  const argument = `call->arguments[${position}]`;
  const name = isScalar(p) && p.isReturned ? `given_${p.name}` : p.name;
  const as = (type: string, value: string) => ({
    declaration: `${type}${type.endsWith("*") ? "" : " "}${name}`,
    value,
  });
  if (isArray(p) && p.holds) {
    const split = `(Numbers){${argument}.pointer, call->arguments[${position + 1}].pointer, 1}`;
    const value = p.holds.parts === "both" ? `interleaved_numbers(${argument}.pointer)` : split;
    return { declaration: `Numbers ${p.holds.of}`, value };
  }
  switch (p.kind) {
    case "selector":
      return as("Selector", `selector_in(call, ${position}, ${p.takes?.hasBeta ?? false})`);
    case "option":
      return as(p.enumType ?? "int", `${argument}.integer`);
    case "text":
      return as("const char *", `${argument}.pointer`);
    case "labels":
      return as("const char *const *", `${argument}.pointer`);
    case "integerResult":
    case "optionResult":
      return as("Index *", `&call->integers[${position}]`);
    case "integer":
      return as("Index", `${argument}.integer`);
    case "real":
      return p.isWide ? as("double", `${argument}.real`) : as("Real", `(Real)${argument}.real`);
    case "scalar":
      return as("Scalar", `scalar((Real)${argument}.scalar.re, (Real)${argument}.scalar.im)`);
    case "realResult":
      return as("Real *", `${argument}.pointer`);
    case "scalarResult":
      return as("Scalar *", `${argument}.pointer`);
    case "doubleResult":
      return as("double *", `${argument}.pointer`);
    case "reals":
      return as(`${p.access.writes === "false" ? "const " : ""}Real *`, `${argument}.pointer`);
    case "pivots":
    case "flags":
      return as(
        `${p.access.writes === "false" ? "const " : ""}Index *`,
        `call->indices[${position}]`,
      );
    case "scalars": {
      const { shape } = p;
      const isTriangle =
        "part" in shape ? shape.part === "triangle" || shape.part === "upper" : "n" in shape;
      if (shape.storage === "full" && shape.part === "all")
        return as("View", `matrix_in(call, ${position})`);
      return isTriangle && !p.asView
        ? {
            ...as("const Triangle *", `triangle_in(call, ${position}, &${p.name})`),
            local: `Triangle ${p.name}; `,
          }
        : as("View", `view_of(call, ${position})`);
    }
  }
}

const kernelArguments = (family: Family): KernelArgument[] => [
  { declaration: "Context *context", value: "context" },
  ...family.withConstants.flatMap((p) => {
    if (p.kind === "constant") return p;
    const isImplied = isScalar(p) ? !p.passed : isArray(p) && p.holds?.parts === "imaginary";
    return isImplied ? [] : kernelArgument(p, family.parameters.indexOf(p));
  }),
];

export function kernelPrototypes(): string[] {
  const own = families.filter((family) => !family.single && !family.withoutContext);
  const firstUsers = own.filter((f) => own.find((g) => g.kernel === f.kernel) === f);
  return [
    "// The functions that native/routines must define. Each returns LAPACK's `info`, which is",
    "// ignored if the context has run out of memory.",
    "#pragma once",
    "",
    '#include "core/element.h"',
    '#include "core/selector.h"',
    '#include "core/triangle.h"',
    '#include "qr/householder.h"',
    '#include "routines/generated/options.h"',
    '#include "schur/numbers.h"',
    '#include "tridiagonal/selection.h"',
    "",
    "#include <stdio.h>",
    ...firstUsers.flatMap((family) => {
      const name = `run_${family.kernel}`;
      const declarations = kernelArguments(family).map((a) => a.declaration);
      return ["", `#define ${name} TYPED(${name})`, `Index ${name}(${declarations.join(", ")});`];
    }),
  ];
}

function laneForm(batch: Family, single: Family): string {
  const values = single.parameters.flatMap((p) => {
    const position = positionOf(batch, p.name);
    if (isScalar(p)) return p.passed ? kernelArgument(p, position).value : [];
    return `${p.kind === "pivots" ? "vectors" : "matrices"}_in(call, ${position})`;
  });
  const head = `static Index take_${familyName(batch)}(const Context *context, const Call *call, Range some)`;
  return `${head} { return lanes_${single.kernel}(context, some, ${values.join(", ")}); }`;
}

/** The routines of a family stand in the order of their precisions. */
function batchArguments(batch: Family, single: Family): string[] {
  const at = (name: string) => positionOf(batch, name);
  return [
    "context, call",
    `cholla_routines + ROUTINE_S${familyName(single).toUpperCase()} + call->routine->precision`,
    `(const int[]){${single.parameters.map((p) => at(p.name)).join(", ")}}`,
    `call->arguments[${at("count")}].integer`,
    String(at("info") >= 0),
    hasLaneForm(single) ? `take_${familyName(batch)}` : "NULL",
  ];
}

/** The headers that define the kernels which can do without a context. */
export const inlineKernels = ["level1", "level2", "scalars"].map(
  (name) => `#include "routines/${name}.h"`,
);

/** Compiles the lines only in the precisions that the family has. */
export function inItsPrecisions(family: Family, lines: string[]): string[] {
  const conditions = [
    !family.complex && "!IS_COMPLEX",
    !family.real && "IS_COMPLEX",
    family.doubleOnly && "IS_DOUBLE",
    family.singleOnly && "!IS_DOUBLE",
  ].filter(Boolean);
  return conditions.length > 0 ? [`#if ${conditions.join(" && ")}`, ...lines, "#endif"] : lines;
}

export const bindings = (): string[] => [
  '#include "abi/batch.h"',
  '#include "abi/generated/routines.h"',
  '#include "abi/selectors.h"',
  '#include "routines/generated/prototypes.h"',
  '#include "routines/lanes.h"',
  ...inlineKernels,
  "",
  ...families.flatMap((f) => (f.single && hasLaneForm(f.single) ? laneForm(f, f.single) : [])),
  ...families.flatMap((family) => {
    const own = family.single ? [] : kernelArguments(family);
    const values = family.single ? batchArguments(family, family.single) : own.map((a) => a.value);
    const locals = own.map((a) => a.local ?? "").join("");
    const head = `Index TYPED(bind_${familyName(family)})(Context *context, Call *call)`;
    const line = `${head} { ${locals}return run_${family.kernel}(${values.join(", ")}); }`;
    return inItsPrecisions(family, [line]);
  }),
];
