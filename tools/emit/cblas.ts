/** The C interface to the BLAS. Its options have NAG's values. */
import { routines } from "../table/index.ts";
import { lapackName, lapackSpelling } from "../table/lapack.ts";
import { type Parameter, type Routine, isComplex, isLayout, isScalar } from "../table/model.ts";
import { isPassed, pointerType, spelledOut } from "./c-prototypes.ts";
import { fixedArgument, fortranType, valueVariable } from "./fortran.ts";
import { shortCut } from "./short-vectors.ts";

const optionTypes: Record<string, string> = {
  Nag_OrderType: "CBLAS_LAYOUT",
  Nag_TransType: "CBLAS_TRANSPOSE",
  Nag_UploType: "CBLAS_UPLO",
  Nag_DiagType: "CBLAS_DIAG",
  Nag_SideType: "CBLAS_SIDE",
};

/** Complex numbers go by untyped pointers, even as a function's value. */
const passesValue = (routine: Routine) =>
  fortranType(routine) === "Scalar" && isComplex(routine.precision);

const returns = (routine: Routine) => (passesValue(routine) ? "void" : fortranType(routine));

const resultOf = (routine: Routine) =>
  returns(routine) === "void" ? undefined : routine.family.parameters.at(-1);

function declaration(routine: Routine, p: Parameter): string {
  const complex = isComplex(routine.precision);
  if (p.kind === "option") return `${optionTypes[p.enumType ?? ""]} ${p.name}`;
  const types: Partial<Record<Parameter["kind"], string>> = {
    integer: "Int ",
    real: "Real ",
    scalar: complex ? "const void *" : "Real ",
  };
  return (types[p.kind] ?? pointerType(p, complex ? "void" : "Real")) + lapackSpelling(p);
}

function argument(routine: Routine, p: Parameter): string {
  const name = lapackSpelling(p);
  if (isLayout(p)) return "of_integer(order)";
  if (p === resultOf(routine)) return "of_pointer(&value)";
  if (!isScalar(p)) return `of_pointer(${name})`;
  if (p.isReturned) return `${p.kind}_at(${name})`;
  const scalar = isComplex(routine.precision) ? "scalar_at" : "scalar_of";
  const reader = p.kind === "scalar" ? scalar : p.kind === "real" ? "of_real" : "of_integer";
  return fixedArgument(p) ?? `${reader}(${name})`;
}

function prototype(routine: Routine, name: string): string {
  const list = routine.family.parameters
    .filter((p) => (isPassed(p) || isLayout(p)) && p !== resultOf(routine))
    .map((p) => declaration(routine, p));
  return `${returns(routine).replace("Int", "CBLAS_INDEX")} ${name}(${list.join(", ")})`;
}

export function cblasEntry(routine: Routine): string[] {
  const values = routine.family.parameters.map((p) => argument(routine, p)).join(", ");
  const call = `cblas_call($routine, (Argument[]){${values}});`;
  const value = returns(routine) === "Int" ? "(CBLAS_INDEX)max(0, value - 1)" : "value";
  const body = resultOf(routine) ? `${valueVariable(routine)} ${call} return ${value};` : call;
  const leave = resultOf(routine) ? `return ${value};` : "return;";
  const start = shortCut(routine, (p) => argument(routine, p), returns(routine), leave);
  const head = prototype(routine, `CBLAS${passesValue(routine) ? "_SUB" : ""}($name)`);
  return [`${head} { ${start}${body} }`];
}

export const cblasPrototypes = (): string[] => [
  "/* Included by cblas.h, once for each width of integer. */",
  ...routines
    .filter(({ family }) => family.lapack?.isBlas)
    .map((routine) => {
      const name = `CHOLLA_NAME(cblas_${lapackName(routine)}${passesValue(routine) ? "_sub" : ""})`;
      return `CHOLLA_API ${spelledOut(routine, prototype(routine, name), "void")};`;
    }),
];
