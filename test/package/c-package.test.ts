import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { parse } from "../../tools/api/list.ts";
import { setup as buildLibraries } from "../support/c-library.ts";
import { sample } from "../support/manual.ts";
import { temporaryFolder } from "../support/processes.ts";
import { root } from "../support/shared-data.ts";
import { project } from "./project.ts";

const parent = temporaryFolder();
const page = "docs/c-and-fortran.md";
const prefix = join(parent, "moved");
const example = (name) => readFileSync(join(root, "examples/porting", name), "utf8");
const { shell } = project(parent, "user", {
  "solve.c": example("solve.c"),
  "solve.f90": example("solve.f90"),
  "CMakeLists.txt": sample(page, "With CMake", "cmake"),
});
const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

beforeAll(() => {
  buildLibraries();
  shell(`cd ${root}\n${sample(page, "Installing", "sh")}`, { PREFIX: join(parent, "installed") });
  shell(`mv ../installed ${prefix}`);
});

test.each(["With pkg-config", "With CMake", "From Fortran"])(
  "%s, a program builds and runs",
  (heading) => {
    const output = shell(sample(page, heading, "sh"), { PREFIX: prefix });
    expect(output.match(/-?\d+\.\d{4}\b/g)).toEqual(["1.0000", "-1.0000", "2.0000", "0.3438"]);
  },
);

test.each([
  ["cholla", ["nag.h", "hsl_ma64.h"]],
  ["cholla_lapack", ["libcholla_lapack"]],
])("lib%s has the package's version, and exports only what is promised", (name, sections) => {
  const library = join(prefix, `lib/lib${name}.so`);
  expect(readdirSync(join(prefix, "lib"))).toContain(`lib${name}.so.${version}`);
  expect(shell(`readelf -d ${library}`)).toContain(`soname: [lib${name}.so.0]`);
  const PKG_CONFIG_PATH = join(prefix, "lib/pkgconfig");
  expect(shell(`pkg-config --modversion ${name}`, { PKG_CONFIG_PATH })).toBe(`${version}\n`);
  const promised = parse(readFileSync(join(root, "api/c.txt"), "utf8"))
    .filter(
      ({ section, signature }) =>
        sections.includes(section) && /^(?!#|typedef).*\)$/.test(signature),
    )
    .map(({ name }) => name);
  expect(shell(`nm -D --defined-only -j ${library}`).trim().split("\n").sort()).toEqual(
    promised.sort(),
  );
});
