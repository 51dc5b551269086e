import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { MatrixMarketError, parseMatrixMarket, readMatrixMarket } from "../../lib/matrix-market.ts";
import { temporaryFolder } from "../support/processes.ts";

const text = (type, body) => `%%MatrixMarket matrix ${type}\n${body.replaceAll("; ", "\n")}\n`;
const folder = temporaryFolder();

test.each([
  ["coordinate real general", "% note; 2 3 2; 1 3 1.5D1; 2 1 -.5", "full", [0, -0.5, 0, 0, 15, 0]],
  ["coordinate integer symmetric", "2 2 3; 2 1 7; 2 2 1; 2 2 2", "packed", [0, 7, 3]],
  ["coordinate pattern symmetric", "2 2 1; 1 2", "packed", [0, 1, 0]],
  ["coordinate complex hermitian", "2 2 2; 1 1 4 0; 1 2 1 2", "packed", [4, 0, 1, -2, 0, 0]],
  ["coordinate complex symmetric", "2 2 1; 1 2 1 2", "packed", [0, 0, 1, 2, 0, 0]],
  ["coordinate real skew-symmetric", "2 2 1; 2 1 3", "full", [0, 3, -3, 0]],
  ["array real general", "2 2; 1; 2; 3; 4", "full", [1, 2, 3, 4]],
  ["ARRAY Real Symmetric", "2 2; 1; ; \t2 ; 3", "packed", [1, 2, 3]],
  ["array real skew-symmetric", "3 3; 1; 2; 3", "full", [0, 1, 2, -1, 0, 3, -2, -3, 0]],
])("reads %s", (type, body, storage, data) => {
  expect(parseMatrixMarket(text(type, body))).toMatchObject({
    storage,
    data: Float64Array.from(data),
  });
});

test.each([
  [
    "coordinate quaternion general",
    "1 1 0",
    'line 1: expected real or integer or complex or pattern, but found "quaternion"',
  ],
  ["array pattern general", "1 1", "line 1: an array cannot be a pattern"],
  ["coordinate real symmetric", "2 3 0", "line 2: a symmetric matrix must be square"],
  [
    "coordinate real general",
    "999999 999999 0",
    "line 2: a dense 999999 by 999999 matrix is over the limit",
  ],
  ["coordinate real general", "2 2", 'line 2: expected "rows columns entries"'],
  ["coordinate real general", "2 2 1; 0 1 1", 'line 3: expected a row from 1 to 2, but found "0"'],
  [
    "coordinate real general",
    "2 2 1; 1 1 1,5",
    'line 3: expected a finite number such as -1.5e3, but found "1,5"',
  ],
  ["coordinate real general", "2 2 1; 1 1 1e999", "line 3: expected a finite number"],
  ["coordinate complex general", "2 2 1; 1 1 1", 'line 3: expected "row column real imaginary"'],
  ["coordinate real general", "2 2 2; 1 1 1", "the file ends after 1 of 2 entries"],
  ["array real general", "1 1; 1; 2", "line 4: there are more entries than the 1"],
  [
    "coordinate real symmetric",
    "2 2 2; 2 1 1; 1 2 1",
    "line 4: a symmetric file lists one triangle",
  ],
  [
    "coordinate complex hermitian",
    "1 1 1; 1 1 1 1",
    "line 3: the diagonal of a Hermitian matrix must be real",
  ],
  ["coordinate real general", "% nothing", "the file ends before the line that gives the size"],
])("refuses %s: %s", (type, body, message) => {
  expect(() => parseMatrixMarket(text(type, body))).toThrow(MatrixMarketError);
  expect(() => parseMatrixMarket(text(type, body))).toThrow(message);
});

test("refuses what is not Matrix Market", () => {
  expect(() => parseMatrixMarket("")).toThrow("the file is empty");
  expect(() => parseMatrixMarket("1 1 1\n")).toThrow('starts with "%%MatrixMarket"');
});

const sample = text("array real general", "2 1; 1.5; 2");
test.each([
  ["a byte-order mark", Buffer.from(`\ufeff${sample}`)],
  ["UTF-16LE", Buffer.from(`\ufeff${sample}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\ufeff${sample}`, "utf16le").swap16()],
  ["UTF-16 with no mark", Buffer.from(sample, "utf16le")],
  ["CRLF", sample.replaceAll("\n", "\r\n")],
  ["CR", sample.replaceAll("\n", "\r")],
])("reads a file with %s", (_, bytes) => {
  const path = join(folder, "matrix.mtx");
  writeFileSync(path, bytes);
  expect([...readMatrixMarket(path).data]).toEqual([1.5, 2]);
});
