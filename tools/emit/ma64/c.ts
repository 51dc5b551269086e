import { type Ma64Parameter, ma64Factor, ma64Solves } from "../../table/ma64.ts";
import { type Family, familyName, isArray, isScalar } from "../../table/model.ts";
import { membersOf, parametersOf, solveArguments } from "./members.ts";

function cArgument(p: Ma64Parameter): string {
  if (p.member?.isLive) return "of_integer(0)";
  const { of, field } = p.member ?? { field: p.name };
  const value = of === "cntl" ? `cntl->${field}` : of === "info" ? `&info->${field}` : field;
  return `of_${isScalar(p) ? p.kind : "pointer"}(${value})`;
}

const cArguments = (family: Family) =>
  `(Argument[]){${parametersOf(family).map(cArgument).join(", ")}}`;

const firstRoutine = (family: Family) => `ROUTINE_S${familyName(family).toUpperCase()}`;

function solvePrototype(family: Family, scalar: string, andType: string): string {
  const { given, factors } = solveArguments(family);
  const list = given.map((p, k) =>
    isArray(p)
      ? `${k < factors ? "" : "const "}${scalar} ${p.name}[]`
      : `${k < factors ? "int" : "int64_t"} ${p.name}`,
  );
  const name = familyName(family).replace("ma64_", "");
  return `void MA64(${name})(${list.toSpliced(factors, 0, "int *flag").join(", ")} ${andType})`;
}

export const ma64Prototypes = (): string[] =>
  ma64Solves.flatMap((family) => [
    `/* ${family.summary} */`,
    `CHOLLA_API ${solvePrototype(family, "MA64_SCALAR", "MA64_AND_TYPE")};`,
  ]);

export const ma64Entries = (): string[] => [
  "// Part of abi/ma64_entries.c.",
  `#define DEFAULT_CONTROLS ${membersOf(ma64Factor, "cntl")
    .map((p) => `.${p.field} = ${p.kind === "real" ? "(Real)" : ""}${p.default}`)
    .join(", ")}`,
  `#define FACTOR_ARGUMENTS ${cArguments(ma64Factor)}`,
  ...ma64Solves.map(
    (family) =>
      `${solvePrototype(family, "Scalar", "AND_MATRIX_TYPE")} { *flag = flag_of(${firstRoutine(family)}, ${cArguments(family)}, NULL); }`,
  ),
];
