import type { ExactMatrix } from "#peerstab/types/report";

/** An assignment that peerstab, MATLAB and Julia all read. */
export function assignment(name: string, rows: ExactMatrix): string {
  const indent = " ".repeat(name.length + 4);
  return `${name} = [${rows.map((row) => row.join(", ")).join(`;\n${indent}`)}]`;
}
