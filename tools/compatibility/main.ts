/**
 * Fails if a program that was written for a release would not work with this checkout. `main.ts [FOLDER]`
 * judges a copy of the checkout instead.
 */
import { existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { hasCommand, root, run } from "../shell.ts";
import { breaksInC } from "./c.ts";
import { breaksInTypes } from "./entries.ts";

const releases = ["6eb737c"];

/** Its sources, and its declarations in dist. */
function unpacked(release: string): string {
  const folder = join(root, "build-compatibility", release);
  if (existsSync(folder)) return folder;
  const partial = `${folder}-partial`;
  rmSync(partial, { recursive: true, force: true });
  mkdirSync(partial, { recursive: true });
  run("git", ["archive", `--output=${partial}/all.tar`, release]);
  run("tar", ["-xf", `${partial}/all.tar`, "-C", partial]);
  run("npx", ["tsc", "--project", `${partial}/lib`, "--emitDeclarationOnly", "--noCheck"]);
  renameSync(partial, folder);
  return folder;
}

if (!hasCommand("abidiff") || !hasCommand("cmake"))
  throw new Error("This needs CMake and libabigail, which Debian has as cmake and abigail-tools.");

const checkout = resolve(process.argv[2] ?? root);
for (const release of releases) {
  const folder = unpacked(release);
  const breaks = [...breaksInTypes(folder, checkout), ...breaksInC(folder, checkout)];
  if (breaks.length > 0) process.exitCode = 1;
  console.error(
    breaks.length > 0
      ? [`These break programs for ${release}:`, ...breaks].join("\n  ")
      : `Programs for ${release} still work.`,
  );
}
