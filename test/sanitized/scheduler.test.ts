/** The scheduler by itself, under ThreadSanitizer. */
import { readFileSync } from "node:fs";
import { machine } from "node:os";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { run, succeed, temporaryFolder } from "../support/processes.ts";
import { root } from "../../tools/shell.ts";

const program = join(temporaryFolder(), "scheduler");

beforeAll(() => {
  const { variables } = JSON.parse(readFileSync(join(root, "native/sources.json"), "utf8"));
  const sources = variables.untyped_sources.filter((path) =>
    /^native\/(core|threads)\//.test(path),
  );
  const options = ["-fsanitize=thread", "-fopenmp", "-O1", "-g", "-D_GNU_SOURCE", "-Inative"];
  succeed("cc", [...options, "test/c/scheduler.c", ...sources, "-lm", "-o", program]);
});

test.each(["openmp", "platform"])("it has no race on %s threads", (CHOLLA_THREAD_SOURCE) => {
  // GCC 12's sanitizer cannot start where the kernel spreads addresses widely.
  expect(run("setarch", [machine(), "-R", program], { CHOLLA_THREAD_SOURCE })).toMatchObject({
    status: 0,
    stdout: "13 checks, 0 wrong\n",
    stderr: "",
  });
});
