/** MA64's interfaces gather some parameters in structures or objects. */
import type { Ma64Parameter, Member } from "../../table/ma64.ts";
import { type Family, isArray } from "../../table/model.ts";

export const parametersOf = (family: Family): Ma64Parameter[] => family.parameters;

export const membersOf = (family: Family, of: Member["of"]) =>
  parametersOf(family).flatMap((p) => (p.member?.of === of ? [{ ...p, ...p.member }] : []));

export type Gathered = ReturnType<typeof membersOf>[number];

export const keyOf = ({ field }: Gathered) => field.replace(/_$/, "");

/** A solve's arguments, and where its factors start. The flag goes there, and any integer after it has 64 bits. */
export function solveArguments(family: Family) {
  const given = parametersOf(family).filter((p) => !p.member);
  return { given, factors: given.findIndex((p) => isArray(p) && p.access.writes === "false") };
}
