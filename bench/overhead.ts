/** What a call from JavaScript adds to the same call from C. */
import * as nag from "cholla";
import { dgesv } from "cholla/lapack";
import { recipe } from "./race/families.ts";
import { Racer, cholla } from "./race/racers.ts";
import { isWanted, line, verdict } from "./report.ts";

const { Nag_ColMajor, Nag_Lower } = nag;
const n = 4;
const input = new Float64Array(n * n + n).map((_, k) => (k % (n + 1) === 0 ? n : 0.25));
const data = input.slice();
const [a, b, ipiv] = [data.subarray(0, n * n), data.subarray(n * n), new Int32Array(n)];

const calls: [title: string, recipe: string, () => number][] = [
  ["nag_dpotrf", "potrf", () => nag.nag_dpotrf(Nag_ColMajor, Nag_Lower, n, a, n).code],
  ["nag_dgesv", "gesv", () => nag.nag_dgesv(Nag_ColMajor, n, 1, a, n, ipiv, b, n).code],
  ["dgesv", "gesv", () => dgesv(n, 1, a, n, ipiv, b, n).info],
];

function secondsOf(call: () => number): number {
  const count = 20_000;
  const start = performance.now();
  for (let i = 0; i < count; i++) {
    data.set(input);
    if (call() !== 0) throw new Error("The call has failed");
  }
  return (performance.now() - start) / 1000 / count;
}

export async function measureOverhead(): Promise<void> {
  const wanted = calls.filter(([title]) => isWanted(`overhead: ${title}`));
  if (wanted.length === 0) return;
  line(`\noverhead at n = ${n}, ns`.padEnd(33), "from JS", "from C", "added", "limit");
  const racer = new Racer(cholla(), "d");
  for (const [title, name, call] of wanted) {
    let [js, copying, c] = [Infinity, Infinity, await racer.enter(recipe(name), [n, n, 1, n, 1])];
    for (let round = 0; round < 20; round++) {
      js = Math.min(js, secondsOf(call));
      copying = Math.min(
        copying,
        secondsOf(() => 0),
      );
      c = Math.min(c, await racer.ask("time"));
    }
    const added = (js - copying - c) * 1e9;
    line(title, (js - copying) * 1e9, c * 1e9, added, 300, verdict(added <= 300));
  }
  racer.close();
}
