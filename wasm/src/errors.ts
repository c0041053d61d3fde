import type { ErrorReport } from "./types/report.js";

type ErrorKind = ErrorReport["error"]["kind"];

export function isErrorReport(answer: unknown): answer is ErrorReport {
  return typeof answer === "object" && answer !== null && "error" in answer && "format" in answer;
}

/** An error that has no place in the text. */
export function errorReport(kind: ErrorKind, message: string): ErrorReport {
  return { format: 1, error: { message, line: 1, column: 1, length: 0, kind } };
}

/** An error about an option or the engine points at nothing, at the start of the text. */
export const hasPlace = ({ line, column, length }: ErrorReport["error"]): boolean =>
  length > 0 || line > 1 || column > 1;

/** All that ends a line where the engine counts them, such as the form feed of a Fortran file. */
export const lineBreak = /\r\n?|[\n\v\f\u0085\u2028\u2029]/g;

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** An error report as an exception. */
export class PeerstabError extends Error {
  override readonly name = "PeerstabError";
  readonly line: number;
  readonly column: number;
  readonly length: number;
  readonly kind: ErrorKind;
  /** The names to choose from, if the text has several methods, or none of the name asked for. */
  readonly methods?: string[];
  /** A name that the text uses and does not define. It may be meant as a parameter. */
  readonly unknownName?: string;

  constructor({ error }: ErrorReport) {
    super(error.message);
    this.line = error.line;
    this.column = error.column;
    this.length = error.length;
    this.kind = error.kind;
    this.methods = error.methods;
    this.unknownName = error.unknownName;
  }
}

/** Anything thrown, as an error without a place. */
export const failureReport = (thrown: unknown): ErrorReport =>
  errorReport(thrown instanceof PeerstabError ? thrown.kind : "internal", messageOf(thrown));

export function orThrow<Answer>(answer: Answer | ErrorReport): Answer {
  if (isErrorReport(answer)) throw new PeerstabError(answer);
  return answer;
}
