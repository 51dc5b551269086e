/** The routine reference. */
import { errorCodes } from "../table/constants.ts";
import { families } from "../table/index.ts";
import {
  fixedValue,
  hasFortranSymbol,
  inLapackTerms,
  lapackName,
  nagFortranName,
} from "../table/lapack.ts";
import {
  type Family,
  type Parameter,
  classicName,
  isArray,
  isResult,
  isScalar,
  letterSet,
  routinesOf,
  shortName,
} from "../table/model.ts";

const code = (text: string) => `\`${text.replaceAll("|", "\\|")}\``;

function extent(p: Parameter): string {
  if (!isArray(p)) return "";
  const { shape } = p;
  if (shape.storage === "vector") return `Length ${code(shape.length)}.`;
  if ("n" in shape)
    return `Order ${code(shape.n)}, in ${shape.storage === "rfp" ? "RFP" : "packed"} storage.`;
  return `${code(shape.rows)} by ${code(shape.cols)}${shape.storage === "band" ? ", in band storage" : ""}.`;
}

function constraints(p: Parameter): string[] {
  if (!isScalar(p)) return [];
  // That a stride is positive follows from its other constraints.
  return p.constraints
    .filter(({ holds }) => holds !== `${p.name} > 0`)
    .map(({ holds, text = holds, when, field }) => {
      const rule =
        p.kind === "option" && !text.includes("!=")
          ? (text.match(/Nag_\w+/g) ?? []).map(code).join(", ")
          : code(text);
      return `${rule}${when ? ` if ${code(when)}` : ""}${field ? ` (${field})` : ""}.`;
    });
}

function use(p: Parameter): string {
  if (!isArray(p)) return isResult(p) ? "result" : "in";
  if (p.access.writes === "false") return "in";
  return p.access.reads === "false" ? "out" : "in, out";
}

function title({ real, complex, lapack, isLapackOnly }: Family): string {
  const stems = isLapackOnly ? [lapack?.real ?? real, lapack?.complex ?? complex] : [real, complex];
  return [...new Set(stems)].filter(Boolean).join(", ");
}

function formerForm({ former, parameters }: Family): string[] {
  if (!former) return [];
  const absent = parameters.filter((p) => !former.parameters.some(({ name }) => name === p.name));
  const retyped = former.parameters.filter(
    (p, i) => letterSet(p) !== letterSet(parameters[i] ?? p),
  );
  return [
    "",
    `There is also a [shorter form](../porting.md#routines-with-two-forms), without ${absent.map((p) => code(p.name)).join(", ")}.`,
    ...retyped.map((p) => `Its ${code(p.name)} is one of ${constraints(p).join(" ")}`),
  ];
}

function section(family: Family): string[] {
  const routines = routinesOf(family);
  const names = routines.map(
    (routine) =>
      code(classicName(routine)) + (shortName(routine) ? ` (${shortName(routine)})` : ""),
  );
  const lapack = routines.flatMap((routine) => {
    const [name, nag] = [lapackName(routine), hasFortranSymbol(routine) && nagFortranName(routine)];
    return name ? code(name) + (nag ? ` (${nag})` : "") : [];
  });
  const library = family.lapack?.isBlas ? "BLAS" : "LAPACK";
  const spelt = (text: string) => (family.isLapackOnly ? inLapackTerms(family, text) : text);
  const rows = family.parameters.map((p) => {
    const fixed = p.lapack && fixedValue(p);
    const absence = fixed && `The BLAS has no such argument, and takes it to be ${code(fixed)}.`;
    const meaning = [p.doc.replaceAll("|", "\\|"), extent(p), ...constraints(p), absence];
    return spelt(`| ${code(p.name)} | ${use(p)} | ${meaning.filter(Boolean).join(" ")} |`);
  });
  const failures = [
    ...new Set((family.single ?? family).failures?.map((failure) => code(failure.code))),
  ];
  return [
    "",
    `## ${title(family)}`,
    "",
    family.summary,
    "",
    [
      ...(family.isLapackOnly ? [] : [`${names.join(", ")}.`]),
      ...(lapack.length > 0 ? [`${library}: ${lapack.join(", ")}.`] : []),
    ].join(" "),
    ...(failures.length > 0 ? [`Can give ${failures.join(", ")}.`] : []),
    "",
    "| Argument | Use | Meaning |",
    "| --- | --- | --- |",
    ...rows,
    ...formerForm(family),
  ];
}

export const reference = (): string[] => [
  "",
  "# Routine reference",
  "",
  "Arguments are in the order of the C function, which also ends with `fail`. In TypeScript a result",
  "is a field of the returned object. LAPACK and the BLAS have no `order`. See [Calling the routines](../calling.md).",
  ...families.flatMap(section),
  "",
  "## Error codes",
  "",
  "| Code | Number | Meaning |",
  "| --- | --- | --- |",
  ...Object.entries(errorCodes).map(
    ([name, [value, doc]]) => `| ${code(name)} | ${value} | ${doc} |`,
  ),
];
