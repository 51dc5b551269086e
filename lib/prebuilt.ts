import { builtin } from "./system.js";

/** Debian may have musl beside its own C library, so only the process can say which it uses. */
function hasMusl(): boolean {
  const fs = builtin("fs");
  const loader = `/lib/ld-musl-${process.arch === "x64" ? "x86_64" : "aarch64"}.so.1`;
  if (fs.existsSync("/etc/alpine-release")) return true;
  return fs.existsSync(loader) && fs.readFileSync("/proc/self/maps", "latin1").includes("ld-musl");
}

/** Where a package has the addon for this process. */
export function prebuiltAddon(): string {
  const { platform, arch } = process;
  const libc = platform !== "linux" ? "" : hasMusl() ? ".musl" : ".glibc";
  return `prebuilds/${platform}-${arch}/cholla${libc}.node`;
}
