/** Copies of a triangle from one storage to another: NAG's chapter f01. */
import type { Declaration } from "./model.ts";
import { input, layout, n, output, storageWords, triangle, uplo } from "./parameters.ts";

const letters = { full: "tr", packed: "tp", rfp: "tf" };
type Storage = keyof typeof letters;

function conversion(from: Storage, to: Storage, d: string, z: string): Declaration {
  const name = `${letters[from]}t${letters[to]}`;
  return {
    real: name,
    complex: name,
    short: { d, z },
    summary: `Copies a triangle from ${storageWords[from]} to ${storageWords[to]} storage.`,
    parameters: [
      ...layout(from, to),
      uplo,
      n,
      ...triangle(from, "a", input, `The triangle in ${storageWords[from]} storage.`),
      ...triangle(to, "a", output, `Receives it in ${storageWords[to]} storage.`),
    ],
    kernel: "convert",
    lapack: {},
    flops: "0",
  };
}

export const conversionFamilies: Declaration[] = [
  conversion("full", "packed", "f01vac", "f01vbc"),
  conversion("packed", "full", "f01vcc", "f01vdc"),
  conversion("full", "rfp", "f01vec", "f01vfc"),
  conversion("rfp", "full", "f01vgc", "f01vhc"),
  conversion("packed", "rfp", "f01vjc", "f01vkc"),
  conversion("rfp", "packed", "f01vlc", "f01vmc"),
];
