import { join } from "node:path";
import { expect } from "vitest";
import { libraryFolder } from "./c-library.ts";
import { run, succeed, temporaryFolder } from "./processes.ts";

const folder = temporaryFolder();
const library = process.env.CHOLLA_SANITIZED ?? libraryFolder;
const sanitizers = process.env.CHOLLA_SANITIZED
  ? ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"]
  : [];

/** Compiles a program against our C libraries, and returns its path. */
export function build(source, compiler, options, libraries) {
  const program = join(folder, `${source.replace(/\W/g, "-")}-${compiler}`);
  const warnings = ["-Wall", "-Wextra", "-pedantic", "-Werror"];
  const linking = [`-L${library}`, `-Wl,-rpath,${library}`, ...libraries, "-lm"];
  succeed(compiler, [
    ...options,
    ...sanitizers,
    ...warnings,
    "-Iinclude",
    source,
    "-o",
    program,
    ...linking,
  ]);
  return program;
}

/** For a program that reports by test/c/check.h. */
export function expectPasses(program) {
  expect(run(program, [])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^[1-9]\d* checks, 0 wrong\n$/),
    stderr: "",
  });
}
