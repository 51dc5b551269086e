import { availableParallelism } from "node:os";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { hasCommand, run, succeed, temporaryFolder } from "../support/processes.ts";
import { root } from "../support/shared-data.ts";

const folder = temporaryFolder();
const library = join(root, "build-c");

function compile(name, compiler = "cc", language = ["-std=c99", "-D_GNU_SOURCE"]) {
  const program = join(folder, `${name}-${compiler}`);
  const warnings = ["-Wall", "-Wextra", "-pedantic", "-Werror"];
  const linking = [`-L${library}`, `-Wl,-rpath,${library}`, "-lcholla", "-lm"];
  succeed(compiler, [
    ...language,
    ...warnings,
    "-Iinclude",
    `test/c/${name}.c`,
    "-o",
    program,
    ...linking,
  ]);
  return program;
}

describe.skipIf(!hasCommand("cmake"))("libcholla", () => {
  beforeAll(() => {
    succeed("cmake", ["-B", library]);
    succeed("cmake", ["--build", library, "--parallel", String(availableParallelism())]);
  });

  test.each([
    ["nag_interface", "cc", ["-std=c99"]],
    ["nag_interface", "c++", ["-x", "c++", "-include", "hsl_ma64.h"]],
    ["ma64", "cc", undefined],
    ["ma64_threads", "cc", undefined],
  ])("passes %s.c built by %s, and prints nothing itself", (name, compiler, language) => {
    expect(run(compile(name, compiler, language), [])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^[1-9]\d* checks, 0 wrong\n$/),
      stderr: "",
    });
  });

  test("prints an error if asked, and exits if there is no fail argument", () => {
    const program = compile("nag_interface");
    const stderr =
      "NE_INT:\n  nag_omp_set_num_threads: on entry, num = 0.\n  Constraint: num >= 1.\n";
    expect(run(program, ["print"])).toMatchObject({ status: 0, stderr });
    expect(run(program, ["default"])).toMatchObject({ status: 1, stderr });
  });

  test("exports only public names", () => {
    const symbols = succeed("nm", ["-D", "--defined-only", "-j", join(library, "libcholla.so")])
      .trim()
      .split("\n");
    expect(symbols).toContain("nag_dpftrf");
    expect(symbols.filter((name) => !/^((nag|ma64)_\w+|[fx]\d\d[a-z]{2}c)$/.test(name))).toEqual(
      [],
    );
  });
});
