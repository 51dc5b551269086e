/** The native addons of a release. */

export interface Target {
  /** As zig names it, with the oldest system that is served. */
  triple: string;
  /** Within prebuilds/, where lib/addon.ts looks for it. */
  file: string;
  /** As llvm-readobj names it. */
  format: string;
  /** All that it may need: the system's C library, and on Windows Node itself. */
  libraries: RegExp;
}

const glibc = /^(lib(c|m|dl|pthread|rt)\.so\.\d|ld-linux.*)$/;
const musl = /^libc\.so$/;
// The last is its own name.
const macOs = /^(\/usr\/lib\/libSystem\.B\.dylib|cholla\.node)$/;

export const targets: Record<string, Target> = {
  "linux-x64": {
    triple: "x86_64-linux-gnu.2.28",
    file: "linux-x64/cholla.glibc.node",
    format: "elf64-x86-64",
    libraries: glibc,
  },
  "linux-arm64": {
    triple: "aarch64-linux-gnu.2.28",
    file: "linux-arm64/cholla.glibc.node",
    format: "elf64-littleaarch64",
    libraries: glibc,
  },
  "musl-x64": {
    triple: "x86_64-linux-musl",
    file: "linux-x64/cholla.musl.node",
    format: "elf64-x86-64",
    libraries: musl,
  },
  "musl-arm64": {
    triple: "aarch64-linux-musl",
    file: "linux-arm64/cholla.musl.node",
    format: "elf64-littleaarch64",
    libraries: musl,
  },
  "windows-x64": {
    triple: "x86_64-windows-gnu",
    file: "win32-x64/cholla.node",
    format: "COFF-x86-64",
    libraries: /^(kernel32\.dll|api-ms-win-crt-.*|node\.exe)$/i,
  },
  "macos-x64": {
    triple: "x86_64-macos.11.0",
    file: "darwin-x64/cholla.node",
    format: "Mach-O 64-bit x86-64",
    libraries: macOs,
  },
  "macos-arm64": {
    triple: "aarch64-macos.11.0",
    file: "darwin-arm64/cholla.node",
    format: "Mach-O arm64",
    libraries: macOs,
  },
};
