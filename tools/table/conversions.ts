/** Copies of a triangle from one storage to another: NAG's chapter f01. */
import type { Family } from "./model.ts";
import { type TriangleStorage, input, layout, n, output, triangle, uplo } from "./parameters.ts";

const letters = { full: "tr", packed: "tp", rfp: "tf" };
const words = { full: "full", packed: "packed", rfp: "RFP" };

function conversion(from: TriangleStorage, to: TriangleStorage, d: string, z: string): Family {
  const name = `${letters[from]}t${letters[to]}`;
  return {
    real: name,
    complex: name,
    short: { d, z },
    summary: `Copies a triangle from ${words[from]} to ${words[to]} storage.`,
    parameters: [
      ...layout(from, to),
      uplo,
      n,
      ...triangle(from, "a", input, `The triangle in ${words[from]} storage.`),
      ...triangle(to, "a", output, `Receives it in ${words[to]} storage.`),
    ],
    kernel: "convert",
    flops: "0",
  };
}

export const conversionFamilies: Family[] = [
  conversion("full", "packed", "f01vac", "f01vbc"),
  conversion("packed", "full", "f01vcc", "f01vdc"),
  conversion("full", "rfp", "f01vec", "f01vfc"),
  conversion("rfp", "full", "f01vgc", "f01vhc"),
  conversion("packed", "rfp", "f01vjc", "f01vkc"),
  conversion("rfp", "packed", "f01vlc", "f01vmc"),
];
