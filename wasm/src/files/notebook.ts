// A Jupyter notebook as one script: its code cells from top to bottom, and everything else as comments.
import type { FileInput } from "./file-reader.js";
import { expectIntact, Refusal } from "./refusal.js";
import { comment, quoted } from "./safe-text.js";

interface Cell {
  cell_type: string;
  source?: string | string[];
  /** The code, in format 3. */
  input?: string | string[];
}

interface Notebook {
  cells?: Cell[];
  /** In format 3. */
  worksheets?: { cells: Cell[] }[];
  metadata?: { kernelspec?: { language?: string }; language_info?: { name?: string } };
}

function languageOf({ metadata }: Notebook): FileInput["language"] {
  const name = (metadata?.kernelspec?.language || metadata?.language_info?.name)?.toLowerCase();
  if (!name) return undefined;
  if (/^i?python/.test(name)) return "python";
  if (name === "julia") return "julia";
  if (name === "octave" || name === "matlab") return "matlab";
  throw new Refusal(
    `it is a notebook in ${quoted(name)}, not in Python, Julia, Octave or MATLAB. Copy the cells that define the coefficients`,
  );
}

/** Magics, shell commands and requests for help. */
const kernelCommand = /^\s*(%%?[a-z]|![^=]|\?|[\w.]+\?\??\s*$)/i;
/** These run the cell as usual. Any other cell magic hands it to another program. */
const transparentMagic = /^%%(time|capture|prun)\b/;

function codeLines(lines: string[], language: FileInput["language"], mark: string): string[] {
  const first = lines.find((line) => line.trim() !== "")?.trim() ?? "";
  const isForeign =
    language === "julia" ? /^[\];?%]/.test(first) : /^%%[a-z]/i.test(first) && !transparentMagic.test(first);
  // In MATLAB, %% heads a section.
  if (isForeign && language !== "matlab") return lines.map((line) => comment(line, mark));
  // In Julia, ! negates.
  if (language === "julia") return lines;
  return lines
    .map((line) => (language === "matlab" ? line : line.replace(/^(\s*)%time\s+/, "$1")))
    .map((line) => (kernelCommand.test(line) ? comment(line, mark) : line));
}

export function notebookInput(json: string, title: string): FileInput {
  const notebook: Notebook = JSON.parse(json);
  const cells = notebook.cells ?? notebook.worksheets?.flatMap((sheet) => sheet.cells);
  expectIntact(cells);
  const language = languageOf(notebook);
  const mark = language === "matlab" ? "%" : "#";
  const blocks = cells.map(({ cell_type, source, input }) => {
    const lines = [source ?? input ?? ""]
      .flat()
      .join("")
      .trimEnd()
      .split(/\r\n?|\n/);
    if (cell_type === "code") return codeLines(lines, language, mark).join("\n");
    // An image may be embedded in one line of megabytes.
    return lines.map((line) => comment(line.slice(0, 500), mark)).join("\n");
  });
  return { text: `${[comment(title, mark), ...blocks.filter(Boolean)].join("\n\n")}\n`, language };
}
