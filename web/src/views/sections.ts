// The parts of a report that follow its verdict.
import { html, type TemplateResult } from "lit";

import { certifiedAnalysis, failedWeights, subjectOf } from "#peerstab/report/facts";
import type { Report } from "#peerstab/types/report";
import type { EngineClient } from "../engine/client.js";
import { certificateView, failedWeightsView } from "./certificate.js";
import { reportFiguresView } from "./figures.js";
import { methodView } from "./method.js";
import { classicalSection } from "./polynomials.js";
import { roundingView } from "./rounding.js";
import { stepRatiosView } from "./step-ratios.js";
import { witnessView } from "./witness.js";

export interface ReportSection {
  id:
    "rounding" | "method" | "weights" | "witness" | "polynomials" | "step-ratios" | "certificate" | "figures";
  title: string;
  body: TemplateResult;
}

/** Those that apply, in reading order. */
export function reportSections(report: Report, client: EngineClient): ReportSection[] {
  const { aStable, schurChain } = subjectOf(report);
  const refuted = report.verdict === "not-a-stable";
  const sections: ReportSection[] = [];
  const add = (id: ReportSection["id"], title: string, ...parts: unknown[]) =>
    sections.push({ id, title, body: html`${parts}` });

  add("method", report.discrepancies ? "The method" : "The method as understood", methodView(report));
  if (report.restored) {
    add("rounding", "Rounded coefficients", roundingView(report), refuted ? null : witnessView(report));
  }
  if (refuted) add("witness", "The witness", witnessView(report));
  const classical = classicalSection(report);
  if (classical) add("polynomials", classical.title, classical.body);
  const stepRatios = stepRatiosView(report);
  if (stepRatios) add("step-ratios", "Variable step sizes", stepRatios);
  if (failedWeights(report)) add("weights", "The weights given fail", failedWeightsView(report, client));
  if (certifiedAnalysis(report)) {
    add("certificate", "The certificate and its kernel", certificateView(report, client));
  } else if (aStable) {
    add(
      "certificate",
      schurChain ? "The proof: a Schur chain" : "The proof",
      certificateView(report, client),
    );
  }
  const figures = reportFiguresView(report);
  if (figures) add("figures", "Figures for comparison", figures);
  return sections;
}
