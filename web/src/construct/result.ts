// What a construction gave: a proven method, matrices, or the condition that fails.
import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";

import { hasPlace } from "#peerstab/errors";
import { subjectOf } from "#peerstab/report/facts";
import type { Construction, ConstructRefusal } from "#peerstab/types/construct";
import type { Design } from "#peerstab/types/design";
import type { Method, Report, Weights } from "#peerstab/types/report";
import type { EngineClient } from "../engine/client.js";
import { regionView } from "../plots/index.js";
import { flagsAttribute, headline, markOf, titlesOf, verdictTitle } from "../views/headline.js";
import {
  copyableText,
  copyButton,
  counted,
  fold,
  kernelView,
  matricesView,
  peerMatrices,
  saveFile,
  witnessView,
} from "../views/index.js";
import { explainedProse, prose } from "../views/prose.js";
import { figuresView } from "./figures.js";
import { stepsView } from "./steps.js";
import { withSymbols } from "./symbols.js";

/** The designer has its weights in its text only; these were read from it. */
export type Designed = Design & { weights: Weights | null };

/** With the report on its `member`. */
export type Refused = ConstructRefusal & { report?: Report };

export interface Result {
  status: TemplateResult;
  /** The method as input text. */
  text?: string;
  sections: Section[];
}

interface Section {
  id: string;
  title: string;
  body: unknown;
  /** It leaves room for the stability region beside it. */
  narrow?: boolean;
}

const box = (outcome: string, title: unknown, sentences: unknown[]) =>
  html`<div class="verdict" data-outcome=${outcome}>
    ${title} ${sentences.map((sentence) => (sentence ? html`<p>${sentence}</p>` : nothing))}
  </div>`;

function proofText({ G }: Method, certificate: Design["certificate"]): unknown {
  const proof = certificate
    ? `Weights of depth ${certificate.depth} prove it, with a test matrix of rank ${certificate.rank}.`
    : "No weights were found; the exact decision proves it.";
  return explainedProse(
    `This method with ${counted(G.length, "stage")} has passed the exact check. ${proof}`,
  );
}

function methodSections(method: Method, weights: Weights | null, client: EngineClient): Section[] {
  const kernel = weights && kernelView(client, method, weights);
  return [
    {
      id: "method",
      title: "The method",
      body: matricesView(peerMatrices(method)),
      narrow: method.G.length < 5,
    },
    { id: "region", title: "Its stability region", body: regionView(method, client) },
    ...(kernel ? [{ id: "kernel", title: "Its test matrix and kernel", body: kernel }] : []),
  ];
}

export function constructionResult(answer: Construction, stepsFirst: boolean, client: EngineClient): Result {
  const { method, certificate, approximate, zeroStable, text } = answer;
  const inSteps = new Set(answer.steps.flatMap(({ notes }) => notes));
  const remarks = [
    approximate && withSymbols(approximate),
    ...answer.notes.filter((note) => !inSteps.has(note)),
  ];
  const steps = { id: "steps", title: "The construction", body: stepsView(answer.steps) };
  if (!method) {
    const status = box("matrices", headline(approximate ? "Computed" : "Computed exactly", "tick"), remarks);
    return { status, sections: [{ id: "text", title: "As input text", body: copyableText(text) }, steps] };
  }
  const title = verdictTitle("a-stable");
  const sentences = [proofText(method, certificate), ...remarks];
  const sections = methodSections(method, certificate, client);
  const folded = { ...steps, body: fold("Each step and its matrices", () => stepsView(answer.steps)) };
  return {
    status: zeroStable
      ? box("constructed", headline(title, "tick"), sentences)
      : box("warning", headline(title, "alert", ["not zero-stable"]), [
          "The method does not converge.",
          ...sentences,
        ]),
    text,
    sections: stepsFirst ? [steps, ...sections] : [...sections, folded],
  };
}

export function designResult(design: Designed, client: EngineClient): Result {
  const { method, certificate, notes, text, weights } = design;
  const [coefficients, ...pictures] = methodSections(method, weights, client);
  const figures = { id: "figures", title: "Its figures", body: figuresView(design), narrow: true };
  const title = headline("L-stable and zero-stable", "tick");
  return {
    status: box("constructed", title, [proofText(method, certificate), ...notes]),
    text,
    sections: [{ ...coefficients, narrow: false }, figures, ...pictures],
  };
}

/** The construction's own weights fail, which alone says nothing about the method. So the verdict leads. */
function memberResult(
  report: Report,
  text: string,
  refusal: unknown,
  steps: Section,
  client: EngineClient,
): Result {
  const { method, witness, angle } = subjectOf(report);
  const title = headline(verdictTitle(report.verdict), markOf(report), titlesOf(report.cautions));
  const rounding = report.tolerance ? " Its coefficients are rounded." : "";
  const coefficients = {
    id: "method",
    title: "The method",
    body: matricesView(peerMatrices(report.typed.method)),
  };
  const region = {
    id: "region",
    title: "Its stability region",
    body: regionView(method, client, witness, angle?.lower),
  };
  return {
    status: html`<div
      class="verdict"
      data-outcome="refused"
      data-member=${report.verdict}
      data-flags=${flagsAttribute(report)}
    >
      ${title}
      <p>${prose(report.grounds)}${rounding}</p>
      <p class="aside">Not admissible for this construction. ${refusal}</p>
    </div>`,
    text,
    sections: witness
      ? [
          { id: "witness", title: "The witness", body: witnessView(report), narrow: true },
          region,
          coefficients,
          steps,
        ]
      : [{ ...coefficients, narrow: method.G.length < 5 }, region, steps],
  };
}

export function refusalResult(
  { error, steps, member, report }: Refused,
  hasText: boolean,
  client: EngineClient,
): Result {
  const titles = {
    input: steps ? "Not admissible" : "The input is not understood",
    limit: "A limit was reached",
    internal: "The construction failed",
  };
  const place = hasText && hasPlace(error) ? `Line ${error.line}, column ${error.column}: ` : "";
  // Only a condition is typeset: any other message quotes names as they must be typed.
  const message = steps ? withSymbols(error.message.replace(/\.?$/, ".")) : place + error.message;
  const failedSteps = { id: "steps", title: "The construction", body: stepsView(steps ?? [], true) };
  if (member && report) return memberResult(report, member, message, failedSteps, client);
  return {
    status: box(steps ? "refused" : "error", headline(titles[error.kind], "alert"), [message]),
    sections: steps?.length ? [failedSteps] : [],
  };
}

export function noticeResult(title: string, sentence = ""): Result {
  return { status: box("none", headline(title, "wait"), [sentence]), sections: [] };
}

/** While `stale`, the text belongs to earlier parameters. */
export function resultActions(text: string, stale: boolean): TemplateResult {
  const verify = ({ target }: Event) =>
    target?.dispatchEvent(new CustomEvent("peerstab-verify", { detail: { text }, bubbles: true }));
  return html`<div class="actions" ?inert=${stale}>
    <button type="button" class="primary" @click=${verify}>Open in the verifier</button>
    <button type="button" @click=${() => saveFile("method.txt", text)}>Save as text</button>
    ${copyButton("Copy as text", () => text)}
  </div>`;
}

export const resultSections = ({ sections }: Result) =>
  repeat(
    sections,
    ({ id }) => id,
    ({ id, title, body, narrow }) =>
      html`<section data-part=${id} ?data-narrow=${narrow}>
        <h2>${title}</h2>
        ${body}
      </section>`,
  );
