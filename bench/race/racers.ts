/** The libraries that race, each in a process of its own, since their pools of threads would fight. */
import { type ChildProcessByStdio, spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";
import { buildWithCmake, libraryFolder } from "../../tools/cmake.ts";
import type { Recipe } from "./families.ts";

export interface Library {
  name: string;
  files: string[];
  environment: Record<string, string>;
}

const peerFolder = join(process.env.CHOLLA_PEERS ?? join(__dirname, "../../build-peers"), "lib");

let built: string | undefined;
const folder = () => (built ??= buildWithCmake(libraryFolder, { target: "racers" }));

export const cholla = (environment = {}): Library => ({
  name: "cholla",
  files: ["libcholla_lapack.so", "libcholla_blas.so", "libcholla.so"].map((file) =>
    join(folder(), file),
  ),
  environment,
});

/** Those that are installed. If cholla has been held to AVX2, so are they. */
export function peers(): Library[] {
  const isHeld = process.env.CHOLLA_KERNEL === "avx2";
  const known: [string, string, Record<string, string>][] = [
    ["MKL", "libmkl_rt.so", { MKL_ENABLE_INSTRUCTIONS: "AVX2" }],
    // Its AVX2 kernels crash on Zen 5 unless they are told of a smaller level 2 cache.
    ["OpenBLAS", "libopenblas.so.0", { OPENBLAS_CORETYPE: "Haswell", OPENBLAS_L2_SIZE: "512" }],
  ];
  return known.flatMap(([name, file, held]) => {
    const path = join(peerFolder, file);
    // MKL needs libm, and does not load it.
    if (existsSync(path))
      return { name, files: ["libm.so.6", path], environment: isHeld ? held : {} };
    console.log(`${name} is left out: it is not installed. "npm run bench:peers" installs it.`);
    return [];
  });
}

/** It is stopped between its turns, or its idle threads would spin through the others'. */
export class Racer {
  readonly #process: ChildProcessByStdio<Writable, Readable, null>;
  readonly #answers: AsyncIterator<string, undefined>;

  /** Of the last recipe's result, if that is how it is checked. */
  digest = 0;

  constructor(
    readonly library: Library,
    readonly precision: string,
  ) {
    this.#process = spawn(
      join(folder(), "bench", `racer_${precision.toUpperCase()}`),
      library.files,
      {
        env: { ...process.env, ...library.environment },
        stdio: ["pipe", "pipe", "inherit"],
      },
    );
    this.#answers = createInterface({ input: this.#process.stdout })[Symbol.asyncIterator]();
    this.#process.stdin.on("error", () => undefined); // `ask` reports that it has ended
    process.on("exit", this.close);
  }

  /** The answer to the last of the commands. */
  async ask(...commands: string[]): Promise<number> {
    const side = "cz".includes(this.precision) ? "$2" : "$1";
    const lines = commands.map((command) =>
      command
        .replaceAll("#", this.precision)
        .replace(/(\S*)\|(\S*)/g, side)
        .replace(/ +/g, " "),
    );
    this.#process.kill("SIGCONT");
    this.#process.stdin.write(`${lines.join("\n")}\n`);
    let answer = NaN;
    for (const line of lines) {
      const { value } = await this.#answers.next();
      if (value === undefined) throw new Error(`${this.library.name} ended at "${line}"`);
      answer = Number(value);
    }
    this.#process.kill("SIGSTOP");
    return answer;
  }

  /** Runs the recipe once and checks its result. Returns the seconds that it took. */
  async enter(recipe: Recipe, sizes: number[]): Promise<number> {
    const { kind, before = [], timed, writes, after = [], result = "b" } = recipe;
    const calls = (steps: string[]) => steps.map((step) => `call ${step}`);
    const problem = `problem ${kind} ${sizes.join(" ")}`;
    const room = recipe.needsRoom ? ["room"] : [];
    const seconds = await this.ask(problem, ...room, ...calls(before), `enter ${writes} ${timed}`);
    const error = await this.ask(...calls(after), `check ${result}`);
    const isDigest = ["arrays", "real", "integer"].includes(result);
    this.digest = isDigest ? error : 0;
    if (isDigest) return seconds;
    // MA64's threshold lets its factors grow further.
    if (error <= (kind === "ma" ? 300 : 30) * Math.sqrt(sizes[0] ?? 0)) return seconds;
    throw new Error(
      `${this.library.name}'s ${timed} has an error of ${error} roundoffs on ${problem}`,
    );
  }

  readonly close = (): void => {
    process.off("exit", this.close);
    this.#process.kill("SIGKILL");
  };
}
