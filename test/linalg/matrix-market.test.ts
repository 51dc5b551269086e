import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough, Readable } from "node:stream";
import { gunzipSync, gzipSync } from "node:zlib";
import {
  MatrixMarketError,
  formatMatrixMarket,
  matmul,
  parseMatrixMarket,
  readMatrixMarket,
  readMatrixMarketAsync,
  solve,
  writeMatrixMarket,
  writeMatrixMarketAsync,
} from "cholla/linalg";
import { expect, test } from "vitest";
import { cross, d, z } from "../support/cases.ts";
import { matrixOf, nested, typed } from "../support/forms.ts";
import { Matrix } from "../support/matrix.ts";
import { temporaryFolder } from "../support/processes.ts";
import { randomMatrix } from "../support/random.ts";
import { expectEqual } from "../support/residuals.ts";
import { text } from "../support/market.ts";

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
  ["array integer general", "1 1; 1.5", "line 3: the header promises integers, but this is 1.5"],
  [
    "coordinate real general",
    "1 1 2; 1 1 1e308; 1 1 1e308",
    "line 4: the entries for this position add up",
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
  ["no last line ending", sample.trimEnd()],
  ["gzip", gzipSync(sample)],
  ["gzip and UTF-16", gzipSync(Buffer.from(`\ufeff${sample}`, "utf16le"))],
])("reads a file with %s", async (_, contents) => {
  const [path, bytes] = [join(folder, "matrix.mtx"), Buffer.from(contents)];
  writeFileSync(path, bytes);
  const byteByByte = Readable.from([...bytes].map((byte) => Buffer.of(byte)));
  const results = [
    readMatrixMarket(path),
    parseMatrixMarket(contents),
    await readMatrixMarketAsync(path),
    await readMatrixMarketAsync(byteByByte),
  ];
  expect(results.map(({ data }) => [...data])).toEqual(Array(4).fill([1.5, 2]));
});

test.each([
  [
    "a line's number, whatever the endings",
    text("array real general", "2 1; 1; x").replaceAll("\n", "\r\n"),
    'line 4: expected a finite number such as -1.5e3, but found "x"',
  ],
  ["truncated gzip", gzipSync(sample).subarray(0, 30), "the gzip data are truncated or damaged"],
  [
    "a wrong gzip checksum",
    gzipSync(sample).map((byte, i, all) => (i === all.length - 6 ? ~byte : byte)),
    "damaged",
  ],
  ["an endless line", `${sample}${" ".repeat(2 ** 21)}`, "line 5: the line has more than"],
  ["one byte", "%", "line 1: a Matrix Market file starts with"],
  ["no bytes", "", "the file is empty"],
])("each reader reports %s", async (_, contents, message) => {
  const [path, bytes] = [join(folder, "bad.mtx"), Buffer.from(contents)];
  writeFileSync(path, bytes);
  expect(() => readMatrixMarket(path)).toThrow(message);
  const pieces = bytes.length < 99 ? [...bytes].map((byte) => Buffer.of(byte)) : [bytes];
  for (const from of [path, Readable.from(pieces)])
    await expect(readMatrixMarketAsync(from)).rejects.toMatchObject({
      name: "MatrixMarketError",
      message: expect.stringContaining(message),
    });
});

test("the limit on size can be set, and a stream is refused at its header", async () => {
  expect(() => parseMatrixMarket(sample, { maxBytes: 15 })).toThrow(
    "line 2: a dense 2 by 1 matrix is over the limit of 15 bytes",
  );
  expect(parseMatrixMarket(sample, { maxBytes: 16 }).rows).toBe(2);
  expect(() =>
    parseMatrixMarket(text("array real general", "99999999 99999999"), { maxBytes: Infinity }),
  ).toThrow("not enough memory");
  const unending = new PassThrough();
  unending.write(sample);
  await expect(readMatrixMarketAsync(unending, { maxBytes: 1 })).rejects.toThrow("over the limit");
});

test("a read can be aborted while it waits, and reports a missing file", async () => {
  await expect(
    readMatrixMarketAsync(new PassThrough(), { signal: AbortSignal.timeout(5) }),
  ).rejects.toMatchObject({ name: "AbortError" });
  await expect(
    readMatrixMarketAsync(new ReadableStream(), { signal: AbortSignal.timeout(5) }),
  ).rejects.toMatchObject({ name: "AbortError" });
  await expect(readMatrixMarketAsync(join(folder, "absent"))).rejects.toMatchObject({
    code: "ENOENT",
  });
});

test("what is read can be solved with", () => {
  expect(
    solve(parseMatrixMarket(text("array real symmetric", "3 3; 1; 0; 0; 4; 2; 2")), [1, 6, 4]).x,
  ).toEqual([1, 1, 1]);
  expect(solve(parseMatrixMarket(text("array real general", "2 2; 1; 0; 1; 1")), [3, 2]).x).toEqual(
    [1, 2],
  );
});

test("every format, field and symmetry reads back exactly", () => {
  const choices = {
    field: ["real", "integer", "complex", "pattern"],
    format: ({ field }) => (field === "pattern" ? ["coordinate"] : ["coordinate", "array"]),
    symmetry: ["general", "symmetric", "hermitian", "skew-symmetric"],
  };
  for (const options of cross(choices)) {
    const { field, symmetry } = options;
    const p = field === "complex" ? z : d;
    const random = randomMatrix(p, 5, 5)
      .band(-2, 1)
      .scaled(field === "integer" ? 1e30 : 1e-7);
    const a =
      symmetry === "general"
        ? random
        : random.plus(
            random.transposed(symmetry === "hermitian"),
            symmetry === "skew-symmetric" ? -1 : 1,
          );
    const read = matrixOf(
      matmul(
        parseMatrixMarket(formatMatrixMarket(nested(p, a), options)),
        typed(p, Matrix.identity(5)),
      ),
    );
    expectEqual(
      read,
      field === "pattern" ? Matrix.from(5, 5, (i, j) => Number(a.get(i, j)[0] !== 0)) : a,
      JSON.stringify(options),
    );
  }
});

test("a stored triangle keeps its symmetry, and a vector is a column", () => {
  const triangle = {
    data: Float64Array.of(1, 2, 3),
    rows: 2,
    cols: 2,
    storage: "packed",
    uplo: "upper",
  };
  expect(formatMatrixMarket(triangle)).toBe(text("array real symmetric", "2 2; 1; 2; 3"));
  expect(formatMatrixMarket([0, 0.1], { format: "coordinate" })).toBe(
    text("coordinate real general", "2 1 1; 2 1 0.1"),
  );
});

test("a comment stays a comment", () => {
  const comment = `a\n9 9\r1 1\r\n\v7\f7\u20287\u00857\0\n%%MatrixMarket matrix array real general\n${"\u{1f335}".repeat(900)}`;
  const written = formatMatrixMarket([[5]], { comment });
  const lines = written.split(/[^ -~\u{1f335}]/u);
  expect(lines.slice(1).filter((line) => !/^%( |$)/.test(line))).toEqual(["1 1", "5", ""]);
  expect(Math.max(...lines.map((line) => Buffer.byteLength(line)))).toBeLessThan(1024);
  expect([...parseMatrixMarket(written).data]).toEqual([5]);
});

test("files, compressed files and streams get the same text", async () => {
  const a = typed(d, randomMatrix(d, 300, 200), { order: "column-major" });
  const [plain, zipped] = ["a.mtx", "a.mtx.gz"].map((name) => join(folder, name));
  writeMatrixMarket(zipped, a);
  await writeMatrixMarketAsync(plain, a);
  expect(gunzipSync(readFileSync(zipped)).equals(readFileSync(plain))).toBe(true);
  const stream = new PassThrough();
  const [streamed] = await Promise.all([
    readMatrixMarketAsync(stream),
    writeMatrixMarketAsync(stream, a),
  ]);
  for (const { data } of [streamed, readMatrixMarket(plain), await readMatrixMarketAsync(zipped)])
    expect(data).toEqual(a.data);
});

test.each([
  [
    [
      [1, 2],
      [3, 4],
    ],
    { symmetry: "symmetric" },
    "is not symmetric, because of entry [1][0]",
  ],
  [[[1]], { symmetry: "skew-symmetric" }, "because of entry [0][0]"],
  [[[1, 2]], { symmetry: "hermitian" }, "is 1 by 2, so it cannot be hermitian"],
  [[[1.5]], { field: "integer" }, "a[0][0] must be an integer"],
  [[[{ re: 1, im: 1 }]], { field: "real" }, "a[0][0] must be real"],
  [[[NaN]], {}, "a[0][0] must be finite"],
  [[[1]], { field: "pattern", format: "array" }, "options.format must be 'coordinate'"],
])("writing %j with %j is refused, and the old file stays", (a, options, message) => {
  const path = join(folder, "kept.mtx");
  writeFileSync(path, "old");
  expect(() => writeMatrixMarket(path, a, options)).toThrow(message);
  expect(readFileSync(path, "utf8")).toBe("old");
});
