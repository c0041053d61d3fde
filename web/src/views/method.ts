// The method as it was understood, in its family's own letters.
import { html, nothing, type TemplateResult } from "lit";

import type { Analysis, Defect, Family, Method, Reading, Report, Shape } from "#peerstab/types/report";
import { counted, fold } from "./controls.js";
import { formula } from "./formula.js";
import { column, matricesView, type NamedMatrix } from "./matrices.js";
import { prose } from "./prose.js";
import { term } from "./terms.js";

const shapes: Record<Shape, string> = {
  explicit: "An explicit",
  parallel: "A parallel",
  "singly-implicit": "A singly implicit",
  "diagonally-implicit": "A diagonally implicit",
  full: "A fully implicit",
};

const peerStep = "Y_{m} − hGF_{m} = BY_{m−1} + hAF_{m−1}";
const steps: Record<Family, string[]> = {
  peer: [peerStep],
  "runge-kutta": ["Y = y_{n−1} + hAF", "y_{n} = y_{n−1} + hbᵀF"],
  "general-linear": ["Y = hAF + Uy_{n−1}", "y_{n} = hBF + Vy_{n−1}"],
  multistep: ["∑ α_{j} y_{n+j} = h ∑ β_{j} f_{n+j}"],
};

const isWeight = ({ name }: NamedMatrix) => /^[ZW](hat|tilde)?$/.test(name);
const isZero = (matrix: string[][]) => matrix.every((row) => row.every((entry) => entry === "0"));

export function peerMatrices({ c, G, B, A }: Method): NamedMatrix[] {
  return [
    ...(c ? [{ name: "c", value: column(c) }] : []),
    { name: "G", value: G },
    { name: "B", value: B },
    ...(isZero(A) ? [] : [{ name: "A", value: A }]),
  ];
}

function description({ family, coefficients }: Reading, { shape, method }: Analysis): string {
  const size = (name: string) => coefficients.find((entry) => entry.name === name)?.value.length ?? 0;
  if (family === "peer") return `${shapes[shape]} peer method with ${counted(method.G.length, "stage")}`;
  if (family === "multistep") return `A linear multistep method with ${counted(size("alpha") - 1, "step")}`;
  const kind = family === "runge-kutta" ? "Runge–Kutta" : "general linear";
  return `A ${kind} method with ${counted(size("A"), "stage")}`;
}

function defectsView({ defects, typos }: Report) {
  if (typos.length > 0 || defects.length === 0) return nothing;
  const list = (part: Defect[]) =>
    html`<ul>
      ${part.map(({ text }) => html`<li>${prose(text)}</li>`)}
    </ul>`;
  const [largest, rest] = [defects.slice(0, 4), defects.slice(4)];
  return html`<div class="callout" data-order-defects>
    <p>
      ${defects.length > 1 ? "Order conditions that fail, the largest first:" : "An order condition fails:"}
    </p>
    ${list(largest)} ${rest.length > 0 ? fold(`${rest.length} more`, () => list(rest)) : nothing}
  </div>`;
}

/** What the reader did with the text, so that nothing is guessed silently. */
function readingView({ reading, fingerprint, discrepancies }: Report): TemplateResult {
  const { notation, notes, skipped, derivedB } = reading;
  const lines = () =>
    html`<ul class="skipped">
      ${skipped.map(({ line, text }) => html`<li><span>Line ${line}</span> <code>${text}</code></li>`)}
    </ul>`;
  const title = `Skipped ${counted(skipped.length, "line")}`;
  return html`<div class="reading">
    <p class="note">
      ${discrepancies ? nothing : html`Notation: <span data-notation>${notation}</span>.`}
      ${derivedB ? html`<var>B</var> was not given and follows from the nodes.` : nothing} ${notes.join(" ")}
      ${term("fingerprint", "Fingerprint")}: <code data-fingerprint>${fingerprint}</code>
    </p>
    ${skipped.length > 3 ? fold(title, lines) : nothing}
    ${
      skipped.length > 0 && skipped.length <= 3
        ? html`<p class="note">${title}:</p>
            ${lines()}`
        : nothing
    }
  </div>`;
}

export function methodView(report: Report): TemplateResult {
  const { reading, typed } = report;
  const isPeer = reading.family === "peer";
  const own = reading.coefficients.filter((matrix) => !isWeight(matrix));
  const weights = reading.coefficients.filter(isWeight);
  const inverse = own.filter(({ name }) => name === "H");
  const step = isPeer && isZero(typed.method.A) ? [peerStep.split(" + ")[0]] : steps[reading.family];
  const peerForm = () =>
    html`<p>The verdict is computed for this equivalent form, ${formula(peerStep)}.</p>
      ${matricesView(peerMatrices(typed.method))}`;
  return html`<p>
      ${description(reading, typed)}, ${step.map((text, i) => html`${i ? ", " : ""}${formula(text)}`)}.
    </p>
    ${readingView(report)} ${matricesView(isPeer ? [...peerMatrices(typed.method), ...inverse] : own)}
    ${weights.length ? fold("The weights as given", () => matricesView(weights)) : nothing}
    ${isPeer ? nothing : fold("As a peer method", peerForm)} ${defectsView(report)}`;
}
