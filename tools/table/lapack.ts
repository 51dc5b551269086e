/** A routine as LAPACK spells it. */
import {
  type Family,
  type Parameter,
  type Routine,
  isComplex,
  isResult,
  isScalar,
} from "./model.ts";

export function lapackName({ family: { lapack }, precision, name }: Routine): string | undefined {
  const stem = isComplex(precision) ? lapack?.complex : lapack?.real;
  return lapack && (stem ? precision + stem : name);
}

export const lapackSpelling = ({ name }: Parameter): string => name.replace(/^pd/, "ld");

/** What a result is called in `cholla/lapack`. */
export function lapackField(family: Family, p: Parameter): string {
  if (p.lapack && "inWork" in p.lapack) return p.lapack.inWork;
  return family.lapack?.returns === "value" ? "value" : p.name;
}

function isArgument(family: Family, p: Parameter): boolean {
  if (isResult(p) && (family.lapack?.returns === "value" || p.kind === "optionResult"))
    return false;
  return p.name !== "order" && !p.lapack;
}

/** The arguments of the function in `cholla/lapack`. */
export const lapackInputs = (family: Family): Parameter[] =>
  family.parameters.filter((p) => isArgument(family, p) && !isResult(p));

/** The names of Fortran's arguments. Workspace comes last, but for reports of how things went. */
export function fortranArguments({ family, precision }: Routine): string[] {
  const [real = "", complex = real] = family.lapack?.work ?? [];
  const work = (isComplex(precision) ? complex : real).split(" ").filter(Boolean);
  const names = family.parameters.filter((p) => isArgument(family, p)).map(lapackSpelling);
  names.splice(
    ["iter", "jfail", "ifailv"].includes(names.at(-1) ?? "") ? -1 : names.length,
    0,
    ...work,
  );
  return family.lapack?.returns ? names : [...names, "info"];
}

/** The Fortran argument that stands for a parameter, if any does. */
export function fortranArgumentFor(routine: Routine, p: Parameter): string | undefined {
  if (p.lapack && "sameAs" in p.lapack) return p.lapack.sameAs;
  if (p.lapack) return isComplex(routine.precision) ? "rwork" : "work";
  if (isScalar(p) && p.name === "order") return undefined;
  return isResult(p) && routine.family.lapack?.returns === "value" ? "&value" : lapackSpelling(p);
}
