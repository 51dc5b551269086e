import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect } from "vitest";
import { root } from "../../tools/shell.ts";

export const run = (command, args, env = {}, input = "") =>
  spawnSync(command, args, {
    cwd: root,
    env: { ...process.env, ...env },
    input,
    maxBuffer: Infinity,
    encoding: "utf8",
    timeout: 550_000,
  });

/** The output of a command that must succeed. */
export function succeed(command, args, env) {
  const { status, stdout, stderr } = run(command, args, env);
  expect(status, `${command} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

export const node = (script, env, flags = []) =>
  succeed(process.execPath, [...flags, "-e", script], env).trim();

export { hasCommand } from "../../tools/shell.ts";

/** A folder that lasts until the test file ends. */
export function temporaryFolder({ prefix = join(tmpdir(), "cholla-") } = {}) {
  const folder = mkdtempSync(prefix);
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** What the TypeScript compiler says of a program. */
export function typeErrors(file, ...more) {
  const options = ["--ignoreConfig", "--noEmit", "--strict", "--module", "node20", ...more];
  const { status, stdout, stderr } = run(process.execPath, [
    "node_modules/typescript/bin/tsc",
    ...options,
    file,
  ]);
  expect([status === 0, stderr]).toEqual([stdout === "", ""]);
  return stdout;
}
