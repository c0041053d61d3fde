import type { ErrorReport } from "./types/report.js";

type ErrorKind = ErrorReport["error"]["kind"];

export function isErrorReport(answer: unknown): answer is ErrorReport {
  return typeof answer === "object" && answer !== null && "error" in answer && "format" in answer;
}

/** An error that has no place in the text. */
export function errorReport(kind: ErrorKind, message: string): ErrorReport {
  return { format: 1, error: { message, line: 1, column: 1, length: 0, kind } };
}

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

  constructor({ error }: ErrorReport) {
    super(error.message);
    this.line = error.line;
    this.column = error.column;
    this.length = error.length;
    this.kind = error.kind;
  }
}

export function orThrow<Answer>(answer: Answer | ErrorReport): Answer {
  if (isErrorReport(answer)) throw new PeerstabError(answer);
  return answer;
}
