/** The routines as `cholla/linalg` calls them: its matrices supply their own order, sizes and strides. */
import { allFamilies } from "../table/index.ts";
import { linalgCalls } from "../table/linalg/calls.ts";
import {
  type ArrayParameter,
  type Family,
  type Parameter,
  familyName,
  isArray,
  isResult,
} from "../table/model.ts";
import { selectorType } from "./typescript.ts";

const matricesOf = (family: Family) =>
  family.parameters.filter(isArray).filter(({ shape }) => shape.storage !== "vector");

/** The field of a matrix that gives a parameter, if one does. */
function fieldFor(name: string, { shape }: ArrayParameter, a: string): string | undefined {
  if ("n" in shape) return shape.n === name ? `${a}.rows` : undefined;
  if (shape.storage === "vector") return undefined;
  const field = (["stride", "rows", "cols"] as const).find((key) => shape[key] === name);
  if (field || shape.storage !== "band") return field && `${a}.${field}`;
  if (shape.part === "triangle")
    return shape.kl.includes(`? ${name} :`) ? `${a}.kl + ${a}.ku` : undefined;
  if (shape.ku === `${shape.kl} + ${name}`) return `${a}.ku - ${a}.kl`;
  return shape.kl === name ? `${a}.kl` : shape.ku === name ? `${a}.ku` : undefined;
}

/** `names` are those that the function gives to the family's matrices. */
function impliedValue(family: Family, p: Parameter, names: string[]): string | undefined {
  const matrices = matricesOf(family);
  if (isArray(p))
    return matrices.includes(p) ? `${names[matrices.indexOf(p)] ?? ""}.data` : undefined;
  const compact = Math.max(
    0,
    matrices.findIndex(({ shape }) => shape.storage !== "full"),
  );
  const options: Record<string, string | undefined> = {
    Nag_OrderType: `${names[0] ?? ""}.order`,
    Nag_UploType: `${names[compact] ?? ""}.uplo`,
    Nag_RFP_Store: "Nag_RFP_Normal",
    Nag_DiagType: "Nag_NonUnitDiag",
  };
  if (p.enumType) return options[p.enumType];
  const isIncrement = family.parameters.some(
    (q) => isArray(q) && "increment" in q.shape && q.shape.increment === p.name,
  );
  return isIncrement
    ? "1"
    : matrices.map((a, k) => fieldFor(p.name, a, names[k] ?? "")).find(Boolean);
}

function typeOf(family: Family, p: Parameter): string {
  if (isArray(p))
    return p.shape.storage !== "vector" ? "Matrix" : p.kind === "pivots" ? "Int32Array" : "Reals";
  if ("takes" in p && p.takes) return selectorType(family, p.takes.names, "boolean");
  return p.enumType ?? (p.kind === "scalar" ? "Entry" : "number");
}

const inputsOf = (family: Family) => family.parameters.filter((p) => !isResult(p));

function definition([name, members]: [string, string[]]): string {
  const families = members.map((member) => {
    const family = allFamilies.find((f) => familyName(f) === member);
    if (!family) throw new Error(`There is no family ${member}`);
    return family;
  }) as [Family, ...Family[]];
  const [first] = families;
  const names = matricesOf(first).map((p) => p.name);
  const [a = ""] = names;
  // A parameter that only some storages have stands where the fullest list has it.
  const given = families
    .map((family) =>
      inputsOf(family).flatMap((p) => {
        const matrix = names[matricesOf(family).findIndex((q) => q === p)];
        return !matrix && impliedValue(family, p, names)
          ? []
          : `${matrix ?? p.name}: ${typeOf(family, p)}`;
      }),
    )
    .reduce((most, list) => (list.length > most.length ? list : most));
  const results = first.parameters.filter(isResult).map((p) => `"${p.name}"`);
  const steps = families.map((family) => {
    const { real, complex } = family;
    const stem =
      real && complex && real !== complex
        ? `${a}.complex ? "${complex}" : "${real}"`
        : `"${real ?? complex ?? ""}"`;
    const args = inputsOf(family).map((p) => impliedValue(family, p, names) ?? p.name);
    const test =
      family === families.at(-1)
        ? ""
        : `${a}.storage === "${matricesOf(family)[0]?.shape.storage ?? ""}" ? `;
    return `${test}stepOf(${a}, ${stem}, [${args.join(", ")}])`;
  });
  return `/** ${first.summary} */\nexport const ${name} = (${given.join(", ")}): Step${results.length > 0 ? `<${results.join(" | ")}>` : ""} =>\n  ${steps.join("\n  : ")};`;
}

export function linalgRoutines(): string[] {
  const body = linalgCalls.map(definition);
  const constants = [...new Set(body.join().match(/\bNag_\w+/g))].sort();
  const isType = (name: string) => name.endsWith("Type");
  return [
    `import { ${constants.map((name) => (isType(name) ? `type ${name}` : name)).join(", ")} } from "../../generated/constants.js";`,
    'import type { Complex } from "../../routine.js";',
    'import type { Matrix } from "../core/matrix.js";',
    'import { type Step, stepOf } from "../core/steps.js";',
    'import type { Entry, Reals } from "../forms/types.js";',
    "",
    ...body,
  ];
}
