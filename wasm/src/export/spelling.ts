// Any text as one line of ASCII, which every interpreter and every TeX reads alike.

interface Alphabet {
  /** For a printable ASCII character. */
  plain(character: string): string;
  symbol(spelling: Spelling): string;
  /** For a superscript (^) or a subscript (_). */
  index(mark: "^" | "_", text: string): string;
}

type Spelling = [ascii: string, latex: string];

const greek = (letters: string, names: string) =>
  names.split(" ").map((name, k): [string, Spelling] => [letters[k], [name, `\\${name}`]]);

const symbols = new Map<string, Spelling>([
  ...greek("αβγδεζηθικλμ", "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu"),
  ...greek("νξπρστυφχψω", "nu xi pi rho sigma tau upsilon phi chi psi omega"),
  ...greek("ΓΔΘΛΞΠΣΥΦΨΩ", "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega"),
  ["°", [" degrees", "^\\circ"]],
  ["±", ["+/-", "\\pm"]],
  ["−", ["-", "-"]],
  ["–", ["-", "-"]],
  ["·", ["*", "\\cdot"]],
  ["×", ["x", "\\times"]],
  ["≠", ["!=", "\\neq"]],
  ["≤", ["<=", "\\leq"]],
  ["≥", [">=", "\\geq"]],
  ["√", ["sqrt ", "\\surd"]],
  ["∞", ["infinity", "\\infty"]],
]);

const pieces = /(?<raised>[⁰¹²³⁴-⁻ⁿᵀ]+)|(?<lowered>[₀-₋ₐ-ₜᵢⱼ]+)|./gsu;

export const codePointName = (character: string): string =>
  `<U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}>`;

function spell(text: string, alphabet: Alphabet): string {
  return text.replace(/\s+/g, " ").replace(pieces, (piece, raised, lowered) => {
    if (raised || lowered)
      return alphabet.index(raised ? "^" : "_", spell(piece.normalize("NFKC"), alphabet));
    const symbol = symbols.get(piece);
    if (symbol) return alphabet.symbol(symbol);
    return /[ -~]/.test(piece) ? alphabet.plain(piece) : spell(codePointName(piece), alphabet);
  });
}

export const asciiText = (text: string): string =>
  spell(text, {
    plain: (character) => character,
    symbol: ([ascii]) => ascii,
    index: (mark, inner) => (inner.length > 1 ? `${mark}(${inner})` : mark + inner),
  });

function latexCharacter(character: string): string {
  const byCode = `\\symbol{${character.charCodeAt(0)}}`;
  // Our reader would take a line with this sign for a definition.
  if (character === "=") return byCode;
  // Only the typewriter font has all of ASCII in its place.
  return /["#$%&<>\\^_`{|}~]/.test(character) ? `\\texttt{${byCode}}` : character;
}

/** Prose, in which neither TeX nor our reader finds a command or a coefficient of the text's own. */
export const latexText = (text: string): string =>
  spell(text, {
    plain: latexCharacter,
    symbol: ([, latex]) => `\\ensuremath{${latex}}`,
    index: (mark, inner) => `\\text${mark === "^" ? "super" : "sub"}script{${inner}}`,
  }).replace(/\d{20}(?=\d{10})/g, "$&\\allowbreak{}");
