/** Running other programs. */
import { spawnSync } from "node:child_process";
import { delimiter, join } from "node:path";

export const root = join(__dirname, "..");

// The release's compilers come last, since they have a Node and a clang of their own.
const PATH = [process.env.PATH, join(root, "build-toolchains/bin")].join(delimiter);

export const attempt = (command: string, args: string[], env: Record<string, string> = {}) =>
  spawnSync(command, args, {
    cwd: root,
    env: { ...process.env, PATH, CCACHE_BASEDIR: root, CCACHE_NOHASHDIR: "1", ...env },
    encoding: "utf8",
    maxBuffer: Infinity,
  });

/** Gives the command's output, and throws it if the command fails. */
export function run(command: string, args: string[], env: Record<string, string> = {}): string {
  const { status, error, stdout, stderr } = attempt(command, args, env);
  if (status === 0) return stdout;
  throw new Error(`${command} ${args.join(" ")}\n${error?.message ?? stdout + stderr}`);
}

export const hasCommand = (command: string): boolean => !attempt(command, ["--version"]).error;
