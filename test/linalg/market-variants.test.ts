/** Matrix Market files as other programs write them, and files that are something else. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import {
  formatMatrixMarket,
  inv,
  parseMatrixMarket,
  readMatrixMarket,
  readMatrixMarketAsync,
} from "cholla/linalg";
import { expect, test } from "vitest";
import { succeed, temporaryFolder } from "../support/processes.ts";
import { text } from "../support/market.ts";

const valuesIn = (contents) => [...parseMatrixMarket(contents).data];
const sample = text("array real general", "1 1; 7");
const folder = temporaryFolder();

test("a banner may have one percent sign", () => {
  expect(valuesIn(sample.slice(1))).toEqual([7]);
});

test.each([
  ["array unsigned-integer general", "2 1; 3; 4294967296", [3, 2 ** 32]],
  ["coordinate unsigned-integer symmetric", "2 2 1; 2 1 3", [0, 3, 0]],
  ["array double general", "1 1; 0.5", [0.5]],
  ["coordinate pattern general", "2 2 3; 1 1 1; 2 1 1.0; 2 2", [1, 1, 0, 1]],
  ["coordinate pattern symmetric", "2 2 1; 1 2 1", [0, 1, 0]],
  ["coordinate real general", "1 2 3; 1 1 inf; 1 1 1; 1 2 -0", [Infinity, -0]],
  ["coordinate real skew-symmetric", "2 2 1; 2 1 -inf", [0, -Infinity, Infinity, 0]],
  ["array complex hermitian", "2 2; 1 0; nan -0; 2 0", [1, 0, NaN, -0, 2, 0]],
])("reads %s: %s", (type, body, values) => {
  expect(valuesIn(text(type, body))).toEqual(values);
});

test.each([
  [NaN, "nan NaN -nan NAN nan(ind) NaNQ 1.#QNAN -1.#IND00"],
  [Infinity, "inf +Inf INF Infinity 1.#INF"],
  [-Infinity, "-inf -Infinity -1.#INF00e+000"],
  [-0, "-0 -0.0 -0.000e+00 -.0D0"],
  [1.5e-300, "0.15-299 1.5D-300"],
])("%d may be spelt %s", (value, words) => {
  for (const word of words.split(" ")) {
    expect(valuesIn(text("array real general", `1 1; ${word}`)), word).toEqual([value]);
    const complex = text("coordinate complex general", `1 1 1; 1 1 ${word} ${word}`);
    expect(valuesIn(complex), word).toEqual([value, value]);
  }
});

test("the sign of zero is written, and an entry that is not finite stops a solve", () => {
  expect(valuesIn(formatMatrixMarket([-0, 0]))).toEqual([-0, 0]);
  expect(() => inv(parseMatrixMarket(sample.replace("7", "nan")))).toThrow(
    "a[0][0] must be finite",
  );
});

test.each([
  ["array unsigned-integer general", "1 1; -1", "promises unsigned integers, but this is -1"],
  ["array integer general", "1 1; inf", "promises integers, but this is Infinity"],
  ["coordinate pattern general", "1 1 1; 1 1 2.5", 'change "pattern" to "real"'],
  ["coordinate pattern general", "1 1 1; 1 1 1 1", 'expected "row column"'],
  ["array complex hermitian", "1 1; 1 nan", "must be real"],
  ["array real general", "1 1; info", 'but found "info"'],
])("refuses %s: %s", (type, body, message) => {
  expect(() => parseMatrixMarket(text(type, body))).toThrow(message);
});

function tarred() {
  writeFileSync(join(folder, "a.mtx"), sample);
  succeed("tar", ["-cf", join(folder, "a.tar"), "-b", "4", "-C", folder, "a.mtx"]);
  return readFileSync(join(folder, "a.tar"));
}

// An archive may hold the text as it is, line endings and all.
const startingWith = (mark) => Buffer.from(`${mark}\0\0${sample}`, "latin1");

test.each([
  ["the file is a tar archive", tarred()],
  ["inside its gzip, the file is a tar archive", gzipSync(tarred())],
  ["a zip archive", startingWith("PK\x03\x04\n")],
  ["compressed with bzip2", startingWith("BZh91AY&SY")],
  ["compressed with xz", startingWith("\xfd7zXZ")],
  ["compressed with zstd", startingWith("\x28\xb5\x2f\xfd")],
  ["compressed a second time", gzipSync(gzipSync(sample))],
  ["a MATLAB file", startingWith("MATLAB 5.0 MAT-file")],
  ["a web page", Buffer.from("\n<!DOCTYPE html>\n<title>Not found</title>\n")],
])("each reader says: %s", async (message, bytes) => {
  const path = join(folder, "other.mtx");
  writeFileSync(path, bytes);
  expect(() => readMatrixMarket(path)).toThrow(message);
  expect(() => parseMatrixMarket(bytes)).toThrow(message);
  for (const from of [path, Readable.from([...bytes].map((byte) => Buffer.of(byte)))])
    await expect(readMatrixMarketAsync(from)).rejects.toMatchObject({
      name: "MatrixMarketError",
      message: expect.stringContaining(message),
    });
});

test("a comment that looks like the mark of an archive is only a comment", () => {
  const banner = "%%MatrixMarket matrix array real general\n%";
  expect(valuesIn(`${banner.padEnd(257)}ustar\n1 1\n7\n`)).toEqual([7]);
});
