/** Running the release's tools. */
import { spawnSync } from "node:child_process";
import { delimiter, join } from "node:path";

export const root = join(__dirname, "../..");
const toolchains = join(root, "build-toolchains");

const env = {
  ...process.env,
  // Last, since it has a Node and a clang of its own.
  PATH: [process.env.PATH, join(toolchains, "bin")].join(delimiter),
  EM_BINARYEN_ROOT: join(toolchains, "node_modules/binaryen"),
  CCACHE_BASEDIR: root,
  CCACHE_NOHASHDIR: "1",
};

/** Gives the command's output, and throws it if the command fails. */
export function run(command: string, args: string[], more: Record<string, string> = {}): string {
  const { status, error, stdout, stderr } = spawnSync(command, args, {
    cwd: root,
    env: { ...env, ...more },
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (status === 0) return stdout;
  throw new Error(`${command} ${args.join(" ")}\n${error?.message ?? stdout + stderr}`);
}

export const hasCommand = (command: string): boolean => !spawnSync(command, ["--version"]).error;
