import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { expect, test } from "vitest";
import { succeed, temporaryFolder } from "../support/processes.ts";
import { root } from "../../tools/shell.ts";

const folder = temporaryFolder();
const command = (state) => [
  "--import=tsx",
  "examples/harmonics/main.ts",
  "--degree=14",
  "--batches=80",
  `--state=${join(folder, state)}`,
];

test("the example recovers its field, and the same one after being killed", async () => {
  const whole = succeed(process.execPath, command("whole.fit"));
  const [condition, noise, worst] = [/number (\S+)/, /noise (\S+),/, /by (\S+)/].map((pattern) =>
    Number(pattern.exec(whole)[1]),
  );
  // The basis is orthonormal, so a wrong recurrence would show in the condition number.
  expect(condition).toBeLessThan(1.3);
  expect(noise / 1e-3).toBeCloseTo(1, 1);
  expect(worst).toBeLessThan(4.5);

  const child = spawn(process.execPath, command("killed.fit"), { cwd: root });
  let bar = "";
  child.stderr.on("data", (text) => (bar += text).includes(" 5 of 80") && child.kill("SIGKILL"));
  expect(await once(child, "exit")).toEqual([null, "SIGKILL"]);
  const [first, ...rest] = succeed(process.execPath, command("killed.fit")).split("\n");
  expect(first).toMatch(/^Resuming after \d+ batches/);
  expect(rest.join("\n")).toBe(whole);
});
