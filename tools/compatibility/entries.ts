/** What each entry point exports, in the declarations of two versions. */
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { root } from "../shell.ts";
import { Comparison } from "./types.ts";

/** A conditional type has no meaning until it is instantiated, so generic functions are tried on these. */
const samples = [
  "number[][]",
  "{ re: number; im: number }[][]",
  "{ data: Float64Array; rows: number; cols: number }",
  "{ data: Float32Array; rows: number; cols: number; complex: true }",
  "{ rows: number; columns: number; get(row: number, column: number): number }",
  "{ data: Float64Array; shape: number[]; stride: number[]; offset: number }",
  "{ data: Float64Array; shape: number[]; strides: number[] }",
  "{ storage(): string; size(): number[]; toArray(): number[][] }",
  "number[]",
  "Float32Array",
  "true",
  "false",
];

function entriesOf(project: string): Map<string, string> {
  const { exports } = JSON.parse(readFileSync(join(project, "package.json"), "utf8")) as {
    exports: Record<string, { require?: string }>;
  };
  return new Map(
    Object.entries(exports).flatMap(([path, { require: file }]) =>
      file ? [[`cholla${path.slice(1)}`, join(project, file)] as const] : [],
    ),
  );
}

/** Gives the checker, and a way to what the program exports. */
function compiled(file: string, lines: string[]) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, lines.join("\n"));
  const program = ts.createProgram([file], {
    module: ts.ModuleKind.Node20,
    strict: true,
    types: ["node"],
    typeRoots: [join(root, "node_modules/@types")],
  });
  const [checker, source] = [
    program.getTypeChecker(),
    program.getSourceFile(file) as ts.SourceFile,
  ];
  const membersOf = (module?: ts.Symbol) =>
    new Map(
      (module ? checker.getExportsOfModule(module) : []).map((symbol) => [
        symbol.name,
        symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
      ]),
    );
  const own = membersOf(checker.getSymbolAtLocation(source));
  const typeOf = (name: string) => checker.getTypeOfSymbol(own.get(name) as ts.Symbol);
  return { checker, typeOf, exportsOf: (name: string) => membersOf(own.get(name)) };
}

/** Lists of type arguments that the function takes. Each sample goes wherever it fits. */
function instancesOf(
  { checker, typeOf }: ReturnType<typeof compiled>,
  symbol: ts.Symbol,
): string[] {
  const parameters = checker.getTypeOfSymbol(symbol).getCallSignatures()[0]?.typeParameters ?? [];
  const fitting = parameters.map((parameter) => {
    const bound = parameter.getConstraint() ?? checker.getAnyType();
    return samples.filter((_, k) => checker.isTypeAssignableTo(typeOf(`sample${k}`), bound));
  });
  const lists = samples.map((sample) =>
    fitting.map((own) => (own.includes(sample) ? sample : own[0])),
  );
  return [...new Set(lists.filter((list) => list.length > 0 && list.every(Boolean)).map(String))];
}

export function breaksInTypes(old: string, now: string): string[] {
  const [before, after, file] = [entriesOf(old), entriesOf(now), join(now, "build-abi/probe.cts")];
  const names = [...before.keys()];
  const preamble = [
    ...names.flatMap((name, k) => [
      `import * as old${k} from ${JSON.stringify(before.get(name))};`,
      `import * as now${k} from ${JSON.stringify(after.get(name) ?? "gone")};`,
      `export { old${k}, now${k} };`,
    ]),
    ...samples.map((sample, k) => `export declare const sample${k}: ${sample};`),
  ];
  const first = compiled(file, preamble);
  const [gone, uses] = [[] as string[], [] as { title: string; use: string }[]];
  names.forEach((entry, k) => {
    const kept = first.exportsOf(`now${k}`);
    for (const [name, symbol] of first.exportsOf(`old${k}`)) {
      if (!kept.has(name)) gone.push(`${entry}: ${name} is gone`);
      else if (symbol.flags & ts.SymbolFlags.Value)
        for (const list of ["", ...instancesOf(first, symbol).map((types) => `<${types}>`)])
          uses.push({ title: `${entry}: ${name}${list}`, use: `${k}.${name}${list}` });
    }
  });
  const { checker, typeOf } = compiled(file, [
    ...preamble,
    ...uses.flatMap(({ use }, k) =>
      ["old", "now"].map((side) => `export declare const ${side}Use${k}: typeof ${side}${use};`),
    ),
  ]);
  const comparison = new Comparison(checker);
  const changed = uses.flatMap(({ title }, k) => {
    const fault = comparison.faultIn(typeOf(`oldUse${k}`), typeOf(`nowUse${k}`), "out");
    return fault ? title + fault : [];
  });
  return [...gone, ...changed];
}
