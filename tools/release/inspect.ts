/** Checks of an addon that need not run it. */
import { run } from "../shell.ts";
import type { Target } from "./targets.ts";

const words = (text: string) => text.split(/\s+/).filter(Boolean);

/** What is wrong with its architecture, its imports or its exports. */
export function faultsOf(file: string, target: Target): string[] {
  const report = run("llvm-readobj", ["--needed-libs", "--coff-exports", file]);
  const format = /^Format: (.*)$/m.exec(report)?.[1];
  const libraries = words(/NeededLibraries \[([^\]]*)/.exec(report)?.[1] ?? "");
  const symbols = format?.startsWith("COFF")
    ? report
    : run(
        "llvm-nm",
        format?.startsWith("elf") ? ["--dynamic", file] : ["-m", "--extern-only", file],
      );
  // Those of a C++ library or a compiler's would be found in one Node, and not in the next.
  const foreign = [
    ...symbols.matchAll(/ U (_(?:Z|Unwind|_gxx|_kmp|_cxa_(?!atexit|thread))\S*|GOMP\S*)/g),
    ...symbols.matchAll(/\(undefined\).* external (?!_napi_)(\S+)(?!.*libSystem)(?: |$)/gm),
  ];
  const newer = [...symbols.matchAll(/\S+@GLIBC_2\.(\d+)/g)].filter(
    ([, minor]) => Number(minor) > 28,
  );
  return [
    ...(format === target.format ? [] : [`it is ${String(format)}, not ${target.format}`]),
    ...libraries.filter((name) => !target.libraries.test(name)).map((name) => `it needs ${name}`),
    ...foreign.map(([, name = ""]) => `it imports ${name}`),
    ...newer.map(([name]) => `it imports ${name}`),
    ...(/(T |external _|Name: )napi_register_module_v1/.test(symbols) ? [] : ["it is no addon"]),
  ];
}
