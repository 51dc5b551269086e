/** A batch must give what a loop over the single routine gives, bit for bit. */
import * as cholla from "cholla";
import * as promises from "cholla/promises";
import { describe, expect, test } from "vitest";
import { batchRoutines } from "../../tools/table/index.ts";
import { orders, precisions, variants } from "../support/cases.ts";
import { generator } from "../support/random.ts";
import { sameBits } from "../support/storage.ts";

const { Nag_ColMajor, Nag_Lower, Nag_NoTrans, Nag_Trans, Nag_Upper, check } = cholla;

/** Each routine's arguments after `order`, and the routine that must run first. */
const uses = {
  gesv: ({ n, r, a, ipiv, b }) => [n, r, a, ipiv, b],
  getrf: ({ n, a, ipiv }) => [n, n, a, ipiv],
  getrs: ({ n, r, a, ipiv, b }) => [n % 4 ? Nag_NoTrans : Nag_Trans, n, r, a, ipiv, b],
  getri: ({ n, a, ipiv }) => [n, a, ipiv],
  posv: ({ n, r, a, b }) => [Nag_Upper, n, r, a, b],
  potrf: ({ n, a }) => [n % 2 ? Nag_Upper : Nag_Lower, n, a],
  potrs: ({ n, r, a, b }) => [n % 2 ? Nag_Upper : Nag_Lower, n, r, a, b],
  gels: ({ n, r, a, b }) => [Nag_NoTrans, n, n - (n > 2), r, a, b],
  gemm: ({ n, r, a, b, c, one }) => [Nag_Trans, Nag_NoTrans, n, r, n, one, a, b, one, c],
};
const prepares = { getrs: "getrf", getri: "getrf", potrs: "potrf" };

/** Random matrices with NaN in the padding and in the gaps. A's diagonal dominates if it must. */
function problem(p, order, name, n, count, { padding = 1, r = 3 } = {}) {
  const [random, parts] = [generator(n), p.parts];
  const matrices = (cols, shift = 0) => {
    const [lines, along] = order === Nag_ColMajor ? [cols, n] : [n, cols];
    const [pd, stride] = [along + padding, (along + padding) * lines + 2 * padding];
    const data = new p.Array(parts * stride * count).map((_, k) => {
      const at = Math.floor(k / parts) % stride;
      const [line, place] = [Math.floor(at / pd), at % pd];
      return line >= lines || place >= along ? NaN : random() + (line === place ? shift : 0);
    });
    return { data, pd, stride, parts };
  };
  const ipiv = { data: new Int32Array((n + 1) * count).fill(-7), stride: n + 1, parts: 1 };
  const a = matrices(n, name.startsWith("po") ? 4 * n : 0);
  const given = { n, r, a, b: matrices(r), c: matrices(r), ipiv, one: p.scalar(1), count };
  if (prepares[name]) loop(p, order, prepares[name], given);
  return given;
}

const strideOf = ({ pd }) => (pd ? [pd] : []);

const loop = (p, order, name, given) =>
  Array.from({ length: given.count }, (_, k) =>
    p.nag(name)(
      order,
      ...uses[name](given).flatMap((x) =>
        x.data ? [x.data.subarray(k * x.stride * x.parts), ...strideOf(x)] : [x],
      ),
    ),
  );

function batch(library, p, order, name, given) {
  const info = new Int32Array(given.count).fill(99);
  const args = uses[name](given).flatMap((x) =>
    x.data ? [x.data, ...strideOf(x), x.stride] : [x],
  );
  const tail = name === "gemm" ? [] : [info];
  return [library[`nag_${p.letter}${name}_batch`](order, ...args, given.count, ...tail), info];
}

function expectSameArrays(ours, theirs) {
  for (const name of ["a", "b", "c", "ipiv"])
    expect(sameBits(ours[name].data, theirs[name].data), `${name}, n = ${ours.n}`).toBe(true);
}

test("these tests know every batched routine", () => {
  const names = precisions.flatMap((p) =>
    Object.keys(uses).map((name) => `${p.letter}${name}_batch`),
  );
  expect(batchRoutines.map(({ name }) => name).sort()).toEqual(names.sort());
});

describe.each(variants({ p: precisions, order: orders }))("%s", (_, { p, order }) => {
  test.each(Object.keys(uses))("%s", async (name) => {
    for (const [n, count] of [
      [1, 18],
      [2, 700],
      [3, 21],
      [4, 1],
      [4, 17],
      [5, 19],
      [6, 16],
      [7, 35],
      [8, 40],
      [9, 30],
      [21, 4],
      [5, 0],
      [0, 20],
    ]) {
      const [looped, direct, job] = [0, 1, 2].map(() => problem(p, order, name, n, count));
      loop(p, order, name, looped).forEach(check);
      const [result, info] = batch(cholla, p, order, name, direct);
      check(result);
      const [pending, jobInfo] = batch(promises, p, order, name, job);
      check(await pending);
      if (name !== "gemm") expect([...info, ...jobInfo]).toEqual(Array(2 * count).fill(0));
      expectSameArrays(direct, looped);
      expectSameArrays(job, looped);
    }
  });

  test.each(["gesv", "getrf", "getrs", "getri", "potrs"])(
    "%s with no gaps, and any number of columns",
    (name) => {
      for (let n = 1; n <= 8; n++)
        for (const r of [1, 8, 9]) {
          const [looped, batched] = [0, 1].map(() =>
            problem(p, order, name, n, 33, { padding: 0, r }),
          );
          loop(p, order, name, looped).forEach(check);
          check(batch(cholla, p, order, name, batched)[0]);
          expectSameArrays(batched, looped);
        }
    },
  );

  test.each([2, 5, 8])("gesv breaks ties alike, and spans the range: n = %i", (n) => {
    const [looped, batched] = [0, 1].map(() => problem(p, order, "gesv", n, 300));
    const extreme = p.Array === Float32Array ? 2 ** 120 : 2 ** 1016;
    for (const { a } of [looped, batched])
      a.data.forEach((x, k) => {
        const scale = [1, extreme, 1 / extreme][Math.floor(k / a.parts / a.stride) % 3];
        a.data[k] = Math.round(3 * x) * scale;
      });
    const results = loop(p, order, "gesv", looped);
    expect([...batch(cholla, p, order, "gesv", batched)[1]]).toEqual(results.map((r) => r.errnum));
    expectSameArrays(batched, looped);
  });

  test.each(["gesv", "getrf", "getri", "posv", "potrf", "gels"])(
    "%s goes on after a failure",
    (name) => {
      for (const n of [3, 12]) {
        const [looped, batched] = [0, 1].map(() => problem(p, order, name, n, 600));
        for (const { a } of [looped, batched])
          for (const k of [17, 555])
            for (let i = 0; i < n; i++) {
              const at =
                (k * a.stride + (order === Nag_ColMajor ? a.pd + i : i * a.pd + 1)) * a.parts;
              a.data.fill(0, at, at + a.parts);
            }
        const results = loop(p, order, name, looped);
        const [result, info] = batch(cholla, p, order, name, batched);
        expect([...info.keys()].filter((k) => info[k] !== 0)).toEqual([17, 555]);
        expect([...info]).toEqual(results.map(({ errnum }) => errnum));
        expect(result).toMatchObject({ code: results[17].code, errnum: 18 });
        expect(result.message).toContain("matrix 18 of the batch");
        expectSameArrays(batched, looped);
      }
    },
  );
});

describe("bad input", () => {
  const [, d] = precisions;

  test.each([3, 11])(
    "pivots that no factorization left spoil only their own system: n = %i",
    (n) => {
      const [looped, batched] = [0, 1].map(() => problem(d, Nag_ColMajor, "getrs", n, 20));
      for (const { ipiv } of [looped, batched]) ipiv.data[2 * ipiv.stride + 1] = n + 1;
      loop(d, Nag_ColMajor, "getrs", looped);
      const [result, info] = batch(cholla, d, Nag_ColMajor, "getrs", batched);
      expect([...info]).toEqual([0, 0, -6, ...Array(17).fill(0)]);
      expect(result).toMatchObject({ code: cholla.NE_BAD_PARAM, errnum: 3 });
      expectSameArrays(batched, looped);
    },
  );

  const potrf = (a, stride, count, info = new Int32Array(3)) =>
    cholla.nag_dpotrf_batch(Nag_ColMajor, Nag_Lower, 2, a, 2, stride, count, info);

  test.each([0, 3, -4])("matrices that are written may not lie %i apart", (stride) => {
    const a = new Float64Array(12).fill(1);
    expect(potrf(a, stride, 3).message).toContain(`stridea = ${stride}`);
    expect(a.every((x) => x === 1)).toBe(true);
  });

  test("an array must hold the last matrix", () => {
    expect(() => potrf(new Float64Array(13), 5, 3)).toThrow(/a is too short.*need 14/);
    expect(() => potrf(new Float64Array(16), 4, 4)).toThrow(/info is too short/);
    expect(() => potrf(new Float64Array(16), 2 ** 52, 2 ** 52)).toThrow(/more than 2\^63/);
    expect(potrf(new Float64Array(0), 4, -1).message).toContain("count = -1");
  });

  test("any number of empty products takes no time", () => {
    const none = [new Float64Array(0), 1, 1];
    const options = [Nag_ColMajor, Nag_NoTrans, Nag_NoTrans];
    check(cholla.nag_dgemm_batch(...options, 0, 0, 0, 1, ...none, ...none, 0, ...none, 2 ** 50));
  });

  const multiply = (a, strideA, b, c) =>
    cholla.nag_dgemm_batch(
      Nag_ColMajor,
      Nag_NoTrans,
      Nag_NoTrans,
      1,
      1,
      1,
      1,
      a,
      1,
      strideA,
      b,
      1,
      2,
      0,
      c,
      1,
      2,
      3,
    );

  test("an input may serve the whole batch, and arrays may lie in each other's gaps", () => {
    const records = Float64Array.of(1, 0, 2, 0, 3, 0);
    check(multiply(Float64Array.of(10), 0, records, records.subarray(1)));
    expect([...records]).toEqual([1, 10, 2, 20, 3, 30]);
  });

  test("an output may not overlap a later matrix of an input", () => {
    const records = new Float64Array(9);
    expect(() => multiply(Float64Array.of(1), 0, records, records.subarray(4))).toThrow(
      /c is written/,
    );
  });
});
