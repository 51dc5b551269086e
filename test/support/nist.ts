/** NIST's Statistical Reference Datasets for linear regression, if they are beside the checkout. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { nist } from "./public-data.ts";

/** The correct digits that Householder QR is known to reach in the worst coefficient, less one. */
export const nistDigits = {
  Filip: 5.7,
  Longley: 9.9,
  NoInt1: 13.6,
  NoInt2: 14,
  Norris: 10.6,
  Pontius: 10.8,
  Wampler1: 8.1,
  Wampler2: 11.6,
  Wampler3: 8.4,
  Wampler4: 6.9,
  Wampler5: 4.9,
};

export function nistSet(name) {
  const lines = readFileSync(join(nist.place, `${name}.dat`), "utf8").split("\r\n");
  const words = (line) => line.trim().split(/\s+/);
  const certified = lines
    .slice(0, 60)
    .map(words)
    .filter(([first, , last]) => /^B\d+$/.test(first) && !Number.isNaN(Number(last)));
  const data = lines
    .slice(60)
    .filter((line) => line.trim())
    .map((line) => words(line).map(Number));
  const powers = certified.map(([label]) => Number(label.slice(1)));
  return {
    rows: data.map(([, ...x]) => (x.length > 1 ? [1, ...x] : powers.map((k) => x[0] ** k))),
    y: data.map(([y]) => y),
    x: certified.map(([, value]) => Number(value)),
    standardErrors: certified.map(([, , value]) => Number(value)),
  };
}

/** Of the worst entry, up to the 15 that are certified. The error in a zero is taken as it is. */
export const correctDigits = (actual, certified) =>
  Math.min(
    15,
    ...certified.map(
      (value, i) => -Math.log10(Math.abs(actual[i] - value) / (Math.abs(value) || 1)),
    ),
  );
