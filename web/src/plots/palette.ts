// A figure names its colours for white paper in SVG attributes, so that its download stands alone.
// On the screen, CSS replaces each of them by the colour of the theme.
import { unsafeCSS } from "lit";

const tint = (colour: string, percent: number) =>
  `color-mix(in srgb, var(${colour}) ${percent}%, var(--paper))`;

const colours = {
  ink: ["#1a1a1a", "var(--ink)"],
  paper: ["#ffffff", "var(--paper)"],
  muted: ["#666666", "var(--muted)"],
  grid: ["#dddddd", tint("--ink", 14)],
  curve: ["#1f4e8c", "var(--accent)"],
  witness: ["#b3261e", "var(--bad)"],
  unstable: ["#fdf6f3", tint("--bad", 7)],
  stable0: ["#7b9cc7", tint("--accent", 66)],
  stable1: ["#92aed2", tint("--accent", 55)],
  stable2: ["#a9bfdc", tint("--accent", 44)],
  stable3: ["#c0d1e6", tint("--accent", 33)],
  stable4: ["#d6e2f0", tint("--accent", 22)],
};

export const palette = Object.fromEntries(
  Object.entries(colours).map(([name, [printed]]) => [name, printed]),
) as Record<keyof typeof colours, string>;

export const paletteStyles = unsafeCSS(
  Object.values(colours)
    .flatMap(([printed, themed]) =>
      ["fill", "stroke"].map((paint) => `[${paint}="${printed}"] { ${paint}: ${themed}; }`),
    )
    .join("\n"),
);
