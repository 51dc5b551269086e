/** The C interface to LAPACK. Each routine has a plain form, and one that takes LAPACK's workspace. */
import { routines } from "../table/index.ts";
import {
  fortranArgumentFor,
  fortranArguments,
  hasFortranSymbol,
  lapackField,
  lapackName,
  lapackSpelling,
} from "../table/lapack.ts";
import {
  type Parameter,
  type Routine,
  isArray,
  isLayout,
  isScalar,
  letterSet,
} from "../table/model.ts";
import { isPassed, pointerType, spelledOut } from "./c-prototypes.ts";
import { bitsOf } from "./checks.ts";
import { callerWith, fortranType, valueVariable, workFields } from "./fortran.ts";

export const hasLapackeForm = (routine: Routine): boolean =>
  hasFortranSymbol(routine) && !routine.family.lapack?.isBlas && !routine.family.lapack?.noLapacke;

const isFunction = (routine: Routine) => fortranType(routine) !== "void";

/** What the C function calls a parameter. The plain form has an argument for what LAPACK leaves in `work`. */
const nameOf = (routine: Routine, p: Parameter, hasWork: boolean) =>
  !hasWork && p.lapack && "inWork" in p.lapack
    ? lapackField(routine.family, p)
    : (fortranArgumentFor(routine, p) ?? "matrix_layout");

function declaration(p: Parameter, name: string): string {
  if (isScalar(p) && p.takes)
    return `Int (*${name})(${p.takes.names.map(() => "const Scalar *").join(", ")})`;
  const types: Partial<Record<Parameter["kind"], string>> = {
    option: "char ",
    integer: "Int ",
    real: "Real ",
    scalar: "Scalar ",
  };
  return (types[p.kind] ?? pointerType(p)) + name;
}

function workDeclaration(routine: Routine, name: string): string {
  const types: Record<string, string> = {
    work: isFunction(routine) || routine.family.lapack?.hasRealWork ? "Real *" : "Scalar *",
    rwork: "Real *",
    swork: "SingleScalar *",
    iwork: "Int *",
    bwork: "Int *",
  };
  return (types[name] ?? "Int ") + name;
}

function prototype(routine: Routine, name: string, hasWork: boolean): string {
  const { parameters } = routine.family;
  const passed = parameters.filter(isPassed);
  const fortran = fortranArguments(routine).flatMap((argument) => {
    const p = passed.find((q) => !q.lapack && fortranArgumentFor(routine, q) === argument);
    if (p) return declaration(p, lapackSpelling(p));
    return hasWork && argument !== "info" ? workDeclaration(routine, argument) : [];
  });
  const list = [
    ...(parameters.some(isLayout) ? ["int matrix_layout"] : []),
    ...fortran,
    ...passed
      .filter((p) => p.lapack && !hasWork)
      .map((p) => declaration(p, nameOf(routine, p, hasWork))),
  ];
  return `${isFunction(routine) ? "Real" : "Int"} ${name}(${list.join(", ")})`;
}

function argument(routine: Routine, p: Parameter, hasWork: boolean): string {
  const name = nameOf(routine, p, hasWork);
  if (!isScalar(p) || p.kind === "selector") return `of_pointer(${name})`;
  if (p.kind === "option" && !isLayout(p))
    return `letter_at(${letterSet(p)}_letters, ${p.isReturned ? "" : "&"}${name})`;
  if (p.isReturned) return `${p.kind}_at(${name})`;
  if (p.kind === "scalar") return `scalar_of(${name})`;
  return `${p.kind === "real" ? "of_real" : "of_integer"}(${name})`;
}

function entry(routine: Routine, hasWork: boolean): string {
  const { parameters } = routine.family;
  const bands = bitsOf(parameters, (p) => isArray(p) && p.shape.storage === "band");
  const fields = [
    ...(hasWork ? workFields(routine, (name) => name) : []),
    ...(parameters.some(isLayout) ? [".order = matrix_layout"] : []),
    ...(hasWork || routine.family.lapack?.allowsNan ? [] : [".refuses_nan = checks_for_nan()"]),
    ...(Number(bands) ? [`.bands = ${bands}`] : []),
  ];
  const values = parameters.map((p) => argument(routine, p, hasWork)).join(", ");
  const call = `lapacke_call($routine, (Argument[]){${values}}, ${callerWith(fields)})`;
  const body = isFunction(routine)
    ? `${valueVariable(routine)} const Int info = ${call}; return info ? (Real)info : value;`
    : `return ${call};`;
  return `${prototype(routine, `LAPACKE${hasWork ? "_WORK" : ""}($name)`, hasWork)} { ${body} }`;
}

export const lapackeEntries = (routine: Routine): string[] =>
  hasLapackeForm(routine) ? [entry(routine, false), entry(routine, true)] : [];

export const lapackePrototypes = (): string[] => [
  "/* Included by lapacke.h, once for each width of integer. */",
  ...routines.filter(hasLapackeForm).flatMap((routine) =>
    ["", "_work"].map((suffix) => {
      const name = `CHOLLA_NAME(LAPACKE_${lapackName(routine)}${suffix})`;
      const text = prototype(routine, name, suffix !== "");
      return `CHOLLA_API ${spelledOut(routine, text, "lapack_complex_$")};`;
    }),
  ),
];
