// Paragraphs and matrices for a terminal, as arrays of lines.

const width = 100;

export const indent = (lines: string[]) => lines.map((line) => line && `  ${line}`);

export function paragraph(text: string): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + word.length < width) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** In the input format, with aligned columns. Unless `full`, one that would flood the screen is only named. */
export function matrixLines(name: string, rows: string[][], full: boolean): string[] {
  const widths = rows[0].map((_, j) => Math.max(...rows.map((row) => row[j].length)));
  const lines = rows.map((row, i) => {
    const entries = row.map((entry, j) => entry.padStart(widths[j])).join(", ");
    return `${i === 0 ? `${name} = [` : " ".repeat(name.length + 4)}${entries}${i + 1 < rows.length ? ";" : "]"}`;
  });
  if (full || lines[0].length <= 2 * width) return lines;
  return [`${name}: ${rows.length} × ${widths.length}, too wide to show here; --full or --json prints it`];
}
