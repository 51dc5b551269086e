import { ma64Factor, ma64Solves } from "../../table/ma64.ts";
import { familyName, isArray } from "../../table/model.ts";
import { keyOf, membersOf, solveArguments } from "./members.ts";

export function ma64FortranControls(): string[] {
  const controls = membersOf(ma64Factor, "cntl").map((p) => {
    const name = keyOf(p);
    if (typeof p.default === "boolean")
      return [`logical :: ${name} = .${p.default}.`, `logical(c_bool) :: ${name}`];
    return p.kind === "real"
      ? [`real(wp) :: ${name} = ${Number(p.default).toExponential()}_wp`, `real(wp) :: ${name}`]
      : [`integer :: ${name} = ${p.default}`, `integer(c_int) :: ${name}`];
  });
  return ["type :: ma64_control", "type, bind(c) :: c_control"].flatMap((head, k) => [
    head,
    ...controls.map((forms) => `  ${forms[k]}`),
    "end type",
  ]);
}

/** They have nothing to convert, so a program calls C's directly. Being generic, they can be used in several precisions at once. */
export const ma64FortranSolves = (field: "real" | "complex") => (): string[] =>
  ma64Solves.flatMap((family) => {
    const [name, { given, factors }] = [familyName(family), solveArguments(family)];
    const extra = field === "complex" ? ["matrix_type"] : [];
    const names = [...given.map((p) => p.name).toSpliced(factors, 0, "flag"), ...extra];
    const integers = given.flatMap((p, k) =>
      isArray(p) ? [] : `integer(${k < factors ? "c_int" : "c_int64_t"}), value :: ${p.name}`,
    );
    const arrays = given.filter(isArray).map(({ name: array, shape, access }) => {
      const intent = access.writes === "false" ? "in" : "inout";
      return `${field}(wp), intent(${intent}) :: ${array}(${shape.storage === "full" ? `${shape.stride}, ` : ""}*)`;
    });
    const declarations = [
      "import",
      ...integers,
      ...extra.map((type) => `integer(c_int), value :: ${type}`),
      ...arrays,
      "integer(c_int), intent(out) :: flag",
    ];
    return [
      `public :: ${name}`,
      "abstract interface",
      `  subroutine cholla_${name}(${names.join(", ")}) bind(c)`,
      ...declarations.map((line) => `    ${line}`),
      "  end subroutine",
      "end interface",
      `procedure(cholla_${name}), bind(c, name='${name}_' // letter) :: c_${name}`,
      `interface ${name}`,
      `  procedure c_${name}`,
      "end interface",
    ];
  });
