/** The sweep: which recipes run at which sizes, and the speed that each group should reach. */
import { level1, level2, level3 } from "./blas.ts";
import { type Recipe, batchSteps, ma64, recipe } from "./families.ts";
import { type SpectralRow, spectralRows, unsymmetricRows } from "./spectrum.ts";

export interface Group {
  title: string;
  /** The least ratio of each row, and of their geometric mean. */
  each: number;
  mean?: number;
}

export interface Row {
  /** Without the precision's letter, as in "getrs, 1 rhs". */
  family: string;
  precision: string;
  size: string;
  group: Group;
  /** m, n, nrhs, kd and count. */
  sizes: number[];
  ours: Recipe;
  /** Each peer takes whichever it does quickest. */
  theirs: Recipe[];
}

export const groups = {
  gemm: { title: "gemm from 64", each: 1 },
  large: { title: "large", each: 1.05, mean: 1.15 },
  middle: { title: "middle", each: 1, mean: 1.3 },
  small: { title: "small", each: 0.8, mean: 1.1 },
  vector: { title: "one rhs", each: 0.95, mean: 1.15 },
  band: { title: "band", each: 0.95, mean: 1.15 },
  tall: { title: "tall", each: 1.1, mean: 1.5 },
  indefinite: { title: "packed beside full", each: 1.5 },
  hermitian: { title: "packed beside full, complex", each: 1.25 },
  level1: { title: "level 1", each: 0.9, mean: 1 },
  level2: { title: "level 2", each: 0.9, mean: 1 },
  level3: { title: "level 3", each: 1 },
  batch: { title: "batch", each: 2 },
  smallSpectrum: { title: "spectrum, small", each: 1 },
  reductions: { title: "spectrum, packed and least squares", each: 1.1 },
  vectors: { title: "spectrum, vectors", each: 1.2 },
  values: { title: "spectrum, values", each: 1.5 },
  smallUnsymmetric: { title: "unsymmetric, small and pencils", each: 1 },
  unsymmetric: { title: "unsymmetric, large", each: 1.1 },
} satisfies Record<string, Group>;

const orders = [
  2, 3, 4, 6, 8, 11, 16, 23, 32, 47, 64, 100, 128, 199, 256, 500, 1024, 1501, 2048, 4000,
];

const byOrder = (n: number): Group =>
  n <= 16 ? groups.small : n < 1500 ? groups.middle : groups.large;

function withSteps(plain: Recipe, steps: Record<string, string>): Recipe {
  const replace = (step: string) => steps[/^#(\w+)_ /.exec(step)?.[1] ?? ""] ?? step;
  const { before = [], timed, after = [] } = plain;
  return {
    ...plain,
    before: before.map(replace),
    timed: replace(timed),
    after: after.map(replace),
  };
}

/** The peers' unblocked routines would take minutes beyond this. */
const isTooSlow = (name: string, n: number) => n > 1501 && /^(pp|sp|sytr[si])/.test(name);

function rowsIn(precision: string): Row[] {
  const rows: Row[] = [];
  const add = (
    family: string,
    size: string | number,
    group: Group,
    sizes: number[],
    ours?: Recipe,
  ) => {
    const theirs = recipe(/(\w+)(,|$)/.exec(family)?.[1] ?? "");
    const row = { family, precision, size: String(size), group, sizes, theirs: [theirs] };
    rows.push({ ...row, ours: ours ?? theirs });
  };
  const square = (
    names: string[],
    suffix: string,
    nrhs: (n: number) => number,
    group = byOrder,
  ) => {
    for (const name of names)
      for (const n of orders.filter((n) => !isTooSlow(name, n)))
        add(name + suffix, n, group(n), [n, n, nrhs(n), n, 1]);
  };
  const dense = (operation: string) =>
    ["ge", "po", "pp", "pf", "sy", "sp"].map((k) => k + operation);

  square(
    ["gemm"],
    "",
    (n) => n,
    (n) => (n >= 64 ? groups.gemm : byOrder(n)),
  );
  square(
    [...dense("trf"), "geqrf", "geqrt", ...dense("tri"), "trtri", "gesv", "posv", "gesvx"],
    "",
    () => 1,
  );
  square([...dense("trs"), "trtrs", "ormqr"], ", many rhs", (n) => Math.min(n, 200));
  square(
    [...dense("trs"), "trtrs"],
    ", 1 rhs",
    () => 1,
    () => groups.vector,
  );
  for (const n of [100, 4000, 100_000]) {
    for (const name of ["gttrf", "gttrs", "gtsv", "pttrf", "pttrs", "ptsv"])
      add(name, n, groups.band, [n, n, 1, 1, 1]);
    for (const name of ["gbtrf", "gbtrs", "pbtrf", "pbtrs"])
      for (const kd of [2, 5, 20, 80].filter((kd) => kd < n / 2 && kd * n < 1e6))
        add(`${name}, kd = ${kd}`, n, groups.band, [n, n, 1, kd, 1]);
  }
  for (const name of ["geqrf", "gels"])
    for (const n of [4, 15, 32, 100])
      for (const m of [1000, 16384, 200_000].filter((m) => m * n < 1e7))
        add(`${name}, ${n} columns`, m, groups.tall, [m, n, 1, m, 1]);
  const indefinite = "cz".includes(precision) ? groups.hermitian : groups.indefinite;
  for (const n of [1501, 3000]) {
    add("sptrf / sytrf", n, indefinite, [n, n, 1, n, 1], recipe("sptrf"));
    add("ma64 / sytrf", n, indefinite, [n, n, 1, n, 1], ma64);
  }
  for (const name of Object.keys(batchSteps))
    for (const n of [2, 3, 4, 6, 8]) {
      const sizes = [n, n, name === "gemm" ? n : 1, n, 100_000];
      add(`${name}, batch`, n, groups.batch, sizes, withSteps(recipe(name), batchSteps));
    }
  return rows;
}

function blasRowsIn(precision: string): Row[] {
  const sweep = (
    group: Group,
    all: Record<string, Recipe>,
    orders: number[],
    sizes: (n: number, kd: number) => number[],
  ) =>
    Object.entries(all).flatMap(([family, ours]) =>
      orders.map((n) => {
        const kd = Number(/kd = (\d+)/.exec(family)?.[1] ?? n);
        return {
          family,
          precision,
          size: String(n),
          group,
          sizes: sizes(n, kd),
          ours,
          theirs: [ours],
        };
      }),
    );
  return [
    ...sweep(
      groups.level1,
      level1(precision),
      [16, 50, 256, 1000, 4096, 30_000, 250_000, 2_000_000],
      (n) => [n, 1, 1, n, 1],
    ),
    ...sweep(groups.level2, level2(), [16, 33, 64, 100, 256, 700, 2500], (n, kd) => [
      n,
      n,
      2,
      Math.min(kd, n - 1),
      1,
    ]),
    ...sweep(groups.level3, level3(precision), [64, 100, 199, 256, 500, 1501], (n) => [
      n,
      n,
      n,
      n,
      1,
    ]),
  ];
}

function spectralRowsIn(precision: string): Row[] {
  const large = [groups.reductions, groups.vectors, groups.values];
  const inGroup = (group: Group, { family, sizes: [m, n, nrhs], ours, theirs }: SpectralRow) => ({
    family,
    precision,
    size: String(n),
    group,
    sizes: [m, n, nrhs, m, 1],
    ours,
    theirs,
  });
  return [
    ...spectralRows.map((row) => {
      const isLarge = row.sizes[0] * row.sizes[1] >= 1e6;
      const group = isLarge && large.find(({ each }) => each === row.target);
      return inGroup(group || groups.smallSpectrum, row);
    }),
    ...unsymmetricRows.map((row) =>
      inGroup(row.target > 1 ? groups.unsymmetric : groups.smallUnsymmetric, row),
    ),
  ];
}

export const allRows: Row[] = ["d", "s", "z", "c"].flatMap((p) => [
  ...rowsIn(p),
  ...blasRowsIn(p),
  ...("dz".includes(p) ? spectralRowsIn(p) : []),
]);

export const titleOf = ({ precision, family, size }: Row): string =>
  `${precision}${family} ${size}`;
