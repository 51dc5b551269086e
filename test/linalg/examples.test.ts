import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { succeed } from "../support/processes.ts";
import { root } from "../../tools/shell.ts";

const folder = join(root, "examples/jobs");

/** A uniform building of n floors has omega = 2 sqrt(k / m) sin((2j - 1) pi / (4n + 2)). */
const hertz = (j) =>
  ((Math.sqrt(1500) * Math.sin(((2 * j - 1) * Math.PI) / 42)) / Math.PI).toFixed(3);

const outputs = {
  "gaussian-process.ts": [`f(1.25) = ${Math.sin(1.25).toFixed(2)} ± 0.01`, "0.00 ± 1.00"],
  "kalman.ts": ["velocity 1.0 -2.0 0.5"],
  "markov-chain.ts": [
    [50, 10, 3].map((share) => (share / 63).toFixed(3)).join(" "),
    "broken 20.000 10.000",
  ],
  "principal-components.ts": ["variance 99.0 0.5 0.5", "times 7: 2.0 3.0 6.0"],
  "regression.ts": ["at rest 10.12 ± 0.12", "per load 1.93 ± 0.05"],
  "vibration.ts": [1, 2, 3].map((j) => `${hertz(j)} Hz`),
};

test.each(readdirSync(folder))("%s prints its results, and fits on a page", (name) => {
  const output = succeed(process.execPath, ["--import=tsx", join(folder, name)]);
  for (const line of outputs[name]) expect(output).toContain(line);
  expect(readFileSync(join(folder, name), "utf8").split("\n").length).toBeLessThan(60);
});
