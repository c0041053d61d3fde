// Text exports. Each is a pure function of a report, and escapes what its remarks quote of the user's text.
import type { Report } from "../types/report.js";
import { exportLatex } from "./latex/document.js";
import { maple } from "./recheck/maple.js";
import { mathematica } from "./recheck/mathematica.js";
import { writeScript } from "./recheck/script.js";
import { sympy } from "./recheck/sympy.js";

export { exportLatex };

const languages = { sympy, maple, mathematica };
export type ScriptLanguage = keyof typeof languages;

/** A script that re-checks the verdict, and what a paper would state beside it, from first principles. */
export function exportScript(report: Report, language: ScriptLanguage): string {
  if (!Object.hasOwn(languages, language)) throw new TypeError(`There is no script for "${language}".`);
  return writeScript(report, languages[language]);
}

export interface TextExport {
  label: string;
  /** Without the dot. */
  extension: string;
  write(report: Report): string;
}

export const scriptExports: Record<ScriptLanguage, TextExport> = {
  sympy: { label: "SymPy", extension: "py", write: (report) => exportScript(report, "sympy") },
  maple: { label: "Maple", extension: "mpl", write: (report) => exportScript(report, "maple") },
  mathematica: {
    label: "Mathematica",
    extension: "wl",
    write: (report) => exportScript(report, "mathematica"),
  },
};

export const textExports = {
  latex: { label: "LaTeX", extension: "tex", write: exportLatex },
  ...scriptExports,
};
