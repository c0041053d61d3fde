// A part of the text that is checked by itself.
import { notationKeys, notations } from "#peerstab/files/notation";
import type { Lines, Notation, Reading } from "#peerstab/types/report";

/** In UTF-16 units, as the editor counts. */
export interface Span {
  from: number;
  to: number;
}

export interface Excerpt {
  /** All before it is blanked, so that every line and column is that of the whole text. */
  text: string;
  lines: Lines;
}

export function excerptOf(whole: string, { from, to }: Span): Excerpt {
  const before = whole.slice(0, from).split("\n");
  const indent = before[before.length - 1].replace(/[^\t]/gu, " ");
  const chosen = whole.slice(from, to);
  return {
    text: "\n".repeat(before.length - 1) + indent + chosen,
    lines: [before.length, before.length + chosen.trimEnd().split("\n").length - 1],
  };
}

/** What showed the language, such as a function's header, may lie outside the excerpt. */
export function notationToInherit(whole?: Reading): Notation | undefined {
  return notationKeys.find((key) => key !== "plain" && notations[key].label === whole?.notation);
}
