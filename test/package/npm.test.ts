import { existsSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { linksIn, pages, printedBy, sample } from "../support/manual.ts";
import { succeed, temporaryFolder } from "../support/processes.ts";
import { root } from "../../tools/shell.ts";
import { project } from "./project.ts";

const parent = temporaryFolder();
const page = "docs/getting-started.md";
const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const tarball = join(parent, `cholla-${version}.tgz`);
const prebuilds = `node_modules/cholla/prebuilds/${process.platform}-${process.arch}`;

const solves = (load) => `(async () => {
  const [nag, lapack, jobs, linalg] = [${["", "/lapack", "/promises", "/linalg"].map((entry) => load(`"cholla${entry}"`))}];
  const a = () => Float64Array.of(2, 4, 1, 4), pivots = new Int32Array(2);
  const b = [0, 1, 2].map(() => Float64Array.of(4, 12));
  nag.check(nag.nag_dgesv(nag.Nag_ColMajor, 2, 1, a(), 2, pivots, b[0], 2));
  lapack.dgesv(2, 1, a(), 2, pivots, b[1], 2);
  jobs.check(await jobs.nag_dgesv(jobs.Nag_ColMajor, 2, 1, a(), 2, pivots, b[2], 2));
  console.log(b.join(" "), linalg.solve([[2, 1], [4, 4]], [4, 12]).x.join());
})();`;
const solved = "1,2 1,2 1,2 1,2\n";

const newProject = (name) =>
  project(parent, name, {
    "package.json": "{}",
    "solve.mjs": solves((entry) => `await import(${entry})`),
    "solve.cjs": solves((entry) => `require(${entry})`),
    "app.mjs": sample(page, "A first solve", "ts"),
  });

beforeAll(() => succeed("npm", ["pack", "--pack-destination", parent]));

describe("the tarball", () => {
  const { folder, shell, attempt } = newProject("from-tarball");
  const tools = join(root, "node_modules/.bin");
  beforeAll(() => shell(`cp ${tarball} . && ${sample(page, "From a tarball", "sh")}`));

  test("holds one addon, and no tests, benchmarks or tools", () => {
    const files = shell(`tar tzf ${tarball}`).trim().split("\n");
    expect(files.filter((file) => /\/(test|bench|tools|build[^/]*)\/|\/\./.test(file))).toEqual([]);
    expect(files.filter((file) => file.endsWith(".node"))).toHaveLength(1);
    expect(files).toContain("package/LICENSE");
  });

  test("has all that the manual links to", () => {
    const installed = join(folder, "node_modules/cholla");
    const targets = pages.flatMap((page) => linksIn(page).map(({ target }) => target));
    expect(targets).toContain("examples/jobs/kalman.ts");
    expect(targets.filter((target) => !existsSync(join(installed, target)))).toEqual([]);
  });

  test("passes publint and attw", () => {
    expect(succeed("npx", ["publint", "--strict", tarball])).toContain("All good");
    expect(succeed("npx", ["attw", tarball])).toContain("No problems found");
  });

  test.each(["solve.mjs", "solve.cjs"])("runs %s, having built nothing", (file) => {
    expect(shell(`node ${file}`)).toBe(solved);
    expect(existsSync(join(folder, "node_modules/cholla/build"))).toBe(false);
  });

  test("gives ESM and CommonJS the same exports, and one addon", () => {
    const script = `(async () => {
      for (const entry of ["cholla", "cholla/lapack", "cholla/promises", "cholla/linalg"]) {
        const [esm, cjs] = [await import(entry), require(entry)];
        console.log(Object.keys(cjs).length > 20, Object.keys(cjs).filter((name) => esm[name] !== cjs[name]));
      }
      console.log(Object.keys(require.cache).filter((file) => file.endsWith(".node")).length);
    })()`;
    expect(shell('node -e "$SCRIPT"', { SCRIPT: script })).toBe(`${"true []\n".repeat(4)}1\n`);
  });

  test("has declarations that pass a strict check", () => {
    const source = ["", "/lapack", "/promises", "/linalg", "/mpi"]
      .map((entry, k) => `export * as entry${k} from "cholla${entry}";`)
      .join("\n");
    for (const file of ["types.mts", "types.cts"]) writeFileSync(join(folder, file), source);
    const types = `--typeRoots ${root}/node_modules/@types --types node`;
    expect(shell(`${tools}/tsc --noEmit --strict --module node20 ${types} types.?ts`)).toBe("");
  });

  test.each(["Leaving cholla out of a bundle", "Putting cholla in a bundle"])("%s", (heading) => {
    const { shell } = newProject(heading.replaceAll(" ", "-"));
    shell(`npm install --ignore-scripts ${tarball} && ln -s ${tools}/esbuild node_modules/.bin`);
    const recipe = sample(page, heading, "sh").trim().split("\n");
    const last = recipe.pop();
    shell(recipe.join("\n"));
    if (heading.startsWith("Putting")) shell("rm -r node_modules");
    expect(shell(last)).toBe(printedBy(sample(page, "A first solve", "ts")));
  });

  test("names libgomp1 when that is missing", () => {
    const [name] = readdirSync(join(folder, prebuilds));
    const addon = readFileSync(join(folder, prebuilds, name), "latin1");
    writeFileSync(
      join(folder, "needy.node"),
      addon.replace("libgomp.so.1", "libgomp.so.9"),
      "latin1",
    );
    expect(attempt("node solve.cjs", { CHOLLA_ADDON: "needy.node" }).stderr).toMatch(
      /could not load its addon: libgomp.so.9: .*\n.*apt-get install libgomp1/,
    );
  });

  test("says how to build the addon of cholla/mpi, which then runs", () => {
    const script = `node -p 'new (require("cholla/mpi").Grid)(1, 1).rank'`;
    expect(attempt(script).stderr).toContain('"npm run build:mpi"');
    shell(sample("docs/mpi.md", "Building and running", "sh").replace(/^apt-get .*/, ""));
    const local = {
      OMPI_MCA_pml: "ob1",
      OMPI_MCA_btl: "self",
      OMPI_MCA_ess_singleton_isolated: "1",
    };
    expect(shell(script, local)).toBe("0\n");
    const fromEsm = `node -e 'import("cholla/mpi").then(({ Grid }) => console.log(new Grid(1, 1).cols))'`;
    expect(shell(fromEsm, local)).toBe("1\n");
  });
});

test("with no addon for the platform, the error gives a command that builds one", () => {
  const { shell, attempt } = newProject("other-platform");
  shell(`npm install --ignore-scripts ${tarball} && mv ${prebuilds} ${prebuilds}-other`);
  const { stderr } = attempt("node solve.cjs");
  const [, remedy] = /addon: No native build was found for platform=.*\nBuild it with "(.*?)"/.exec(
    stderr,
  );
  shell(remedy);
  expect(shell("node solve.cjs")).toBe(solved);
}, 900_000);

test("a git URL builds from source", () => {
  const { shell } = newProject("from-git");
  shell(sample(page, "From git", "sh"), { URL: `file://${root}` });
  expect([shell("node solve.mjs"), shell("node solve.cjs")]).toEqual([solved, solved]);
}, 900_000);
