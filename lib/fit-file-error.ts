/** A saved fit cannot be loaded. The message names the file and the cause. */
export class FitFileError extends Error {
  override readonly name = "FitFileError";
}
