/** A routine as LAPACK spells it. */
import { letters } from "./constants.ts";
import {
  type Family,
  type Lapack,
  type Parameter,
  type Routine,
  isComplex,
  isLayout,
  isResult,
  letterSet,
  shortName,
} from "./model.ts";

/** For a routine of the BLAS, with NAG's Fortran names for it. */
export const blas = (d?: string, z?: string): Lapack => ({
  returns: "nothing",
  isBlas: true,
  nag: { d, z },
});

export function lapackName({ family: { lapack }, precision, name }: Routine): string | undefined {
  const stem = isComplex(precision) ? lapack?.complex : lapack?.real;
  return lapack && (stem ? precision + stem : name);
}

/** Whether one of the Fortran libraries has it. */
export const hasFortranSymbol = ({ family }: Routine): boolean => family.lapack !== undefined;

/** Such as f07adf. Only in these chapters does NAG's C function mirror a Fortran routine. */
export function nagFortranName(routine: Routine): string | undefined {
  const { family, precision } = routine;
  if (precision !== "d" && precision !== "z") return undefined;
  return (
    family.lapack?.nag?.[precision] ??
    /^(f0[178]..)c$/.exec(shortName(routine) ?? "")?.[1]?.concat("f")
  );
}

/** What a parameter is taken to be, where LAPACK gives no choice. */
export function fixedValue(p: Parameter): string | undefined {
  if (p.lapack && "fixed" in p.lapack) return p.lapack.fixed;
  return isLayout(p) ? "Nag_ColMajor" : undefined;
}

export const lapackSpelling = (p: Parameter): string => p.lapackName ?? p.name;

/** An expression with LAPACK's letters for the options, and its names for the strides. */
export function inLapackTerms({ parameters }: Family, text: string): string {
  const sets = parameters.flatMap((p) => Object.entries(letters[letterSet(p)] ?? {}));
  return text.replace(/\w+/g, (word) => {
    const letter = sets.find(([, member]) => `Nag_${member}` === word)?.[0];
    return letter ? `'${letter}'` : (parameters.find((p) => p.name === word)?.lapackName ?? word);
  });
}

/** What a parameter or a result is called in `cholla/lapack`. */
export function lapackField(family: Family, p: Parameter): string {
  if (p.lapack && "inWork" in p.lapack) return p.lapack.inWork;
  return isResult(p) && family.lapack?.returns === "value" ? "value" : lapackSpelling(p);
}

function isArgument(family: Family, p: Parameter): boolean {
  if (isResult(p) && (family.lapack?.returns === "value" || p.replaces)) return false;
  return !isLayout(p) && !p.lapack;
}

/** The arguments of the function in `cholla/lapack`. */
export const lapackInputs = (family: Family): Parameter[] =>
  family.parameters.filter((p) => isArgument(family, p) && !isResult(p));

/** The names of Fortran's arguments. */
export function fortranArguments({ family, precision }: Routine): string[] {
  const [real = "", complex = real] = family.lapack?.work ?? [];
  const work = (isComplex(precision) ? complex : real).split(" ").filter(Boolean);
  const spelt = (followsWork: boolean) =>
    family.parameters
      .filter((p) => isArgument(family, p) && Boolean(p.followsWork) === followsWork)
      .map(lapackSpelling);
  const names = [...spelt(false), ...work, ...spelt(true)];
  return family.lapack?.returns ? names : [...names, "info"];
}

/** The Fortran argument that stands for a parameter, if any does. */
export function fortranArgumentFor(routine: Routine, p: Parameter): string | undefined {
  if (p.lapack && "sameAs" in p.lapack) return p.lapack.sameAs;
  if (fixedValue(p)) return undefined;
  if (p.lapack) return isComplex(routine.precision) ? "rwork" : "work";
  return isResult(p) && routine.family.lapack?.returns === "value" ? "&value" : lapackSpelling(p);
}
