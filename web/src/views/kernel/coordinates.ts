// What the rows of a test matrix stand for, in the letters of the method's own family.
import { mathml, type TemplateResult } from "lit";

import type { Reading } from "#peerstab/types/report";
import type { Structure } from "#peerstab/types/structure";
import { formula } from "../formula.js";
import { lowered } from "../math.js";

export type Lettering = Pick<Reading, "family" | "stages">;

/** Such as Y with the subscript "m−1,2". */
export interface Component {
  letter: string;
  subscript: string;
}

export interface Coordinates {
  /** The numbers of rows after which an older step begins. */
  breaks: number[];
  /** Of a restricted matrix: the component that each row stands for. */
  rows?: Component[];
}

const shifted = (counter: string, by: number) => counter + (by > 0 ? `+${by}` : by < 0 ? `−${-by}` : "");

/** Entry `index` of (Y_m, Y_{m-1}, ..), where the peer form has `size` components. */
export function componentAt(index: number, size: number, { family, stages }: Lettering): Component {
  const [age, place] = [Math.floor(index / size), index % size];
  if (family === "multistep") return { letter: "y", subscript: shifted("n", size - place - age) };
  if (family === "peer") return { letter: "Y", subscript: `${shifted("m", -age)},${place + 1}` };
  const step = shifted("n", -age);
  if (place < stages) return { letter: "Y", subscript: `${step},${place + 1}` };
  return { letter: "y", subscript: size - stages > 1 ? `${step},${place - stages + 1}` : step };
}

export const componentText = ({ letter, subscript }: Component) => `${letter}_{${subscript}}`;

export const componentMath = ({ letter, subscript }: Component): TemplateResult =>
  mathml`<mi>${letter}</mi>${lowered(formula(subscript))}`;

export function coordinatesOf({ stages, subspace, forms }: Structure, lettering?: Lettering): Coordinates {
  const indices = subspace?.free ?? forms[0].matrix.map((_, index) => index);
  const steps = indices.map((index) => Math.floor(index / stages));
  const breaks = steps.flatMap((step, row) => (row > 0 && step !== steps[row - 1] ? [row] : []));
  if (!subspace || !lettering) return { breaks };
  const rows = indices.map((index) => componentAt(index, stages, lettering));
  // The steps of a multistep method overlap.
  return { breaks: lettering.family === "multistep" ? [] : breaks, rows };
}
