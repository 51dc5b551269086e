/** Errors as they travel from one rank to the others. */
import { FitFileError } from "../../fit-file-error.js";
import { NagError } from "../../result.js";

/** An argument that ScaLAPACK's convention reports through `info`. */
export class IllegalArgument extends RangeError {
  constructor(
    readonly info: number,
    message: string,
  ) {
    super(message);
  }
}

const kinds = [TypeError, RangeError, FitFileError];

interface Failure {
  kind: number;
  message: string;
  info?: number;
  /** A `NagError` has both, and a system error the first. */
  code?: number | string;
  errnum?: number;
}

export function describe(error: unknown): Failure {
  const { code } = Object(error) as { code?: unknown };
  return {
    kind: kinds.findIndex((type) => error instanceof type),
    message: error instanceof Error ? error.message : String(error),
    ...(typeof code === "string" && { code }),
    ...(error instanceof NagError && { code: error.code, errnum: error.errnum }),
    ...(error instanceof IllegalArgument && { info: error.info }),
  };
}

export function revive({ kind, message, info, code, errnum = 0 }: Failure, rank: number): Error {
  const text = `${message} (on rank ${rank})`;
  if (info !== undefined) return new IllegalArgument(info, text);
  if (typeof code === "number") return new NagError({ code, errnum, message: text });
  return Object.assign(new (kinds[kind] ?? Error)(text), code && { code });
}
