/** The typed functions of ScaLAPACK's routines. Their table is in lib/mpi, which checks calls by it. */
import {
  type Parameter,
  type Signature,
  isGiven,
  namesOf,
  routineName,
} from "../../lib/mpi/scalapack/signature.ts";
import { signatures } from "../../lib/mpi/scalapack/table.ts";

function typesOf(p: Parameter, complex: boolean): string[] {
  if (p.kind === "matrix") return ["Float64Array", "number", "number", "Int32Array"];
  if (p.kind === "vector") return [p.of === "integers" ? "Int32Array" : "Float64Array"];
  return [p.kind === "letter" ? "string" : p.kind === "scalar" && complex ? "Complex" : "number"];
}

function definition(key: string, signature: Signature, complex: boolean): string[] {
  const { parameters, summary, nag } = signature;
  const list = parameters
    .filter(isGiven)
    .flatMap((p) => namesOf(p).map((name, k) => `${name}: ${typesOf(p, complex)[k]}`));
  const counts = parameters.flatMap((p) => (p.kind === "count" ? `${p.name}: number` : []));
  const result = `ScalapackResult${counts.length > 0 ? ` & { ${counts.join("; ")} }` : ""}`;
  const [name, short] = [routineName(signature, complex), nag?.[Number(complex)]];
  return [
    "",
    `/** ${summary} */`,
    `export const ${name} = routineOf(signatures.${key}, ${complex}) as (${list.join(", ")}) => ${result};`,
    ...(short ? [`export { ${name} as ${short} };`] : []),
  ];
}

export const scalapackFunctions = (): string[] => [
  'import type { Complex } from "../../routine.js";',
  'import { routineOf } from "../scalapack/call.js";',
  'import type { ScalapackResult } from "../scalapack/signature.js";',
  'import { signatures } from "../scalapack/table.js";',
  ...Object.entries<Signature>(signatures).flatMap(([key, signature]) =>
    (signature.isRealOnly ? [false] : [false, true]).flatMap((complex) =>
      definition(key, signature, complex),
    ),
  ),
];
