/** What the entry points export, and every type that they mention, read from the built declarations. */
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import type { Item } from "./list.ts";

const printer = ts.createPrinter({ removeComments: true });

const textOf = (node: ts.Node): string =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/\s+/g, " ")
    .replace(/^(export )?(declare )?|;$/g, "");

const isPublic = (member: ts.Declaration): boolean =>
  !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
  textOf(member) !== "#private";

/** Each member stands by itself, so that a new one changes no line. */
function partsOf(declaration: ts.Declaration): { header?: string; nodes: ts.Node[] } {
  if (ts.isEnumDeclaration(declaration)) return { header: "enum", nodes: [...declaration.members] };
  if (!ts.isClassDeclaration(declaration) && !ts.isInterfaceDeclaration(declaration))
    return { nodes: [declaration] };
  const { typeParameters = [], heritageClauses = [], members } = declaration;
  return {
    header: ts.isClassDeclaration(declaration) ? "class" : undefined,
    nodes: [...typeParameters, ...heritageClauses, ...[...members].filter(isPublic)],
  };
}

export function typescriptItems(root: string): Item[] {
  const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8")) as {
    exports: Record<string, { require?: string }>;
  };
  const entries = Object.entries(exports).flatMap(([path, { require: file }]) =>
    file
      ? [{ section: `cholla${path.slice(1)}`, file: join(root, file.replace(/js$/, "d.ts")) }]
      : [],
  );
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    { module: ts.ModuleKind.Node20, types: [] },
  );
  const checker = program.getTypeChecker();
  /** What a name stands for, if it is an import, a renaming, or a constant of another's type. */
  function target(symbol: ts.Symbol): ts.Symbol {
    const own = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    const declaration = own.valueDeclaration;
    const type =
      declaration && ts.isVariableDeclaration(declaration) ? declaration.type : undefined;
    return (type && ts.isTypeQueryNode(type) && checker.getSymbolAtLocation(type.exprName)) || own;
  }
  const isOurs = (node: ts.Node) => node.getSourceFile().fileName.startsWith(join(root, "dist"));
  const items: Item[] = [];
  const listedIn = new Map<ts.Symbol, string>();

  function findMentions(node: ts.Node, found: Set<ts.Symbol>): void {
    const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    const kinds = ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias;
    if (symbol && target(symbol).flags & (kinds | ts.SymbolFlags.Variable))
      found.add(target(symbol));
    node.forEachChild((child) => {
      findMentions(child, found);
    });
  }

  function list(section: string, name: string, symbol: ts.Symbol, mentions: Set<ts.Symbol>): void {
    listedIn.set(symbol, section);
    for (const declaration of symbol.declarations?.filter(isOurs) ?? []) {
      if (ts.isParameter(declaration)) continue;
      const { header, nodes } = partsOf(declaration);
      const ownName = new RegExp(`\\b${symbol.name}\\b`, "g");
      const texts = nodes.map((node) => textOf(node).replace(ownName, "$$").trim());
      for (const signature of header ? [header, ...texts] : texts)
        items.push({ section, name, signature });
      for (const node of nodes) findMentions(node, mentions);
    }
  }

  const mentionsOf = entries.map(({ section, file }) => {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    if (!module) throw new Error(`${file} is missing. Run "npm run build".`);
    const mentions = new Set<ts.Symbol>();
    for (const exported of checker.getExportsOfModule(module)) {
      const symbol = target(exported);
      const name = exported.name === symbol.name ? symbol.name : `${exported.name}=${symbol.name}`;
      const first = listedIn.get(symbol) ?? section;
      if (first === section) list(section, name, symbol, mentions);
      else items.push({ section, name, signature: `as in ${first}` });
    }
    return { section, mentions };
  });
  // A set's iterator also meets what is added meanwhile.
  for (const { section, mentions } of mentionsOf)
    for (const symbol of mentions)
      if (!listedIn.has(symbol)) list(`${section}, unexported`, symbol.name, symbol, mentions);
  return items;
}

/** The strings that a thrown error may have as its `code`. */
export function thrownCodes(root: string): Item[] {
  const sources = ["lib", "native/addon"].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
      .filter((name) => /\.(ts|cc)$/.test(name))
      .map((name) => readFileSync(join(root, folder, name), "utf8")),
  );
  return [...sources.join("").matchAll(/(?<!=== )"(ERR_[A-Z_]+|[A-Z_]+_ERR)"/g)]
    .map(([, name = ""]) => name)
    .sort()
    .map((name) => ({ section: "thrown errors", name, signature: "code" }));
}
