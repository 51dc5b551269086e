import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder, typeErrors } from "../support/processes.ts";
import { root } from "../../tools/shell.ts";

const file = join(temporaryFolder(), "program.ts");

test("results have the types of their forms, and need no types of Node or of a browser", () => {
  const types = {
    "solve(real, [1]).x": "number[]",
    "solve(real, real).x": "number[][]",
    "solve(complex, [1]).x": "Complex[]",
    "solve({ ...typed, complex: true }, [1]).x": "Complex[]",
    "solve(typed, new Float64Array(1)).x": "Float64Array",
    "solve(real as MatrixInput, [1]).x": "(number | Complex)[]",
    "matmul(real, { ...typed, complex: true })": "Complex[][]",
    "det(typed)": "number",
    "det(matmul(typed, typed))": "number",
    "solve(strided, [1]).x": "number[]",
    "solve(real, strided).x.data": "Float64Array",
    "solve(complex, strided).x": "TypedMatrix",
    "solve(real, sparse).x": "typeof sparse",
    "det(sparse)": "number",
    "lu(complex).det": "Complex",
    "lstsq(real, [1]).residualNorm": "number",
    "lstsq(real, complex).standardErrors": "number[][] | undefined",
    "new IncrementalLeastSquares(1).solve().x": "number[]",
    "new IncrementalLeastSquares(1, { rhs: 2, complex: true }).solve().x": "Complex[][]",
    "transpose(real)": "number[][]",
    "add(real, complex)": "Complex[][]",
    "scale([1], { re: 0, im: 1 })": "Complex[]",
    "trace(real)": "number",
    "dot([1], [1])": "number",
    "matmul([1], real)": "number[]",
    "slice(real, [], 0)": "number[]",
    "diagonal([1])": "number[][]",
    "block([[real, 0], [0, identity(1)]])": "number[][]",
    "block([[real, [1]], [0, 3]])": "number[][]",
    "block([[zeros(1, 1), zeros(1)], [0, 3]])": "number[][]",
    "eig(real).values": "Complex[]",
    "eig(real).vectors": "Complex[][]",
    "eig(real, { vectors: false }).vectors": "undefined",
    "eigh(real, { b: complex }).vectors": "Complex[][]",
    "schur(real).T": "number[][]",
    "sqrtm(real, { complex: true })": "Complex[][]",
    "solveLyapunov(real, real)": "number[][]",
    "solveBatch([real], [[1]]).x": "number[][]",
    "solve(real, [1], { errorBounds: true }).forwardError": "number",
    "lu(real).solve(real, { errorBounds: true }).backwardError": "number[]",
    "lstsq(real, [1], { standardErrors: true }).standardErrors": "number[]",
    "lstsq(real, [1], { covariance: true }).covariance": "number[][]",
    "ldl(real).inertia.zero": "number",
  };
  const names = new Set(
    Object.keys(types)
      .join()
      .match(/(?<![.\w])(?!Float)\w+(?=\()/g),
  );
  const program = `
    import { type Complex, type MatrixInput, type TypedMatrix, inv, ${[...names].join()} } from ${JSON.stringify(join(root, "dist/linalg.js"))};
    const real = [[1]], complex = [[{ re: 1, im: 1 }]], typed = { data: new Float64Array(1), rows: 1, cols: 1 };
    const strided = { data: new Float64Array(1), shape: [1, 1], strides: [1, 1] };
    const sparse = { storage: () => "sparse", size: () => [1, 1], toArray: () => real };
    let p = inv(real);
    const rcond: number = p.rcond;
    p = matmul(p, real);
    type Same<A, B> = 0 extends 1 & A ? false : [A, B] extends [B, A] ? true : false;
    ${Object.entries(types)
      .map(
        ([code, type]) =>
          `{ const value = ${code}; const same: Same<typeof value, ${type}> = true; }`,
      )
      .join("\n")}`;
  writeFileSync(file, program);
  expect(typeErrors(file, "--lib", "es2020")).toBe("");
});
