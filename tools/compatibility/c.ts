/** The C libraries, by libabigail, and their headers, by the compiler. */
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { XMLParser } from "fast-xml-parser";
import { buildWithCmake } from "../cmake.ts";
import { attempt, run } from "../shell.ts";

/** Builds them with debugging information, and gives their folder. */
export const debugBuild = (project: string): string =>
  // That macro spares the compiler all forced inlining.
  buildWithCmake(join(project, "build-abi"), {
    project,
    options: [
      "-DCMAKE_BUILD_TYPE=Debug",
      "-DCMAKE_C_FLAGS=-D__OPTIMIZE_SIZE__",
      "-DCHOLLA_FORTRAN=OFF",
    ],
  });

type Element = Record<string, unknown> & { name?: string; value?: string; parameter?: Element[] };

/** The elements of each kind in libabigail's account of a binary. */
function described(...args: string[]): (tag: string) => Element[] {
  const found = new Map<string, Element[]>();
  const visit = (element: Element) => {
    for (const [tag, children] of Object.entries(element))
      for (const child of Array.isArray(children) ? (children as Element[]) : []) {
        found
          .set(tag, found.get(tag) ?? [])
          .get(tag)
          ?.push(child);
        if (typeof child === "object") visit(child);
      }
  };
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: "",
    isArray: (_name, _path, _isLeaf, isAttribute) => !isAttribute,
  });
  visit(parser.parse(run("abidw", args)) as Element);
  return (tag) => found.get(tag) ?? [];
}

function parametersIn(library: string): Map<string, string[]> {
  const exported = described(library)("function-decl").filter((f) => "elf-symbol-id" in f);
  return new Map(exported.map((f) => [f.name ?? "", f.parameter?.map((p) => p.name ?? "") ?? []]));
}

function breaksInLibrary(old: string, now: string): string[] {
  if (!existsSync(now)) return [`${now} is gone`];
  const { status, stdout, stderr } = attempt("abidiff", [
    "--no-added-syms",
    "--leaf-changes-only",
    "--impacted-interfaces",
    old,
    now,
  ]);
  // Types cannot tell m from n, or one of Fortran's pointers from another.
  const current = parametersIn(now);
  const moved = [...parametersIn(old)].flatMap(([name, list]) =>
    list
      .filter((parameter, k) => ![k, -1].includes(current.get(name)?.indexOf(parameter) ?? -1))
      .map((parameter) => `${name}: the argument ${parameter} has moved`),
  );
  return [...(status === 0 ? [] : [stdout + stderr]), ...moved];
}

/** Compiles a program that uses every name in the old headers, and asserts each constant's value. */
function breaksInHeaders(old: string, now: string, functions: string[]): string[] {
  const [probe, object] = [join(now, "build-abi/probe.c"), join(now, "build-abi/probe.so")];
  const [before, after] = [old, now].map((project) => `-I${join(project, "include")}`) as [
    string,
    string,
  ];
  const includes = readdirSync(join(old, "include"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".h") && !name.startsWith("cholla/"))
    .map((name) => `#include "${name}"`);
  writeFileSync(probe, [...includes, "int anchor;\n"].join("\n"));
  run("cc", [before, "-g", "-fno-eliminate-unused-debug-types", "-shared", probe, "-o", object]);
  const all = described("--load-all-types", object);
  const equals = (name: string, value: string) =>
    `_Static_assert(${name} == (${value}), "${name}");`;
  // The system's macros and types are among them, and pass.
  const macros = [
    ...run("cc", [before, "-E", "-dM", probe]).matchAll(/^#define (?!_|CHOLLA_)(\w+) ?(.*)/gm),
  ];
  const program = [
    ...includes,
    ...all("enumerator").map(({ name = "", value = "" }) => equals(name, value)),
    ...all("typedef-decl").map(({ name }, k) => `typedef ${name} *type_${k};`),
    ...functions.map((name) => `typedef __typeof__(${name}) type_of_${name};`),
    ...macros.map(([, name = "", value = ""]) =>
      /^\(?-?\d/.test(value)
        ? equals(name, value)
        : `#ifndef ${name}\n#error "${name} is gone"\n#endif`,
    ),
  ];
  writeFileSync(probe, program.join("\n"));
  const { status, stderr } = attempt("cc", [
    after,
    "-fsyntax-only",
    "-fno-diagnostics-show-caret",
    probe,
  ]);
  return status === 0 ? [] : [stderr];
}

export function breaksInC(old: string, now: string): string[] {
  const [before, after] = [debugBuild(old), debugBuild(now)];
  const libraries = readdirSync(before).filter((name) => name.endsWith(".so"));
  return [
    ...libraries.flatMap((name) => breaksInLibrary(join(before, name), join(after, name))),
    ...breaksInHeaders(old, now, [...parametersIn(join(before, "libcholla.so")).keys()]),
  ];
}
