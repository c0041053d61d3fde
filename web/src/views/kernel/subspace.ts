// The subspace on which a restricted test matrix acts: its free components, and how the others follow.
import { html, nothing, type TemplateResult } from "lit";

import type { Family } from "#peerstab/types/report";
import type { Structure } from "#peerstab/types/structure";
import { assignment } from "../assignment.js";
import { copyableText, fold } from "../controls.js";
import { formula } from "../formula.js";
import { restrictedMatrix, testMatrix } from "../math.js";
import { equationStack, sumEquation } from "../sums.js";
import { componentAt, componentMath, componentText, type Lettering } from "./coordinates.js";

type Subspace = NonNullable<Structure["subspace"]>;

const stage = (step: string) =>
  html`${formula(`Y_{${step},i}`)} is stage <var>i</var> of step <var>${step}</var>`;

const legends: Record<Family, unknown> = {
  peer: html`${stage("m")}.`,
  "runge-kutta": html`${stage("n")}, and ${formula("y_{n}")} is its result.`,
  "general-linear": html`${stage("n")}, and the small letters are its outputs.`,
  multistep: nothing,
};

/** One for each component that is not free. A multistep method's stand in several steps, and need none. */
function relations({ free, basis }: Subspace, size: number, lettering: Lettering): TemplateResult[] {
  const components = basis[0].map((_, index) => componentAt(index, size, lettering));
  const freeNames = new Set(free.map((index) => componentText(components[index])));
  const freeSymbol = (row: number) => componentMath(components[free[row]]);
  return components.flatMap((component, index) => {
    if (freeNames.has(componentText(component))) return [];
    const coefficients = basis.map((vector) => vector[index]);
    return sumEquation(componentMath(component), coefficients, freeSymbol);
  });
}

export function subspaceView(subspace: Subspace, size: number, lettering: Lettering): TemplateResult {
  const names = subspace.free.map((index) => formula(componentText(componentAt(index, size, lettering))));
  const equations = relations(subspace, size, lettering);
  const basisText = () =>
    `# The transpose of S: one basis vector a row, in the components of the peer form, the newest step first\n${assignment("St", subspace.basis)}`;
  const others = () =>
    html`${equationStack("The other components", equations)}
    ${fold("Exact values as text", () => copyableText(basisText()))}`;
  return html`<p class="note caption" data-subspace>
      This is ${restrictedMatrix} =
      <span class="formula"><var>S</var><sup>T</sup>${testMatrix}<var>S</var></span
      >, where the columns of <var>S</var> span the subspace in which steps can lie. Its rows and columns, and
      the entries of its kernel vectors, belong to the free components
      ${names.map((name, i) => html`${i ? ", " : ""}${name}`)}. ${legends[lettering.family]}
    </p>
    ${equations.length > 0 ? fold("How the other components follow", others) : nothing}`;
}
