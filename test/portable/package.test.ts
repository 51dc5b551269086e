import { join } from "node:path";
import { expect, test } from "vitest";
import { faultsOf } from "../../tools/release/inspect.ts";
import { targets } from "../../tools/release/targets.ts";
import { succeed } from "../support/processes.ts";
import { root } from "../../tools/shell.ts";
import { tarball } from "./installed.ts";

test("the release passes publint and attw", () => {
  expect(succeed("npx", ["publint", "--strict", tarball])).toContain("All good");
  expect(succeed("npx", ["attw", tarball])).toContain("No problems found");
});

test("the release would refuse an addon that was built for this machine, or for another target", () => {
  const own = faultsOf(join(root, "build/Release/cholla.node"), targets["linux-x64"]).join("\n");
  for (const fault of [/needs libgomp/, /imports _Z/, /imports .*GLIBC_2\.3/])
    expect(own).toMatch(fault);
  expect(
    faultsOf(join(root, "build-release/linux-x64/cholla.node"), targets["linux-arm64"]),
  ).toEqual(["it is elf64-x86-64, not elf64-littleaarch64"]);
});
