// The figures of a peer method in words, for the command and the page.
import type { Figures, Report } from "../types/report.js";

export type FigureName = Exclude<keyof Figures, "degree">;

/** Each figure with its title and its meaning. `degree` is that of the error, as a number or a letter. */
export const figureTerms = (degree: number | string | null): [FigureName, string, string][] => [
  ["damping", "Damping", "the largest modulus of the other eigenvalues of B"],
  ["errorConstant", "Error constant", `of the principal eigenvalue, at degree ${degree}`],
  ["stageError", "Stage error", `the largest residual of degree ${degree}, over ${degree}!`],
  ["largestCoefficient", "Largest coefficient", "in modulus"],
  ["nodeGap", "Node gap", "the smallest distance between two nodes"],
];

/** Rounding spoils the eigenvalue 1 of B, on which most figures rest, so the restored method goes first. */
export const figuresOf = ({ typed, restored }: Report): Figures | null => restored?.figures ?? typed.figures;
