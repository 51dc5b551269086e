/** Tells by its first bytes what a file is, when it is not Matrix Market text. */

/** Enough to reach a tar header's mark. */
export const telltaleBytes = 262;

const archive = (kind: string, command: string) =>
  `${kind} archive. Extract the .mtx file, as with "${command}", and read that.`;
const compressed = (kind: string, command = `${kind} -d`) =>
  `compressed with ${kind}, and only gzip is read. Unpack it first, as with "${command}".`;
const otherFormat = (kind: string) => `${kind}. Save the matrix in Matrix Market format.`;

const marks: [offset: number, mark: string, description: string][] = [
  [257, "ustar", archive("a tar", "tar -xf")],
  [0, "PK\x03\x04", archive("a zip", "unzip")],
  [0, "PK\x05\x06", "an empty zip archive."],
  [0, "7z\xbc\xaf", archive("a 7-Zip", "7z x")],
  [0, "Rar!\x1a", archive("a RAR", "unrar x")],
  [0, "BZh", compressed("bzip2")],
  [0, "\xfd7zXZ", compressed("xz")],
  [0, "\x5d\0\0", compressed("lzma")],
  [0, "LZIP", compressed("lzip")],
  [0, "\x28\xb5\x2f\xfd", compressed("zstd")],
  [0, "\x04\x22\x4d\x18", compressed("lz4")],
  [0, "\x1f\x9d", compressed("compress", "uncompress")],
  [0, "\x1f\x8b", 'compressed a second time. Unpack it once, as with "gzip -d".'],
  [0, "\x1f\xef\xbf\xbd", "compressed data that have been decoded as text. Pass the bytes."],
  [0, "MATLAB ", otherFormat("a MATLAB file")],
  [0, "\x93NUMPY", otherFormat("a NumPy file")],
  [0, "\x89HDF", otherFormat("an HDF5 file")],
  [0, "version https://git-lfs", 'a Git LFS pointer. Fetch its contents with "git lfs pull".'],
];

/** Completes "the file is", and says what to do. */
export function describeFile(start: Uint8Array): string | undefined {
  const text = String.fromCharCode(...start);
  if (/^\s*<(!doctype )?html/i.test(text)) return "a web page. Download the matrix itself.";
  return marks.find(([offset, mark]) => text.startsWith(mark, offset))?.[2];
}
