// The notations that a check may be told of, and the one that a file suggests.
import type { Notation } from "../types/report.js";

/** A label is what a report's `reading.notation` says. */
export const notations: Record<Notation, { label: string; extensions: string }> = {
  plain: { label: "plain text", extensions: "" },
  matlab: { label: "MATLAB or Octave", extensions: "m" },
  python: { label: "Python", extensions: "py" },
  julia: { label: "Julia", extensions: "jl" },
  maple: { label: "Maple", extensions: "mpl mw" },
  mathematica: { label: "Mathematica", extensions: "wl wls nb" },
  fortran: { label: "Fortran", extensions: "f for ftn f77 f90 f95 f03 f08 f18" },
  c: { label: "C or C++", extensions: "c h cpp hpp cc hh cxx hxx" },
  latex: { label: "LaTeX", extensions: "tex" },
};

export const notationKeys = Object.keys(notations) as Notation[];

export const isNotation = (value: unknown): value is Notation => notationKeys.includes(value as Notation);

/** `language` is that of a converted text, about which the file's extension says nothing. */
export function notationOfFile(name: string, language?: Notation): Notation | undefined {
  const extension = /\.(\w+)$/.exec(name)?.[1].toLowerCase();
  if (language || !extension) return language;
  return notationKeys.find((key) => notations[key].extensions.split(" ").includes(extension));
}
