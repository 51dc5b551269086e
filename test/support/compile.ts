import { join } from "node:path";
import { libraryFolder } from "./c-library.ts";
import { succeed, temporaryFolder } from "./processes.ts";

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
