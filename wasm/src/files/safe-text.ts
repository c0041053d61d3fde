// Names and words from a file, in forms that cannot become a statement.

/** Keywords, and names that would give NaN a value or make the text look like a program. */
const reserved = new Set(
  `nan inf family if elif else elseif end for while do switch case otherwise try catch break continue return stop
   exit goto function def class import from using const global self np numpy sp sympy math mp`.split(/\s+/),
);

export function identifier(name: string): string {
  const word = name
    .trim()
    .slice(0, 63)
    .replace(/[^\wΑ-Ωα-ω]/gu, "_");
  if (!/^\p{L}/u.test(word)) return `v_${word}`;
  return reserved.has(word.toLowerCase()) ? `${word}_` : word;
}

/** Without line ends, tabs, or marks that reorder what is shown. */
export const oneLine = (text: string): string => text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, " ");

export const comment = (text: string, mark = "#"): string => `${mark} ${oneLine(text)}`.trimEnd();

export const quoted = (text: string): string => `"${text.length > 60 ? `${text.slice(0, 60)}...` : text}"`;
