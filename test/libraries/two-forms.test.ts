/** The two forms of gesvd, and the symbols that were released. */
import { describe, test } from "vitest";
import { hasCmake } from "../support/c-library.ts";
import { build, expectPasses } from "../support/compile.ts";
import { hasCommand } from "../support/processes.ts";

describe.skipIf(!hasCmake)("from C", () => {
  test.for([
    ["released_symbols", "cc", "-std=c99"],
    ["two_forms", "cc", "-std=c99 -O2"],
    ["two_forms", "clang", "-std=c11"],
    ["two_forms", "c++", "-x c++ -std=c++98"],
    ["two_forms", "clang++", "-x c++ -std=c++17 -O2"],
  ])("%s.c passes, built by %s %s", ([name, compiler, options], { skip }) => {
    skip(!hasCommand(compiler));
    const program = build(`test/c/${name}.c`, compiler, options.split(" "), ["-lcholla"]);
    expectPasses(program);
  });
});
