/** Matrix norms: part of NAG's chapter f16. */
import type { Declaration, Lapack } from "./model.ts";
import {
  type Symmetry,
  type TriangleStorage,
  band,
  bandwidths,
  input,
  matrix,
  n,
  norm,
  order,
  result,
  rowsAndColumns,
  size,
  storageWords,
  symmetry,
  transr,
  triangle,
  triangleSizes,
  uplo,
} from "./parameters.ts";

const r = result("r", "The norm.");

/** The names from the two letters that say what kind the matrix is. */
function named(real: string | undefined, complex: string, short: Declaration["short"]) {
  const lapack: Lapack = {
    real: real && `lan${real}`,
    complex: `lan${complex}`,
    work: ["work"],
    returns: "value",
    noSymbol: real !== "sf",
  };
  return { real: real && `${real}_norm`, complex: `${complex}_norm`, short, lapack };
}

const ofTriangle = (storage: TriangleStorage, type: Symmetry, adjective: string) => ({
  summary: `Computes a norm of a ${adjective} matrix in ${storageWords[storage]} storage.`,
  parameters: [
    symmetry(type),
    order,
    norm,
    ...(storage === "rfp" ? [transr] : []),
    uplo,
    ...triangleSizes(storage, "k"),
    ...triangle(storage, "a", input, "One triangle of the matrix.", { kd: "k" }),
    r,
  ],
  kernel: "triangle_norm",
  flops: storage === "band" ? "2 * n * (k + 1)" : "n * n",
});

const either = "real symmetric or complex Hermitian";

export const normFamilies: Declaration[] = [
  {
    ...named("ge", "ge", { d: "f16rac", z: "f16uac" }),
    summary: "Computes a norm of a general matrix.",
    parameters: [
      order,
      norm,
      ...rowsAndColumns("the matrix"),
      ...matrix("a", input, ["m", "n"], "The matrix."),
      r,
    ],
    kernel: "matrix_norm",
    flops: "m * n",
  },
  {
    ...named("gb", "gb", { d: "f16rbc", z: "f16ubc" }),
    summary: "Computes a norm of a general matrix in band storage.",
    parameters: [
      order,
      norm,
      { ...size("m", "The number of rows."), lapack: { sameAs: "n" } },
      { ...n, doc: "The number of columns." },
      ...bandwidths,
      ...band("ab", input, ["m", "n"], ["kl", "ku"], "The matrix."),
      r,
    ],
    kernel: "matrix_norm",
    flops: "n * (kl + ku + 1)",
  },
  {
    ...named("sy", "he", { d: "f16rcc", z: "f16ucc" }),
    ...ofTriangle("full", "HERMITIAN", either),
  },
  {
    ...named(undefined, "sy", { z: "f16ufc" }),
    ...ofTriangle("full", "SYMMETRIC", "complex symmetric"),
  },
  {
    ...named("sp", "hp", { d: "f16rdc", z: "f16udc" }),
    ...ofTriangle("packed", "HERMITIAN", either),
  },
  {
    ...named(undefined, "sp", { z: "f16ugc" }),
    ...ofTriangle("packed", "SYMMETRIC", "complex symmetric"),
  },
  {
    ...named("sb", "hb", { d: "f16rec", z: "f16uec" }),
    ...ofTriangle("band", "HERMITIAN", either),
  },
  { ...named("sf", "hf", { d: "f16rkc", z: "f16ukc" }), ...ofTriangle("rfp", "HERMITIAN", either) },
];
